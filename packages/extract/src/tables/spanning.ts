import { boxes } from "@pdf/core";
import { share, splitWhere } from "../collections/statistics.ts";
import { textOf } from "../text/lines/spans.ts";
import { ROW_SLACK_EMS, slotOf } from "./boundaries.ts";
import { firstLine, lastLine } from "./entries.ts";
import { type FilledCell, type Grid, range } from "./grid.ts";
import { areTwoFigures, readsOn } from "./values.ts";

/** How far off the middle a centred text may stand. */
const MAX_OFF_CENTRE_EMS = 0.45;
const MAX_LINE_GAP_EMS = 0.5;
/** Labels of groups of rows stand in the first columns. */
const LABEL_COLUMNS = 2;
const MIN_USUAL_EDGE_SHARE = 0.5;

/** A cell spans the slots that its text runs into. */
export function spanUnderText(grid: Grid): void {
  for (const cell of grid.cells) {
    const { first, last, box } = cell.entry;
    const row = cell.area.top;
    if (first < last && !range(first, last).some((column) => grid.hasEdgeAfter(row, column))) {
      grid.span(cell, { left: first });
      grid.span(cell, { right: last });
    }
    const slack = ROW_SLACK_EMS * firstLine(cell.entry).size;
    const [top, bottom] = [slotOf(grid.rows, box.top + slack), slotOf(grid.rows, box.bottom - slack)];
    if (top < bottom && !range(top, bottom).some((each) => grid.hasEdgeUnder(each, cell.area.left)))
      grid.span(cell, { top, bottom });
  }
}

/** A text that is alone between two vertical edges spans the columns whose edges other rows have there. */
export function spanAcross(grid: Grid): void {
  const rows = range(0, grid.rowCount);
  // An edge that few rows have, like the side of a shaded head, proves nothing where it is missing.
  const isUsual = grid.columns.map(
    ({ ruled }, column) => ruled && share(rows, (row) => grid.hasEdgeAfter(row, column)) >= MIN_USUAL_EDGE_SHARE,
  );
  for (const row of rows) {
    const runs = splitWhere(range(0, grid.columnCount), (_, before) => grid.hasEdgeAfter(row, before));
    for (const run of runs) {
      const [left, right] = [run[0] as number, run.at(-1) as number];
      const [cell, other] = grid.cellsIn({ top: row, bottom: row, left, right });
      if (!cell || other || left === right) continue;
      const isGroupRow = runs.length === 1 && cell.area.top === cell.area.bottom && standsOverAll(cell, grid);
      if (isGroupRow || range(left, right).every((column) => isUsual[column])) grid.span(cell, { left, right });
    }
  }
}

/** The title of a group of rows runs over several columns or is centred on the table. */
function standsOverAll({ entry, area }: FilledCell, grid: Grid): boolean {
  const isCentred = Math.abs(boxes.center(entry.box).x - boxes.center(grid.box).x) < firstLine(entry).size;
  return isCentred || (area.left === 0 && area.right > 0);
}

/** A label spans the rows that it stands beside. */
export function spanDown(grid: Grid, fromRow: number): void {
  for (const column of range(0, grid.columnCount)) {
    const isBarrier = (row: number): boolean => {
      const area = grid.at(row, column)?.area;
      return area !== undefined && area.right - area.left + 1 === grid.columnCount;
    };
    const runs = splitWhere(
      range(fromRow, grid.rowCount),
      (row, above) => grid.hasEdgeUnder(above, column) || isBarrier(row) || isBarrier(above),
    );
    for (const run of runs.filter(({ length }) => length > 1))
      spanRun(grid, column, run[0] as number, run.at(-1) as number);
  }
}

function spanRun(grid: Grid, column: number, top: number, bottom: number): void {
  const area = { top, bottom, left: column, right: column };
  // Rules that part these rows in other columns leave this one open.
  const isLeftOpen = range(top, bottom).every((row) => grid.rows[row]?.ruled);
  if (isLeftOpen) joinLines(grid, grid.cellsIn(area));
  const cells = grid.cellsIn(area);
  const [only] = cells;
  if (!only || cells.length > bottom - top) return;
  const isLabel = column < Math.min(LABEL_COLUMNS, grid.columnCount - 1) && grid.cellsInRow(only.area.top).length > 1;
  if (
    cells.length === 1 &&
    (isLeftOpen || (isLabel && only.area.top === top) || isCentredOn(only, top, bottom, grid))
  ) {
    if (isLeftOpen || isLabel || isPaintedAhead(only, top, grid)) grid.span(only, { top, bottom });
    return;
  }
  let free = top;
  for (const [i, cell] of cells.entries()) {
    const limit = (cells[i + 1]?.area.top ?? bottom + 1) - 1;
    const start = range(free, cell.area.top + 1).find((row) => isPaintedAhead(cell, row, grid)) ?? cell.area.top;
    const end = range(cell.area.bottom, limit + 1).find((row) => isCentredOn(cell, start, row, grid));
    if (end !== undefined && end > start) grid.span(cell, { top: start, bottom: end });
    else if (isLeftOpen) grid.span(cell, { bottom: limit });
    free = cell.area.bottom + 1;
  }
}

/** The lines of a tall cell, which the rows beside it have parted. */
function joinLines(grid: Grid, cells: readonly FilledCell[]): void {
  const groups = splitWhere(cells, ({ entry, area }, above) => {
    const [upper, lower] = [lastLine(above.entry), firstLine(entry)];
    return (
      area.left !== above.area.left ||
      area.right !== above.area.right ||
      lower.box.top - upper.box.bottom > MAX_LINE_GAP_EMS * lower.size ||
      areTwoFigures(textOf(upper), textOf(lower)) ||
      (standsInRow(above, grid) && standsInRow({ entry, area }, grid) && !readsOn(textOf(upper), textOf(lower)))
    );
  });
  for (const [first, ...rest] of groups) for (const cell of rest) grid.join(first as FilledCell, cell);
}

function standsInRow({ entry, area }: FilledCell, grid: Grid): boolean {
  const { baseline } = firstLine(entry);
  return grid
    .cellsInRow(area.top)
    .some((other) => other.entry !== entry && Math.abs(firstLine(other.entry).baseline - baseline) < 1);
}

/** A cell that spans rows is painted with the first of them, wherever its text stands. */
function isPaintedAhead(cell: FilledCell, row: number, grid: Grid): boolean {
  const own = firstLine(cell.entry).order;
  const inRow = grid.cellsInRow(row).filter((other) => other !== cell && other.area.top === row);
  const below = row < grid.rowCount - 1 ? grid.cellsInRow(row + 1).filter(({ area }) => area.top > row) : [];
  return (
    inRow.length > 0 &&
    inRow.every(({ entry, area }) => area.left < cell.area.left || firstLine(entry).order > own) &&
    below.every((other) => other === cell || firstLine(other.entry).order > own)
  );
}

function isCentredOn(cell: FilledCell, top: number, bottom: number, grid: Grid): boolean {
  const others = grid
    .cellsIn({ top, bottom, left: 0, right: grid.columnCount - 1 })
    .filter((other) => other !== cell && other.area.top >= top && other.area.bottom <= bottom);
  const middle = boxes.center(boxes.around(others.map(({ entry }) => entry))).y;
  return Math.abs(middle - boxes.center(cell.entry.box).y) < MAX_OFF_CENTRE_EMS * firstLine(cell.entry).size;
}
