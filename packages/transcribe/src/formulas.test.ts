import { parseTranscript, printTranscript, validateTranscript } from "@pdf/transcribe-format";
import { describe, expect, test } from "vitest";
import { at, display, doubt, heading, item, math, page, paragraph, table } from "../../../test/blocks.ts";
import { extendBlock } from "./batch/extend.ts";
import { needingEyes } from "./model/select.ts";
import { writeBlocks } from "./transcribe.ts";

const pagesOf = (slides) => slides.map((blocks, i) => page(blocks, i + 1));
const write = (slides, options = {}) =>
  writeBlocks({ kind: "slides", pages: pagesOf(slides), warnings: [] }, [], options);
const TITLE = heading(["Sums"]);
const NORM = math("\\|x\\|^2", "‖x‖²");

test("a transcript with formulas everywhere is valid, and parses to its blocks", () => {
  const footer = { ...paragraph(["Week 2: ", NORM], at(510)), furniture: true };
  const steps = math("\\begin{aligned} a &= b \\\\ &= c \\end{aligned}");
  const blocks = write([[heading(["1. On ", NORM, " for $5"]), item([NORM]), display(steps), footer]]);
  const text = printTranscript(blocks);
  expect(text).toContain("## Title\n1\\. On $\\Vert x\\Vert^2$ for \\$5\n## Content\n- $\\Vert x\\Vert^2$\n");
  expect(text).toContain("\nWeek 2: $\\Vert x\\Vert^2$\n");
  expect(validateTranscript(text)).toEqual([]);
  expect(parseTranscript(text)).toEqual(blocks);
});

test("the typed form has no dollar signs", () => {
  const [block] = write([[heading(["On ", NORM]), display(NORM)]], { math: "text" });
  expect(block).toEqual({ firstPage: 1, lastPage: 1, title: "On ‖x‖²", content: "‖x‖²", note: "" });
});

test("a table is a grid unless it needs LaTeX", () => {
  const contentOf = (span, options) => write([[TITLE, table([["Name", span]])]], options)[0]?.content;
  expect(contentOf(NORM)).toBe("| Name | $\\Vert x\\Vert^2$ |\n| --- | --- |");
  expect(contentOf(NORM, { math: "text" })).toMatch(/^```text.*‖x‖²/s);
  expect(contentOf(math("\\alpha", "α"))).toMatch(/^```text.*α/s);
});

test("a doubtful formula of the title has its line at the top of the content", () => {
  const [block] = write([[heading(["On ", doubt("x�")]), paragraph(["Text"])]]);
  expect(block?.title).toBe("On [?]");
  expect(block?.content).toMatch(/^\[IMAGE\] Top-left: a formula that could not be read.*"x�"\.\n\nText$/);
});

test("only doubtful formulas need eyes", () => {
  const sum = math("\\sum_i \\sqrt{x_i}", "∑_(i) √xᵢ");
  const slides = [[display(sum), item([sum])], [display(doubt("x"))], [item([doubt("x")])], [heading([doubt("x")])]];
  for (const form of ["latex", "text"]) {
    const blocks = write(slides, { merge: false, math: form });
    expect(needingEyes(blocks, pagesOf(slides), []).map(({ firstPage }) => firstPage)).toEqual([2, 3, 4]);
  }
});

describe("the steps of a slide", () => {
  const merged = (...steps) => write(steps.map((blocks) => [TITLE, ...blocks])).map(({ content }) => content);

  test("show a formula once that grows wider and taller", () => {
    const first = display(math("y = a + b. \\tag{1}", "y = a + b"), at(260, 300, 120));
    const second = display(math("y = a + b + \\frac{c}{2}. \\tag{1}", "y = a + b + c/2"), at(248, 270, 180, 44));
    expect(merged([first], [second])).toEqual(["$$\ny = a + b + \\frac{c}{2}. \\tag{1}\n$$"]);
  });

  test("show a derivation once that gains a step, though its full stop moves", () => {
    const text = paragraph(["The sum of both parts is easy to find:"]);
    const first = display(math("y = a + b.", "y = a + b."));
    const latex = "\\begin{aligned} y &= a + b \\\\ &= c. \\end{aligned}";
    const [content] = merged([text, first], [text, display(math(latex, "y = a + b\n= c."), at(260, 90, 300, 50))]);
    expect(content?.match(/a \+ b/g)).toHaveLength(1);
  });

  test("show a formula once that gains a brace with a label", () => {
    const text = paragraph(["The sum of both parts is easy to find:"]);
    const braced = math("y = \\underbrace{a^{10} + b}_{\\text{sum}} = 1", "y = (a¹⁰ + b)_sum = 1");
    const [content] = merged([text, display(math("y = a^{10} + b", "y = a¹⁰ + b"))], [text, display(braced)]);
    expect(content?.match(/y = /g)).toHaveLength(1);
  });

  test("keep a formula that is replaced", () => {
    const text = paragraph(["The sum of both parts is easy to find:"]);
    const [content] = merged([text, display(math("y = x"))], [text, display(math("y = x^2", "y = x²"))]);
    expect(content).toContain("$$\ny = x\n$$\n\n$$\ny = x^2\n$$");
  });

  test("join across batches with each formula whole", () => {
    const block = (content, title = "## Title\nOn $x$") =>
      parseTranscript(`# PAGE_1:\n${title}\n## Content\n${content}\n## Note\n---`)[0];
    const joined = (earlier, later) => extendBlock(block(earlier), block(later));
    expect(joined("$$\na = b\n$$", "$$\nc = d\n$$").content).toBe("$$\na = b\n$$\n\n$$\nc = d\n$$");
    expect(joined("$$\na = b\n$$", "$$\na = b + c\n$$").content).toBe("$$\na = b + c\n$$");
    expect(joined("- it follows that $a = b$", "- it follows that $a = b + c$").content).toBe(
      "- it follows that $a = b + c$",
    );
    expect(printTranscript([joined("a", "b")])).toContain("## Title\nOn $x$\n");
  });
});
