import { type Box, boxes } from "@pdf/core";
import type { ReadWord } from "../engine.ts";
import { weightedMean } from "../statistics.ts";

/** From 0 to 1, by the character. */
export function confidenceOf(words: readonly ReadWord[]): number {
  return weightedMean(
    words,
    (word) => word.confidence,
    (word) => word.text.length,
  );
}

/** A long line is text even if it reads badly. The shorter a phrase, the more likely it is a speck or a drawing. */
const LEAST_CONFIDENCE = { long: 0.35, short: 0.5, sign: 0.7, inFigure: 0.78 };
const LONG = 12;

/** Whether a phrase is something other than text that was read as text. */
export function isNoise(phrase: readonly ReadWord[], figures: readonly Box[], letterHeight: number): boolean {
  const box = boxes.around(phrase);
  const text = phrase.map((word) => word.text).join("");
  const letters = text.replace(/[^\p{L}\p{N}]/gu, "").length;
  const confidence = confidenceOf(phrase);
  if (letters > 0 && boxes.height(box) < 0.45 * letterHeight) return true;
  if (letters < LONG && figures.some((figure) => boxes.shareInside(box, figure) > 0.8))
    return confidence < LEAST_CONFIDENCE.inFigure || (letters < 3 && !/^\d/.test(text));
  if (letters === 0 && /^[|_.,:;'‘’`~\\/]{1,2}$/.test(text)) return true;
  return confidence < LEAST_CONFIDENCE[letters >= LONG ? "long" : letters > 2 || /^\d/.test(text) ? "short" : "sign"];
}
