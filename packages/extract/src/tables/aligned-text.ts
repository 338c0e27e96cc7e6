import { type Box, boxes } from "@pdf/core";
import { splitWhere } from "../collections/statistics.ts";
import type { Rule } from "../graphics/rules.ts";
import { type Line, level } from "../text/lines/line.ts";
import { textOf } from "../text/lines/spans.ts";
import { isLoneMarker } from "../text/markers.ts";
import { CAPTION, centredIn, intoRows, type Region, regionAround } from "./regions.ts";

/** Rows of a table lie no further apart than this. */
const ROW_GAP_EMS = 2.2;
const LEAST_GAP_EMS = 0.75;
const EVEN_EMS = 0.1;

/**
 * Regions in which the producer painted row after row of separate phrases. Columns of prose and text boxes that stand
 * side by side look alike, but are painted one column at a time.
 */
export function findAlignedText(phrases: readonly Line[], horizontalAt: (box: Box) => Rule[]): Region[] {
  const rows = splitWhere(phrases, (phrase, previous, row) => !goesOnInRow(phrase, previous, row))
    .filter((row) => row.length > 1 && row.some((phrase) => phrase.box.left > (row[0] as Line).box.right))
    .map((row) => withoutStrays(row))
    .filter(
      (row) =>
        new Set(
          row
            .filter((phrase, i) => !isLoneMarker(phrase) && !isItemNumber(phrase, row[i + 1]))
            .map((phrase) => phrase.box.left),
        ).size >= 2 && intoRows(row).some((line) => hasGap(line) && !isStretched(line)),
    )
    .map((row) => ({ box: boxes.around(row), size: (row[0] as Line).size }));
  const phrasesAt = boxes.index(phrases);
  if (rows.length < 2) return [];
  return splitWhere(rows, (row, previous) => {
    if (boxes.overlapX(row.box, previous.box) <= 0 || row.box.top < previous.box.top - 3 * row.size) return true;
    const both = boxes.around([row, previous]);
    const gap = { ...both, top: previous.box.bottom, bottom: row.box.top };
    const between = centredIn(gap, phrasesAt);
    if (
      between.some((line) => boxes.width(line.box) > 0.7 * boxes.width(both) || CAPTION.test(line.words[0]?.text ?? ""))
    )
      return true;
    return between.length > 3 || boxes.height(gap) > (ROW_GAP_EMS + 1.3 * between.length) * row.size;
  })
    .filter((run) => run.length >= 2)
    .map((run) => regionAround(run, "alignment", horizontalAt));
}

/** The frame around a word cuts a sentence into phrases, but leaves only spaces between them. */
function hasGap(line: readonly Line[]): boolean {
  return line.some(
    (phrase, i) => i > 0 && phrase.box.left - (line[i - 1] as Line).box.right > LEAST_GAP_EMS * phrase.size,
  );
}

/** Justification pulls a line's words apart by the same distance, which cells that hold words of any length are not. */
function isStretched(line: readonly Line[]): boolean {
  const words = line.flatMap((phrase) => phrase.words);
  if (words.length < 3 || !words.every(({ text, spaceAfter }) => spaceAfter && /\p{Ll}/u.test(text))) return false;
  const gaps = words.slice(1).map((word, i) => word.box.left - (words[i]?.box.right ?? 0));
  const widths = words.map(({ box }) => boxes.width(box));
  const spread = (values: number[]): number => (Math.max(...values) - Math.min(...values)) / (line[0] as Line).size;
  return spread(gaps) < EVEN_EMS && spread(widths) > 5 * EVEN_EMS;
}

/** The small number in the ball of a Beamer list. */
function isItemNumber(phrase: Line, next: Line | undefined): boolean {
  return (
    next !== undefined &&
    phrase.size < 0.9 * next.size &&
    next.box.left - phrase.box.right < 1.5 * next.size &&
    /^\d{1,2}$/.test(textOf(phrase))
  );
}

/** The next cell lies to the right, no lower than the row reaches; a cell's next line lies just under its last. */
function goesOnInRow(phrase: Line, previous: Line, row: readonly Line[]): boolean {
  const first = row[0] as Line;
  if (row.length > 200) return false;
  if (phrase.box.left > previous.box.right - 1 || (phrase.box.left > first.box.right && level(phrase.box, first.box))) {
    return (
      phrase.box.top < Math.max(first.box.bottom, previous.box.bottom) &&
      previous.box.top - phrase.box.top < 8 * phrase.size
    );
  }
  const under = phrase.box.top > previous.box.top && phrase.baseline - previous.baseline < 1.5 * phrase.size;
  const inFirstCell = previous.box.left < first.box.right;
  if (!under || boxes.overlapX(phrase.box, previous.box) <= 0) return false;
  return inFirstCell
    ? boxes.width(previous.box) < 20 * phrase.size && row.length < 6
    : phrase.box.left > first.box.right;
}

/** Drops lines that come before a row's first cell and only happen to stand over it. */
function withoutStrays(row: Line[]): Line[] {
  const first = row[0] as Line;
  const others = row.filter((phrase) => phrase.box.left > first.box.right);
  const top = Math.min(...others.map(({ box }) => box.top));
  return row.filter((phrase) => phrase.box.bottom > top);
}
