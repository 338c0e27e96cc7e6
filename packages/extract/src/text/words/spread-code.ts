import { boxes } from "@pdf/core";
import { splitWhere, sum } from "../../collections/statistics.ts";
import { isMathFont } from "../symbols/identify.ts";
import type { Word } from "./word.ts";

// By default, LaTeX's listings package sets code in the text font, and spreads each token over columns of this width.
const COLUMN_EMS = 0.6;
/** A space is a whole column. The gaps inside a token stay under this. */
const SPACE_EMS = 0.52;
/** Wider than kerning and narrower than a space: ordinary text has no such gaps. */
const TELLING_GAP_EMS = 0.2;
const LEAST_TELLING_GAPS = 4;

const gapBefore = (word: Word, previous: Word): number => (word.box.left - previous.box.right) / word.style.size;

/** Turns code that is spread over a grid into the fixed-width words that it imitates. */
export function gatherSpreadCode(words: Word[]): Word[] {
  if (tellingGaps(words) < LEAST_TELLING_GAPS) return words;
  const rows = splitWhere(
    words,
    (word, previous) =>
      Math.abs(word.baseline - previous.baseline) > 0.4 * word.style.size || word.box.right < previous.box.left,
  ).map((row) => {
    const tokens = splitWhere(row, (word, previous) => gapBefore(word, previous) > SPACE_EMS);
    return { row, tokens, last: row.at(-1) as Word, fits: tokens.every(fillsItsColumns) };
  });
  return splitWhere(
    rows,
    (row, previous) =>
      row.fits !== previous.fits || Math.abs(row.last.baseline - previous.last.baseline) > 3 * row.last.style.size,
  ).flatMap((group) => {
    const isCode =
      group[0]?.fits &&
      sum(group, ({ row }) => tellingGaps(row)) >= LEAST_TELLING_GAPS &&
      group.some(({ row }) => row.some(({ text }) => /[(;={]/.test(text)));
    return group.flatMap(({ row, tokens }) => (isCode ? tokens.map(asFixedWidth) : row));
  });
}

function tellingGaps(words: readonly Word[]): number {
  let count = 0;
  for (let i = 1; i < words.length; i++) {
    const word = words[i] as Word;
    const previous = words[i - 1] as Word;
    if (previous.style !== word.style || previous.spaceAfter || word.style.monospace) continue;
    const gap = gapBefore(word, previous);
    if (gap > 0.05 && gap < TELLING_GAP_EMS && !isMathFont(word.style.font)) count++;
  }
  return count;
}

function fillsItsColumns(token: readonly Word[]): boolean {
  const spare =
    COLUMN_EMS * sum(token, (word) => word.text.length) -
    boxes.width(boxes.around(token)) / (token[0] as Word).style.size;
  return spare > -0.3 && spare < 0.55;
}

function asFixedWidth(token: readonly Word[]): Word {
  const first = token[0] as Word;
  const text = token
    .map((word) => word.text)
    .join("")
    .replaceAll("−", "-")
    .replaceAll("∗", "*");
  const middle = boxes.center(boxes.around(token)).x;
  const half = (COLUMN_EMS * first.style.size * text.length) / 2;
  return {
    ...first,
    run: undefined,
    text,
    box: { ...first.box, left: middle - half, right: middle + half },
    style: { ...first.style, monospace: true },
    spaceAfter: false,
  };
}
