import { boxes } from "@pdf/core";
import type { Word } from "../text/words/word.ts";
import { isUnread, looksUnsure } from "./doubt.ts";
import { type Expression, signOf, type Term } from "./expression.ts";
import { AXIS_EMS, type Item } from "./item.ts";
import { toLatex } from "./latex.ts";
import { baselineOf, toExpression } from "./scripts.ts";
import { CLOSING, OPENING, RELATION } from "./signs.ts";
import { toTyped } from "./typed.ts";

/** One word that stands for a formula, in the place and on the baseline of its glyphs. */
export function toWord(items: readonly Item[], hasLeftovers: boolean): Word {
  const words = items.flatMap(({ sources }) => sources.flatMap(({ word }) => word ?? []));
  const { axis, size: own, centred } = baselineOf(items);
  const size = centred ? Math.max(own, ...words.map(({ style }) => style.size)) : own;
  const model = words.find(({ style }) => style.size === size) ?? (words[0] as Word);
  const last = words.reduce((a, b) => (b.box.right > a.box.right ? b : a));
  const box = boxes.around(items);
  const baseline = axis + AXIS_EMS * size;
  const expression = withoutCommonWeight(toExpression(items));
  const isSure = !hasLeftovers && !someTerm(expression, isUnread) && !looksUnsure(items);
  const at = firstRelation(expression.map((term) => signOf(term)));
  const relation = items[firstRelation(items.map(({ term }) => signOf(term)))];
  const sides = relation && {
    at: relation.box.left,
    left: toLatex(expression.slice(0, at)),
    right: toLatex(expression.slice(at)),
  };
  return {
    ...model,
    text: toTyped(expression),
    box: { left: box.left, right: box.right, top: baseline - 0.8 * size, bottom: baseline + 0.2 * size },
    baseline,
    style: { ...model.style, size, italic: false, monospace: false },
    spaceAfter: last.spaceAfter && last.box.right < box.right + size / 10,
    order: words.reduce((least, { order }) => Math.min(least, order), Infinity),
    struck: words.every(({ struck }) => struck),
    rightToLeft: false,
    run: undefined,
    formula: { latex: isSure ? toLatex(expression) : undefined, box, relation: sides },
  };
}

/** The place of the first relation outside brackets, at which the steps of a calculation line up. */
function firstRelation(signs: readonly string[]): number {
  let depth = 0;
  return signs.findIndex((sign, i) => {
    depth += Number(OPENING.test(sign)) - Number(CLOSING.test(sign));
    return depth <= 0 && (RELATION.test(sign) || (sign === ":" && signs[i + 1] === "="));
  });
}

function partsOf(term: Term): Expression {
  switch (term.kind) {
    case "scripts":
      return [...(term.base ? [term.base] : []), ...(term.sub ?? []), ...(term.sup ?? [])];
    case "fraction":
      return [...term.numerator, ...term.denominator];
    case "root":
      return [...term.radicand, ...(term.index ?? [])];
    case "accent":
      return term.body;
    case "matrix":
      return term.rows.flat(2);
    default:
      return [];
  }
}

function someTerm(expression: Expression, test: (term: Term) => boolean): boolean {
  return expression.some((term) => test(term) || someTerm(partsOf(term), test));
}

/** Where even the signs are bold, the whole line is, and no letter is a vector for that. */
function withoutCommonWeight(expression: Expression): Expression {
  const isPlainLetter = (term: Term): boolean => term.kind === "atom" && !term.bold && /[\p{L}\d]/u.test(term.text);
  const isBoldSign = (term: Term): boolean => term.kind === "atom" && term.bold === true && /[=+()]/.test(term.text);
  if (someTerm(expression, isPlainLetter) || !someTerm(expression, isBoldSign)) return expression;
  someTerm(expression, (term) => {
    if (term.kind === "atom" || term.kind === "name") term.bold = false;
    return false;
  });
  return expression;
}
