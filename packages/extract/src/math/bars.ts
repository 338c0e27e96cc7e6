// What a level rule makes of the items around it: a root, a fraction, or a line over or under them.

import { type Box, boxes } from "@pdf/core";
import { share } from "../collections/statistics.ts";
import { RULE } from "./drawn.ts";
import { type Item, type Pool, paintedBetween, SCRIPT_SIZE, splitAtGaps, textOf } from "./item.ts";
import { intoLines, isLevel } from "./rows.ts";
import { baselineOf, readRow } from "./scripts.ts";

/** From the rule to the ink beside it. */
const MAX_GAP_EMS = { fraction: 0.95, overline: 0.42, underline: 0.3, vinculum: 0.3 };
/** How far the parts of a fraction reach from its bar. */
const MAX_PART_EMS = 4;
const MAX_PART_GAP_EMS = 1.1;
const MAX_OVERLINED_NAMES = 2;
const MAX_OVERHANG_EMS = 0.22;
/** By how much a rule may be longer than what it spans. That of a table's cell is longer still. */
const MAX_SLACK_EMS = { fraction: 0.75, line: 0.35 };
/** More italic letters over a line are an emphasised word. */
const MAX_UNDERLINED_LETTERS = 2;
const MAX_OFF_CENTRE_EMS = 0.3;
const MAX_NEIGHBOUR_GAP_EMS = 0.5;

export function readBar(bar: Item, pool: Pool): void {
  if (readRoot(bar, pool)) return;
  const [over, under] = [nearestLine(bar, -1, pool), nearestLine(bar, 1, pool)];
  if (!readFraction(bar, over, under, pool)) readLine(bar, over, under, pool);
}

/** The items within the width of a rule or a brace that make the first line over or under it. */
export function nearestLine({ ink: span, size }: Item, direction: 1 | -1, pool: Pool): Item[] {
  const { y } = boxes.center(span);
  const far = y + direction * MAX_PART_EMS * size;
  const inside = pool
    .at({ ...span, top: Math.min(y, far), bottom: Math.max(y, far) })
    .filter(({ box, ink, size: own, term }) => {
      const slack = Math.min(MAX_OVERHANG_EMS * own, boxes.width(box) / 2);
      const isBeyond = direction * ((direction > 0 ? ink.top : ink.bottom) - y) > (-MAX_OVERHANG_EMS * own) / 2;
      return (
        isBeyond &&
        box.left > span.left - slack &&
        box.right < span.right + slack &&
        !(term.kind === "atom" && term.text === RULE)
      );
    });
  const distanceOf = (line: Item[]): number => -boxes.overlapY(boxes.around(line), span);
  return intoLines(inside).sort((a, b) => distanceOf(a) - distanceOf(b))[0] ?? [];
}

function readRoot(bar: Item, pool: Pool): boolean {
  const corner = { ...bar.ink, right: bar.ink.left };
  const reach = MAX_GAP_EMS.vinculum * bar.size;
  const sign = pool
    .at(boxes.grow(corner, reach))
    .find(
      (item) =>
        textOf(item) === "√" &&
        Math.abs(item.ink.right - corner.left) < reach &&
        Math.abs(item.ink.top - corner.top) < reach,
    );
  if (!sign) return false;
  const within = (area: Box): Item[] =>
    pool.at(area).filter((item) => item !== sign && item !== bar && boxes.contains(area, boxes.center(item.ink)));
  const inside = within({ ...boxes.grow(bar.ink, 0, reach / 4), bottom: sign.ink.bottom });
  // Some draw the vinculum twice.
  const radicand = inside.filter((item) => textOf(item) !== RULE || item.ink.top > bar.ink.bottom);
  if (radicand.length === 0) return false;
  const line = baselineOf(radicand);
  const crook = {
    left: sign.ink.left - sign.size / 2,
    right: sign.ink.right,
    top: sign.ink.top - sign.size / 4,
    bottom: sign.ink.bottom - boxes.height(sign.ink) / 3,
  };
  const small = within(crook).filter(
    (item) =>
      item.size < SCRIPT_SIZE * (line.centred ? Math.max(line.size, sign.size) : line.size) && textOf(item) !== RULE,
  );
  const index = small.some(({ ink }) => ink.right > sign.ink.left + sign.size / 8) ? small : [];
  const term = {
    kind: "root",
    radicand: readRow(radicand),
    index: index.length > 0 ? readRow(index) : undefined,
  } as const;
  pool.join(term, [sign, bar, ...inside, ...index], sign, {
    axis: line.axis,
    size: line.size,
    centred: line.centred,
    isMath: true,
  });
  return true;
}

function readFraction(bar: Item, over: Item[], under: Item[], pool: Pool): boolean {
  if (over.length === 0 || under.length === 0) return false;
  const size = Math.max(baselineOf(over).size, baselineOf(under).size);
  const parts = [boxes.around(over), boxes.around(under)];
  const isPlaced = (part: Box): boolean =>
    -boxes.overlapY(part, bar.ink) < MAX_GAP_EMS.fraction * size &&
    Math.abs(boxes.center(part).x - boxes.center(bar.ink).x) < MAX_OFF_CENTRE_EMS * size;
  if (
    !parts.every(isPlaced) ||
    boxes.width(bar.ink) - Math.max(...parts.map(boxes.width)) > MAX_SLACK_EMS.fraction * size
  )
    return false;
  // The lines of a paragraph around an underline or an overline go on beyond it, and are not painted in turn.
  const isPaintedInTurn = paintedBetween(over, under) === 0;
  if (!isPaintedInTurn && (goesOn(over, bar, pool) || goesOn(under, bar, pool))) return false;
  const all = [...over, bar, ...under];
  // Neither are a table's head and the heads under it, which have gutters between them and nothing on their rule's line.
  const isOnAxis = (item: Item): boolean =>
    !all.includes(item) && item.painted !== undefined && Math.abs(item.axis - bar.axis) < size / 4;
  if (!isPaintedInTurn && !pool.at(boxes.grow(bar.ink, size, size / 2)).some(isOnAxis)) return false;
  const isBesideMath = pool
    .at(boxes.grow(bar.ink, size, size / 2))
    .some((item) => !all.includes(item) && textOf(item) !== RULE && (item.isMath || /^[=+<>]$/.test(textOf(item))));
  const isTight = boxes.width(bar.ink) - Math.max(...parts.map(boxes.width)) < size / 20 && isPaintedInTurn;
  // Of all fractions, only a rule of inference has gaps as wide as a table's.
  const isInference =
    isTight && [over, under].every((part) => share(part, ({ isMath, italic }) => isMath || italic) > 1 / 2);
  if (!isInference && (hasGutter(over) || hasGutter(under))) return false;
  // An underline runs through the descenders and brackets of its words.
  if (!isBesideMath && over.some(({ ink }) => ink.bottom > bar.ink.top)) return false;
  if (!isBesideMath && !isTight && ![...over, ...under].some(({ isMath, italic }) => isMath || italic)) return false;
  const term = { kind: "fraction", numerator: readRow(over), denominator: readRow(under) } as const;
  pool.join(term, all, bar, { size, box: boxes.grow(boxes.around(all), size / 10, 0) });
  return true;
}

/** Whether a line has more text beside it, other than that of the next fraction. */
function goesOn(line: readonly Item[], bar: Item, pool: Pool): boolean {
  const baseline = baselineOf(line);
  const isInFraction = ({ box }: Item): boolean =>
    pool.at({ ...bar.ink, left: box.left, right: box.right }).some((other) => other !== bar && textOf(other) === RULE);
  return pool
    .at(boxes.grow(boxes.around(line), MAX_NEIGHBOUR_GAP_EMS * baseline.size, 0))
    .some(
      (item) =>
        !line.includes(item) &&
        item.term.kind !== "fraction" &&
        !item.centred &&
        isLevel(item, baseline) &&
        !isInFraction(item),
    );
}

function readLine(bar: Item, over: Item[], under: Item[], pool: Pool): void {
  const gapTo = (line: Item[]): number =>
    line.length > 0 ? -boxes.overlapY(boxes.around(line), bar.ink) / baselineOf(line).size : Infinity;
  const isSpanned = (line: Item[]): boolean =>
    boxes.width(bar.ink) - boxes.width(boxes.around(line)) < MAX_SLACK_EMS.line * baselineOf(line).size;
  const isSymbol = ({ isMath, italic }: Item): boolean => isMath || italic;
  const isUnderlined = gapTo(over) < Math.min(MAX_GAP_EMS.underline, gapTo(under)) && isSpanned(over);
  const [mark, body] = isUnderlined ? (["underline", over] as const) : (["overline", under] as const);
  const fits = isUnderlined
    ? over.every(({ isMath }) => isMath) || (over.length <= MAX_UNDERLINED_LETTERS && over.every(isSymbol))
    : gapTo(under) < MAX_GAP_EMS.overline &&
      isSpanned(under) &&
      (under.length === 1 ||
        (under.some(isSymbol) &&
          !hasGutter(under) &&
          under.filter(({ term }) => term.kind === "name").length <= MAX_OVERLINED_NAMES));
  if (!fits) return;
  const { axis, size, centred } = baselineOf(body);
  pool.join({ kind: "accent", mark, body: readRow(body) }, [bar, ...body], bar, { axis, size, centred, isMath: true });
}

function hasGutter(line: readonly Item[]): boolean {
  return splitAtGaps(line, ({ size }) => MAX_PART_GAP_EMS * size).length > 1;
}
