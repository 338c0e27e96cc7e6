import { expect, test } from "vitest";
import { at, display, doubt, item, math, page, paragraph, table } from "../../../../test/blocks.ts";
import { markHeadings, markSlideTitles } from "./headings/headings.ts";
import { warnAboutLosses } from "./warnings.ts";

const BODY = paragraph(["Some text that stands under it, and is long enough to count."], at(120));
const large = (texts, top) => ({
  ...paragraph(texts, at(top, 100, 300, 36)),
  typography: { ...BODY.typography, size: 36 },
});
const ROOT = math("\\sqrt{n}", "√n");

test("a slide's title keeps its formulas whole, and loses its look and its line ends", () => {
  const slide = page([large([{ text: "The", bold: true }, " ", ROOT], 10), large(["law for ", doubt("x�")], 50), BODY]);
  markSlideTitles([slide], BODY.typography);
  expect(slide.blocks[0]).toMatchObject({
    kind: "heading",
    spans: [{ text: "The " }, ROOT, { text: " law for " }, doubt("x�")],
  });
});

test("a large formula is no heading, but a heading may hold one", () => {
  const kindOf = (texts) => {
    const sheet = page([large(texts, 70), BODY]);
    markHeadings([sheet], BODY.typography, []);
    return sheet.blocks[0]?.kind;
  };
  expect([kindOf([math("Ax = b")]), kindOf(["Solving ", math("Ax = b")])]).toEqual(["paragraph", "heading"]);
});

test("a warning names the pages with doubtful formulas, wherever they stand", () => {
  const blocks = [display(doubt("x")), display(ROOT), item([doubt("x")]), item([ROOT]), table([[doubt("x")]])];
  const analyses = blocks.map((block, i) => ({
    layout: page([block], i + 1),
    hiddenCharacters: {},
    unknownCharacters: 0,
  }));
  expect(warnAboutLosses(analyses)).toMatchObject([{ code: "doubtful_formula", pages: [1, 3, 5] }]);
});
