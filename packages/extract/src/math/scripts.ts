// A row of items to an expression.
import { boxes } from "@pdf/core";
import { splitWhere } from "../collections/statistics.ts";
import { type Expression, signOf, type Term } from "./expression.ts";
import { AXIS_EMS, byLeft, combine, gapBetween, type Item, SCRIPT_SIZE, textOf } from "./item.ts";
import { type Baseline, isLevel } from "./rows.ts";
import { CLOSING, FUNCTION, isInfix, OPENING, PRIME } from "./signs.ts";

/** A script that stands further from its base, and nearer to the next item, belongs to that. */
const MIN_PRESCRIPT_GAP_EMS = 0.2;
const MIN_WORD_SPACE_EMS = 0.2;
/** More than an italic correction or a thin space. */
const MIN_OPERAND_SPACE_EMS = 0.3;
const MIN_QUAD_EMS = 0.8;
/** In points. Type this small may have scripts of its own size. */
const MAX_SMALLEST_SIZE = 6.5;
const MAX_DEPTH = 12;
/** So many italic letters of a text font are a word rather than a product. */
const MIN_ITALIC_WORD = 4;

/** The largest letter that comes first tells where a row's baseline is. */
export function baselineOf(items: readonly Item[]): Baseline {
  const sorted = items.toSorted(byLeft);
  const first = sorted[0] as Item;
  const letters = sorted.filter((item) => !item.centred && (!first.centred || isLevel(first, item)));
  const size = Math.max(...letters.map((item) => item.size));
  return letters.find((item) => item.size > SCRIPT_SIZE * size) ?? first;
}

/** The items of the baseline, each with its scripts. */
export function attachScripts(row: readonly Item[], line: Baseline = baselineOf(row), depth = 0): Item[] {
  const units: { base: Item | undefined; scripts: Item[] }[] = [];
  for (const item of row.toSorted(byLeft)) {
    const last = units.at(-1);
    const isNested =
      last?.scripts.length &&
      item.size < SCRIPT_SIZE * line.size &&
      SCRIPT_SIZE * item.size < (last.scripts[0] as Item).size &&
      !item.centred &&
      (item.size < SCRIPT_SIZE * (last.scripts[0] as Item).size ||
        Math.abs(item.axis - line.axis - AXIS_EMS * (line.size - item.size)) > line.size / 50) &&
      gapBetween(last.scripts.at(-1) as Item, item) < MIN_WORD_SPACE_EMS * line.size;
    const isPrime = PRIME.test(textOf(item)) && last !== undefined && !(last.base && PRIME.test(textOf(last.base)));
    const isOperand = item.term.kind === "fraction" && last?.scripts.length === 0 && isInfix(signOf(last.base?.term));
    const followsPrime = last?.base !== undefined && textOf(last.base) === "′" && item.size >= last.base.size;
    if (
      depth > MAX_DEPTH ||
      item === line ||
      isOperand ||
      followsPrime ||
      (isLevel(item, line) && !isNested && !isPrime)
    )
      units.push({ base: item, scripts: [] });
    else if (last) last.scripts.push(item);
    else units.push({ base: undefined, scripts: [item] });
  }
  return units.flatMap(({ base, scripts }, i) => {
    const [first] = scripts;
    if (!first) return base ?? [];
    const next = units[i + 1]?.base;
    const before = base ? gapBetween(base, first) : Infinity;
    const isAhead =
      next && before > MIN_PRESCRIPT_GAP_EMS * line.size && next.box.left - boxes.around(scripts).right < before / 2;
    if (base && !isAhead) return withScripts(base, scripts, line, depth);
    return [...(base ? [base] : []), withScripts(undefined, scripts, line, depth)];
  });
}

function withScripts(base: Item | undefined, scripts: readonly Item[], line: Baseline, depth: number): Item {
  const [over, under]: [Item[], Item[]] = [[], []];
  const primes = scripts.filter(
    (item) => PRIME.test(textOf(item)) && isLevel(item, line) && item.size > SCRIPT_SIZE * line.size,
  );
  for (const item of scripts.filter((each) => !primes.includes(each))) {
    const [own, other] = item.axis < line.axis ? [over, under] : [under, over];
    const host = other.at(-1);
    // The script of a script may reach back across the axis.
    const isNested =
      host &&
      item.size < SCRIPT_SIZE * host.size &&
      gapBetween(host, item) > -item.size / 4 &&
      (own.length === 0 || Math.abs(host.axis - item.axis) < Math.abs((own[0] as Item).axis - item.axis));
    (isNested ? other : own).push(item);
  }
  const read = (items: Item[]): Expression | undefined =>
    items.length > 0 ? toExpression(attachScripts(items, baselineOf(items), depth + 1)) : undefined;
  const sup = [...primes.map(({ term }) => term), ...(read(over) ?? [])];
  const isLarge = (item: Item): boolean =>
    !item.centred && item.size > SCRIPT_SIZE * line.size && /[\p{L}\d]/u.test(textOf(item));
  const oversized = depth === 0 && line.size > MAX_SMALLEST_SIZE && !line.centred && scripts.some(isLarge);
  const term: Term = {
    kind: "scripts",
    base: base?.term,
    sub: read(under),
    sup: sup.length > 0 ? sup : undefined,
    oversized,
  };
  const parts = base ? [base, ...scripts] : scripts;
  const like = base ?? { ...(scripts[0] as Item), ...{ axis: line.axis, size: line.size } };
  return combine(term, parts, like, { isMath: like.isMath || scripts.some(({ isMath }) => isMath) });
}

export const readRow = (items: readonly Item[]): Expression =>
  items.length > 0 ? toExpression(attachScripts(items)) : [];

/** Turns the gaps between the items of a baseline into what they mean: spaces around words, and quads. */
export function toExpression(items: readonly Item[]): Expression {
  const units = withItalicWords(items);
  const terms: Term[] = [];
  for (const [i, unit] of units.entries()) {
    const [before, after] = [units[i - 1], units[i + 1]];
    const gap = before ? gapBetween(before, unit) / Math.max(unit.size, before.size) : 0;
    if (gap > MIN_QUAD_EMS && !isInfix(signOf(before?.term)) && !isInfix(signOf(unit.term)))
      terms.push({ kind: "space" });
    else if (before && isTypedSpace(before.term, unit.term, gap)) terms.push({ kind: "space", narrow: true });
    const isSpaced = (a: Item | undefined, b: Item | undefined): boolean =>
      a !== undefined &&
      b !== undefined &&
      gapBetween(a, b) > MIN_WORD_SPACE_EMS * unit.size &&
      ![a, b].some(({ term }) => isInfix(signOf(term))) &&
      !OPENING.test(signOf(a.term)) &&
      !CLOSING.test(signOf(b.term));
    const [leads, trails] = [isSpaced(before, unit) && gap <= MIN_QUAD_EMS, isSpaced(unit, after)];
    const { term } = unit;
    const last = terms.at(-1);
    const isWord =
      term.kind === "name"
        ? !FUNCTION.test(term.text) && term.text !== "mod" && !term.bold
        : term.kind === "atom" && term.upright && last?.kind === "words" && leads && trails;
    const isApplied = after && OPENING.test(signOf(after.term)) && !trails;
    if (!isWord || isApplied || !(leads || trails || /[^ -~]/.test(textOf(unit)))) terms.push(term);
    else if (last?.kind === "words") last.text += `${textOf(unit)}${trails ? " " : ""}`;
    else terms.push({ kind: "words", text: `${leads ? " " : ""}${textOf(unit)}${trails ? " " : ""}` });
  }
  return terms;
}

/** Without its space, the stop after a quantifier reads as part of a name, and two operands as a product. */
function isTypedSpace(before: Term, after: Term, gap: number): boolean {
  if (signOf(before) === ".") return gap > MIN_WORD_SPACE_EMS && signOf(after) !== ".";
  const isVariable = (term: Term): boolean => term.kind === "atom" && !term.upright && /^\p{L}$/u.test(term.text);
  return gap > MIN_OPERAND_SPACE_EMS && (before.kind === "root" || isVariable(before)) && isVariable(after);
}

/** Joins italic letters of a text font that stand without a gap, where they are enough to be a word. */
export function withItalicWords(items: readonly Item[], least = MIN_ITALIC_WORD): Item[] {
  const isLetter = (item: Item): boolean => item.italic && !item.isMath && /^\p{sc=Latin}+$/u.test(textOf(item));
  return splitWhere(
    items,
    (item, before) =>
      !isLetter(item) || !isLetter(before) || gapBetween(before, item) > (MIN_WORD_SPACE_EMS / 2) * item.size,
  ).flatMap((group) => {
    const text = group.map(textOf).join("");
    return group.length > 1 && text.length >= least && /[aeiouy]/i.test(text)
      ? combine({ kind: "name", text }, group, group[0] as Item)
      : group;
  });
}
