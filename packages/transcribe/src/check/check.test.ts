import { openPdf } from "@pdf/core";
import { type DocumentLayout, layOutDocument } from "@pdf/extract";
import { printTranscript } from "@pdf/transcribe-format";
import * as fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { lines, makePdf, picture, text } from "../../../../test/make-pdf.ts";
import { fixture } from "../../../../test/support.ts";
import { transcribe, writeBlocks } from "../transcribe.ts";
import { checkAgainst, checkTranscript } from "./check.ts";

const block = (content, firstPage = 1, lastPage = firstPage) => ({
  firstPage,
  lastPage,
  title: null,
  content,
  note: "",
});
const brief = (findings) => findings.map(({ rule, severity, text }) => [severity, rule, text].join(" ").trim());

async function layOut(source) {
  const document = await openPdf(source);
  return layOutDocument(document, { ocr: "off", painted: true }).finally(() => document.close());
}

/** Holds Markdown against a page that shows these lines. */
async function compare(shown, content, extra = {}) {
  const painted = shown.split("\n").map((text, i) => ({
    text,
    box: { left: 50, right: 500, top: 100 + 20 * i, bottom: 112 + 20 * i },
  }));
  const page = { number: 1, width: 600, height: 800, blocks: [], shapes: [], painted: { lines: painted }, ...extra };
  return brief(await checkAgainst(printTranscript([block(content)]), [page], 1));
}

const drawing = (...rows) => `\`\`\`text\n${rows.join("\n")}\n\`\`\`\n[DESCRIPTION] Center: boxes.`;

test.for(["lecture", "theme", "impress", "paper", "tables", "maths", "scripts", "form"])(
  "finds nothing in our own transcript of %s",
  async (name) => {
    expect((await transcribe(fixture(name), { ocr: "off" })).findings).toEqual([]);
  },
);

describe("in a Beamer deck", () => {
  let layout: DocumentLayout;
  let markdown: string;
  beforeAll(async () => {
    layout = await layOut(fixture("lecture"));
    markdown = printTranscript(writeBlocks(layout, [], {}));
  });
  const after = (from, to) => checkAgainst(markdown.replace(from, to), layout.pages, 14);

  test("a deleted bullet is one finding, with the steps that show it and its place", async () => {
    expect(await after("  - Arguments come from the caller\n", "")).toMatchObject([
      { rule: "missing-text", severity: "error", text: "Arguments come from the caller", pages: [3, 4], box: {} },
    ]);
  });

  test("text that a later step replaces is still needed", async () => {
    expect(await after(/On entry.*/, "")).toMatchObject([{ rule: "missing-text", pages: [5] }]);
  });

  test("a changed number is found, even if the page has both numbers elsewhere", async () => {
    expect(brief(await after("| 16 ", "| 61 "))).toEqual(["error missing-text 16", "error invented-text 61"]);
    expect(brief(await after("| 8 ", "| 16"))).toEqual(["error missing-text 8"]);
  });

  test("an invented sentence is found at its line and column, beside the theme's logo", async () => {
    const changed = markdown.replace("Questions?", "Questions? Homework is due on Monday.");
    const line = changed.split("\n").findIndex((each) => each.includes("Homework")) + 1;
    expect(await checkAgainst(changed, layout.pages, 14)).toMatchObject([
      { rule: "invented-text", severity: "error", text: "Homework is due on Monday", line, column: 12 },
    ]);
  });

  test("a skipped page, a doubled one, and a range that swallows a page are faults", async () => {
    const eighth = /# PAGE_8:.*?\n---\n/s;
    expect(brief(await after(eighth, ""))).toEqual(["error page-gap"]);
    expect(brief(await after(eighth, "$&\n$&"))).toEqual(["error page-overlap"]);
    const swallowed = markdown.replace(eighth, "").replace("PAGE_7:", "PAGE_7-8:");
    expect((await checkAgainst(swallowed, layout.pages, 14)).map(({ pages }) => pages)).toEqual([[8], [8], [8]]);
  });

  test("a broken frame does not stop the comparison, and a note is neither text nor a fault", async () => {
    expect(brief(await after("Questions?", "## Title\n"))).toContain("error missing-text Questions");
    expect(brief(await after("## Note\n", "## Note\nAsk about this.\n"))).toEqual(["warning note-filled"]);
  });

  test("furniture may be left out, and steps may stay apart", async () => {
    const bare = printTranscript(writeBlocks(layout, [], { dropFurniture: true, merge: false }));
    expect(await checkAgainst(bare, layout.pages, 14)).toEqual([]);
  });

  test("a block that the layout analysis loses is missed", async () => {
    const pages = layout.pages.map((page) => ({
      ...page,
      blocks: page.blocks.filter(({ lines }) => !lines[0]?.text.includes("Freed when")),
    }));
    const lossy = printTranscript(writeBlocks({ ...layout, pages }, [], {}));
    expect(brief(await checkAgainst(lossy, pages, 14))).toEqual(["error missing-text Freed when the call returns"]);
  });
});

test.for([
  ["emphasis and headings", "Unbelievable results\nsnake_case", "### **Un**believable _results_\n\nsnake\\_case"],
  ["list labels", "(a) one\n(b) two\no three\n4. four", "1. one\n1. two\n- [x] three\n- four"],
  [
    "links and tags",
    "See the manual\nH 2 O & ice",
    'See [the manual](https://x.org/a_(b) "Hi")<br>H<sub>2</sub>O &amp; ice',
  ],
  ["text that looks like markup", "f[a](b) <span> &lt; $HOME/$USER", "f[a](b) <span> `&lt;` $HOME/$USER"],
  ["a formula", "n\n∑ 𝛼x i sin θ\ni=1\n= mc 2", "$$\\sum_{i=1}^{n} \\alpha x_i \\sin\\theta = m \\cdot c^2$$"],
  ["a matrix", "a c\nb d ∈ ℝ", "$$\n\\begin{array}{cc} a & b \\\\[2pt] c & d \\end{array} \\in \\mathbb{R}\n$$"],
  ["raised digits", "10 23 z 2 1 𝐴̄", "10²³ z₁² $\\bar{A}$"],
  ["ligatures and case", "eﬃcient ﬂow Café", "EFFICIENT flow Cafe\u0301"],
  [
    "hyphens at line ends",
    "in infor-\nother column\nmation, well-\nknown",
    "in information, well-known\n\nother column",
  ],
  ["CJK", "関数の呼び\n出しとCPU。한국\n어 문장", "関数の呼び出しと CPU。한국어 문장"],
  ["a pipe table", "Size Cost\n1,000 2.5", "| Size | Cost |\n|---|--:|\n| 1,000 | 2.5 |"],
  [
    "wrapped labels between arrows",
    "Allocator of pages\nfree list",
    drawing("| Alloca- |o--*->| free |", "| tor of  |  ^   | list |", "| pages   |  v V O"),
  ],
  ["a drawing in two states", "top 7", `${drawing("| top |")}\n\n${drawing("| top | 7 |")}`],
  ["a dense figure", "conv conv conv 3x3", '[IMAGE] Center: a network with the text "conv", "3x3".'],
])("is fair to %s", async ([, shown, content]) => {
  expect(await compare(shown, content)).toEqual([]);
});

test.for([
  ["a moved decimal point", "pi is 3.14", "pi is 31.4", ["missing-text 3.14", "invented-text 31.4"]],
  ["swapped digits", "at 0x1F8", "at 0x8F1", ["missing-text 0x1F8", "invented-text 0x8F1"]],
  ["a changed character", "関数を呼ぶ", "変数を呼ぶ", ["missing-text 関", "invented-text 変"]],
  ["a changed symbol", "α + x 2", "$\\beta + x^3$", ["missing-text α + x 2", "invented-text $\\beta + x^3$"]],
  ["a label that is not there", "heap", drawing("| heap |--> stack"), ["invented-text stack"]],
  ["a number too many", "4 cores\n8 threads", "4 cores\n8 threads, 4", ["repeated-text 4"]],
  ["a lost negation", "it is not safe\nit is not fast", "it is not safe\nit is fast", ["missing-text not"]],
  ["words in a formula", "x", "$x \\text{ always}$", ["invented-text $x \\text{ always}$"]],
])("catches %s", async ([, shown, content, expected]) => {
  expect(await compare(shown, content)).toEqual(expected.map((finding) => `error ${finding}`));
});

test("what cannot be known is a doubt", async () => {
  const doubts = ["warning missing-text rnodern", "warning invented-text modern"];
  expect(await compare("rnodern", "modern", { ocr: { confidence: 80 } })).toEqual(doubts);
  expect(await compare("rnodern", "modern", { garbled: true })).toEqual(doubts);
  expect(await compare("e\ufffdcient", "efficient")).toEqual([
    "warning missing-text e\ufffdcient",
    "warning invented-text efficient",
  ]);

  const content = `${lines(["A screenshot", "of a crash"], 50, 700)}q 300 0 0 200 50 300 cm /P Do Q ${text("17", 300, 20)}`;
  const pdf = makePdf([{ content, resources: "/XObject << /P 10 0 R >>" }], { objects: [picture()] });
  const { findings } = await checkTranscript(printTranscript([block("A screenshot\n\nSegmentation fault")]), {
    pdf,
    ocr: "off",
  });
  expect(brief(findings)).toEqual([
    "error missing-text of a crash",
    "warning missing-text 17",
    "warning invented-text Segmentation fault",
  ]);
});

test("a formula in a title counts, though printing escapes it", async () => {
  const painted = { lines: [{ text: "On α 1", box: { left: 50, right: 99, top: 300, bottom: 312 } }] };
  const page = { number: 1, width: 600, height: 800, blocks: [], shapes: [], painted };
  expect(await checkAgainst(printTranscript([{ ...block(""), title: "On $\\alpha_1$" }]), [page], 1)).toEqual([]);
});

test("a scan's old text layer proves nothing", async () => {
  const content = `q 600 0 0 800 0 0 cm /P Do Q 3 Tr ${lines(["one", "two", "three", "four", "rnodern"], 50, 700)}`;
  const pdf = makePdf([{ content, resources: "/XObject << /P 10 0 R >>" }], { objects: [picture()] });
  const { findings } = await checkTranscript(printTranscript([block("one two three four modern")]), {
    pdf,
    ocr: "off",
  });
  expect(brief(findings)).toEqual(["warning missing-text rnodern", "warning invented-text modern"]);
});

test("lines may come in any order, and the loss of any word is noticed", async () => {
  const word = fc.stringMatching(/^[a-e]{1,5}$/);
  const page = fc.array(fc.array(word, { minLength: 1, maxLength: 6 }), { minLength: 1, maxLength: 8 });
  const print = (rows) => rows.map((row) => row.join(" ")).join("\n");
  await fc.assert(
    fc.asyncProperty(page, fc.nat(), async (rows, pick) => {
      expect(await compare(print(rows), print(rows.toReversed()))).toEqual([]);
      const cut = rows.map((row, i) => (i === pick % rows.length ? row.toSpliced(pick % row.length, 1) : row));
      expect((await compare(print(rows), print(cut))).join()).toContain("error missing-text");
    }),
    { seed: 4, numRuns: 300 },
  );
});
