import { expect, test } from "vitest";
import { display, doubt, math, page, paragraph } from "../../../../test/blocks.ts";
import { cutBySections } from "../chunks/cut.ts";
import { joinPieces, piecesOf } from "./pieces.ts";

const SUM = math("a + b + \\frac{c}{d} + e", "a + b + c/d + e");
const partsOf = (blocks, options) => cutBySections(piecesOf(page(blocks), options), 40).map(joinPieces);

test.each([
  ["latex", SUM, "$a + b + \\frac{c}{d} + e$"],
  ["text", SUM, "a + b + c/d + e"],
  ["latex", doubt("a + b + c"), '"a + b + c"'],
])("a long paragraph is cut between formulas, never in one (%s)", (form, formula, written) => {
  const parts = partsOf([paragraph(Array.from({ length: 30 }, () => [formula, " and "]).flat())], { math: form });
  expect(parts.length).toBeGreaterThan(3);
  expect(parts.join("").split(written)).toHaveLength(31);
});

test("a displayed formula stays whole, though it is larger than the budget", () => {
  const rows = Array.from({ length: 30 }, (_, i) => `x = ${i}`);
  const parts = partsOf([display(math(rows.join(" \\\\ "), rows.join("\n")))], {});
  expect(parts).toHaveLength(1);
  expect(parts[0]?.match(/x = /g)).toHaveLength(30);
});
