import { type Box, boxes } from "@pdf/core";
import { median, splitWhere } from "../../collections/statistics.ts";
import { centredIn } from "../../regions/frame.ts";
import { captionKind } from "../../text/captions.ts";
import { intoRows, type Line, level } from "../../text/lines/line.ts";
import { textOf } from "../../text/lines/spans.ts";
import { isLoneMarker } from "../../text/markers.ts";
import { PROSE_WIDTH_SHARE } from "./bands.ts";

interface Row {
  box: Box;
  size: number;
}

/** Rows of a table lie no further apart than this, and no more than this further than usual. */
const MAX_ROW_GAP_EMS = 3;
const MAX_EXTRA_GAP_EMS = 1.6;
const LINE_EMS = 1.3;
/** Between two rows there may be group rows, and the further lines of a cell. */
const MAX_LINES_BETWEEN = 4;
const MIN_GUTTER_EMS = 0.75;
const MAX_ROW_PHRASES = 200;
/** Larger text between rows is a heading. */
const HEADING_SIZE = 1.15;

/**
 * The boxes in which the producer painted row after row of separate phrases. Columns of prose and text boxes that stand
 * side by side look alike, but are painted one column at a time.
 */
export function findAlignedText(phrases: readonly Line[], phrasesAt: (box: Box) => Line[]): Box[] {
  const rows = splitWhere(phrases, (phrase, previous, row) => !goesOnInRow(phrase, previous, row))
    .filter((row) => row.length > 1 && row.some((phrase) => phrase.box.left > (row[0] as Line).box.right))
    .map(withoutStrays)
    .filter(hasGutter)
    .map((row): Row => ({ box: boxes.around(row), size: median(row.map(({ size }) => size)) as number }));
  const spaceOver = new Map(rows.map((row, i) => [row, spaceBetween(rows[i - 1], row, phrasesAt)]));
  const spaceOf = (row: Row): number => spaceOver.get(row) as number;
  return splitWhere(rows, (row) => spaceOf(row) > MAX_ROW_GAP_EMS)
    .flatMap((run) => {
      const usual = median(run.slice(1).map(spaceOf)) ?? 0;
      return splitWhere(run, (row) => spaceOf(row) > Math.max(0, usual) + MAX_EXTRA_GAP_EMS);
    })
    .filter((run) => run.length > 1)
    .map((run) => boxes.around(run));
}

/** The widest empty space between two rows, in ems. Infinite if they cannot be in one table. */
function spaceBetween(upper: Row | undefined, lower: Row, phrasesAt: (box: Box) => Line[]): number {
  const { size, box } = lower;
  if (!upper || boxes.overlapX(box, upper.box) <= 0 || box.top < upper.box.top - MAX_ROW_GAP_EMS * size)
    return Infinity;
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
          box.left - before.box.right > MIN_GUTTER_EMS * size &&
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
      box.top < Math.max(first.box.bottom, previous.box.bottom) + size / 4 && previous.box.top - box.top < 8 * size
    );
  }
  const under = box.top > previous.box.top && phrase.baseline - previous.baseline < 1.7 * size;
  if (!under || boxes.overlapX(box, previous.box) <= 0) return false;
  const inFirstCell = previous.box.left < first.box.right;
  return inFirstCell ? boxes.width(previous.box) < 20 * size && row.length < 6 : box.left > first.box.right;
}

/** Drops lines that come before a row's first cell and only happen to stand over it. */
function withoutStrays(row: Line[]): Line[] {
  const first = row[0] as Line;
  const others = row.filter((phrase) => phrase.box.left > first.box.right);
  const top = Math.min(...others.map(({ box }) => box.top));
  return row.filter((phrase) => phrase.box.bottom > top);
}
