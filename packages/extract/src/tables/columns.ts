import { boxes } from "@pdf/core";
import { share, splitWhere } from "../collections/statistics.ts";
import { RULE_SNAP } from "../graphics/rules.ts";
import type { Line } from "../text/lines/line.ts";
import { textOf } from "../text/lines/spans.ts";
import { isLoneMarker } from "../text/markers.ts";
import { intoRows, type Region } from "./regions.ts";

/** A line between two columns or two rows. */
export interface Boundary {
  at: number;
  /** A rule is drawn along at least part of it. */
  ruled: boolean;
}

/** The boundaries between a table's columns, from its vertical rules and from the gutters in its text. */
export function findColumns(region: Region, phrases: readonly Line[]): Boundary[] {
  const drawn = ruledBoundaries(
    region.vertical.map(({ box }) => box.left),
    phrases.map(({ box }) => boxes.center(box).x),
  );
  // A short stroke that text runs across elsewhere, with nothing of its own to part, is no column's edge.
  const ruled = drawn.filter(({ at }, i) => {
    const next = drawn[i + 1]?.at ?? Infinity;
    return (
      phrases.some(({ box }) => box.left > at - RULE_SNAP && box.left < next) ||
      !phrases.some(({ box }) => box.left < at - RULE_SNAP && box.right > at + RULE_SNAP)
    );
  });
  const edges = [-Infinity, ...ruled.map(({ at }) => at), Infinity];
  const gutters = edges.slice(1).flatMap((right, i) => {
    const inside = phrases.filter(
      ({ box }) => box.left > (edges[i] as number) - RULE_SNAP && box.right < right + RULE_SNAP,
    );
    return findGutters(intoRows(inside), ruled.length > 0);
  });
  return [...ruled, ...gutters.map((at) => ({ at, ruled: false }))].sort((a, b) => a.at - b.at);
}

/** The positions of rules that have text on both sides, and text between one and the next. */
export function ruledBoundaries(positions: readonly number[], text: readonly number[]): Boundary[] {
  const sorted = text.toSorted((a, b) => a - b);
  const distinct = splitWhere(
    positions.toSorted((a, b) => a - b),
    (a, b) => a - b > RULE_SNAP,
  ).map(([at]) => at as number);
  const inner = distinct.filter(
    (at, i) => (at > (sorted[0] ?? 0) && at < (sorted.at(-1) ?? 0)) || (i > 0 && i < distinct.length - 1),
  );
  return inner
    .filter((at, i) => {
      const before = inner[i - 1] ?? distinct[0] ?? at;
      // An empty strip as narrow as this is a double rule or a cell's padding, not an empty column.
      return at === before || at - before > 9 || sorted.some((position) => position > before && position < at);
    })
    .map((at) => ({ at, ruled: true }));
}

/** Rows that may cross a gutter, as spanning headers do, for each row that it parts. */
const CROSSING_SHARE = 0.34;

function findGutters(rows: readonly Line[][], withinRules: boolean): number[] {
  const parted = rows.filter((row) => row.length > 1);
  if (parted.length < (withinRules ? Math.max(3, rows.length / 2) : 1)) return [];
  const all = (parted.length >= 3 ? parted : rows).flat();
  const edges = all
    .flatMap(({ box }) => [
      { x: box.left, step: 1 },
      { x: box.right, step: -1 },
    ])
    .sort((a, b) => a.x - b.x);
  const profile: { from: number; to: number; depth: number }[] = [];
  let depth = 0;
  for (const [i, { x, step }] of edges.entries()) {
    depth += step;
    const to = edges[i + 1]?.x ?? x;
    if (to > x) profile.push({ from: x, to, depth });
  }

  // A gutter is a valley in the profile of how many rows have text at each position.
  const gutters: number[] = [];
  let peak = 0;
  let valley: (typeof profile)[number] | undefined;
  for (const stretch of profile) {
    if (valley && valley.depth <= CROSSING_SHARE * Math.min(peak, stretch.depth)) {
      gutters.push((valley.from + valley.to) / 2);
      [peak, valley] = [stretch.depth, undefined];
    } else if (stretch.depth >= peak) [peak, valley] = [stretch.depth, undefined];
    else if (!valley || stretch.depth < valley.depth) valley = stretch;
  }
  return withoutFalseColumns(gutters, rows);
}

const CURRENCY = /^[$€£¥]$/;

/** Bullets and currency signs stand apart from their cell's text, and a header may stand off its column. */
function withoutFalseColumns(gutters: readonly number[], rows: readonly Line[][]): number[] {
  const kept: number[] = [];
  for (const [i, at] of gutters.entries()) {
    const within = (row: readonly Line[], left: number, right: number): Line[] =>
      row.filter(({ box }) => boxes.center(box).x > left && boxes.center(box).x < right);
    const before = rows.map((row) => within(row, kept.at(-1) ?? -Infinity, at));
    const after = rows.map((row) => within(row, at, gutters[i + 1] ?? Infinity));
    const prefix =
      share(
        before.flat(),
        (line) => CURRENCY.test(textOf(line)) || (isLoneMarker(line) && !/[\w–—-]/.test(textOf(line))),
      ) > 0.8;
    const together = before.filter((cell, row) => cell.length > 0 && (after[row]?.length ?? 0) > 0).length;
    const sparse = Math.min(before.flat().length, after.flat().length) <= Math.max(1, rows.length / 8);
    if (!prefix && !(together === 0 && sparse)) kept.push(at);
  }
  return kept;
}

/** The index of the column or row in which a position lies. */
export function slotOf(boundaries: readonly Boundary[], position: number): number {
  const after = boundaries.findIndex(({ at }) => at > position);
  return after < 0 ? boundaries.length : after;
}
