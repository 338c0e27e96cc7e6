import { readFileSync } from "node:fs";
import { join } from "node:path";
import { printTranscript } from "@pdf/transcribe-format";
import { expect, test } from "vitest";
import { corpus, fixture, root } from "../../../test/support.ts";
import { checkTranscript, transcribe } from "./index.ts";

const deck = transcribe(fixture("study"), { ocr: "off", dropFurniture: true });
const page = async (number) => (await deck).blocks[number - 1].content;
const source = readFileSync(join(root, "fixtures/sources/study.tex"), "utf8");
const listings = [...source.matchAll(/\\begin\{lstlisting\}.*\n([\s\S]*?)\n\\end\{lstlisting\}/g)].map(
  ([, code]) => code,
);

test("titles are found on a bar that sets them small and flush right", async () => {
  const titles = [...source.matchAll(/\\begin\{frame\}(?:\[\w+\])?\{(.*)\}/g)].map(([, title]) => title);
  expect(titles).toHaveLength(16);
  expect((await deck).blocks.map(({ title }) => title)).toEqual(titles);
});

test("a listing in the font of the text is its source, character for character", async () => {
  expect(await page(1)).toBe(`\`\`\`c\n${listings[0]}\n\`\`\`\n*Numbered: lines 1-9.*`);
});

test("a highlighted line is named by its printed number", async () => {
  expect(await page(2)).toContain(`\n${listings[1]}\n\`\`\`\n*Numbered: lines 12-14. Highlighted: line 13.*`);
});

test("the check needs no line numbers, allows them, and still sees a lost line", async () => {
  const { blocks, findings } = await deck;
  const faultsOf = async (text) =>
    (await checkTranscript(text, { pdf: fixture("study"), ocr: "off" })).findings.filter(
      ({ severity }) => severity === "error",
    );
  const printed = printTranscript(blocks);
  expect(findings.filter(({ severity }) => severity === "error")).toEqual([]);
  expect(await faultsOf(printed.replace("return total;", "14  return total;"))).toEqual([]);
  expect(await faultsOf(printed.replace("total += price['a'];\n", ""))).not.toEqual([]);
});

test("the item that is not faded is bold", async () => {
  expect(await page(3)).toBe("- Sorting\n- **Searching**\n- Hashing\n- Graphs");
});

test("a colour or a highlight makes words bold, but not in a caption's label or a link", async () => {
  expect(await page(4)).toBe(
    "A lookup takes **worst-case linear** time, and **never** more.\n\nFigure: A chain of buckets, as drawn in [the notes.](https://example.org/notes)",
  );
});

test("cells that are picked out are named, and a shaded head is not", async () => {
  expect(await page(5)).toContain('Picked out by color: "11" (row 3, column 2), "19" (row 4, column 3).');
  const { blocks } = await transcribe(fixture("study"), { ocr: "off", pages: "5", tables: "markdown" });
  expect(blocks[0].content.match(/\*\*.*?\*\*/g)).toEqual(["**11**", "**19**"]);
});

test("a step out of turn keeps its number where Markdown would count on", async () => {
  expect(await page(6)).toBe(
    "2. Move the data\n\n- 1\\. Load the input\n- 3\\. Write it back\n- 4\\. Go on\n- A hand points here",
  );
});

test("words that a slide breaks are joined", async () => {
  expect(await page(7)).toMatch(/rehashing step.*well-known rule\.\s+This is a transformation\./);
});

test("each state of a table follows its own caption", async () => {
  expect(await page(8)).toMatch(
    /^Before the swap:.*first +\| 41.*on page 8: a table.*After the swap:.*first +\| 97.*on page 9: a table/s,
  );
});

test("a formula with a cancelled term is not given as sure", async () => {
  expect(await page(9)).toMatch(/^What is left of \[\?\] is the first term, and of .*\[\?\].* the last/);
  expect(await page(9)).not.toMatch(/angle|\\text/);
});

test("a framed answer is named, and the stop after a quantifier keeps its space", async () => {
  expect(await page(10)).toContain('A frame picks out "(b) Binary search".');
  expect(await page(10)).toContain("K. \\ ax = b");
});

test("dots that are glyphs are a drawing, not text", async () => {
  expect(await page(11)).toMatch(/^\[IMAGE\][^●]*not traced[^●]*$/);
});

test("arrows before lines of code stay out of the fence, and a framed column is named", async (context) => {
  const read = async (name, pages) =>
    (await transcribe(corpus(context, `lectures/${name}.pdf`), { ocr: "off", pages })).blocks[0].content;
  const code = await read("keynote-r-smells", "49");
  expect(code).toContain("\n          data <- beautify(data)\n");
  expect(code).not.toContain("→");
  expect(await read("ppt-cs61c", "55")).toMatch(/Picked out by color: "D" \(row 1, column 3\), "X"/);
});

test("slides that replace several tables stay apart, each with its captions", async (context) => {
  const { blocks } = await transcribe(corpus(context, "lectures/ppt-cs61c.pdf"), { ocr: "off", pages: "42-43" });
  expect(blocks.map(({ firstPage, lastPage }) => [firstPage, lastPage])).toEqual([
    [42, 42],
    [43, 43],
  ]);
});

test("a title does not take in the first line of the body", async (context) => {
  const { blocks } = await transcribe(corpus(context, "lectures/beamer-zh-group.pdf"), { ocr: "off", pages: "107" });
  expect(blocks[0].title).toBe("Definition (Cyclic Group (循环群))");
});

test("a cell is struck out by a slanted line, and picked out by a ring", async () => {
  expect((await page(12)).match(/~~.*?~~/g)).toEqual(["~~0110~~"]);
  expect(await page(13)).toMatch(/Picked out by color: "M20" \(row 2, column 3\)\.$/);
});

test("frames that nearly touch are not one table", async () => {
  expect(await page(14)).toContain("a table of 2 rows and 9 columns");
  expect(await page(14)).toContain("\n| start | 10 | 30 | 50 |\n");
});

test.each(["pdfium", "pdfjs"])("each crop of a picture is looked at by itself, with %s", async (engine) => {
  const { blocks } = await transcribe(fixture("study"), { ocr: "off", pages: "16", engine });
  const isOrange = (place) => new RegExp(`^\\[IMAGE\\] \\S*${place}.*orange`, "im").test(blocks[0].content);
  expect(blocks[0].content.match(/^\[IMAGE\]/gm)).toHaveLength(3);
  expect(["left", "right", "(center|bottom),"].map(isOrange)).toEqual([true, false, true]);
});

test("no table is made of a part of a line and the captions under it", async (context) => {
  const { blocks } = await transcribe(corpus(context, "lectures/ppt-cs61c.pdf"), { ocr: "off", pages: "45" });
  expect(blocks[0].content).toContain("0 2 2 0 16 20 10 4");
});

test("a space between two formulas makes no product, and a small picture in a sentence is not dropped", async () => {
  expect(await page(16)).toContain("$\\sqrt{x} \\ x \\in [a, b]$ and of $Vx$");
  expect(await page(16)).toMatch(/^\[IMAGE\].*a picture/m);
});

test("the outline of a bent arrow is no ring around a line of code", async (context) => {
  const { blocks } = await transcribe(corpus(context, "slides/pdfs/ppt-hse-callstack.pdf"), { ocr: "off", pages: "2" });
  expect(blocks[0].content).toContain("return a0");
  expect(blocks[0].content).not.toContain("Highlighted");
});
