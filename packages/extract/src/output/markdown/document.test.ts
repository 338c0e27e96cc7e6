import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { layOut } from "../../../../../test/layout.ts";
import { lines, makePdf, stream, text } from "../../../../../test/make-pdf.ts";
import { corpus, fixture, program, scratch } from "../../../../../test/support.ts";
import { toMarkdown, toRecords } from "../../index.ts";

const markdownOf = async (source, pages, options) => toMarkdown((await layOut(source, pages)).pages, options);
const headingsOf = (markdown) => markdown.match(/^#+ .*/gm);
const PROSE = [
  "The quick brown fox jumps over the lazy dog and keeps",
  "running through the field until the evening light has",
  "gone from the valley behind the quiet village.",
];

describe("headings", () => {
  test("have the same levels with and without the outline", async (context) => {
    const bare = join(scratch(), "bare.pdf");
    program(context, "qpdf")("--empty", "--pages", fixture("paper"), "--", bare);
    for (const source of [fixture("paper"), bare]) {
      const headings = headingsOf(await markdownOf(source));
      expect(headings[0]).toBe("# Efficient Buffers for Flowing Data");
      expect(headings.filter((heading) => /^#+ [12]/.test(heading))).toEqual([
        "## 1 Introduction",
        "## 2 Growth policies",
        "### 2.1 Fixed increments",
        "### 2.2 Geometric growth",
        "### 2.3 Shrinking",
      ]);
    }
  });

  test("are not a term or an entry of the contents that happens to start a page", async (context) => {
    const terms = await markdownOf(corpus(context, "long/bash-reference.pdf"), "100-103");
    expect(terms).toMatch(/^`LC_ALL`$/m);
    const contents = await markdownOf(corpus(context, "long/riscv-unprivileged-2019.pdf"), "9-20");
    expect(contents).toMatch(/^\*\*15 .* 95\*\*$/m);
  });

  test("come from the outline where nothing else shows them", async () => {
    const content = lines(PROSE, 50, 700) + text("Plain title", 50, 630) + lines(PROSE, 50, 600);
    const objects = [
      "<< /First 11 0 R /Last 11 0 R >>",
      "<< /Title (Plain title) /Parent 10 0 R /Dest [12 0 R /Fit] >>",
    ];
    expect(headingsOf(await markdownOf(makePdf([content])))).toBeNull();
    expect(headingsOf(await markdownOf(makePdf([content], { objects, catalog: "/Outlines 10 0 R" })))).toEqual([
      "# Plain title",
    ]);
  });

  test("are not captions, bold sentences or stamps in the margin", async () => {
    const content = [
      text("Table 1 Results", 50, 700, 12, "B") + lines(PROSE, 50, 675),
      text("Never run this without a backup.", 50, 600, 12, "B") + lines(PROSE, 50, 575),
      `q 0 1 -1 0 30 500 cm ${text("Preprint", 0, 0, 20)} Q`,
    ];
    expect(headingsOf(await markdownOf(makePdf([content.join("")])))).toBeNull();
  });

  test("of slides are their titles and the heads of their columns", async () => {
    expect(headingsOf(await markdownOf(fixture("lecture"), "12"))).toEqual(["# Stack or heap?", "## Stack", "## Heap"]);
  });
});

test("a displayed formula is one block, written as one would type it", async () => {
  const formulas = toRecords((await layOut(fixture("tables"), "1")).pages).filter(({ type }) => type === "formula");
  expect(formulas.map((formula) => formula.text)).toEqual(["Y = 1/n ∑_(i=1)^n (wᵢ + 1)/2 (1)"]);
});

test("a matrix keeps its rows, a fraction stays in its line, and a drawn underscore is read", async () => {
  const markdown = await markdownOf(fixture("maths"), undefined, { math: "text" });
  expect(markdown).toContain("Call my_step until xᵢ² ≤ a/b holds, and stop.");
  expect(markdown).toContain("A = (1 2; 3 4)");
  expect(markdown).toContain("The ratio √(x + 1) is close");
});

test("furniture is dropped unless asked for, and a paragraph goes on over a page's end", async () => {
  const markdown = await markdownOf(fixture("paper"));
  expect(markdown).not.toContain("Notes on Data Structures");
  expect(markdown).toContain("at the boundary would then trigger a reallocation");
  expect(await markdownOf(fixture("paper"), "3", { keepFurniture: true })).toContain("Notes on Data Structures");
});

test("links are written, but none that runs code", async () => {
  const link = (y, url) => `<< /Subtype /Link /Rect [48 ${y - 3} 200 ${y + 10}] /A << /S /URI /URI (${url}) >> >>`;
  const content = text("The [first] guide", 50, 700) + text("Press here", 50, 650) + text("example.org/b", 50, 600);
  const entries = `/Annots [${link(700, "https://example.org/a \\(1\\)")} ${link(650, "javascript:alert")} ${link(600, "https://example.org/b")}]`;
  expect(await markdownOf(makePdf([{ content, entries }]))).toBe(
    "[The \\[first\\] guide](https://example.org/a%20%281%29)\n\nPress here\n\nexample.org/b\n",
  );
});

test("sound tags decide the order, and unsound ones do not", async () => {
  const tagged = (kids, y) => {
    const marked = (id, content) => `/P << /MCID ${id} >> BDC ${content} EMC\n`;
    const content = marked(0, text("Aside", 50, 700)) + marked(1, text("Story", y === 700 ? 400 : 50, y));
    const element = (id) => `<< /S /P /P 10 0 R /Pg 13 0 R /K ${id} >>`;
    const objects = [
      `<< /Type /StructTreeRoot /K [${kids}] /ParentTree << /Nums [0 [11 0 R 12 0 R]] >> >>`,
      element(0),
      element(1),
    ];
    return makePdf([{ content, entries: "/StructParents 0" }], {
      objects,
      catalog: "/MarkInfo << /Marked true >> /StructTreeRoot 10 0 R",
    });
  };
  expect(await markdownOf(tagged("12 0 R 11 0 R", 700))).toMatch(/^Story\s+Aside/);
  expect(await markdownOf(tagged("12 0 R 11 0 R", 300))).toMatch(/^Aside\s+Story/);
});

describe("a broken font map", () => {
  const withMap = (targetOf) => {
    const hex = (code) => code.toString(16).padStart(4, "0");
    const pairs = Array.from({ length: 95 }, (_, i) => `<${hex(32 + i).slice(2)}> <${hex(targetOf(32 + i))}>`);
    const map = stream(`1 begincodespacerange <00> <ff> endcodespacerange 95 beginbfchar ${pairs.join(" ")} endbfchar`);
    const page = Buffer.from(makePdf([lines(PROSE, 50, 700)], { objects: [map] })).toString("latin1");
    return Buffer.from(
      page.replace("/Helvetica /Encoding /WinAnsiEncoding", "/Helvetica /ToUnicode 10 0 R".padEnd(37)),
      "latin1",
    );
  };

  test.for([
    ["glyph numbers for characters", (code) => code - 29],
    ["private use", (code) => (code === 32 ? 32 : 0xe000 + code)],
    ["shifted letters", (code) => (code > 96 ? code + 3 : code)],
    ["accented letters", (code) => (code > 96 ? code + 96 : code)],
  ])("%s: is read by OCR, or else reported for its page and in the Markdown", async ([, targetOf]) => {
    expect(await markdownOf(withMap(targetOf))).toContain(PROSE[0]);
    const { pages, warnings } = await layOut(withMap(targetOf), undefined, { ocr: "off" });
    expect(warnings).toContainEqual(expect.objectContaining({ code: "broken_font_map", pages: [1] }));
    expect(toMarkdown(pages)).toMatch(/^.*Page 1 has a broken font map/);
  });

  test("is not suspected of a sound one", async () => {
    expect((await layOut(withMap((code) => code))).warnings).toEqual([]);
  });
});

test.for([
  ["well-", "known", "well-known"],
  ["trade-", "off", "trade-off"],
  ["exam-", "ple", "example"],
])("a page's end between %s and %s gives %s", async ([head, tail, word]) => {
  const first = lines(
    ["Each trade-off is weighed by the people of the valley,", `who say in the evening that it is a ${head}`],
    50,
    100,
  );
  const { pages } = await layOut(
    makePdf([first, lines([`${tail} of the kind that the village has long lived with.`], 50, 700)]),
  );
  expect(toMarkdown(pages)).toContain(`it is a ${word} of the kind`);
  expect(toMarkdown(pages, { pageMarkers: true })).toContain(`it is a ${head}\n`);
});

test("the signs that change a formula's meaning are kept, and none is made up", async () => {
  const markdown = await markdownOf(fixture("logic"), undefined, { math: "text" });
  for (const piece of ["A̅ ∪̅ B̅ = A̅ ∩ B̅ and x/y ≠ 0", "a ∉ B and x ↦ e^(−x²)", "1. first step\n2. second step", "u × v"])
    expect(markdown).toContain(piece);
});

test("the numbers of a batch of invoices are no page numbers", async () => {
  const pageOf = (i) =>
    text(`Invoice No. ${1041 + i}`, 50, 770) +
    text(`Item ${"abcd"[i]} was sent`, 50, 400) +
    text(`Page no. ${i + 1}`, 50, 30);
  const markdown = await markdownOf(makePdf([0, 1, 2, 3].map(pageOf)));
  expect(markdown.match(/\d+/g)).toEqual(["1041", "1042", "1043", "1044"]);
});
