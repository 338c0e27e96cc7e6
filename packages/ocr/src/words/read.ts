import { type Box, boxes } from "@pdf/core";
import type { Engine } from "../engine.ts";
import type { ReadWord } from "../hocr.ts";
import { cut, type Gray } from "../image/gray.ts";
import { type Chain, chainLetters, findLines, heightOf } from "../letters.ts";
import type { Sheet } from "../sheet.ts";
import { quantile } from "../statistics.ts";
import { fitToLetters } from "./boxes.ts";
import { endsSentence } from "./marks.ts";

interface Phrase {
  words: ReadWord[];
  box: Box;
}

/** In heights of the line's words. A wider gap parts two cells or columns, which may differ in size. */
const PHRASE_GAP = 1.8;
/** Older books leave a whole em, and more, after a full stop. */
const SENTENCE_GAP = 2.6;
/** A word that reads worse does not account for its letters. */
const DOUBTFUL = 0.5;
/** A line is read again if more than this share of its letters is not accounted for. */
const MISSED_SHARE = 0.15;
/** A noisy page has no end of specks. */
const MOST_SECOND_READINGS = 400;

/**
 * The phrases of a level image. Tesseract's own layout analysis passes over page numbers, lone cells and labels, and
 * trips on crooked lines. So the letters that it leaves are read again, line by line, and the better reading stays.
 */
export function readPhrases({ image, blobs, letters, letterHeight, figures }: Sheet, engine: Engine): ReadWord[][] {
  const lettersAt = boxes.index(blobs.filter(({ box }) => boxes.height(box) > 0.4 * letterHeight));
  const blobsAt = boxes.index(blobs);
  // Tesseract makes up dashes and tildes for a wide gap.
  const hasInk = ({ text, box }: ReadWord): boolean =>
    /[\p{L}\p{N}]/u.test(text) || blobsAt(box).some((blob) => boxes.shareInside(blob.box, box) > 0.3);
  const toPhrases = (lines: readonly ReadWord[][]): Phrase[] =>
    lines
      .map((line) => line.filter(hasInk).map((word) => fitToLetters(word, lettersAt)))
      // A box that is higher than its text could be was read sideways, or from a drawing.
      .map((line) => line.filter(({ box, text }) => text.length < 3 || boxes.height(box) < 3 * boxes.width(box)))
      .flatMap(splitAtGaps);
  if (letters.length === 0) return [];
  // Margins cost Tesseract as much time as any other pixels.
  const inked = boxes.intersection(boxes.grow(boxes.around(letters), letterHeight), {
    left: 0,
    top: 0,
    right: image.width,
    bottom: image.height,
  });
  let phrases = toPhrases(readPart(image, inked, letterHeight, "page", engine));

  const sureAt = boxes.index(phrases.flatMap(({ words }) => words.filter((word) => word.confidence >= DOUBTFUL)));
  const isMissed = ({ box }: { box: Box }): boolean =>
    sureAt(box).every((word) => boxes.shareInside(box, word.box) < 0.5);
  const inFigure = ({ box }: Chain): boolean => figures.some((figure) => boxes.shareInside(box, figure) > 0.8);
  const missed = chainLetters(letters)
    .filter(({ box }) => boxes.height(box) > 0.6 * letterHeight && boxes.height(box) < 12 * letterHeight)
    .filter((chain) => chain.letters.filter(isMissed).length > Math.min(4, MISSED_SHARE * chain.letters.length))
    .filter((chain) => !inFigure(chain) || findLines(chain.letters).length > 0)
    .sort((a, b) => b.letters.length - a.letters.length);
  const wordsAt = boxes.index(phrases.flatMap(({ words }) => words));
  for (const chain of missed.slice(0, MOST_SECOND_READINGS))
    phrases = withBetter(phrases, toPhrases(readChain(image, chain, cutoutOf(chain, wordsAt), engine)));
  return phrases.map(({ words }) => words);
}

/** Puts a second reading in place of the words that it covers, if it is surer of more. */
function withBetter(phrases: Phrase[], second: readonly Phrase[]): Phrase[] {
  const isCovered = ({ box }: ReadWord): boolean =>
    second.some((phrase) => Math.max(boxes.shareInside(box, phrase.box), boxes.shareInside(phrase.box, box)) > 0.4);
  const worth = (words: readonly ReadWord[]): number =>
    words.reduce((total, { text, confidence }) => total + confidence ** 2 * text.length, 0);
  const all = boxes.around(second);
  const rivals = phrases.filter(({ box, words }) => boxes.touches(box, all) && words.some(isCovered));
  if (worth(second.flatMap(({ words }) => words)) <= worth(rivals.flatMap(({ words }) => words.filter(isCovered))))
    return phrases;
  if (rivals.length === 0) return phrases.toSpliced(placeFor(all, phrases), 0, ...second);
  return phrases.flatMap((phrase) => {
    if (!rivals.includes(phrase)) return phrase;
    const rest = splitAtGaps(phrase.words.filter((word) => !isCovered(word)));
    return phrase === rivals[0]
      ? [...rest, ...second].sort((a, b) => (boxes.overlapX(a.box, b.box) > 0 ? 0 : a.box.left - b.box.left))
      : rest;
  });
}

/** Tesseract's order stands in for the painting order. What it left out goes after the nearest phrase before it. */
function placeFor(place: Box, phrases: readonly Phrase[]): number {
  const { x, y } = boxes.center(place);
  const distance = ({ box }: Phrase): number =>
    Math.max(0, -boxes.overlapX(box, place)) + 8 * Math.max(0, -boxes.overlapY(box, place));
  const [nearest] = phrases
    .filter(({ box }) => box.bottom < y || (box.top < y && box.left < x))
    .sort((a, b) => distance(a) - distance(b));
  return nearest ? phrases.indexOf(nearest) + 1 : 0;
}

/** The box to cut out for a chain: with its dots, commas and accents, and with no half of a word. */
function cutoutOf({ box, letters }: Chain, wordsAt: (box: Box) => ReadWord[]): Box {
  const height = Math.min(boxes.height(box), 2 * heightOf(letters));
  const beside = (area: Box): ReadWord[] =>
    wordsAt(area).filter((word) => boxes.overlapY(word.box, box) > 0.6 * boxes.height(word.box));
  const own = beside(box);
  const { left, right } = boxes.around([{ box }, ...own]);
  const cutout = boxes.grow({ ...box, left, right }, Math.ceil(0.4 * height), Math.ceil(0.15 * height));
  for (const { box: other } of beside(cutout)) {
    if (other.left >= right) cutout.right = Math.min(cutout.right, other.left);
    if (other.right <= left) cutout.left = Math.max(cutout.left, other.right);
  }
  return cutout;
}

function readChain(image: Gray, { box, letters }: Chain, cutout: Box, engine: Engine): ReadWord[][] {
  // Letters that touch the next line chain two lines together.
  const layout = boxes.height(box) > 2.8 * heightOf(letters) ? "block" : "line";
  return readPart(image, cutout, heightOf(letters), layout, engine);
}

function readPart(image: Gray, box: Box, margin: number, layout: Parameters<Engine>[1], engine: Engine): ReadWord[][] {
  const [x, y] = [box.left - margin, box.top - margin];
  return engine(cut(image, box, margin), layout).map((line) =>
    line
      .map((word) => ({
        ...word,
        box: boxes.intersection(box, boxes.move(word.box, x, y)),
        baseline: word.baseline + y,
      }))
      .filter((word) => boxes.area(word.box) > 0),
  );
}

export function splitAtGaps(line: readonly ReadWord[]): Phrase[] {
  const height = quantile(
    line.map(({ box }) => boxes.height(box)),
    0.7,
  );
  const phrases: ReadWord[][] = [];
  for (const [i, word] of line.entries()) {
    const previous = line[i - 1];
    const widest = (previous && endsSentence(previous) ? SENTENCE_GAP : PHRASE_GAP) * height;
    if (!previous || word.box.left - previous.box.right > widest) phrases.push([]);
    phrases.at(-1)?.push(word);
  }
  return phrases.map((words) => ({ words, box: boxes.around(words) }));
}
