// The text in pictures, from the PDF to what each command writes.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, type TestContext, test } from "vitest";
import { boxes, openPdf } from "../packages/core/dist/index.js";
import { layOutDocument } from "../packages/extract/dist/index.js";
import { layOut } from "./layout.ts";
import { lines, makePdf } from "./make-pdf.ts";
import { embedded, photograph } from "./scan.ts";
import { fixture, pdf, scratch } from "./support.ts";
import { saved } from "./written.ts";

const DECK = fixture("screenshots");
const LISTING = `\`\`\`c
#include <stdio.h>

int count_odd(int *cells, int n) {
    int total = 0;  // none so far
    for (int i = 0; i < n; i++) {
        if (cells[i] % 2 != 0) {
            total += 1;
        }
    }
    return total;
}
\`\`\``;

describe("a transcript", () => {
  let transcript = "";
  const block = (pages: string): string =>
    transcript.split("# PAGE_").find((each) => each.startsWith(`${pages}:`)) ?? "";
  beforeAll(() => {
    transcript = pdf(["transcribe", DECK, "--tables", "markdown", "-o", "-"]).stdout;
  });

  test("has a screenshot's code as a tagged fence, between a line that tells of OCR and a note of its numbers", () => {
    expect(block("1")).toMatch(/^\[IMAGE\].*"counting\.c".*as OCR read it\.$/m);
    expect(block("1")).toContain(`\n\n${LISTING}\n*`);
    expect(block("1")).toMatch(/^\*.*18.+28\.\*$/m);
  });

  test("has the listing of a build once, in its last state", () => {
    expect(block("2-3").match(/def longest|return best|\[IMAGE\]/g)).toEqual(["[IMAGE]", "def longest", "return best"]);
  });

  test("has a table as a table, and marks the cell that could not be read", () => {
    expect(block("4")).toContain(
      "| Port | Ships | Berths | Depth |\n| --- | --- | --- | --- |\n| Oban | 140 | 7 | 8.5 m |",
    );
    expect(block("4")).not.toContain("could not be read");
    expect(block("5")).toMatch(/could not be read, as at each \[\?\][\s\S]*\| \[\?\] \| 35 \|/);
  });

  test("gives no text for a formula, and says so", () => {
    expect(block("6")).toMatch(/white\. It has what looks like mathematics, which could not be read\.\n## Note/);
  });

  test("quotes a chart's labels, and makes nothing more of them", () => {
    expect(block("7")).toMatch(/with the text "Crossings by season" \/ "400".* "Autumn"\.\n## Note/);
  });

  test("has large lines in any colours, each on its own, without their leaders", () => {
    expect(block("8").replace(/\n+/g, "\n")).toContain(
      "Extract the method\nRename the variable\nInline the function\nMove the field\nRemove the flag\n",
    );
  });

  test("passes its check without a warning about the pictures' text", () => {
    const path = join(scratch(), "screenshots.md");
    writeFileSync(path, transcript);
    const { status, stdout, stderr } = pdf(["check", path, "--pdf", DECK]);
    expect([status, stdout + stderr]).toEqual([0, expect.not.stringContaining("not on the page")]);
  });
});

test("markdown reads the pictures of text, and passes over a chart", () => {
  const { stdout } = pdf(["markdown", DECK, "--pages", "1,7"]);
  expect(stdout).toContain(LISTING);
  expect(stdout.match(/\[IMAGE\]|Autumn/g)).toEqual(["[IMAGE]"]);
  expect(pdf(["markdown", DECK, "--pages", "1", "--ocr", "off"]).stdout).not.toMatch(/IMAGE|count_odd/);
});

test.for(["pdfium", "pdfjs"] as const)("with %s, the blocks of a picture lie on the page inside it", async (engine) => {
  const document = await openPdf(DECK, { engine });
  const { pages } = await layOutDocument(document, { pages: "1,4" }).finally(() => document.close());
  const pictures = pages.flatMap(({ blocks }) => blocks.filter((block) => block.kind === "picture"));
  expect(
    pictures.map(({ box, content = [] }) =>
      content.map((each) => [each.kind, boxes.shareInside(each.box, box) > 0.99]),
    ),
  ).toEqual([[["code", true]], [["table", true]]]);
});

test("pictures: false reads none", async () => {
  const { pages } = await layOut(DECK, "1", { pictures: false });
  expect(pages[0]?.blocks.filter((block) => block.kind === "picture").map(({ text }) => text)).toEqual([undefined]);
});

describe("a scan that is pasted into a letter", () => {
  const OWN = ["Dear Ms Reid,", "here is the report that you asked for last week."];
  const SENTENCE = "The ferry crossed the sound four times a day";
  const letter = (context: TestContext, matrix = "340 0 0 300 100 250"): string => {
    const scan = photograph(context, fixture("letter"));
    const content = `${lines(OWN, 72, 720)}q ${matrix} cm 1 0 0 ${(340 * scan.height) / scan.width / 300} 0 0 cm /Scan Do Q`;
    return saved({
      bytes: makePdf([{ content, resources: "/XObject << /Scan 10 0 R >>" }], { objects: [embedded(scan)] }),
    });
  };

  test.for([
    ["level", undefined],
    ["askew", "339.8 -11.9 10.5 299.8 100 250"],
  ])("has its paragraphs, list and table when it lies %s", ([, matrix], context) => {
    const { stdout } = pdf(["markdown", letter(context, matrix)]);
    expect(stdout).toMatch(
      new RegExp(`Dear Ms Reid[^]*\\[IMAGE\\].*OCR[^]*${SENTENCE} in winter, and twice[^]*\\n- [^]*\\n\\| --- `),
    );
  });

  test("has the thin digits of its table, with no point that is a piece of one", (context) => {
    expect(pdf(["markdown", letter(context)]).stdout).toContain("| Summer | 736 | 28650 |");
  });

  test("is in the text, in both modes, and is found by a search", (context) => {
    const path = letter(context);
    for (const flags of [[], ["--layout"]]) expect(pdf(["text", path, ...flags]).stdout).toContain(SENTENCE);
    expect(pdf(["search", path, "ferry"]).stdout).toContain("ferry");
  });

  test("gets a text layer once, and the letter's own text none", (context) => {
    const [once, twice] = [join(scratch(), "once.pdf"), join(scratch(), "twice.pdf")];
    pdf(["ocr", letter(context), "-o", once]);
    expect(JSON.parse(pdf(["ocr", once, "-o", twice, "--json"]).stdout)).toMatchObject({ files: [{ pages: [] }] });
    for (const flags of [["--ocr", "off"], []])
      expect(pdf(["text", once, ...flags]).stdout.match(/Dear Ms Reid|ferry crossed/g)).toEqual([
        "Dear Ms Reid",
        "ferry crossed",
      ]);
    expect(pdf(["transcribe", once, "-o", "-"]).stdout.match(/ferry crossed/g)).toHaveLength(1);
  });
});
