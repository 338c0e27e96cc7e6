import { type Box, boxes } from "@pdf/core";
import type { ReadWord } from "../hocr.ts";
import { heightOf, type Letter } from "../letters.ts";
import { quantile } from "../statistics.ts";

/** Alphabets whose letters are one blob each, and mostly stand on the baseline. */
const ALPHABETIC = /^[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\P{L}]+$/u;

/** Tesseract's boxes and baselines may reach into the next line. The letters in a box tell where its word stands. */
export function fitToLetters(word: ReadWord, lettersAt: (box: Box) => Letter[]): ReadWord {
  const inside = lettersAt(word.box).filter(({ box }) => boxes.shareInside(box, word.box) > 0.7);
  if (inside.length === 0 || !ALPHABETIC.test(word.text) || !/[\p{L}\p{N}]/u.test(word.text)) return word;
  const middle = quantile(
    inside.map(({ box }) => boxes.center(box).y),
    0.5,
  );
  const reach = 0.2 * heightOf(inside);
  const own = inside.filter(({ box }) => box.top < middle + reach && box.bottom > middle - reach);
  const { top, bottom } = boxes.around(own);
  const feet = own.map(({ box }) => box.bottom);
  const baseline = own.length >= 3 ? quantile(feet, 0.3) : Math.min(word.baseline, bottom);
  return { ...word, box: { ...word.box, top, bottom }, baseline, letterHeight: heightOf(own) };
}

/** The box around a word or a line, moved. */

export function scaled({ left, top, right, bottom }: Box, scale: number): Box {
  return { left: left * scale, top: top * scale, right: right * scale, bottom: bottom * scale };
}

/** Stands for what a picture shows and could not be read. */
export const UNREAD_MARK = "[?]";
