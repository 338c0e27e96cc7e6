import { type Box, boxes } from "@pdf/core";
import { RULE_SNAP } from "../graphics/rules.ts";
import { textOf } from "../text/lines/spans.ts";
import { MAX_HEAD_LINES } from "./columns.ts";
import { firstLine, lastLine } from "./entries.ts";
import { type FilledCell, type Grid, range } from "./grid.ts";
import { isAmount, readsOn } from "./values.ts";

/** A group's head is centred over it within this share of its width. */
const MAX_OFF_CENTRE = 0.08;

/**
 * Gives the column heads their spans, and returns how many rows they take. Without vertical rules, nothing outlines a
 * head that stands over several columns. It spans those that its own short rule underlines, or those that it is
 * centred over.
 */
export function spanHeads(grid: Grid): number {
  if (grid.columns.every(({ ruled }) => ruled) && grid.rows[0]?.ruled) return 0;
  const most = Math.min(MAX_HEAD_LINES + 1, grid.rowCount - 1);
  const isRuledOff = (row: number): boolean =>
    range(0, grid.columnCount).every((column) => grid.hasEdgeUnder(row, column));
  const firstRecord = range(0, grid.rowCount).find((row) => isRecord(grid.cellsInRow(row))) ?? grid.rowCount;
  const ruledOff = range(0, Math.min(most, firstRecord + 1)).find(isRuledOff);
  const limit = Math.min(most, Math.max(firstRecord, (ruledOff ?? 0) + 1));

  let depth = ruledOff !== undefined && ruledOff < grid.rowCount / 2 + 1 ? ruledOff + 1 : 1;
  for (let row = 0; row < limit - 1 && row < depth; row++) {
    const isTier = spanTier(grid, row);
    if (isTier) depth = Math.max(depth, row + 2);
  }
  for (const column of range(0, grid.columnCount)) stackHeads(grid, column, depth);
  return depth;
}

/** A label, and figures beside it. */
function isRecord(cells: readonly FilledCell[]): boolean {
  return cells[0]?.area.left === 0 && cells.slice(1).some(({ entry }) => isAmount(textOf(firstLine(entry))));
}

/** Whether any head of the row stands over several of the next. */
function spanTier(grid: Grid, row: number): boolean {
  const under = (left: number, right: number): FilledCell[] =>
    grid.cellsIn({ top: row + 1, bottom: row + 1, left, right });
  const extents = range(0, grid.columnCount).map((column) =>
    boxes.around(
      grid
        .cellsIn({ top: row + 1, bottom: grid.rowCount - 1, left: column, right: column })
        .filter(({ area }) => area.left === area.right)
        .map(({ entry }) => entry),
    ),
  );
  const heads = grid.cellsInRow(row).filter(({ area }) => area.bottom === row && area.right > 0);
  const groups = heads.filter((head) => {
    const underlined = underlinedBy(head, grid, extents);
    return !underlined || !grid.span(head, underlined);
  });
  // Where rules mark the groups, the other texts are lines of single heads.
  const isUnderlined = range(0, row + 1).some((each) => grid.rows[each]?.ruled && each < row);
  for (const [i, head] of groups.entries()) {
    const [below, second] = under(head.area.left, head.area.right);
    if (below && !second && head.area.left === head.area.right) {
      const isFlush = Math.abs(boxes.center(below.entry.box).x - boxes.center(head.entry.box).x) < 1;
      const runsOn = readsOn(textOf(lastLine(head.entry)), textOf(firstLine(below.entry)));
      if (!grid.hasEdgeUnder(row, head.area.left) && (runsOn || (isUnderlined && isFlush))) continue;
    }
    const isFree = (column: number): boolean =>
      column > 0 &&
      column < grid.columnCount &&
      !grid.at(row, column) &&
      grid
        .cellsIn({ top: row + 1, bottom: row + 2, left: column, right: column })
        .some(
          ({ area }) =>
            area.top > row &&
            (area.top === row + 1 || under(1, grid.columnCount - 1).length < (grid.columnCount - 1) / 2),
        );
    let { left, right } = head.area;
    while (isFree(left - 1) && !grid.hasEdgeAfter(row, left - 1)) left--;
    while (isFree(right + 1) && !grid.hasEdgeAfter(row, right)) right++;
    grid.span(head, groupUnder(head, left, right, extents, groups[i + 1]));
  }
  return heads.some(({ area }) => under(area.left, area.right).length > 1);
}

function underlinedBy(
  head: FilledCell,
  grid: Grid,
  extents: readonly Box[],
): { left: number; right: number } | undefined {
  const { x } = boxes.center(head.entry.box);
  const y = grid.boxOf(head.area).bottom;
  const [rule] = grid.edgesAt({ left: x, right: x, top: y - RULE_SNAP, bottom: y + RULE_SNAP }).horizontal;
  const columns = extents.flatMap((extent, column) =>
    rule && boxes.overlapX(rule.box, extent) > boxes.width(extent) / 2 && boxes.width(extent) > 0 ? column : [],
  );
  const filled = extents.filter((extent) => boxes.width(extent) > 0);
  const [left, right] = [columns[0], columns.at(-1)];
  return left === undefined || right === undefined || columns.length === filled.length ? undefined : { left, right };
}

/** Of the columns from `least` to `most`, the widest run that a head is centred over and that leaves the next its own. */
function groupUnder(
  { area, entry }: FilledCell,
  least: number,
  most: number,
  extents: readonly Box[],
  next: FilledCell | undefined,
): { left: number; right: number } {
  const middle = boxes.center(entry.box).x;
  const offCentre = (left: number, right: number): number => {
    const [from, to] = [extents[left]?.left ?? Number.NaN, extents[right]?.right ?? Number.NaN];
    return Math.abs((from + to) / 2 - middle) / (to - from);
  };
  for (const left of range(least, area.left + 1)) {
    const [right] = range(area.right, most + 1)
      .filter((each) => offCentre(left, each) < MAX_OFF_CENTRE)
      .sort((a, b) => offCentre(left, a) - offCentre(left, b));
    if (right !== undefined && right > left) return { left, right };
  }
  // A head that is set flush left reaches to the next.
  const isFlush = Math.abs(entry.box.left - (extents[area.left]?.left ?? 0)) < 1 && least === area.left;
  return isFlush && (next || most === extents.length - 1) ? { left: area.left, right: most } : area;
}

/** The lines of one column's head are one cell, which spans the tiers that have nothing for this column. */
function stackHeads(grid: Grid, column: number, depth: number): void {
  let upper: FilledCell | undefined;
  for (const cell of grid.cellsIn({ top: 0, bottom: depth - 1, left: column, right: column })) {
    const { left, right, top } = cell.area;
    if (upper?.area.left === left && upper.area.right === right && !grid.hasEdgeUnder(top - 1, column))
      grid.join(upper, cell);
    else upper = cell;
  }
  if (!upper || upper.area.left < upper.area.right) return;
  while (
    upper.area.top > 0 &&
    !grid.hasEdgeUnder(upper.area.top - 1, column) &&
    grid.span(upper, { top: upper.area.top - 1 })
  );
  if (!grid.hasEdgeUnder(upper.area.bottom, column)) grid.span(upper, { bottom: depth - 1 });
}
