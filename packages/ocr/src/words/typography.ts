// Tesseract tells nothing about fonts, and the layout analysis lives on them, so they are measured here.
import { boxes } from "@pdf/core";
import type { ReadWord } from "../hocr.ts";
import type { Sheet } from "../sheet.ts";
import { quantile, weightedMean } from "../statistics.ts";
import { measureInk } from "./marks.ts";
import { findPitches, withTrueSpaces } from "./pitch.ts";

/** In pixels. */
export interface SetPhrase {
  words: ReadWord[];
  baseline: number;
  size: number;
  /** For each word. */
  bold: boolean[];
  /** The width of every character, in a fixed-width font. */
  pitch: number | undefined;
}

/** In ems, over common typefaces. */
const HEIGHT = { ascender: 0.71, small: 0.49, ideograph: 0.9 };
export const FIXED_WIDTH = 0.6;
const TALL = /[\p{Lu}\dbdfhkl]/u;
const SMALL = /\p{Ll}{2}/u;
const DESCENDS = /[^A-IK-PR-Za-eh-ik-or-x\d.:%-]/;
const IDEOGRAPH = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/u;
/** Measured sizes this near to a commoner one are that one. */
const SAME_SIZE = 0.09;
/** Bold strokes are at least this much thicker than the page's usual ones. */
const BOLD = 1.24;

export function measurePhrases(phrases: readonly ReadWord[][], sheet: Sheet): SetPhrase[] {
  const measured = phrases.map((words) => {
    const feet = words.filter(({ text }) => !DESCENDS.test(text) && /\w/.test(text)).map(({ box }) => box.bottom);
    const baseline = quantile(feet.length > 0 ? feet : words.map((word) => word.baseline), 0.5);
    return { words, baseline, size: sizeOf(words), pitch: undefined as number | undefined };
  });
  // A lone sign, or a word that Tesseract misplaced, tells no size.
  const usual = quantile(measured.map(({ size }) => size).filter(Boolean), 0.5) || 2 * sheet.letterHeight;
  for (const phrase of measured) phrase.size ||= usual;
  for (const [i, pitch] of findPitches(measured, sheet.blobs).entries()) {
    const phrase = measured[i] as SetPhrase;
    if (pitch) Object.assign(phrase, { pitch, size: pitch / FIXED_WIDTH, words: withTrueSpaces(phrase.words, pitch) });
  }
  snapSizes(measured);

  const strokes = measured.map(({ words }) =>
    words.map(({ box }) => {
      const { area, edge } = measureInk(sheet, box);
      return (2 * area) / (edge || 1);
    }),
  );
  // Blur thickens every stroke alike, so strokes grow more slowly than sizes.
  const weights = measured.map(({ size }, i) => (strokes[i] as number[]).map((stroke) => stroke / size ** 0.8));
  const regular = quantile(weights.flat(), 0.4);
  return measured.map((phrase, i) => ({
    ...phrase,
    bold: findBold(
      phrase.words,
      (weights[i] as number[]).map((weight) => weight / regular),
    ),
  }));
}

/** 0 if the words do not tell. */
export function sizeOf(words: readonly ReadWord[]): number {
  const sizes = (test: RegExp, size: (word: ReadWord) => number): number[] =>
    words.filter(({ text }) => test.test(text)).map(size);
  const rise = ({ text, box, baseline }: ReadWord): number => (DESCENDS.test(text) ? baseline : box.bottom) - box.top;
  const found = [
    sizes(IDEOGRAPH, ({ box }) => boxes.height(box) / HEIGHT.ideograph),
    sizes(TALL, (word) => rise(word) / HEIGHT.ascender),
    sizes(SMALL, (word) => (word.letterHeight ?? rise(word)) / HEIGHT.small),
    sizes(/\p{L}/u, ({ box }) => boxes.height(box) / HEIGHT.ideograph),
  ].find((each) => each.length > 0);
  return Math.max(0, found ? quantile(found, 0.49) : 0);
}

const lengthOf = (words: readonly ReadWord[]): number => words.reduce((total, { text }) => total + text.length, 0);

function snapSizes(phrases: readonly Pick<SetPhrase, "words" | "size">[]): void {
  let open = phrases.map((phrase) => ({ phrase, size: phrase.size, weight: lengthOf(phrase.words) }));
  while (open.length > 0) {
    const within = (size: number, share: number): typeof open =>
      open.filter((other) => Math.abs(other.size - size) <= Math.max(1.5, share * size));
    const [peak] = [...new Set(open.map(({ size }) => size))]
      .map((size) => within(size, SAME_SIZE / 2))
      .map((near) => ({ near, weight: near.reduce((total, { weight }) => total + weight, 0) }))
      .sort((a, b) => b.weight - a.weight);
    const near = peak?.near ?? open;
    const size = weightedMean(
      near,
      (each) => each.size,
      (each) => each.weight,
    );
    const taken = new Set([...near, ...within(size, SAME_SIZE)]);
    for (const { phrase } of taken) phrase.size = size;
    open = open.filter((each) => !taken.has(each));
  }
}

/** One word's strokes say little, so a phrase is bold as a whole, or from its start, as a run-in heading is. */
function findBold(words: readonly ReadWord[], weights: readonly number[]): boolean[] {
  const mean = (from: number, to: number): number =>
    weightedMean(
      [...words.keys()].slice(from, to),
      (i) => weights[i] as number,
      (i) => (words[i] as ReadWord).text.length,
    );
  const light = weights.findIndex((weight, i) => weight < 0.92 * BOLD && (words[i] as ReadWord).text.length > 2);
  const end = light < 0 ? words.length : light;
  const isBold = lengthOf(words.slice(0, end)) >= 4 && mean(0, end) > (light < 0 ? BOLD : 1.08 * BOLD);
  return words.map((_, i) => isBold && i < end);
}
