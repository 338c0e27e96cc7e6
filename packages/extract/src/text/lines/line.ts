import { type Box, boxes, type TextStyle } from "@pdf/core";
import { dominant, splitWhere } from "../../collections/statistics.ts";
import type { Span, Typography } from "../../model/blocks.ts";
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

/** Among numbers, an exponent of several digits must not outweigh its base. */
const SIZE_POWER = 8;

const lengthOf = (word: Word): number => word.text.length;

export function makeLine(unsorted: readonly Word[]): Line {
  const first = unsorted[0] as Word;
  let { left, right } = first.box;
  let { order } = first;
  let sorted = true;
  let even = true;
  for (let i = 1; i < unsorted.length; i++) {
    const word = unsorted[i] as Word;
    const { box } = word;
    if (box.left < (unsorted[i - 1] as Word).box.left) sorted = false;
    if (word.style.size !== first.style.size || word.baseline !== first.baseline) even = false;
    if (box.left < left) left = box.left;
    if (box.right > right) right = box.right;
    if (word.order < order) order = word.order;
  }
  const words = sorted ? unsorted : unsorted.toSorted((a, b) => a.box.left - b.box.left);
  const main = even ? (words[0] as Word) : mainWord(words);
  return {
    words,
    box: { left, top: main.box.top, right, bottom: main.box.bottom },
    baseline: main.baseline,
    size: main.style.size,
    order,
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
  const lettered = words.filter((word) => /\p{L}/u.test(word.text));
  const candidates = lettered.length > 0 ? lettered : words;
  const size = dominant(
    candidates,
    (word) => word.style.size,
    (word) => (lettered.length > 0 ? lengthOf(word) * word.style.size : word.style.size ** SIZE_POWER * lengthOf(word)),
  );
  return candidates.filter((word) => word.style.size === size).reduce((a, b) => (lengthOf(b) > lengthOf(a) ? b : a));
}

/** The share of the characters that are in words that pass a test. */
export function shareOfText(words: readonly Word[], test: (word: Word) => boolean): number {
  let passed = 0;
  let all = 0;
  for (let i = 0; i < words.length; i++) {
    const word = words[i] as Word;
    all += word.text.length;
    if (test(word)) passed += word.text.length;
  }
  return passed / (all || 1);
}

export function wordsOf(lines: readonly Line[]): Word[] {
  const all: Word[] = [];
  for (const { words } of lines) for (let i = 0; i < words.length; i++) all.push(words[i] as Word);
  return all;
}

export function typographyOf(lines: readonly Line[]): Typography {
  const words = wordsOf(lines);
  const stretches = stretchesOf(words);
  const most = <K extends keyof TextStyle>(key: K): TextStyle[K] | undefined =>
    dominant(
      stretches,
      ({ style }) => style[key],
      ({ length }) => length,
    );
  return {
    size:
      dominant(
        lines,
        (line) => line.size,
        (line) => boxes.width(line.box),
      ) ?? 0,
    bold: stretches.some(isBold) && shareOfText(words, (word) => isBold(word) || word.style.monospace) > 0.85,
    italic: most("italic") ?? false,
    font: most("font") ?? "",
    color: most("color") ?? 0,
  };
}

/** How many characters follow one another in each style. There are far fewer of these than words. */
function stretchesOf(words: readonly Word[]): { style: TextStyle; length: number }[] {
  const stretches: { style: TextStyle; length: number }[] = [];
  let last: (typeof stretches)[number] | undefined;
  for (let i = 0; i < words.length; i++) {
    const { style, text } = words[i] as Word;
    if (last?.style === style) last.length += text.length;
    else {
      last = { style, length: text.length };
      stretches.push(last);
    }
  }
  return stretches;
}

const runsBackwards = (word: Word): boolean => word.rightToLeft;

export function isRightToLeft(words: readonly Word[]): boolean {
  if (!words.some(runsBackwards)) return false;
  return (
    shareOfText(
      words.filter((word) => /\p{L}/u.test(word.text)),
      runsBackwards,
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

/** Phrases that share a line, from top to bottom. */
export function intoRows<T extends Pick<Line, "box" | "baseline">>(phrases: readonly T[]): T[][] {
  if (phrases.length === 1) return [[...phrases]];
  const sorted = phrases.toSorted((a, b) => a.baseline - b.baseline);
  return splitWhere(sorted, (phrase, _, row) => !level(phrase.box, (row[0] as T).box)).map((row) =>
    row.sort((a, b) => a.box.left - b.box.left),
  );
}
