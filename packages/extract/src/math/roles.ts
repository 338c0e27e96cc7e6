// What each unit of a row may be to a formula.
import { UNSPACED } from "../text/words/word.ts";
import { nameOf, signOf, type Term } from "./expression.ts";
import { gapBetween, type Item, spaceBetween, textOf } from "./item.ts";
import { CLOSING, FUNCTION, isInfix, LARGE_OPERATOR, OPENING } from "./signs.ts";

/**
 * A `variable` or a structure makes a formula. A `letter` may be a variable or a word of one letter, and is part of a
 * formula that it is tied to, like the roles after it. A `stop` never is, unless brackets hold it.
 */
export type Role =
  "variable" | "letter" | "number" | "function" | "word" | "infix" | "open" | "close" | "comma" | "sign" | "stop";

/** TeX's thin space is narrower than this, and the space between words wider. */
export const MAX_THIN_EMS = 0.205;
export const MAX_TOUCH_EMS = 0.12;
export const SUFFIX = /^(?:th|st|nd|rd|s)$/;
const MAX_PRODUCT_LETTERS = 3;
const BULLET = /^[•∙⋅∘▶▷►▪■□⋆∗⋄○✓⇒→−]$/;

export function rolesOf(units: readonly Item[], hasItalicVariables: boolean): Role[] {
  const label = labelLength(units);
  const roles = units.map((unit, i) => (i < label ? "stop" : roleOf(unit)));
  const isItalicProse = (i: number): boolean =>
    roles[i] === "word" &&
    units[i]?.italic === true &&
    textOf(units[i] as Item).length > 2 &&
    ![-1, 1].some((step) => roles[i + step] === "infix" || textOf(units[i + step] ?? (units[i] as Item)) === "/") &&
    roles[i + 1] !== "open";
  const wordBeside = (i: number, step: number): number => {
    let at = i + step;
    while (roles[at] && roles[at] !== "word") at += step;
    return at;
  };
  const isBoldProse = (i: number): boolean =>
    [-1, 1].some((step) => {
      const term = units[wordBeside(i, step)]?.term;
      return term?.kind === "name" && term.bold;
    });
  return roles.map((role, i) => {
    const unit = units[i] as Item;
    const next = units[i + 1];
    if (
      i === 0 &&
      next &&
      BULLET.test(textOf(unit)) &&
      !/[−⇒→]/.test(textOf(unit)) &&
      gapBetween(unit, next) > MAX_THIN_EMS * next.size
    )
      return "stop";
    const isApplied = next && roles[i + 1] === "open" && spaceBetween(unit, next) < MAX_TOUCH_EMS * unit.size;
    if (role === "word" && isApplied && hasItalicVariables && unit.italic && !next.italic) return "function";
    const isAbbreviation = [-2, 2].some(
      (step) => roles[i + step] === "letter" && textOf(units[i + step / 2] as Item) === ".",
    );
    if (role === "letter" && isAbbreviation) return "stop";
    // The prefix of a unit, as in 10 μL.
    if (
      textOf(unit) === "μ" &&
      next &&
      roles[i - 1] !== "infix" &&
      /^[A-Za-z]+$/.test(textOf(next)) &&
      !next.italic &&
      spaceBetween(unit, next) < MAX_TOUCH_EMS * unit.size
    )
      return "word";
    const isOperand = [-1, 1].some(
      (step) => roles[i + step] === "infix" || (role === "word" && textOf(units[i + step] ?? unit) === "/"),
    );
    const base = unit.term.kind === "scripts" ? unit.term.base : unit.term;
    // A vector.
    if (
      role === "letter" &&
      base?.kind === "atom" &&
      base.bold &&
      (base !== unit.term ? !isNoteMark(unit.term) : isOperand) &&
      !isBoldProse(i)
    )
      return "variable";
    const isProduct = role === "word" && isOperand && hasItalicVariables && textOf(unit).length <= MAX_PRODUCT_LETTERS;
    if (
      (role !== "letter" && !isProduct) ||
      !unit.italic ||
      isItalicProse(wordBeside(i, -1)) ||
      isItalicProse(wordBeside(i, 1))
    )
      return role;
    const isInWord = [-1, 1].some((step) => units[i + step]?.italic && /^[’'-]$/.test(textOf(units[i + step] as Item)));
    return !isInWord && (hasItalicVariables || isOperand) ? "variable" : role;
  });
}

/** How many units the label of a list item takes, such as `(3)` or `a)`. */
function labelLength(units: readonly Item[]): number {
  const length = units.findIndex(
    (unit, i) => i > 0 && gapBetween(units[i - 1] as Item, unit) > MAX_THIN_EMS * unit.size,
  );
  const label = units.slice(0, Math.max(0, length));
  const isLabel =
    /^\(?(?:\d{1,2}|[a-z]|[ivx]+)\)$/.test(label.map((unit) => textOf(unit) || "?").join("")) &&
    !label.some(({ isMath, italic }) => isMath || italic);
  return isLabel && !isInfix(textOf(units[length] as Item)) ? length : 0;
}

function roleOf(item: Item): Role {
  const { term, isMath, italic } = item;
  if (item.sources.some(({ word }) => word?.style.monospace) && !isMath) return "stop";
  const base: Term | undefined = term.kind === "scripts" ? term.base : term;
  if (!base) return "sign";
  // An ordinal, or the end of a clause with its footnote mark.
  if (
    term.kind === "scripts" &&
    !term.sub &&
    !isMath &&
    (/^[.,;:]$/.test(signOf(base)) ||
      (/\d/.test(signOf(base)) && SUFFIX.test((term.sup ?? []).map((each) => signOf(each) + nameOf(each)).join(""))))
  )
    return "stop";
  const hasMathScripts =
    term.kind === "scripts" && (isMath || item.sources.slice(1).some(({ word }) => word?.style.italic));
  if (base.kind === "name") {
    if (UNSPACED.test(base.text.charAt(0))) return "stop";
    if (term.kind === "scripts" && term.stacked) return "variable";
    return FUNCTION.test(base.text) || base.text === "mod"
      ? "function"
      : hasMathScripts && !isNoteMark(term)
        ? "variable"
        : "word";
  }
  if (base.kind === "accent" && !isMath)
    return italic || (/hat|bar|vec|dot/.test(base.mark) && base.mark !== "ddot") ? "letter" : "word";
  if (base.kind !== "atom") return "variable";
  const { text } = base;
  if (isInfix(text)) return "infix";
  if (OPENING.test(text)) return "open";
  if (CLOSING.test(text)) return "close";
  if (/^[,;]$/.test(text)) return "comma";
  if (/^\d$/.test(text))
    return hasMathScripts && item.sources.some((source) => /\p{L}/u.test(source.text)) ? "variable" : "number";
  if (LARGE_OPERATOR.test(text) || /^[∂∇ℏℓ℘ℵ]$/.test(text)) return "variable";
  if (UNSPACED.test(text.charAt(0))) return "stop";
  if (/^\p{L}/u.test(text)) {
    const isPlain = base.upright === true && !base.bold;
    return (isMath && !isPlain) ||
      (hasMathScripts && !isNoteMark(term)) ||
      (italic && (term.kind === "scripts" || /\p{sc=Greek}/u.test(text)))
      ? "variable"
      : "letter";
  }
  return /^[-–—?"“”‘’'§¶©®™•$€£&@#_]$/.test(text) && !(isMath && text === "•") ? "stop" : "sign";
}

function isNoteMark(term: Term): boolean {
  return term.kind === "scripts" && !term.sub && (term.sup ?? []).every((each) => /^[∗†‡§¶⋆\d,]$/.test(signOf(each)));
}
