import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { range } from "../model.ts";
import { partsOfName } from "../samples.ts";
import { faultOf } from "./faults.ts";
import { frac, m, styled } from "./notation.ts";
import { packageFolder } from "./packages.ts";
import { formulaSampleOf } from "./samples.ts";
import { truthOf } from "./truth.ts";
import { latexOf } from "./writers/latex-formula.ts";
import { mathMlOf } from "./writers/mathml.ts";
import { starMathOf } from "./writers/star-math.ts";

const samples = range(140).map((index) => formulaSampleOf(index + 1));
const truths = samples.map(({ handout }) => truthOf(handout));
const formulas = truths.flatMap((truth) => truth.formulas);

test("a seed gives the same handout each time, and another draw gives another under the same name", () => {
  const [first, again, redrawn] = [formulaSampleOf(8), formulaSampleOf(8), formulaSampleOf(8, 1)];
  expect(again.handout).toEqual(first.handout);
  expect([first.name, redrawn.name]).toEqual(["0008-pdflatex-beamer", "0008-pdflatex-beamer"]);
  expect(redrawn.handout).not.toEqual(first.handout);
});

test("any 7 seeds in a row cover every producer, and any 63 every font of each", () => {
  const parts = samples.map(({ name }) => partsOfName(name));
  const pairs = (some) => new Set(some.map(({ producer, kind }) => `${producer} ${kind}`));
  expect(new Set(parts.slice(3, 10).map(({ producer }) => producer)).size).toBe(7);
  expect(pairs(parts.slice(20, 83))).toEqual(pairs(parts));
});

test("a handout has 12 to 20 formulas, and together they use every construct", () => {
  expect(truths.filter(({ formulas: { length } }) => length < 12 || length > 20)).toEqual([]);
  const constructs = String.raw`^{2^{ \frac \binom \sqrt[ \sum_ \int_ \lim_ \hat \overline \overbrace \underbrace \left(
    \langle {pmatrix} {cases} {aligned} \operatorname \text \tag \mathbf \boldsymbol \mathbb \mathcal \mathfrak`;
  expect(constructs.split(/\s+/).filter((part) => !formulas.some((latex) => latex.includes(part)))).toEqual([]);
});

test("every true formula renders in KaTeX", ({ skip }) => {
  let folder: string;
  try {
    folder = packageFolder("katex");
  } catch (error) {
    return skip(error.message);
  }
  const katex = createRequire(import.meta.url)(folder);
  for (const latex of formulas) katex.renderToString(latex, { displayMode: true, strict: "error", output: "mathml" });
});

test("each writer spells the same tree", () => {
  const tree = m`${frac("α x_i", 2)}^n ∈ ${styled("blackboard", "R")}`;
  expect(latexOf(tree)).toBe(String.raw`\left(\frac{\alpha x_i}{2}\right)^n\in\mathbb{R}`);
  expect(starMathOf(tree)).toBe("{left ( {{{%ialpha {x} _ {i}} over {2}}} right )} ^ {n} in setR");
  expect(mathMlOf(tree)).toMatch(/^<mrow><msup>.*<mfrac><mrow><mi>α<\/mi><msub>.*∈.*ℝ<\/mi><\/mrow>$/);
});

test("the notation refuses what no writer can spell", () => {
  expect(() => m`foo(x)`).toThrow('the notation has no "foo"');
  expect(() => m`(x`).toThrow("the notation ends too early");
});

test("a PDF is faulty with another page count, an error mark or a missing word", () => {
  const handout = { pages: [[{ type: "paragraph", runs: ["Take it"] }]], size: 10, justified: false };
  expect(["Take it\f", "Take\fit\f", "Take ¿ it\f", "Take\f"].map((text) => faultOf(handout, text))).toEqual([
    undefined,
    "it has 2 pages, not 1",
    "a formula is marked as an error",
    '"it" is missing',
  ]);
});
