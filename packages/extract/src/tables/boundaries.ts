import { splitWhere } from "../collections/statistics.ts";
import { RULE_SNAP } from "../graphics/rules.ts";

/** A line between two columns or two rows. */
export interface Boundary {
  at: number;
  /** An edge is drawn along at least part of it. */
  ruled: boolean;
}

/** In points. An empty strip as narrow as this is a double rule or a cell's padding. */
const MIN_EMPTY_SLOT = 9;

/** The inner ones of the edges at these positions, given where the middles of the texts lie. */
export function ruledBoundaries(positions: readonly number[], text: readonly number[]): Boundary[] {
  const sorted = text.toSorted((a, b) => a - b);
  const distinct = splitWhere(
    positions.toSorted((a, b) => a - b),
    (a, b) => a - b > RULE_SNAP,
  ).map(([at]) => at as number);
  const isSlot = (from: number, to: number): boolean =>
    (Number.isFinite(to - from) && to - from > MIN_EMPTY_SLOT) || sorted.some((at) => at > from && at < to);
  const closing = distinct.filter((at, i) => isSlot(distinct[i - 1] ?? -Infinity, at));
  const last = closing.at(-1) ?? 0;
  return (isSlot(last, Infinity) ? closing : closing.slice(0, -1)).map((at) => ({ at, ruled: true }));
}

/** The index of the column or row in which a position lies. */
export function slotOf(boundaries: readonly Boundary[], position: number): number {
  let [low, high] = [0, boundaries.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((boundaries[middle] as Boundary).at > position) high = middle;
    else low = middle + 1;
  }
  return low;
}

export function inOrder(ruled: readonly Boundary[], unruled: readonly number[]): Boundary[] {
  return [...ruled, ...unruled.map((at) => ({ at, ruled: false }))].sort((a, b) => a.at - b.at);
}

/** A text's box may reach this far into the next row. */
export const ROW_SLACK_EMS = 0.25;
