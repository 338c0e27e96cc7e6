import { type Box, boxes } from "@pdf/core";
import type { ReadWord } from "../hocr.ts";
import type { Letter } from "../letters.ts";

/** Width over height. The letter O is rounder. */
const WIDEST_ZERO = 0.76;
const DIGITS: Record<string, string> = { O: "0", o: "0", l: "1", I: "1", S: "5" };
const NUMBERED = /(?<![\p{L}\d])(\p{L}+)\d/gu;
const MAY_BE_NUMBERED = /(?<![\p{L}\d])(\p{L}+)([OolIS])(?![\p{L}\d])/gu;

/**
 * Tesseract prefers words, and so reads T0 as TO. A narrow O is a zero where the picture also has a T1, and an l or an
 * S is a digit where it has two such names.
 */
export function withTrueDigits(phrases: readonly ReadWord[][], lettersAt: (box: Box) => Letter[]): ReadWord[][] {
  const names = [
    ...new Map(
      phrases.flat().flatMap(({ text }) => [...text.matchAll(NUMBERED)].map(([name, stem]) => [name, stem])),
    ).values(),
  ];
  const isNarrowAt = ({ text, box: word }: ReadWord, index: number): boolean => {
    const letters = lettersAt(word)
      .filter(({ box }) => boxes.contains(word, boxes.center(box)))
      .sort((a, b) => a.box.left - b.box.left);
    const box = (index === text.length - 1 ? letters.at(-1) : letters[index])?.box;
    return box !== undefined && boxes.width(box) <= WIDEST_ZERO * boxes.height(box);
  };
  const mend = (word: ReadWord): string =>
    word.text.replace(MAY_BE_NUMBERED, (name, stem: string, last: string, at: number) => {
      const others = names.filter((other) => other === stem).length;
      const isDigit = DIGITS[last] === "0" ? others > 0 && isNarrowAt(word, at + stem.length) : others > 1;
      return isDigit ? stem + DIGITS[last] : name;
    });
  return phrases.map((phrase) => phrase.map((word) => ({ ...word, text: mend(word) })));
}
