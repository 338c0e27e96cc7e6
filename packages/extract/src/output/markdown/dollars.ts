import { marksOf } from "../../model/annotations.ts";
import type { Span } from "../../model/blocks.ts";
import { FormulaWriter } from "./latex.ts";
import { withMarks } from "./marks.ts";

/** Holds a formula's place while the text around it is escaped. Like a dollar sign, it is a symbol to Markdown. */
const PLACE = "\ufffc";
/** Code spans and escapes, which stay, and then what could pair up with a part of a formula. */
const PAIRING = /(`+)(?!`).*?(?<!`)\1(?!`)|\\.|[$\ufffc]|_(?![\p{L}\p{N}])/gu;
/** GitHub opens a formula only after a space or a parenthesis, and no viewer ends one before a digit. */
const MAY_PRECEDE = /(?:^|[\s(])$/;
const MAY_NOT_FOLLOW = /^[\p{L}\p{N}_$`]/u;

/**
 * The Markdown of one paragraph or cell, with its formulas between dollar signs. `write` does all the rest. Formulas
 * stay outside emphasis and links, where GitHub would not show them.
 */
export function withFormulas(
  spans: readonly Span[],
  write: (spans: readonly Span[]) => string,
  setting: "line" | "cell" = "line",
): string {
  const formulas = spans.flatMap(({ latex }) => latex || []);
  if (formulas.length === 0) return withUnpairedDollars(withMarks(spans, write));
  const writer = new FormulaWriter();
  let next = 0;
  return withMarks(withPlaces(spans), write).replace(PAIRING, (token) => {
    if (token === PLACE) return writer.inline(formulas[next++] ?? "", setting);
    return token === "$" || (token === "_" && writer.mayEmphasise) ? `\\${token}` : token;
  });
}

/** Some viewers take any two dollar signs for a formula, even those of two prices. */
export function withUnpairedDollars(markdown: string): string {
  return markdown.indexOf("$") === markdown.lastIndexOf("$") ? markdown : withEscapedDollars(markdown);
}

export function withEscapedDollars(markdown: string): string {
  return markdown.replace(PAIRING, (token) => (token === "$" ? "\\$" : token));
}

/** The comma after a formula stays with it, and the emphasis starts at the next word. */
function withPlainStart(span: Span): Span[] {
  const start = span.latex || span.code ? undefined : /^[.,;:]+\s*/.exec(span.text)?.[0];
  return start
    ? [
        { text: start, ...marksOf(span) },
        { ...span, text: span.text.slice(start.length) },
      ]
    : [span];
}

function withPlaces(spans: readonly Span[]): Span[] {
  const shown = spans
    .flatMap((span, i) => (spans[i - 1]?.latex ? withPlainStart(span) : span))
    .filter(({ text, latex }) => latex || text !== "");
  return shown.map((span, i) => {
    if (!span.latex) return { ...span, text: span.text.replaceAll(PLACE, "\ufffd") };
    const [before, after] = [shown[i - 1], shown[i + 1]];
    const spaceBefore = before && (before.latex || before.code || before.url || !MAY_PRECEDE.test(before.text));
    const spaceAfter = after && !after.latex && (after.code || MAY_NOT_FOLLOW.test(after.text));
    return { text: (spaceBefore ? " " : "") + PLACE + (spaceAfter ? " " : ""), ...marksOf(span) };
  });
}
