import { type Box, boxes } from "@pdf/core";
import type { Span, Typography } from "../blocks.ts";
import { dominant, sum } from "../statistics.ts";
import { isBold, type Word } from "../words/word.ts";

/** Words on one baseline, from left to right. */
export interface Line {
  words: readonly Word[];
  /** As high as its main text: a drop cap or a superscript does not add to that. */
  box: Box;
  baseline: number;
  size: number;
  /** Of the word that was painted first. */
  order: number;
  /** Worked out on first use. */
  spans: readonly Span[] | undefined;
  text: string | undefined;
  code: boolean | undefined;
}

const lengthOf = (word: Word): number => word.text.length;

export function makeLine(unsorted: readonly Word[]): Line {
  const sorted = unsorted.every((word, i) => i === 0 || (unsorted[i - 1] as Word).box.left <= word.box.left);
  const words = sorted ? unsorted : unsorted.toSorted((a, b) => a.box.left - b.box.left);
  const { left, right } = boxes.around(words);
  const main = mainWord(words);
  return {
    words,
    box: { left, top: main.box.top, right, bottom: main.box.bottom },
    baseline: main.baseline,
    size: main.style.size,
    order: words.reduce((least, word) => Math.min(least, word.order), Infinity),
    spans: undefined,
    text: undefined,
    code: undefined,
  };
}

/** One line of all their words. A lone line stays itself, with what was worked out for it. */
export function mergeLines(lines: readonly Line[]): Line {
  return lines.length === 1 ? (lines[0] as Line) : makeLine(wordsOf(lines));
}

/** The longest word of the line's own size. Scripts and small capitals may outnumber it, so size adds weight. */
function mainWord(words: readonly Word[]): Word {
  const first = words[0] as Word;
  if (words.every((word) => word.style.size === first.style.size && word.baseline === first.baseline)) return first;
  const lettered = words.filter((word) => /\p{L}/u.test(word.text));
  const candidates = lettered.length > 0 ? lettered : words;
  const size = dominant(
    candidates,
    (word) => word.style.size,
    (word) => lengthOf(word) * word.style.size ** (lettered.length > 0 ? 1 : 3),
  );
  return candidates.filter((word) => word.style.size === size).reduce((a, b) => (lengthOf(b) > lengthOf(a) ? b : a));
}

/** The share of the characters that are in words that pass a test. */
export function shareOfText(words: readonly Word[], test: (word: Word) => boolean): number {
  return sum(words, (word) => (test(word) ? lengthOf(word) : 0)) / (sum(words, lengthOf) || 1);
}

export function wordsOf(lines: readonly Line[]): Word[] {
  return ([] as Word[]).concat(...lines.map((line) => line.words));
}

export function typographyOf(lines: readonly Line[]): Typography {
  const words = wordsOf(lines);
  return {
    size:
      dominant(
        lines,
        (line) => line.size,
        (line) => boxes.width(line.box),
      ) ?? 0,
    bold: words.some(isBold) && shareOfText(words, (word) => isBold(word) || word.style.monospace) > 0.85,
    italic: dominant(words, (word) => word.style.italic, lengthOf) ?? false,
    font: dominant(words, (word) => word.style.font, lengthOf) ?? "",
    color: dominant(words, (word) => word.style.color, lengthOf) ?? 0,
  };
}

export function isRightToLeft(words: readonly Word[]): boolean {
  if (!words.some((word) => word.rightToLeft)) return false;
  return (
    shareOfText(
      words.filter((word) => /\p{L}/u.test(word.text)),
      (word) => word.rightToLeft,
    ) >= 0.4
  );
}

export function sameSize(a: number, b: number): boolean {
  return Math.abs(a - b) <= 0.08 * Math.max(a, b);
}

/** Whether two things share enough of their height to be on one line. */
export function level(a: Box, b: Box): boolean {
  return boxes.overlapY(a, b) > 0.45 * Math.min(boxes.height(a), boxes.height(b));
}
