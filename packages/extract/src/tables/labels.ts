// On slides, the labels of a grid's rows and columns are often text boxes that stand around it.

import { type Box, boxes } from "@pdf/core";
import { share, splitWhere } from "../collections/statistics.ts";
import { gapBetween, longSide } from "../graphics/geometry.ts";
import type { Cell, Table } from "../model/blocks.ts";
import { captionKind } from "../text/captions.ts";
import { type Line, level } from "../text/lines/line.ts";
import { textOf } from "../text/lines/spans.ts";
import { startsWithBullet } from "../text/markers.ts";
import { cellText, linesOf } from "./cells.ts";
import { isTurned } from "./entries.ts";
import { range } from "./grid.ts";

type Side = "left" | "right" | "top";

interface Label {
  lines: Line[];
  /** The first of the rows or columns that it stands beside, and their number. */
  start: number;
  count: number;
}

const MAX_DISTANCE_EMS = { left: 3, right: 1.5, top: 1 };
const MAX_LABEL_EMS = 10;
const MAX_LINE_GAP_EMS = 0.35;
/** As a share of one row or column. */
const MAX_OFF_CENTRE = 0.3;
/** Labels that span can be fitted to more grids by chance, so it takes more of them. */
const MIN_LABELS = { single: 2, spanning: 3 };
/** Labels with text beside them on so many lines are the last column of another table. */
const MAX_ACCOMPANIED_SHARE = 0.7;

/** A boxed table with the labels around it as further cells, and the phrases of those. */
export function withLabels(grid: Table, phrasesAt: (box: Box) => Line[], em: number): { table: Table; labels: Line[] } {
  let table = grid;
  const taken: Line[] = [];
  for (const side of ["top", "left", "right"] as const) {
    const beside = phrasesBeside(grid.box, side, phrasesAt, em).filter((phrase) => !taken.includes(phrase));
    const near = beside.some(isTurned) ? beside.filter(isTurned) : beside;
    const labels = fitLabels(near, boundsOf(table, side), side);
    if (!labels) continue;
    table = addLabels(table, labels, side);
    taken.push(...near);
  }
  return { table, labels: taken };
}

/** The nearest row or column of short texts, unless it is a part of something that goes on. */
function phrasesBeside(box: Box, side: Side, phrasesAt: (box: Box) => Line[], em: number): Line[] {
  const reach = box[side] + (side === "right" ? 1 : -1) * MAX_DISTANCE_EMS[side] * em;
  const isOutside = (phrase: Line): boolean => !boxes.contains(box, boxes.center(phrase.box));
  const [along, across] = side === "top" ? [boxes.overlapX, boxes.overlapY] : [boxes.overlapY, boxes.overlapX];
  const upTo = (end: number): Line[] =>
    phrasesAt({ ...box, [side]: end }).filter(
      (phrase) => isOutside(phrase) && along(phrase.box, box) > along(phrase.box, phrase.box) / 2,
    );
  const [nearest] = upTo(reach).sort((a, b) => gapBetween(a.box, box) - gapBetween(b.box, box));
  if (!nearest) return [];
  const near = upTo(nearest.box[side]).filter((phrase) => across(phrase.box, nearest.box) > 0);
  const isLabel = (phrase: Line): boolean =>
    longSide(phrase.box) < MAX_LABEL_EMS * phrase.size && !startsWithBullet(phrase) && !captionKind(textOf(phrase));
  if (near.length < MIN_LABELS.single || !near.every(isLabel)) return [];
  if (side === "top") return near;
  const others = (within: Box): Line[] =>
    phrasesAt(within).filter(
      (each) => isOutside(each) && !near.includes(each) && isTurned(each) === near.some(isTurned),
    );
  const goesOn = near.some((phrase) =>
    others(boxes.grow(phrase.box, 0, phrase.size / 2)).some((each) => !level(each.box, phrase.box)),
  );
  const isAccompanied = (phrase: Line): boolean =>
    others({ ...phrase.box, [side]: phrase.box[side] + (reach > box[side] ? 1 : -1) * MAX_LABEL_EMS * em }).some(
      ({ baseline }) => Math.abs(baseline - phrase.baseline) < 1,
    );
  return goesOn || share(near, isAccompanied) > MAX_ACCOMPANIED_SHARE ? [] : near;
}

/** Where the columns that lie along a side begin and end, or the rows. */
function boundsOf({ cells, box, rowCount, columnCount }: Table, side: Side): number[] {
  const [index, count, from, to] =
    side === "top"
      ? (["column", columnCount, "left", "right"] as const)
      : (["row", rowCount, "top", "bottom"] as const);
  return [...range(0, count).map((i) => cells.find((cell) => cell[index] === i)?.box[from] ?? Number.NaN), box[to]];
}

/** Labels that are centred on all the rows or columns in turn. Those of the heads may go without. */
function fitLabels(phrases: readonly Line[], bounds: readonly number[], side: Side): Label[] | undefined {
  const middleOf = (lines: readonly Line[]): number => boxes.center(boxes.around(lines))[side === "top" ? "x" : "y"];
  const tile = (texts: readonly Line[][]): Label[] | undefined => {
    const labels: Label[] = [];
    let end = bounds.length - 1;
    for (const lines of texts.toReversed()) {
      const [last = 0, beforeLast = 0] = [bounds[end], bounds[end - 1]];
      const start = range(0, end).findLast(
        (i) => Math.abs(((bounds[i] as number) + last) / 2 - middleOf(lines)) < MAX_OFF_CENTRE * (last - beforeLast),
      );
      if (start === undefined) return undefined;
      labels.push({ lines, start, count: end - start });
      end = start;
    }
    const needed = labels.some(({ count }) => count > 1) ? MIN_LABELS.spanning : MIN_LABELS.single;
    return end <= 1 && labels.length >= needed ? labels : undefined;
  };
  const sorted = phrases.toSorted((a, b) => middleOf([a]) - middleOf([b]));
  const stacks = splitWhere(
    sorted,
    (line, above) =>
      side === "top" || line.order < above.order || line.box.top - above.box.bottom > MAX_LINE_GAP_EMS * line.size,
  );
  return tile(stacks) ?? tile(sorted.map((phrase) => [phrase]));
}

function addLabels(table: Table, labels: readonly Label[], side: Side): Table {
  const bounds = boundsOf(table, side);
  const text = labels.flatMap(({ lines }) => lines);
  const box = { ...table.box, [side]: boxes.around(text)[side] };
  const corner = labels.some(({ start }) => start === 0) ? [] : [{ lines: [], start: 0, count: 1 }];
  const added = [...corner, ...labels].map(({ lines, start, count }): Cell => {
    const [from, to] = [bounds[start] as number, bounds[start + count] as number];
    const spans = cellText(lines);
    if (side === "top")
      return {
        row: 0,
        column: start,
        rowSpan: 1,
        columnSpan: count,
        spans,
        box: { left: from, right: to, top: box.top, bottom: table.box.top },
      };
    const [column, left, right] =
      side === "left" ? [0, box.left, table.box.left] : [table.columnCount, table.box.right, box.right];
    return { row: start, column, rowSpan: count, columnSpan: 1, spans, box: { left, right, top: from, bottom: to } };
  });
  const moved = table.cells.map((cell) => ({
    ...cell,
    row: cell.row + Number(side === "top"),
    column: cell.column + Number(side === "left"),
  }));
  return {
    ...table,
    box,
    lines: [...linesOf(text), ...table.lines],
    rowCount: table.rowCount + Number(side === "top"),
    columnCount: table.columnCount + Number(side !== "top"),
    cells: [...added, ...moved].sort((a, b) => a.row - b.row || a.column - b.column),
  };
}
