import { type Box, boxes } from "@pdf/core";
import { share } from "../../collections/statistics.ts";
import { misalignment } from "../../graphics/geometry.ts";
import { type Cell, type PageLayout, plainText, type Table } from "../../model/blocks.ts";
import { centredIn } from "../../regions/frame.ts";
import { range } from "../../tables/grid.ts";
import { isNumber } from "../../tables/values.ts";
import { findTableRuns, hasSameColumns, repeatedRows } from "./continuation.ts";

/** A column of a table that runs over pages. Only the left and right of its boxes count. */
interface Column {
  /** Around its text, as the first page places it. */
  box: Box;
  /** Around each cell's text. */
  texts: Box[];
}

interface Placement {
  table: Table;
  /** From the first page's places to this one's, which differ where margins are mirrored. */
  shift: number;
  /** For each of its own columns. */
  columns: Column[];
}

/** In points: how far the sides or middles of two texts in one column may differ. */
const MAX_MISALIGNMENT = 2;
const MIN_SHARED_COLUMNS = 2;
/** Of the columns of the part that has fewer. */
const MIN_SHARED_SHARE = 0.6;
const MIN_ALIGNED_SHARE = 0.5;

/**
 * A page shows no trace of a column that is empty on it, unless it is ruled or headed. This gives each part of a table
 * that runs over pages the columns of all, by their places, so that no figure moves into another column.
 */
export function alignContinuedTables(pages: readonly PageLayout[]): void {
  for (const run of findTableRuns(pages).filter(({ length }) => length > 1)) {
    let placed: Placement[] = [];
    for (const { table } of run) {
      const placement = placeAfter(placed, table);
      if (!placement) shareColumns(placed);
      placed = placement ? [...placed, placement] : [{ table, shift: 0, columns: columnsOf(table, 0) }];
    }
    shareColumns(placed);
  }
}

function columnsOf(table: Table, shift: number): Column[] {
  const linesAt = boxes.index(table.lines);
  const moved = (box: Box): Box => ({ ...box, left: box.left - shift, right: box.right - shift });
  return range(0, table.columnCount).map((column) => {
    const cells = table.cells.filter((cell) => cell.column === column && cell.columnSpan === 1);
    const texts = cells.flatMap(({ box }) =>
      centredIn(box, linesAt).map((line) => ({ box: boxes.intersection(line.box, box) })),
    );
    return { box: moved(boxes.around(texts.length > 0 ? texts : cells)), texts: texts.map(({ box }) => moved(box)) };
  });
}

const allColumns = (placed: readonly Placement[]): Column[] =>
  [...new Set(placed.flatMap(({ columns }) => columns))].sort((a, b) => a.box.left - b.box.left);

/** Where the columns of a table lie among those of the parts before it, if it is another part. */
function placeAfter(placed: readonly Placement[], table: Table): Placement | undefined {
  const first = placed[0]?.table;
  if (!first || hasOwnHeader(table, first)) return undefined;
  const known = allColumns(placed);
  for (const shift of new Set([0, table.box.left - first.box.left, table.box.right - first.box.right])) {
    const own = columnsOf(table, shift);
    const over = own.map(({ box }) => known.filter((other) => boxes.overlapX(box, other.box) > 0));
    const shared = over.flat();
    const isMatch =
      own.every(
        (column, i) => boxes.width(column.box) > 0 && over[i]?.every((other, k) => k === 0 && linesUp(column, other)),
      ) &&
      new Set(shared).size === shared.length &&
      shared.length >= Math.max(MIN_SHARED_COLUMNS, MIN_SHARED_SHARE * Math.min(own.length, known.length));
    if (!isMatch) continue;
    const columns = own.map((column, i) => {
      const other = over[i]?.[0];
      return other ? Object.assign(other, { box: boxes.around([column, other]) }) : column;
    });
    return { table, shift, columns };
  }
  return undefined;
}

function linesUp({ texts }: Column, other: Column): boolean {
  // Figures flush right may so far have had nothing over them but a head that is set flush left.
  if (texts.length === 0 || other.texts.length <= 1) return true;
  return (
    share(texts, (text) => other.texts.some((each) => misalignment(text, each) < MAX_MISALIGNMENT)) >= MIN_ALIGNED_SHARE
  );
}

/** Other words than the first part's, over a column of figures. */
function hasOwnHeader(table: Table, first: Table): boolean {
  const isFigure = ({ spans }: Cell): boolean => isNumber(plainText(spans));
  const filled = table.cells.filter(({ spans }) => spans.length > 0);
  const heads = filled.filter(({ row }) => row === 0);
  const standsOverFigures = (head: Cell): boolean =>
    share(
      filled.filter(({ row, column }) => row > 0 && column === head.column),
      isFigure,
    ) > 0.5;
  return heads.length > 1 && !heads.some(isFigure) && heads.some(standsOverFigures) && repeatedRows(first, table) === 0;
}

function shareColumns(placed: readonly Placement[]): void {
  const all = allColumns(placed);
  const agree = placed.every(
    ({ table }, i) => table.columnCount === all.length && hasSameColumns(placed[i - 1]?.table ?? table, table),
  );
  if (agree) return;
  const edges = [
    Math.min(...placed.map(({ table, shift }) => table.box.left - shift)),
    ...all.slice(1).map(({ box }, i) => ((all[i] as Column).box.right + box.left) / 2),
    Math.max(...placed.map(({ table, shift }) => table.box.right - shift)),
  ];
  for (const { table, shift, columns } of placed) {
    const places = columns.map((column) => all.indexOf(column));
    regrid(
      table,
      places,
      edges.map((edge) => edge + shift),
    );
  }
}

/** Moves the columns of a table to their places between these edges, and fills the other places with empty cells. */
function regrid(table: Table, places: readonly number[], edges: readonly number[]): void {
  const columnCount = edges.length - 1;
  const between = (box: Box, column: number, span: number): Box => ({
    ...box,
    left: edges[column] as number,
    right: edges[column + span] as number,
  });
  const covered = new Set<number>();
  const rowBoxes = new Map<number, Box>();
  const cells = table.cells.map((cell): Cell => {
    const column = places[cell.column] as number;
    const columnSpan = (places[cell.column + cell.columnSpan - 1] as number) - column + 1;
    for (const row of range(cell.row, cell.row + cell.rowSpan))
      for (const each of range(column, column + columnSpan)) covered.add(row * columnCount + each);
    if (cell.rowSpan === 1) rowBoxes.set(cell.row, cell.box);
    return { ...cell, column, columnSpan, box: between(cell.box, column, columnSpan) };
  });
  for (const row of range(0, table.rowCount))
    for (const column of range(0, columnCount).filter((each) => !covered.has(row * columnCount + each))) {
      const box = between(rowBoxes.get(row) ?? table.box, column, 1);
      cells.push({ row, column, rowSpan: 1, columnSpan: 1, spans: [], box });
    }
  table.cells = cells.sort((a, b) => a.row - b.row || a.column - b.column);
  table.columnCount = columnCount;
  table.box = between(table.box, 0, columnCount);
}
