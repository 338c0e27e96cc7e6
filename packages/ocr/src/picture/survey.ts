// What the pixels tell about a picture before anything in it is read.
import { type Box, boxes } from "@pdf/core";
import type { ReadWord } from "../hocr.ts";
import { type Chain, chainLetters, findLines, heightOf, isSolid } from "../letters.ts";
import type { Sheet } from "../sheet.ts";
import { UNREAD_MARK } from "../words/boxes.ts";
import type { JudgedWord, Verdict } from "./verdicts.ts";

/** In letter heights. A title's letters and a formula's brackets are no taller. */
const TALLEST_GLYPH = 4;
/** A line of prose has so many letters, and a label has not. */
const LONG_LINE = 28;
/** With so many letters in long lines a picture is a page, which may have a logo or a photo. */
const PAGE_LETTERS = 300;
/** Fewer are a logo, a sign or a caption. */
export const LEAST_TEXT_LETTERS = 24;
/** Of the box around the text, the text itself covers this share. The labels of a chart cover less. */
const LEAST_DENSITY = 0.1;
/** Of the area that text takes. Drawings that take more make the picture a figure. */
const MOST_DRAWN = { page: 1.5, other: 0.35 };
const MOST_STRAY_RULES = { page: 10, other: 3 };
/** Of the text's width or height. */
const SPANNING = 0.6;
/** Of the words. */
const MOST_MARKS = 0.3;
const TABLE_UPRIGHTS = 3;
const PAGE_WORDS = 100;
/** Of the lines' length, with the formulas and without them. */
const LEAST_SURE = { ofAll: 0.4, ofProse: 0.65 };
/** A frame has no more ink than this share of the picture's box. */
const FRAME_INK = 0.1;

/** Print and line drawings have less ink than this share. A photo may have flat parts too, but has more. */
const MOST_CLEAN_INK = 0.22;

export function isClean({ image, blobs }: Sheet): boolean {
  return blobs.reduce((total, { area }) => total + area, 0) <= MOST_CLEAN_INK * image.data.length;
}

/** Whether a sheet holds little but text and straight lines. */
export function isMainlyText(sheet: Sheet): boolean {
  const { blobs, letters, letterHeight } = sheet;
  const lines = findLines(letters);
  const count = (some: readonly Chain[]): number => some.reduce((total, line) => total + line.letters.length, 0);
  if (count(lines) < LEAST_TEXT_LETTERS) return false;
  const isText = ({ letters: own }: Chain): boolean => Math.abs(Math.log(heightOf(own) / letterHeight)) < Math.log(1.6);
  const chains = [...lines, ...chainLetters(letters).filter((chain) => chain.letters.length < 3 && isText(chain))];
  const text = boxes.around(chains);
  const written = chains.reduce((total, { box }) => total + boxes.area(box), 0);
  const chainsAt = boxes.index(chains);
  const drawn = blobs
    .filter(({ box }) =>
      chainsAt(box).every((chain) => boxes.shareInside(box, boxes.grow(chain.box, letterHeight)) < 0.9),
    )
    .filter(
      (blob) => isSolid(blob) || Math.max(boxes.width(blob.box), boxes.height(blob.box)) > TALLEST_GLYPH * letterHeight,
    )
    .filter(({ box, area }) => boxes.shareInside(text, box) < 0.98 || area > FRAME_INK * boxes.area(box))
    .reduce((total, { box }) => total + boxes.area(box), 0);
  const isPage = count(lines.filter((line) => line.letters.length >= LONG_LINE)) >= PAGE_LETTERS;
  return (
    written >= LEAST_DENSITY * boxes.area(text) &&
    drawn <= (isPage ? MOST_DRAWN.page : MOST_DRAWN.other) * written &&
    countStrayRules(sheet, text) <= (isPage ? MOST_STRAY_RULES.page : MOST_STRAY_RULES.other)
  );
}

/** Those that are the edges of bars or boxes: they neither run across the text, nor join two others, nor underline words. */
function countStrayRules({ rules, letters, letterHeight }: Sheet, text: Box): number {
  const lettersAt = boxes.index(letters);
  const rulesAt = boxes.index(rules.map((box) => ({ box })));
  return rules.filter((rule) => {
    const isLevel = rule.top === rule.bottom;
    const extent = isLevel ? boxes.width : boxes.height;
    if (extent(rule) >= SPANNING * extent(text)) return false;
    const crossings = rulesAt(boxes.grow(rule, letterHeight / 2)).filter(
      ({ box }) => (box.top === box.bottom) !== isLevel,
    );
    const above = isLevel ? lettersAt({ ...rule, top: rule.top - letterHeight }) : [];
    return crossings.length < 2 && above.length < boxes.width(rule) / (3 * letterHeight) + Number(!isLevel);
  }).length;
}

/** Whether what was read bears the pixels out: it is mostly sure words, and has no axis whose label runs upwards. */
export function readsAsText(
  judged: readonly JudgedWord[][],
  marked: readonly ReadWord[][],
  { sidewaysLines, rules }: { sidewaysLines: number; rules: readonly Box[] },
): boolean {
  const lengthOf = (words: readonly ReadWord[]): number =>
    words.reduce((total, { box }) => total + boxes.width(box), 0);
  const withVerdict = (...verdicts: Verdict[]): number =>
    lengthOf(judged.flat().filter(({ verdict }) => verdicts.includes(verdict)));
  // Names and codes read unsurely for want of a sentence, but the rules of a table vouch for its cells.
  const isRuled = rules.filter((rule) => rule.left === rule.right).length >= TABLE_UPRIGHTS;
  const sure = withVerdict("sure") + (isRuled ? withVerdict("doubtful") / 2 : 0);
  const [all, formulas] = [lengthOf(marked.flat()), withVerdict("formula")];
  const isPage = judged.flat().length >= PAGE_WORDS;
  const marks = marked.flat().filter(({ text }) => text === UNREAD_MARK).length;
  return (
    marks <= MOST_MARKS * marked.flat().length &&
    sure >= LEAST_SURE.ofAll * all &&
    sure >= LEAST_SURE.ofProse * (all - formulas) &&
    (sidewaysLines === 0 || isPage)
  );
}
