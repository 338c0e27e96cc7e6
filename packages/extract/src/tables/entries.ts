import { type Box, boxes } from "@pdf/core";
import { groupBy, median, splitWhere } from "../collections/statistics.ts";
import { intoRows, type Line, level, mergeLines, sameSize } from "../text/lines/line.ts";
import { textOf } from "../text/lines/spans.ts";
import { isBold, type Word } from "../text/words/word.ts";
import { type Boundary, ROW_SLACK_EMS, slotOf } from "./boundaries.ts";
import { cutAtColumns } from "./columns.ts";
import { areTwoFigures, readsOn } from "./values.ts";

/** Lines that are known to be in one cell, before the rows are known. */
export interface Entry {
  /** From top to bottom. */
  lines: Line[];
  box: Box;
  /** The columns that its text lies in. */
  first: number;
  last: number;
}

export type IsRuledOff = (upper: Box, lower: Box) => boolean;

/** Text may stick out of its column by so much. */
const MAX_OVERHANG_EMS = 0.3;
/** From baseline to baseline. The paragraphs of one cell may be set further apart than its lines. */
const MAX_LEADING_EMS = 2.6;

export const firstLine = ({ lines }: Entry): Line => lines[0] as Line;
export const lastLine = ({ lines }: Entry): Line => lines.at(-1) as Line;
export const shareColumn = (a: Entry, b: Entry): boolean => a.first <= b.last && b.first <= a.last;

/**
 * Most producers paint a table cell by cell, so the lines of a cell follow one another with nothing between them. Those
 * that paint it line by line or column by column leave each line an entry of its own.
 */
export function findEntries(phrases: readonly Line[], columns: readonly Boundary[], isRuledOff: IsRuledOff): Entry[] {
  const pieces = phrases.flatMap((phrase) => cutAtColumns(phrase, columns)).map((piece) => entryOf(piece, columns));
  const lines = [...groupBy(pieces, ({ first, last }) => `${first}-${last}`).values()]
    .flatMap((same) =>
      intoRows(same.map(firstLine)).flatMap((row) =>
        (row.some(isTurned) ? row : [mergeLines(row)]).map((line) => entryOf(line, columns)),
      ),
    )
    .sort((a, b) => firstLine(a).order - firstLine(b).order || a.first - b.first);
  const returns = lines.filter((line, i) => line.last < (lines[i - 1]?.first ?? 0)).length;
  if (returns === 0) return lines;

  const stacks = splitWhere(lines, (line, above) => !liesUnder(line, above) || isRuledOff(above.box, line.box));
  const rowGap = median(stacks.slice(1).flatMap((stack, i) => gapToRow(stacks[i] as Entry[], stack))) ?? 0;
  return stacks.flatMap((stack, i) => {
    if (stack.length === 1) return stack;
    const [before, after] = [stacks[i - 1] ?? [], stacks[i + 1] ?? []];
    const beside = [
      ...before.filter(({ last }) => last < (stack[0] as Entry).first),
      ...after.filter(({ first }) => first > (stack.at(-1) as Entry).last),
    ];
    // A cell is a rectangle, so a line that spans cannot join one that has a neighbour in those columns.
    const isBlocked = (line: Entry, wide: Entry): boolean =>
      [...before, ...after].some((other) => shareColumn(other, wide) && level(other.box, line.box));
    return splitWhere(
      stack,
      (line, above) =>
        isBlocked(line, above) || isBlocked(above, line) || !isOneCell(above, line, stack, beside, rowGap),
    ).map(joinEntries);
  });
}

export function joinEntries(entries: readonly Entry[]): Entry {
  return {
    lines: entries.flatMap(({ lines }) => lines),
    box: boxes.around(entries),
    first: Math.min(...entries.map(({ first }) => first)),
    last: Math.max(...entries.map(({ last }) => last)),
  };
}

export const isTurned = ({ words }: Line): boolean => words[0]?.turned === true;

function entryOf(line: Line, columns: readonly Boundary[]): Entry {
  const { box } = line;
  const overhang = Math.min(MAX_OVERHANG_EMS * line.size, boxes.width(box) / 2);
  return {
    lines: [line],
    box,
    first: slotOf(columns, box.left + overhang),
    last: slotOf(columns, box.right - overhang),
  };
}

function liesUnder(lower: Entry, upper: Entry): boolean {
  const [a, b] = [firstLine(upper), firstLine(lower)];
  const step = b.baseline - a.baseline;
  if (!shareColumn(upper, lower)) return false;
  return isTurned(a) && isTurned(b) ? level(a.box, b.box) : step > 0 && step < MAX_LEADING_EMS * a.size;
}

/** The space from the end of one row down to the start of the next, if the painting goes there. */
function gapToRow(end: readonly Entry[], [start]: readonly Entry[]): number[] {
  const last = end.at(-1) as Entry;
  return start && start.last < last.first ? [start.box.top - last.box.bottom] : [];
}

/** A row with a single cell, such as a group row, is also painted right before or after the cell under or over it. */
function isOneCell(
  upper: Entry,
  lower: Entry,
  stack: readonly Entry[],
  beside: readonly Entry[],
  rowGap: number,
): boolean {
  const [a, b] = [firstLine(upper), firstLine(lower)];
  const [one, other] = [a.words[0]?.tag?.row, b.words[0]?.tag?.row];
  if (one !== undefined && other !== undefined) return one === other;
  if (isTurned(a)) return true;
  if ([a, b].every(({ words }) => words.every(({ formula }) => formula)) && beside.length === 0) return false;
  const row = boxes.around(beside);
  const slack = ROW_SLACK_EMS * a.size;
  const isListedBeside = (line: Entry): boolean => beside.some((other) => level(other.box, line.box));
  if (areTwoFigures(textOf(a), textOf(b)) && isListedBeside(upper) && isListedBeside(lower)) return false;
  const isCentred = Math.abs(boxes.center(row).y - boxes.center(boxes.around(stack)).y) < slack;
  const gap = lower.box.top - upper.box.bottom;
  if (
    beside.length > 0 &&
    (isCentred || (row.top < upper.box.top + slack && (stack[0] as Entry).last < (beside.at(-1) as Entry).first))
  )
    return true;
  if (isListedBeside(upper) && isListedBeside(lower)) return true;
  // Single words with nothing beside them are the labels of rows that are left to fill in.
  const mayWrap = beside.length > 0 || a.words.length > 1;
  return (
    looksAlike(a, b) && ((mayWrap && gap < rowGap - slack) || (gap < rowGap + slack && readsOn(textOf(a), textOf(b))))
  );
}

export function looksAlike(upper: Line, lower: Line): boolean {
  const [a, b] = [upper.words.at(-1) as Word, lower.words[0] as Word];
  return sameSize(upper.size, lower.size) && isBold(a) === isBold(b) && a.style.italic === b.style.italic;
}
