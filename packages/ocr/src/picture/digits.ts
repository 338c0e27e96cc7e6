import { type Box, boxes } from "@pdf/core";
import type { ReadWord } from "../hocr.ts";
import type { Letter } from "../letters.ts";

/** Width over height. The letter O is rounder. */
const WIDEST_ZERO = 0.76;
const QUANTITY = /^\d+(?:\.\d+)?[A-Za-hk-z]{0,3}$/;
/** In heights of a number. */
const LEAST_GLYPH = 0.55;
const LARGEST_POINT = 0.27;
const LEAST_SPACE = 0.35;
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

/** Tesseract often passes over a decimal point, and over the space before a unit. The ink shows where they stand. */
export function withTruePoints(word: ReadWord, blobsAt: (box: Box) => Letter[]): ReadWord {
  if (!QUANTITY.test(word.text)) return word;
  const height = boxes.height(word.box);
  const blobs = blobsAt(word.box)
    .map(({ box }) => box)
    .filter((box) => boxes.contains(word.box, boxes.center(box)))
    .sort((a, b) => a.left - b.left);
  const glyphs = blobs.filter((box) => boxes.height(box) > LEAST_GLYPH * height);
  const characters = [...word.text.replace(".", "")];
  if (glyphs.length !== characters.length) return word;
  const text = characters
    .map((character, i) => {
      const [before, own] = [glyphs[i - 1], glyphs[i] as Box];
      if (!before || !/\d/.test(characters[i - 1] ?? "")) return character;
      if (!/\d/.test(character)) return own.left - before.right > LEAST_SPACE * height ? ` ${character}` : character;
      const isPoint = (box: Box): boolean =>
        boxes.center(box).x > before.right - 1 &&
        boxes.center(box).x < own.left + 1 &&
        boxes.height(box) <= LARGEST_POINT * height &&
        Math.abs(box.bottom - before.bottom) <= 1;
      return blobs.some(isPoint) ? `.${character}` : character;
    })
    .join("");
  return text.split(".").length === 2 || (!word.text.includes(".") && !text.includes(".")) ? { ...word, text } : word;
}
