import { type Box, boxes } from "@pdf/core";
import { median, splitWhere } from "../../collections/statistics.ts";
import { misalignment } from "../../graphics/geometry.ts";
import { centredIn } from "../../regions/frame.ts";
import { captionKind } from "../../text/captions.ts";
import { intoRows, type Line, level } from "../../text/lines/line.ts";
import { textOf } from "../../text/lines/spans.ts";
import { isLoneMarker } from "../../text/markers.ts";
import { ROW_SLACK_EMS } from "../boundaries.ts";
import { HEADING_SIZE, isCaptionLine } from "../values.ts";
import { MAX_ROW_SPACE_EMS, PROSE_WIDTH_SHARE } from "./bands.ts";

interface Row {
  box: Box;
  size: number;
  /** The left and right ends of its cells, from left to right. */
  cells: Box[];
}

/** Rows of a table lie no further apart than this, and no more than this further than usual. */
const MAX_ROW_GAP_EMS = 3;
const MAX_EXTRA_GAP_EMS = 1.6;
const LINE_EMS = 1.3;
/** Between two rows there may be group rows, and the further lines of a cell. */
const MAX_LINES_BETWEEN = 4;
const MIN_GUTTER_EMS = 0.75;
const MAX_ROW_PHRASES = 200;
const MAX_MISALIGNMENT_EMS = 0.2;
const MAX_ROW_HEIGHT_EMS = 8;
const MAX_LEADING_EMS = 1.7;
/** A wider or longer text before a row's second cell is a paragraph. */
const MAX_STUB_EMS = 20;
const MAX_STUB_LINES = 6;

/**
 * The boxes in which the producer painted row after row of separate phrases. Columns of prose and text boxes that stand
 * side by side look alike, but are painted one column at a time.
 */
export function findAlignedText(phrases: readonly Line[], phrasesAt: (box: Box) => Line[]): Box[] {
  const rows = intoPaintedRows(phrases)
    .filter((row) => row.length > 1 && row.some((phrase) => phrase.box.left > (row[0] as Line).box.right))
    .map(withoutStrays)
    .filter((row) => hasGutter(row) && !isCaptionLine(row))
    .map(toRow);
  const spaceOver = new Map(rows.map((row, i) => [row, spaceBetween(rows[i - 1], row, phrasesAt)]));
  const spaceOf = (row: Row): number => spaceOver.get(row) as number;
  return splitWhere(rows, (row, above) => spaceOf(row) > (linesUp(row, above) ? MAX_ROW_SPACE_EMS : MAX_ROW_GAP_EMS))
    .flatMap((run) => {
      const usual = median(run.slice(1).map(spaceOf)) ?? 0;
      return splitWhere(run, (row) => spaceOf(row) > Math.max(0, usual) + MAX_EXTRA_GAP_EMS);
    })
    .filter((run) => run.length > 1)
    .map((run) => boxes.around(run));
}

function intoPaintedRows(phrases: readonly Line[]): Line[][] {
  let above: Box | undefined;
  return splitWhere(phrases, (phrase, previous, row) => {
    const { box: first } = row[0] as Line;
    // What starts higher than the row before stands beside the table.
    const isBeside = above && above.top < first.top && phrase.box.top < above.top - ROW_SLACK_EMS * phrase.size;
    if (!isBeside && goesOnInRow(phrase, previous, row)) return false;
    above = hasGutter(row) ? boxes.around(row) : undefined;
    return true;
  });
}

function toRow(phrases: readonly Line[]): Row {
  const cells = splitWhere(
    phrases.toSorted((a, b) => a.box.left - b.box.left),
    ({ box }, _, cell) => cell.every((other) => other.box.right < box.left),
  ).map((cell) => boxes.around(cell));
  return { box: boxes.around(phrases), size: median(phrases.map(({ size }) => size)) as number, cells };
}

function linesUp({ cells, size }: Row, above: Row): boolean {
  return cells.every((cell) => above.cells.some((other) => misalignment(cell, other) < MAX_MISALIGNMENT_EMS * size));
}

/** The wide spaces of justified lines rarely lie over each other. A row with empty cells may lie beside the other. */
function shareGutter(upper: Row, lower: Row): boolean {
  const gutters = ({ cells }: Row): Box[] =>
    cells.slice(1).map((cell, i) => ({ ...cell, left: (cells[i] as Box).right, right: cell.left }));
  return (
    gutters(upper).some((a) => gutters(lower).some((b) => boxes.overlapX(a, b) > 0)) ||
    linesUp(lower, upper) ||
    linesUp(upper, lower)
  );
}

/** The widest empty space between two rows, in ems. Infinite if they cannot be in one table. */
function spaceBetween(upper: Row | undefined, lower: Row, phrasesAt: (box: Box) => Line[]): number {
  const { size, box } = lower;
  if (!upper || boxes.overlapX(box, upper.box) <= 0 || box.top < upper.box.top - MAX_ROW_GAP_EMS * size)
    return Infinity;
  if (!shareGutter(upper, lower)) return Infinity;
  const gap = { ...boxes.around([upper, lower]), top: upper.box.bottom, bottom: box.top };
  if (boxes.height(gap) > (MAX_LINES_BETWEEN * LINE_EMS + 2 * MAX_ROW_GAP_EMS) * size) return Infinity;
  const between = centredIn(gap, phrasesAt);
  const isForeign = (line: Line): boolean =>
    boxes.width(line.box) > PROSE_WIDTH_SHARE * boxes.width(gap) ||
    line.size > HEADING_SIZE * size ||
    captionKind(textOf(line)) !== undefined;
  if (between.some(isForeign)) return Infinity;
  const lines = [upper.box, ...intoRows(between).map((line) => boxes.around(line)), box];
  if (lines.length > MAX_LINES_BETWEEN + 2) return Infinity;
  return Math.max(...lines.slice(1).map((line, i) => line.top - (lines[i] as Box).bottom)) / size;
}

/** A frame around a word cuts a sentence into phrases, but leaves only spaces. A tab after a bullet is no gutter either. */
function hasGutter(row: readonly Line[]): boolean {
  return (
    intoRows(row).some((line) =>
      line.some(({ box, size }, i) => {
        const before = line[i - 1];
        return (
          before !== undefined &&
          (box.left - before.box.right > MIN_GUTTER_EMS * size || before.words.at(-1)?.cutOff === true) &&
          (i > 1 || !isLoneMarker(before) || /\w/.test(textOf(before)))
        );
      }),
    ) || row.every((phrase, i) => i === 0 || !level(phrase.box, (row[0] as Line).box))
  );
}

/** The next cell lies to the right, no lower than the row reaches. A cell's next line lies just under its last. */
function goesOnInRow(phrase: Line, previous: Line, row: readonly Line[]): boolean {
  const first = row[0] as Line;
  const { box, size } = phrase;
  if (row.length > MAX_ROW_PHRASES) return false;
  if (box.left > previous.box.right - 1 || (box.left > first.box.right && level(box, first.box))) {
    return (
      box.top < Math.max(first.box.bottom, previous.box.bottom) + ROW_SLACK_EMS * size &&
      previous.box.top - box.top < MAX_ROW_HEIGHT_EMS * size
    );
  }
  const under = box.top > previous.box.top && phrase.baseline - previous.baseline < MAX_LEADING_EMS * size;
  if (!under || boxes.overlapX(box, previous.box) <= 0) return false;
  const inFirstCell = previous.box.left < first.box.right;
  return inFirstCell
    ? boxes.width(previous.box) < MAX_STUB_EMS * size && row.length < MAX_STUB_LINES
    : box.left > first.box.right;
}

/** Drops lines that come before a row's first cell and only happen to stand over it. */
function withoutStrays(row: Line[]): Line[] {
  const first = row[0] as Line;
  const others = row.filter((phrase) => phrase.box.left > first.box.right);
  const top = Math.min(...others.map(({ box }) => box.top));
  return row.filter((phrase) => phrase.box.bottom > top);
}
