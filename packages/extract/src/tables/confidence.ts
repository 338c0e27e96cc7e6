import { type Box, boxes, type Shape } from "@pdf/core";
import { share, sum } from "../collections/statistics.ts";
import { longSide } from "../graphics/geometry.ts";
import { RULE_SNAP, rectangleOf } from "../graphics/rules.ts";
import { textOf } from "../text/lines/spans.ts";
import { slotOf } from "./boundaries.ts";
import { firstLine } from "./entries.ts";
import { type FilledCell, type Grid, range } from "./grid.ts";

/** How well a table explains the place of a text, by what holds the text there. */
const FIT = { boxed: 1, ruled: 0.95, aligned: 0.85, loose: 0.6 };
/** A text that is alone in its row could as well stand in no table. */
const LONE_FACTOR = 0.8;
const MAX_MISALIGNMENT_EMS = 0.25;
/** The chance that one row lines up with another by accident. */
const COINCIDENCE = 0.7;
/** A table with fewer of its slots filled explains less, unless it is a form. */
const MIN_FILL = { boxed: 0.35, open: 0.55 };
const MIN_SINGLE_COLUMN_ROWS = 4;

export interface Weight {
  confidence: number;
  evidence: string[];
}

/** How much of the text and the ink in its box a grid explains, and how unlikely it is to be chance. */
export function weigh(grid: Grid, shapes: readonly Shape[], isTagged: boolean): Weight {
  const cells = [...grid.cells];
  const { rowCount, columnCount, box } = grid;
  const { horizontal } = grid.edgesAt(boxes.grow(box, RULE_SNAP));
  const across = horizontal.filter((rule) => boxes.overlapX(rule.box, box) > 0.8 * boxes.width(box));
  const ruledColumns = grid.columns.filter(({ ruled }) => ruled).length;
  const isBounded = across.length > 1 || isTagged;
  const isBoxed = across.length > 1 && ruledColumns === columnCount - 1;

  const rows = range(0, rowCount).map((row) => grid.cellsInRow(row));
  const columns = range(0, columnCount).map((left) =>
    grid.cellsIn({ top: 0, bottom: rowCount - 1, left, right: left }),
  );
  const isForm = isBounded && rows[0]?.length === columnCount && (isBoxed || columns[0]?.length === rowCount);
  const fitOf = (cell: FilledCell): number => {
    if (isBoxed) return FIT.boxed;
    const isLone = !isForm && rows[cell.area.top]?.length === 1;
    const isAligned = cell.area.left < cell.area.right || linesUp(cell, columns[cell.area.left] ?? []);
    return (
      (isLone ? LONE_FACTOR : 1) *
      (isBounded ? (isAligned ? FIT.ruled : FIT.aligned) : isAligned ? FIT.aligned : FIT.loose)
    );
  };
  const fit = sum(cells, fitOf) / cells.length;

  const covered = sum(rows, (row) => sum(row, ({ area }) => area.right - area.left + 1)) / (rowCount * columnCount);
  const isLabelled = isBoxed && columns[0]?.length === rowCount;
  const fill = isForm || isLabelled ? 1 : Math.min(1, covered / (isBounded ? MIN_FILL.boxed : MIN_FILL.open));

  const fullRows = rows.filter((row) => row.length > 1 || (isForm && row.length > 0)).length;
  const drawn = isBounded ? across.length + 2 * ruledColumns : ruledColumns;
  const repeats =
    columnCount === 1
      ? singleColumnRepeats(rows, across.length)
      : Math.max(0, fullRows - 1) * Math.sqrt(columnCount - 1);
  const isGrid = rowCount > 1 && (repeats > 0 || (columnCount > 1 && (isForm || isLabelled)));
  const support = isGrid ? Math.max(0, 1 - COINCIDENCE / (repeats + drawn)) : 0;

  const strays = sum(shapes, (shape) => strayInk(shape, grid, cells, isBoxed));
  const ink = cells.length / (cells.length + strays);
  const evidence = [`${rowCount} rows`, `${columnCount} ${isBoxed ? "ruled" : "aligned"} columns`];
  if (strays > 0) evidence.push("ink that is no edge");
  if (fill < 1) evidence.push("mostly empty");
  return { confidence: fit * fill * support * ink, evidence };
}

function linesUp({ entry }: FilledCell, column: readonly FilledCell[]): boolean {
  const slack = MAX_MISALIGNMENT_EMS * firstLine(entry).size;
  const { left, right } = entry.box;
  const hasPoint = /\d[.,]\d/.test(textOf(firstLine(entry)));
  return column.some(({ entry: { box } }) => {
    const [toLeft, toRight] = [box.left - left, box.right - right];
    return (
      box !== entry.box &&
      (hasPoint || Math.min(Math.abs(toLeft), Math.abs(toRight), Math.abs(toLeft + toRight) / 2) < slack)
    );
  });
}

/** One column is a table only with a rule under each of several short rows. */
function singleColumnRepeats(rows: readonly FilledCell[][], rules: number): number {
  const isShort = share(rows, ([cell]) => cell?.entry.lines.length === 1) > 0.5 && rows.every((row) => row.length > 0);
  return isShort && rows.length >= MIN_SINGLE_COLUMN_ROWS && rules > rows.length ? rows.length - 1 : 0;
}

/** A shape that no table explains weighs as much as a cell for each of these that it is long. */
const STRAY_EMS = 2;
const MAX_STRAY_WEIGHT = 6;

/** A table explains edges, shades, and what one of its cells holds. Plots and wires run across the cells. */
function strayInk(shape: Shape, grid: Grid, cells: readonly FilledCell[], isBoxed: boolean): number {
  const { box } = shape;
  if (boxes.shareInside(grid.box, box) > 0.8) return 0;
  const em = firstLine((cells[0] as FilledCell).entry).size;
  const inner = boxes.grow(
    box,
    -Math.min(RULE_SNAP, boxes.width(box) / 2),
    -Math.min(RULE_SNAP, boxes.height(box) / 2),
  );
  const isInOneSlot =
    slotOf(grid.rows, inner.top) === slotOf(grid.rows, inner.bottom) &&
    slotOf(grid.columns, inner.left) === slotOf(grid.columns, inner.right);
  const isSquare = shape.subpaths.every(
    (path) => rectangleOf(path) !== undefined || (!path.curved && !isSlanted(path.points)),
  );
  if (isSquare && (!shape.stroke || shape.subpaths.every(({ points }) => points.length < 4) || isBoxed)) return 0;
  if (isInOneSlot && (isBoxed || longSide(box) < STRAY_EMS * em) && !holdsText(box, cells)) return 0;
  if (isInOneSlot && isBoxed) return 0;
  return Math.min(MAX_STRAY_WEIGHT, longSide(box) / (STRAY_EMS * em));
}

function holdsText(box: Box, cells: readonly FilledCell[]): boolean {
  return cells.some(({ entry }) => boxes.contains(box, boxes.center(entry.box)));
}

function isSlanted(points: Shape["subpaths"][number]["points"]): boolean {
  return points.some((point, i) => {
    const before = points[i - 1] ?? point;
    return Math.min(Math.abs(point.x - before.x), Math.abs(point.y - before.y)) > 1;
  });
}
