import { type Box, boxes } from "@pdf/core";
import { groupBy } from "../collections/statistics.ts";
import type { Rule } from "../graphics/rules.ts";
import { type Cell, plainText, type Table } from "../model/blocks.ts";
import { isNumber } from "./rows.ts";

const MOST_HEADER_ROWS = 4;
/** A group's head is centred over it within this share of its width. */
const CENTRED = 0.06;

const isEmpty = (cell: Cell): boolean => cell.spans.length === 0;

/**
 * Without vertical rules, nothing outlines a head that stands over several columns. It spans those that its own short
 * rule underlines, or those over which it is centred.
 */
export function spanHeaders(table: Table, textBoxes: ReadonlyMap<Cell, Box>, rules: readonly Rule[]): Table {
  const rows = groupBy(table.cells, (cell) => cell.row);
  const depth = [...rows.values()].findIndex(
    (row) =>
      row.some((cell) => cell.column > 0 && isNumber(plainText(cell.spans))) &&
      row.some((cell) => cell.column === 0 && !isEmpty(cell)),
  );
  if (depth < 2 || depth > MOST_HEADER_ROWS + 1) return table;

  const extents = Array.from({ length: table.columnCount }, (_, column) =>
    boxes.around(
      [...textBoxes]
        .filter(([cell]) => cell.column === column && cell.columnSpan === 1 && cell.row >= depth - 1)
        .map(([, box]) => ({ box })),
    ),
  );
  const cells = new Set(table.cells);
  const absorb = (cell: Cell, others: readonly Cell[]): void => {
    const all = [cell, ...others];
    const [row, column] = [Math.min(...all.map((each) => each.row)), Math.min(...all.map((each) => each.column))];
    const rowSpan = Math.max(...all.map((each) => each.row + each.rowSpan)) - row;
    const columnSpan = Math.max(...all.map((each) => each.column + each.columnSpan)) - column;
    Object.assign(cell, { row, column, rowSpan, columnSpan, box: boxes.around(all) });
    for (const other of others) cells.delete(other);
  };

  // The last row of the header names single columns; a row with only a first cell opens the body.
  const last =
    [...rows].findLast(([row, own]) => row < depth && own.some((cell) => cell.column > 0 && !isEmpty(cell)))?.[0] ?? 0;
  for (let row = 0; row < last; row++) {
    for (const cell of (rows.get(row) ?? []).filter(
      (each) => !isEmpty(each) && each.rowSpan === 1 && each.column + each.columnSpan > 1,
    )) {
      const free = [...cells].filter(
        (other) => other.row === row && other.rowSpan === 1 && other.column > 0 && isEmpty(other),
      );
      absorb(cell, groupUnder(cell, textBoxes.get(cell) as Box, free, extents, rules));
    }
  }
  for (let column = 0; column < table.columnCount; column++) {
    const stack = [...cells].filter((cell) => cell.row <= last && cell.column === column && cell.columnSpan === 1);
    const [head, second] = stack.filter((cell) => !isEmpty(cell));
    const whole = stack.reduce((sum, cell) => sum + cell.rowSpan, 0) === last + 1;
    if (head && !second && whole) absorb(head, stack.filter(isEmpty));
  }
  return { ...table, cells: [...cells].sort((a, b) => a.row - b.row || a.column - b.column) };
}

/** The empty cells beside a head that belong to it. */
function groupUnder(
  cell: Cell,
  text: Box,
  free: readonly Cell[],
  extents: readonly Box[],
  rules: readonly Rule[],
): Cell[] {
  const isFree = (column: number): boolean => free.some((other) => other.column === column && other.columnSpan === 1);
  let [least, most] = [cell.column, cell.column + cell.columnSpan - 1];
  const [first, last] = [least, most];
  while (isFree(least - 1)) least--;
  while (isFree(most + 1)) most++;
  const between = (from: number, to: number): Cell[] =>
    free.filter((other) => other.column >= from && other.column <= to);

  const middle = boxes.center(text).x;
  const underline = rules.find(
    ({ box }) => Math.abs(box.top - cell.box.bottom) < 1 && box.left < middle && box.right > middle,
  )?.box;
  const underlined = extents.flatMap((extent, column) =>
    underline && boxes.contains(underline, { x: boxes.center(extent).x, y: underline.top }) ? column : [],
  );
  if (underlined.length > 0 && underlined.every((column) => column >= least && column <= most))
    return between(underlined[0] as number, underlined.at(-1) as number);

  let best: Cell[] = [];
  for (let from = least; from <= first; from++) {
    for (let to = last; to <= most; to++) {
      const [left, right] = [extents[from]?.left ?? Number.NaN, extents[to]?.right ?? Number.NaN];
      // A group that takes every free cell up to the next head may be taking its neighbour's.
      const greedy = to === most && most < extents.length - 1 && to > last + 1;
      const centred = Math.abs((left + right) / 2 - middle) < CENTRED * (right - left);
      if (centred && between(from, to).length > best.length && !greedy) best = between(from, to);
    }
  }
  return best;
}
