// Which stretches of a row are formulas, and which are prose.

import { splitWhere } from "../collections/statistics.ts";
import type { Rules } from "../graphics/rules.ts";
import { nameOf, signOf } from "./expression.ts";
import { gapBetween, type Item, spaceBetween, textOf } from "./item.ts";
import { MAX_THIN_EMS, MAX_TOUCH_EMS, type Role, rolesOf, SUFFIX } from "./roles.ts";
import { withItalicWords } from "./scripts.ts";
import { BAR, isInfix, LARGE_OPERATOR, RELATION } from "./signs.ts";

/** A justified line may shrink its spaces to less than that, so a word must stand nearer. */
const MAX_NAME_GAP_EMS = 0.18;
const SCRIPT_SPACE_EMS = 0.03;
/** A wider gap parts cells or labels, unless it is the stretched space on both sides of a sign. */
const MAX_SPACE_EMS = 0.78;
/** After a comma, or an operator with limits, a formula may go on across so many times that. */
const MAX_WIDE_SPACES = 2.9;
const MAX_BRACKETED_WORDS = 6;
/** Without any variable, more upright letters and words than this are prose or code. */
const MAX_PLAIN_LETTERS = 4;
/** These stand beside a sign only as a part of the sentence. */
const SMALL_WORD = /^(?:a|an|and|are|as|at|be|by|for|if|in|is|of|or|than|the|to|with)$/;

export interface Context {
  rules: Rules;
  /** The page has formulas with letters from the text's italic, so a lone one is a variable. */
  hasItalicVariables: boolean;
  /** The row goes on with a formula that the line before it left open. */
  continues: boolean;
}

/** The formulas among the items of a baseline. */
export function findFormulas(row: readonly Item[], context: Context): Item[][] {
  const units = withItalicWords(row, 2);
  const roles = rolesOf(units, context.hasItalicVariables);
  const gapAt = (i: number): number => {
    const [a, b] = [units[i - 1], units[i]];
    return a && b && !isRuledOff(a, b, context.rules) ? spaceBetween(a, b) / Math.max(a.size, b.size) : Infinity;
  };
  const gaps = units.map((_, i) => gapAt(i));
  let hasOperand = false;
  const tied = units.map((_, i) => {
    // After prose, a comma or a colon is the sentence's.
    const endsProse =
      !hasOperand &&
      /^[,;:]$/.test(textOf(units[i - 1] ?? (units[i] as Item))) &&
      (!units[i - 1]?.isMath || roles[i - 2] === "word") &&
      roles[i - 2] !== "number";
    const ties = i > 0 && !endsProse && isTied(i, units, roles, gaps);
    hasOperand = (ties && hasOperand) || roles[i] === "variable" || roles[i] === "infix";
    return ties;
  });
  tieBrackets(units, roles, gaps, tied);
  return splitWhere([...units.keys()], (i) => !tied[i])
    .map((group) => trim(group, units, roles))
    .filter(
      (group) =>
        group.length > 0 &&
        (isFormula(group, units, roles) ||
          (context.continues && group[0] === 0 && roles[0] !== "word" && roles[0] !== "stop")),
    )
    .map((group) => {
      const sources = new Set(group.flatMap((i) => (units[i] as Item).sources));
      return row.filter((item) => item.sources.some((source) => sources.has(source)));
    });
}

/** A frame that picks out a part of a formula leaves its spacing as it is. A table's rule has padding. */
function isRuledOff(a: Item, b: Item, rules: Rules): boolean {
  if (a.isMath && b.isMath && gapBetween(a, b) < 2 * MAX_THIN_EMS * b.size) return false;
  return rules.standsBetween(a.box, { ...b.box, top: b.axis - b.size / 2, bottom: b.axis + b.size / 2 });
}

/** Whether a unit belongs with the one before it. */
function isTied(i: number, units: readonly Item[], roles: readonly Role[], gaps: readonly number[]): boolean {
  const [a, b] = [roles[i - 1], roles[i]];
  const [before, unit, gap] = [units[i - 1] as Item, units[i] as Item, gaps[i] as number];
  if (a === "stop" || b === "stop") return false;
  if (a === "infix" || b === "infix") {
    const otherSide = gaps[a === "infix" ? i - 1 : i + 1] ?? Infinity;
    if (gap > MAX_SPACE_EMS && !(Math.abs(gap - otherSide) < MAX_THIN_EMS)) return false;
    const [sign, other] = a === "infix" ? [before, b] : [unit, a];
    // A sign before a number is no operator between a word and that.
    const isUnary = b === "infix" && gap > MAX_THIN_EMS && otherSide < MAX_TOUCH_EMS;
    if (
      gap > MAX_TOUCH_EMS &&
      SMALL_WORD.test(textOf(a === "infix" ? unit : before)) &&
      other !== "variable" &&
      !(a === "infix" ? unit : before).italic
    )
      return false;
    if (other !== "word") return !(isUnary && (a === "comma" || textOf(before) === "."));
    return !isUnary && (gap < MAX_TOUCH_EMS || !/[←→↔⇐⇒⇔↑↓]/.test(signOf(sign.term)) || sign.isMath);
  }
  if (
    gap >
    MAX_SPACE_EMS *
      ((before.term.kind === "scripts" && before.term.stacked) || (a === "comma" && b === "variable" && isQuads(gap))
        ? MAX_WIDE_SPACES
        : 1)
  )
    return false;
  const isThin = gap < MAX_THIN_EMS + (before.term.kind === "scripts" && b === "open" ? SCRIPT_SPACE_EMS : 0);
  if (textOf(before) === "." && !before.isMath) return gap < MAX_TOUCH_EMS && b !== "word";
  if (a === "word" && b === "word") return gap < MAX_TOUCH_EMS;
  const isOneWord = gap < MAX_TOUCH_EMS || (gap < MAX_NAME_GAP_EMS && !before.sources.at(-1)?.word?.spaceAfter);
  if (b === "word") return isOneWord && a !== "comma" && !(SUFFIX.test(textOf(unit)) && !unit.italic);
  if (a === "word") return isOneWord;
  if (isThin || (b === "open" && unit.centred && a !== "comma" && gap < 2 * MAX_THIN_EMS)) return true;
  const isOperand = (role: Role | undefined): boolean => role === "variable" || role === "function";
  if (a === "comma")
    return before.isMath
      ? b !== "letter" || unit.italic
      : isOperand(b) || b === "sign" || (b === "number" && roles[i - 2] === "number");
  if ([before, unit].some(({ term }) => /^[:|…⋯\\/∀∃]$/.test(signOf(term))))
    return a !== "letter" && b !== "letter" ? true : before.italic || unit.italic;
  if (a === "function" || LARGE_OPERATOR.test(signOf(before.term)) || nameOf(unit.term) === "mod") return b !== "comma";
  return (isOperand(a) || before.isMath) && (isOperand(b) || (unit.isMath && b !== "letter"));
}

/** A whole number of ems after a comma's thin space. The gap to a table's next cell is hardly ever that. */
const isQuads = (gap: number): boolean => gap % 1 < MAX_THIN_EMS && gap % 1 > MAX_TOUCH_EMS;

/** All that a pair of brackets holds is one thing, if the brackets belong to a formula. */
function tieBrackets(units: readonly Item[], roles: readonly Role[], gaps: readonly number[], tied: boolean[]): void {
  const open: number[] = [];
  for (const [end, role] of roles.entries()) {
    if (role === "open") open.push(end);
    const start = role === "close" ? open.pop() : undefined;
    if (start === undefined) continue;
    const inside = roles.slice(start + 1, end);
    const words = inside.filter((each) => each === "word" || each === "stop").length;
    const bracket = units[start] as Item;
    const isHeld =
      bracket.isMath || (tied[start] && roles[start - 1] !== "comma") || (tied[end + 1] && roles[end + 1] === "infix");
    if (gaps.slice(start + 1, end + 1).includes(Infinity) || (words > 0 && (!isHeld || words > MAX_BRACKETED_WORDS)))
      continue;
    tied.fill(true, start + 1, end + 1);
    const qualifies =
      words === 0 &&
      inside.includes("variable") &&
      inside.includes("infix") &&
      roles[start - 1] === "variable" &&
      (gaps[start] as number) < MAX_SPACE_EMS;
    if (qualifies || (nameOf(units[start + 1]?.term) === "mod" && start > 0)) tied[start] = true;
  }
}

/** Without the sentence's own punctuation and brackets at its ends. */
function trim(group: readonly number[], units: readonly Item[], roles: readonly Role[]): number[] {
  const kept = [...group];
  const excess = (): number =>
    kept.filter((i) => roles[i] === "open").length - kept.filter((i) => roles[i] === "close").length;
  const isLoose = (i: number | undefined, stray: Role, side: number): boolean => {
    const unit = units[i ?? -1];
    if (unit?.term.kind !== "atom") return false;
    if (roles[i as number] === stray)
      return side * excess() > 0 && !unit.centred && !kept.some((k) => BAR.test(textOf(units[k] as Item)));
    return (
      /^[.,;:]$/.test(textOf(unit)) ||
      (!unit.isMath && (roles[i as number] === (side > 0 ? "close" : "open") || (textOf(unit) === "!" && side > 0)))
    );
  };
  while (isLoose(kept.at(-1), "close", -1)) kept.pop();
  while (isLoose(kept[0], "open", 1)) kept.shift();
  return kept;
}

function isFormula(group: readonly number[], units: readonly Item[], roles: readonly Role[]): boolean {
  const has = (role: Role): boolean => group.some((i) => roles[i] === role);
  if (has("variable")) return true;
  const items = group.map((i) => units[i] as Item);
  const letters = group.filter((i) => roles[i] === "word" || roles[i] === "letter").length;
  const isStatement =
    items.some((item) => textOf(item) === ";") || /^∗|[−-]>|=\(.*∗\)/.test(items.map(textOf).join(""));
  if (
    isStatement ||
    letters > MAX_PLAIN_LETTERS ||
    (has("word") && !has("number") && !has("open") && !items.some(({ term }) => term.kind === "scripts"))
  )
    return false;
  const inner = items.slice(1, -1);
  const hasRelation = inner.some(({ term }) => RELATION.test(signOf(term)) && !/[←→↔⇐⇒⇔↑↓]/.test(signOf(term)));
  const isSetAsMath = items.every(({ isMath }) => isMath);
  if (isSetAsMath && items.length > 1)
    return has("infix") || has("function") || has("open") || items.some(({ term }) => term.kind === "scripts");
  if (textOf(items[0] as Item) === "=" && items[0]?.isMath && has("number")) return true;
  if (has("open") && has("comma") && !has("word") && inner.some(({ isMath }) => isMath)) return true;
  if (has("function")) return items.length > 1 && (has("open") || has("infix")) && items.some(({ isMath }) => isMath);
  return (
    hasRelation &&
    (items.some(({ isMath }) => isMath) ||
      (!has("word") && inner.filter(({ term }) => isInfix(signOf(term))).length > 1))
  );
}
