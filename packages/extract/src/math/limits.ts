// What stands under and over a sum, a `lim`, an arrow or a brace.
import { boxes } from "@pdf/core";
import { splitWhere } from "../collections/statistics.ts";
import { RULE } from "./drawn.ts";
import type { Expression } from "./expression.ts";
import { gapBetween, type Item, type Pool, paintedBetween, SCRIPT_SIZE, textOf } from "./item.ts";
import { intoRows } from "./rows.ts";
import { readRow } from "./scripts.ts";
import { LARGE_OPERATOR, RELATION, TAKES_LIMITS } from "./signs.ts";

const MAX_GAP_EMS = 0.62;
const MAX_HALF_WIDTH_EMS = 8;
const MAX_HEIGHT_EMS = 1.3;
/** The limits of an integral follow its slant. */
const MAX_OFF_CENTRE_EMS = { upright: 0.22, slanted: 0.5 };
/** An operator as tall as this stands in a display, with no other line near. */
const MIN_DISPLAY_EMS = 1.25;
const MAX_LINES = 3;

export const takesLimits = (item: Item): boolean => {
  const text = textOf(item);
  return LARGE_OPERATOR.test(text) || TAKES_LIMITS.test(text) || RELATION.test(text);
};

export function readLimits(operator: Item, pool: Pool): void {
  const base = withPrefix(operator, pool);
  // Producers paint the operator and its limits in any order.
  const first = linesBeside(base, 1, pool);
  const over = linesBeside(base, -1, pool, first.flat());
  const under = first.length > 0 ? first : linesBeside(base, 1, pool, over.flat());
  if (over.length + under.length === 0) return;
  const read = (lines: Item[][]): Expression | undefined =>
    lines.length > 1
      ? [{ kind: "matrix", open: "", close: "", rows: lines.map((line) => [readRow(line)]) }]
      : lines[0] && readRow(lines[0]);
  const term = {
    kind: "scripts",
    base: base.term,
    sub: read(under),
    sup: read(over.reverse()),
    stacked: true,
  } as const;
  pool.join(term, [base, ...over.flat(), ...under.flat()], base, { isMath: true });
}

/** `arg max` and `lim sup` are one operator each, with a thin space in it. */
function withPrefix(operator: Item, pool: Pool): Item {
  const { box, size } = operator;
  const before = pool
    .at({ ...box, left: box.left - size / 2, right: box.left })
    .find((item) => item !== operator && /^(?:arg(?:max|min)|lim(?:sup|inf))$/.test(textOf(item) + textOf(operator)));
  if (!before || linesBeside(operator, 1, pool).length > 0) return operator;
  return pool.join({ kind: "name", text: textOf(before) + textOf(operator) }, [before, operator], operator);
}

function linesBeside(operator: Item, direction: 1 | -1, pool: Pool, opposite: readonly Item[] = []): Item[][] {
  const { size, ink, term } = operator;
  const { x } = boxes.center(operator.box);
  const isBrace = term.kind === "accent";
  if (isBrace && term.mark !== (direction > 0 ? "underbrace" : "overbrace")) return [];
  const isAlone = isBrace || (LARGE_OPERATOR.test(textOf(operator)) && boxes.height(ink) > MIN_DISPLAY_EMS * size);
  const slack = isBrace
    ? boxes.width(ink) / 4
    : MAX_OFF_CENTRE_EMS[/[∫∬∭∮∯]/.test(textOf(operator)) ? "slanted" : "upright"] * size;
  const lines: Item[][] = [];
  let edge = direction > 0 ? ink.bottom : ink.top;
  while (lines.length < MAX_LINES) {
    const far = edge + direction * MAX_HEIGHT_EMS * size;
    const [top, bottom] = [Math.min(edge, far), Math.max(edge, far)];
    const isLimit = (item: Item): boolean =>
      item !== operator &&
      textOf(item) !== RULE &&
      (isBrace || item.size < SCRIPT_SIZE * size) &&
      direction * ((direction > 0 ? item.ink.top : item.ink.bottom) - edge) > -size / 8;
    if (!pool.at({ ...operator.box, top, bottom }).some(isLimit)) break;
    const near = pool
      .at({ left: x - MAX_HALF_WIDTH_EMS * size, right: x + MAX_HALF_WIDTH_EMS * size, top, bottom })
      .filter(isLimit);
    const distanceOf = (line: Item[]): number =>
      direction * (boxes.around(line)[direction > 0 ? "top" : "bottom"] - edge);
    const [line] = intoRows(near)
      .flatMap(({ items }) => [items, ...apart(items).flatMap(stretchesOf)])
      .filter(
        (each) =>
          Math.abs(boxes.center(boxes.around(each)).x - x) < slack &&
          distanceOf(each) < (MAX_GAP_EMS * size) / (lines.length + 1),
      )
      .filter(
        (each) =>
          paintedBetween(each, [operator, ...opposite, ...lines.flat()]) === 0 || (isAlone && lines.length === 0),
      )
      .sort((a, b) => Math.round((4 * (distanceOf(a) - distanceOf(b))) / size));
    if (!line) break;
    lines.push(line);
    edge = boxes.around(line)[direction > 0 ? "bottom" : "top"];
  }
  return lines;
}

/** The limits of neighbouring operators nearly touch, but are not painted in turn. */
function apart(row: readonly Item[]): Item[][] {
  return splitWhere(
    row,
    (item, before, group) => gapBetween(before, item) > item.size / 10 && paintedBetween([item], group) > 0,
  );
}

/** A row, also without its first or last part, since another symbol's script may stand beside a limit. */
function stretchesOf(row: readonly Item[]): Item[][] {
  const parts = splitWhere(row, (item, before) => gapBetween(before, item) > item.size / 3);
  return [[...row], ...(parts.length > 1 ? [parts.slice(1).flat(), parts.slice(0, -1).flat()] : [])];
}
