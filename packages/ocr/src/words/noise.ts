import { boxes } from "@pdf/core";
import type { ReadWord } from "../hocr.ts";
import type { Sheet } from "../sheet.ts";
import { weightedMean } from "../statistics.ts";

/** From 0 to 1, by the character. */
export function confidenceOf(words: readonly ReadWord[]): number {
  return weightedMean(
    words,
    (word) => word.confidence,
    (word) => word.text.length,
  );
}

/** Words are text even if they read badly. The shorter a phrase, the more likely it is a speck or a drawing. */
const LEAST_CONFIDENCE = { inRow: 0.2, words: 0.35, number: 0.6, sign: 0.8, amidNoise: 0.8 };
const LEAST_WORD = 5;
/** A brace, or a statement such as `n = 0`. */
const SHORT_CODE = /^[{}]|\w[-+*/<>!=]?=\w/;
/** Where lines of text read worse than this, the language is another, or they are no text. */
const HOPELESS = 0.5;
/** Characters from which a phrase is surely text, however badly it reads. */
const LINE_LENGTH = 8;

const textOf = (phrase: readonly ReadWord[]): string => phrase.map((word) => word.text).join("");

/** Leaves out what was read as text and is none. The confidence counts the lines that were left out too. */
export function dropNoise(
  read: readonly ReadWord[][],
  sheet: Sheet,
): { phrases: ReadWord[][]; confidence: number } | undefined {
  const isLine = (phrase: ReadWord[]): boolean => textOf(phrase).length >= LINE_LENGTH && !inFigure(phrase, sheet);
  const lines = read.filter(isLine);
  const hopeless = lines.length > 0 && confidenceOf(lines.flat()) < HOPELESS;
  const sure = new Set(read.filter((phrase) => !isNoise(phrase, sheet, hopeless)));
  const sureAt = boxes.index([...sure].map((phrase) => ({ box: boxes.around(phrase) })));
  // A cell or an operand is short, and reads badly for want of context. Its row vouches for it.
  const standsInRow = (phrase: ReadWord[]): boolean => {
    const box = boxes.around(phrase);
    const slack = 0.3 * boxes.height(box);
    return (
      /\p{N}|\p{L}{3}/u.test(textOf(phrase)) &&
      confidenceOf(phrase) >= LEAST_CONFIDENCE.inRow &&
      !inFigure(phrase, sheet) &&
      sureAt(boxes.grow(box, sheet.image.width, 0)).some(
        (other) => Math.abs(other.box.top - box.top) < slack && Math.abs(other.box.bottom - box.bottom) < slack,
      )
    );
  };
  const kept = read.filter((phrase) => sure.has(phrase) || (!hopeless && standsInRow(phrase)));
  // Stray signs count only beside a word.
  const phrases = kept.some((phrase) => /[\p{L}\p{N}]{3}|\p{Ideographic}/u.test(textOf(phrase))) ? kept : [];
  const judged = [...new Set([...lines, ...phrases])].flat();
  return judged.length > 0 ? { phrases, confidence: confidenceOf(judged) } : undefined;
}

function inFigure(phrase: readonly ReadWord[], { figures }: Sheet): boolean {
  return figures.some((figure) => boxes.shareInside(boxes.around(phrase), figure) > 0.8);
}

function isNoise(phrase: readonly ReadWord[], sheet: Sheet, hopeless: boolean): boolean {
  const text = textOf(phrase);
  const letters = text.replace(/[^\p{L}\p{N}]/gu, "").length;
  const confidence = confidenceOf(phrase);
  if (letters > 0 && boxes.height(boxes.around(phrase)) < 0.45 * sheet.letterHeight) return true;
  const isNumber = /^\W?\d/.test(text);
  if (hopeless || (letters < 2 * LINE_LENGTH && inFigure(phrase, sheet)))
    return confidence < LEAST_CONFIDENCE.amidNoise || (letters < 3 && !isNumber);
  // Brackets stand alone in code, and dashes in cells.
  if (letters === 0 && /[^-–—•*+=%$()[\]{};]/.test(text)) return true;
  const hasWord = /\p{L}{3}/u.test(text) && letters >= LEAST_WORD;
  return (
    confidence <
    LEAST_CONFIDENCE[hasWord ? "words" : letters > 2 || isNumber || SHORT_CODE.test(text) ? "number" : "sign"]
  );
}
