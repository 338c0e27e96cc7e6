// An expression as one would type it without LaTeX: `∑_(i=1)^n (xᵢ + 1)/2`.
import { spansToText } from "../text/typed.ts";
import { COMBINING, type Expression, signOf, type Term } from "./expression.ts";
import { isSpaced } from "./latex.ts";
import { CLOSING, isInfix, LARGE_OPERATOR, OPENING } from "./signs.ts";

export function toTyped(expression: Expression, tight = false): string {
  // Without a space, what stands beside a fraction would read as a part of it.
  const needsSpace = (i: number): boolean => {
    const [before, term] = [expression[i - 1] as Term, expression[i] as Term];
    const isOpenEnded =
      before.kind === "fraction" ||
      before.kind === "root" ||
      (before.kind === "scripts" && /[_^][^(]*$/.test(write(before)));
    return (
      (isOpenEnded || term.kind === "fraction") &&
      !OPENING.test(signOf(before)) &&
      !CLOSING.test(signOf(term)) &&
      !/^[,;.]$/.test(signOf(term)) &&
      ![before, term].some((each) => isInfix(signOf(each)))
    );
  };
  return expression
    .map((term, i) => (i > 0 && ((!tight && isSpaced(expression, i)) || needsSpace(i)) ? " " : "") + write(term))
    .join("")
    .replace(/ {2,}/g, " ")
    .trim();
}

function write(term: Term): string {
  switch (term.kind) {
    case "atom":
    case "name":
    case "words":
      return term.text;
    case "space":
      return " ";
    case "scripts": {
      const { base, sub, sup } = term;
      const isLimit = term.stacked || LARGE_OPERATOR.test(signOf(base));
      const script = (terms: Expression | undefined, kind: "sub" | "super"): string => {
        const text = toTyped(terms ?? [], true);
        if (/^[′″‴]*$/.test(text)) return text;
        if (/^[+−]$/.test(text)) return (kind === "sub" ? "₊₋" : "⁺⁻").charAt(text === "+" ? 0 : 1);
        return isLimit ? (kind === "sub" ? "_" : "^") + grouped(text) : spansToText([{ text, script: kind }]);
      };
      const nucleus = !base ? "" : base.kind === "fraction" ? `(${write(base)})` : write(base);
      return nucleus + script(sub, "sub") + script(sup, "super");
    }
    case "fraction":
      return `${grouped(toTyped(term.numerator))}/${grouped(toTyped(term.denominator), true)}`;
    case "root":
      return `${term.index ? spansToText([{ text: toTyped(term.index, true), script: "super" }]) : ""}√${grouped(toTyped(term.radicand), true)}`;
    case "accent": {
      const [body, mark] = [toTyped(term.body), COMBINING[term.mark]];
      if (mark && term.mark.endsWith("line")) return body.replace(/[^\p{M} ]/gu, `$&${mark}`);
      return mark && term.body.length === 1 ? body + mark : `${mark ? term.mark : ""}(${body})`;
    }
    case "matrix":
      return (
        term.open +
        term.rows
          .map((row) =>
            row
              .map((cell) => toTyped(cell, true))
              .join(" ")
              .trim(),
          )
          .join("; ") +
        term.close
      );
  }
}

/** In brackets, unless it is one term. A product is one in a numerator, but not under a bar. */
function grouped(text: string, isStrict = false): string {
  const single = isStrict
    ? /^(?:[∂d]?[\p{L}∞][\p{M}\p{No}\p{Lm}]*|[\d.]+|\([^()]*\))$/u
    : /^(?:[\p{L}\p{N}\p{M}∞∂]+|[\d.]+|\([^()]*\))$/u;
  return single.test(text) ? text : `(${text})`;
}
