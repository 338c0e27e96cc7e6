// The column of line numbers beside a listing.

import { boxes } from "@pdf/core";
import { groupBy, share, splitWhere } from "../collections/statistics.ts";
import type { Rules } from "../graphics/rules.ts";
import { isStatement } from "../text/code-syntax.ts";
import { makeLine } from "../text/lines/line.ts";
import { textOf } from "../text/lines/spans.ts";
import type { Word } from "../text/words/word.ts";

const NUMBER = /^\d{1,4}$/;
const FLUSH_EMS = 0.15;
const MOST_PITCH_EMS = 4.8;
/** Some row starts this near its number, and none further off than the larger distance. */
const START_EMS = { nearest: 3.5, farthest: 18 };
const WORD_GAP_EMS = 2.5;
const LEAST_STATEMENT_SHARE = 0.3;
const LEAST_FIXED_SHARE = 0.7;
const SMALLER = 0.9;

/** Takes the line numbers of listings out of the words, and tells each row which was its own. */
export function withoutGutters(words: Word[], rules: Rules): Word[] {
  const numbers = words.filter(({ text }) => text.length <= 4 && NUMBER.test(text));
  const gutters = numbers.length < 2 ? [] : findCounting(numbers);
  if (gutters.length === 0) return words;
  const wordsAt = boxes.index(words);
  const counting = new Set(gutters.flat());
  const taken = new Set<Word>();
  for (const gutter of gutters) {
    const rows = rowsBeside(gutter, wordsAt, counting);
    if (!isListing(gutter, rows, rules, wordsAt)) continue;
    for (const number of gutter) taken.add(number);
    const box = boxes.around(gutter);
    for (const { number, row } of rows)
      for (const word of row) word.listed = { number: number && Number(number.text), gutter: box };
  }
  return taken.size === 0 ? words : words.filter((word) => !taken.has(word));
}

/** The columns of numbers that go up by one from line to line. */
function findCounting(numbers: readonly Word[]): Word[][] {
  const byValue = groupBy(numbers, ({ text }) => Number(text));
  const follows = (next: Word, { box, baseline, style }: Word): boolean =>
    next.style.size === style.size &&
    next.baseline - baseline > style.size / 2 &&
    next.baseline - baseline < MOST_PITCH_EMS * style.size &&
    Math.min(Math.abs(next.box.right - box.right), Math.abs(next.box.left - box.left)) < FLUSH_EMS * style.size;
  const followers = new Set<Word>();
  return numbers
    .toSorted((a, b) => a.baseline - b.baseline)
    .flatMap((first) => {
      if (followers.has(first)) return [];
      const column = [first];
      for (const number of column) {
        const next = byValue.get(Number(number.text) + 1)?.find((other) => follows(other, number));
        if (next) column.push(next);
      }
      for (const number of column) followers.add(number);
      return column.length > 1 ? [column] : [];
    });
}

interface Row {
  number: Word | undefined;
  row: Word[];
}

function rowsBeside(
  gutter: readonly Word[],
  wordsAt: (box: Word["box"]) => Word[],
  counting: ReadonlySet<Word>,
): Row[] {
  const { top, right, bottom } = boxes.around(gutter);
  const { size } = (gutter[0] as Word).style;
  const beside = wordsAt({ left: right, right: right + 100 * size, top, bottom }).filter(
    (word) => word.box.left > right - FLUSH_EMS * size && word.baseline > top && word.baseline < bottom + size / 2,
  );
  // The next listing starts at its own numbers.
  const others = beside.filter(
    (word) => counting.has(word) && word.style === gutter[0]?.style && word.box.left > right + START_EMS.nearest * size,
  );
  const limit = Math.min(...others.map(({ box }) => box.left));
  const lines = splitWhere(
    beside.filter(({ box }) => box.left < limit).sort((a, b) => a.baseline - b.baseline),
    (word, _, [first]) => word.baseline - (first as Word).baseline > 0.4 * word.style.size,
  );
  return lines.flatMap((line) => {
    const [row = []] = splitWhere(
      line.sort((a, b) => a.box.left - b.box.left),
      (word, previous) => word.box.left - previous.box.right > WORD_GAP_EMS * word.style.size,
    );
    const { box, baseline, style } = row[0] as Word;
    const number = gutter.find((each) => Math.abs(each.baseline - baseline) < 0.4 * style.size);
    const reach = number ? START_EMS.farthest : START_EMS.farthest / 2;
    return box.left - right < reach * style.size ? { number, row } : [];
  });
}

/** Numbered steps, the rows of a table and a data frame's row names are no listing. */
function isListing(
  gutter: readonly Word[],
  rows: readonly Row[],
  rules: Rules,
  wordsAt: (box: Word["box"]) => Word[],
): boolean {
  const first = gutter[0] as Word;
  const starts = rows.flatMap(({ number, row }) => (number ? (row[0] as Word) : []));
  if (starts.length < gutter.length / 2) return false;
  const gap = Math.min(...starts.map(({ box, style }) => (box.left - boxes.around(gutter).right) / style.size));
  const isIndex = ({ box, style }: Word): boolean =>
    wordsAt({ ...box, left: box.left - style.size, right: box.left - 1 }).length > 0;
  if (gap > START_EMS.nearest || share(gutter, isIndex) > 0.5) return false;
  if (
    share(starts.slice(1), (word) => rules.liesBetween((starts[starts.indexOf(word) - 1] as Word).box, word.box)) > 0.5
  )
    return false;

  const statements = share(rows, ({ row }) => isStatement(textOf(makeLine(row))));
  const isFixed = share(rows, ({ row }) => share(row, ({ style }) => style.monospace) > 0.5) >= LEAST_FIXED_SHARE;
  const isSmaller = starts.every(({ style }) => first.style.size < SMALLER * style.size);
  const isSetOff = isSmaller || starts.every(({ style }) => style.color !== first.style.color);
  if (isFixed) return isSetOff || statements >= (first.style.monospace ? LEAST_STATEMENT_SHARE : 1 / rows.length);
  // Output in the font of the text is told by its frame.
  const isFramed =
    starts.length === gutter.length &&
    starts.every((word, i) => rules.standsBetween((gutter[i] as Word).box, word.box));
  return isSetOff && (statements >= LEAST_STATEMENT_SHARE || (isSmaller && isFramed && first.text === "1"));
}
