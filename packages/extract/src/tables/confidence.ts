import { boxes, type Shape } from "@pdf/core";
import { median, share, sum } from "../collections/statistics.ts";
import { misalignment } from "../graphics/geometry.ts";
import { RULE_SNAP } from "../graphics/rules.ts";
import { textOf } from "../text/lines/spans.ts";
import { MAX_HEAD_LINES } from "./columns.ts";
import { type Entry, firstLine, lastLine } from "./entries.ts";
import { type FilledCell, type Grid, range } from "./grid.ts";
import { strayInk } from "./ink.ts";
import { HEADING_SIZE } from "./values.ts";

/** How well a table explains the place of a text, by what holds the text there. */
const FIT = { boxed: 1, ruled: 0.95, aligned: 0.85, lone: 0.7, loose: 0.55, foreign: 0 };
const MAX_MISALIGNMENT_EMS = 0.25;
/** Each row that repeats the columns of the first, and each edge, leaves this much of the chance of an accident. */
const COINCIDENCE = 0.6;
/** A table with fewer of its slots filled explains less, unless it is a form. */
const MIN_FILL = { bounded: 0.4, open: 0.55 };
/** A narrower column without a head is the space between two frames. */
const MIN_BLANK_EMS = 4;
const MAX_BLANK_ROW_EMS = 3.5;
const MIN_SINGLE_COLUMN_ROWS = 4;
const MIN_FRAMED_SHARE = 0.6;
const MIN_SHORT_ROWS_SHARE = 0.5;

export interface Weight {
  confidence: number;
  evidence: string[];
}

interface Surroundings {
  shapes: readonly Shape[];
  /** How many closed frames lie in its box. One table has one at most. */
  frames: number;
  isTagged: boolean;
  /** A row goes on beside the table, in the text that is painted next. */
  cutsRow: boolean;
}

/** How much of the text and the ink in its box a grid explains, and how unlikely it is to be chance. */
export function weigh(grid: Grid, { shapes, frames, isTagged, cutsRow }: Surroundings): Weight {
  const cells = [...grid.cells];
  const { rowCount, columnCount, box } = grid;
  const { horizontal } = grid.edgesAt(boxes.grow(box, RULE_SNAP));
  const across = horizontal.filter((rule) => boxes.overlapX(rule.box, box) > boxes.width(box) / 2).length;
  const ruledColumns = grid.columns.filter(({ ruled }) => ruled).length;
  const isBounded = across > 1 || ruledColumns > 0 || isTagged;
  const isBoxed = across > 1 && ruledColumns === columnCount - 1;

  const rows = range(0, rowCount).map((row) => grid.cellsInRow(row));
  const columns = range(0, columnCount).map((left) =>
    grid.cellsIn({ top: 0, bottom: rowCount - 1, left, right: left }),
  );
  const isHeaded = (rows[0]?.length ?? 0) >= Math.max(2, columnCount - 1);
  const isLabelled = (columns[0]?.length ?? 0) >= Math.max(2, rowCount - 1);
  const em = firstLine((cells[0] as FilledCell).entry).size;
  const hasRoom = (left: number): boolean =>
    boxes.width(grid.boxOf({ top: 0, bottom: 0, left, right: left })) > MIN_BLANK_EMS * em;
  const hasBlanks = columns.some((column, i) => column.length < rowCount && hasRoom(i) && i > 0);
  const isFull = rows.every((row) => row.length > 1);
  const isForm =
    across > 1 &&
    (isBoxed ? isHeaded || (isLabelled && hasBlanks) : isHeaded && isLabelled && (isFull || !cells.some(isSpanning)));
  const fit = textFit(grid, rows, columns, { isBounded, isBoxed, isForm });

  const covered = sum(rows, (row) => sum(row, ({ area }) => area.right - area.left + 1)) / (rowCount * columnCount);
  const fill = isForm ? 1 : Math.min(1, covered / (isBounded ? MIN_FILL.bounded : MIN_FILL.open));

  // A title across a frame and one row of cells under it are the smallest table.
  const isTitled = isBoxed && rowCount === 2 && rows[1]?.length === columnCount;
  const fullRows = rows.filter(
    (row, i) => row.filter(({ area }) => area.top === i || area.left === 0).length > 1 || isForm || isTitled,
  ).length;
  const repeats =
    columnCount === 1 ? singleColumnRepeats(rows, across) : Math.max(0, fullRows - 1) * Math.sqrt(columnCount - 1);
  const support = repeats > 0 ? 1 - COINCIDENCE ** (repeats + (isBounded ? across + 2 * ruledColumns : 0)) : 0;

  const strays = strayInk(shapes, grid, isBoxed);
  const ink = cells.length / (cells.length + strays);
  const evidence = [`${rowCount} rows`, `${columnCount} ${isBoxed ? "ruled" : "aligned"} columns`];
  if (strays > 0) evidence.push("ink that is no edge");
  if (fill < 1) evidence.push("mostly empty");
  const parts = Math.max(frames, 1 + rows.filter((row, i) => row.length === 0 && isGap(grid, i, em)).length);
  if (parts > 1) evidence.push(`${parts} separate parts`);
  const isCut = cutsRow && !isBounded;
  if (isCut) evidence.push("a row goes on beside it");
  return { confidence: (fit * fill * support * ink) / (parts + Number(isCut)), evidence };
}

function textFit(
  grid: Grid,
  rows: readonly FilledCell[][],
  columns: readonly FilledCell[][],
  { isBounded, isBoxed, isForm }: Record<"isBounded" | "isBoxed" | "isForm", boolean>,
): number {
  const cells = [...grid.cells];
  const size = median(cells.map(({ entry }) => firstLine(entry).size)) ?? 0;
  const isFramed = rows.map((_, row) => {
    const { y } = boxes.center(grid.boxOf({ top: row, bottom: row, left: 0, right: 0 }));
    return grid.edgesAt(boxes.grow({ ...grid.box, top: y, bottom: y }, RULE_SNAP, 0)).vertical.length > 1;
  });
  const hasFrame = share(isFramed, Boolean) > MIN_FRAMED_SHARE;
  // The numbers that count the cells of an array stand outside its frame.
  const isIndexes = rows.map(
    (row) =>
      row.length > 1 &&
      row.every(({ entry }, i) => textOf(firstLine(entry)) === String(i)) &&
      cells.length <= 2 * row.length + 1,
  );
  const isLabelled = rows.map((row) => row.some(hasWords));
  const isNamed = columns.map((column) => column.some((cell) => cell.area.left === cell.area.right && hasWords(cell)));
  // Text beside a frame labels its rows if there is about one for each, and else only happens to stand there.
  const isOutside = columns.map((column) => {
    const { x } = boxes.center(boxes.around(column.map(({ entry }) => entry)));
    return isBoxed && column.length > 0 && grid.edgesAt({ ...grid.box, left: x, right: x }).horizontal.length === 0;
  });
  const fullest = Math.max(...columns.map((column, i) => (isOutside[i] ? 0 : column.length)));
  const isAside = columns.map(({ length }, i) => isOutside[i] && (length <= fullest / 2 || length > fullest + 1));
  const fitOf = (cell: FilledCell): number => {
    const { top, left, right } = cell.area;
    // A mark means something only by the label of its row. Without one it is a point of a plot.
    if (!isLabelled[top]) return FIT.foreign;
    if (hasFrame && isAside[left]) return FIT.foreign;
    if (interlocks(cell, grid)) return FIT.lone;
    if (isBoxed && isFramed[top]) return FIT.boxed;
    if (isBoxed && isIndexes[top]) return FIT.lone;
    // Marks without a head are bullets or arrows.
    if (left === right && !isNamed[left]) return FIT.loose;
    if (rows[top]?.length === 1 && !isFramed[top]) {
      // A heading or a note between two tables.
      const isSetApart = hasFrame || firstLine(cell.entry).size > HEADING_SIZE * size;
      if (isSetApart && top > 0 && (left < right || left === 0)) return FIT.foreign;
      if (!isForm) return left < right && top > 0 ? FIT.loose : FIT.lone;
    }
    const isInColumn = left < right ? top < MAX_HEAD_LINES : left === 0 || linesUp(cell, columns[left] ?? []);
    const isAligned = isInColumn && (isBounded || isLevel(cell, rows[top] ?? []));
    return isBounded ? (isAligned ? FIT.ruled : FIT.aligned) : isAligned ? FIT.aligned : FIT.loose;
  };
  const weightOf = ({ entry }: FilledCell): number => entry.lines.length;
  return sum(cells, (cell) => fitOf(cell) * weightOf(cell)) / sum(cells, weightOf);
}

/** Cells that span rows nest in each other. They interlock where two grids stand side by side. */
function interlocks({ area }: FilledCell, grid: Grid): boolean {
  return (
    area.top < area.bottom &&
    grid
      .cellsIn({ ...area, left: 0, right: grid.columnCount - 1 })
      .some(({ area: other }) => (other.top - area.top) * (other.bottom - area.bottom) > 0)
  );
}

/** Whether an empty row is the space between two tables. */
function isGap(grid: Grid, row: number, em: number): boolean {
  const box = grid.boxOf({ top: row, bottom: row, left: 0, right: grid.columnCount - 1 });
  const { y } = boxes.center(box);
  const isInner = row > 0 && row < grid.rowCount - 1;
  return (
    isInner &&
    boxes.height(box) > MAX_BLANK_ROW_EMS * em &&
    grid.edgesAt({ ...box, top: y, bottom: y }).vertical.length === 0
  );
}

const isSpanning = ({ area }: FilledCell): boolean => area.left === 0 && area.right > 0;
const hasWords = ({ entry }: FilledCell): boolean => /[\p{L}\p{N}]/u.test(textOf(firstLine(entry)));

function linesUp({ entry }: FilledCell, column: readonly FilledCell[]): boolean {
  const slack = MAX_MISALIGNMENT_EMS * firstLine(entry).size;
  const hasPoint = /\d[.,]\d/.test(textOf(firstLine(entry)));
  return column.some(({ entry: { box } }) => box !== entry.box && (hasPoint || misalignment(box, entry.box) < slack));
}

/** Texts that only happen to stand side by side share neither a baseline nor a middle. */
function isLevel({ entry }: FilledCell, row: readonly FilledCell[]): boolean {
  const slack = MAX_MISALIGNMENT_EMS * firstLine(entry).size;
  const marks = (each: Entry): number[] => [
    firstLine(each).baseline,
    lastLine(each).baseline,
    boxes.center(each.box).y,
  ];
  const own = marks(entry);
  return row.some(
    (other) => other.entry !== entry && marks(other.entry).some((y, i) => Math.abs(y - (own[i] as number)) < slack),
  );
}

/** One column is a table only with a rule under each of several short rows. */
function singleColumnRepeats(rows: readonly FilledCell[][], rules: number): number {
  const isShort =
    share(rows, ([cell]) => cell?.entry.lines.length === 1) > MIN_SHORT_ROWS_SHARE &&
    rows.every((row) => row.length > 0);
  return isShort && rows.length >= MIN_SINGLE_COLUMN_ROWS && rules > rows.length ? rows.length - 1 : 0;
}
