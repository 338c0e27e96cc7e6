import { type Box, boxes } from "@pdf/core";
import type { Engine, ReadWord } from "../engine.ts";
import { cut, type Gray } from "../image/gray.ts";
import { type Chain, chainLetters, findLines, type Letter } from "../letters.ts";
import { quantile } from "../statistics.ts";
import { confidenceOf } from "./noise.ts";

export interface Sheet {
  image: Gray;
  threshold: number;
  letters: Letter[];
  letterHeight: number;
  figures: Box[];
  rules: Box[];
}

/** In heights of the line's words. A wider gap parts two cells or columns, which may differ in size. */
const PHRASE_GAP = 1.8;
/** A phrase that reads worse is read again, cut out by its own letters. */
const DOUBTFUL = 0.6;
/** A noisy page has no end of specks. */
const MOST_SECOND_READINGS = 400;

/**
 * The phrases of a level image. Tesseract's own layout analysis passes over page numbers, lone cells and labels, so
 * the letters that it leaves are read afterwards, line by line.
 */
export function readPhrases({ image, letters, letterHeight, figures }: Sheet, engine: Engine): ReadWord[][] {
  const first = engine(image, "page")
    // A box that is higher than its text could be was read sideways, or from a drawing.
    .map((line) => line.filter(({ box, text }) => text.length < 3 || boxes.height(box) < 2 * boxes.width(box)))
    .flatMap(splitAtGaps);
  const sure = first.filter((phrase) => confidenceOf(phrase) >= DOUBTFUL);
  const sureAt = boxes.index(sure.map((phrase) => ({ box: boxes.around(phrase) })));
  const left = letters.filter(({ box }) => sureAt(box).every((phrase) => boxes.shareInside(box, phrase.box) < 0.5));
  const inFigure = ({ box }: Chain): boolean => figures.some((figure) => boxes.shareInside(box, figure) > 0.8);
  const second = chainLetters(left)
    .filter(({ box }) => boxes.height(box) > 0.6 * letterHeight && boxes.height(box) < 12 * letterHeight)
    .filter((chain) => !inFigure(chain) || findLines(chain.letters).length > 0)
    .sort((a, b) => b.letters.length - a.letters.length)
    .slice(0, MOST_SECOND_READINGS)
    .flatMap(({ box }) => readLine(image, box, engine))
    .flatMap(splitAtGaps);

  // Where both readings have the same place, the better one stays.
  const rivals = [...first.filter((phrase) => !sure.includes(phrase)), ...second];
  const worth = (phrase: ReadWord[]): number => confidenceOf(phrase) ** 3 * boxes.width(boxes.around(phrase));
  const kept = sure.map((phrase) => ({ phrase, box: boxes.around(phrase) }));
  for (const phrase of rivals.sort((a, b) => worth(b) - worth(a))) {
    const box = boxes.around(phrase);
    const clashes = (other: Box): boolean =>
      Math.max(boxes.shareInside(box, other), boxes.shareInside(other, box)) > 0.4;
    if (!kept.some((other) => clashes(other.box))) kept.push({ phrase, box });
  }
  return inSequence(kept, sure.length);
}

/** Tesseract's order stands in for the painting order. What was read later goes after the phrase before it. */
function inSequence(all: { phrase: ReadWord[]; box: Box }[], ordered: number): ReadWord[][] {
  const sequence = all.slice(0, ordered);
  for (const entry of all.slice(ordered).sort((a, b) => a.box.top - b.box.top)) {
    const { x, y } = boxes.center(entry.box);
    const isBefore = ({ box }: { box: Box }): boolean => box.bottom < y || (box.top < y && box.left < x);
    const distance = ({ box }: { box: Box }): number =>
      Math.max(0, -boxes.overlapX(box, entry.box)) + 8 * Math.max(0, -boxes.overlapY(box, entry.box));
    const [nearest] = sequence.filter(isBefore).sort((a, b) => distance(a) - distance(b));
    sequence.splice(nearest ? sequence.indexOf(nearest) + 1 : 0, 0, entry);
  }
  return sequence.map(({ phrase }) => phrase);
}

function readLine(image: Gray, letters: Box, engine: Engine): ReadWord[][] {
  const height = boxes.height(letters);
  // Dots, commas and accents are too small to count as letters.
  const box = boxes.grow(letters, Math.ceil(0.4 * height), Math.ceil(0.15 * height));
  const [dx, dy] = [box.left - height, box.top - height];
  return engine(cut(image, box, height), "line").map((line) =>
    line.map((word) => ({
      ...word,
      box: boxes.intersection(box, {
        left: word.box.left + dx,
        top: word.box.top + dy,
        right: word.box.right + dx,
        bottom: word.box.bottom + dy,
      }),
      baseline: word.baseline + dy,
    })),
  );
}

function splitAtGaps(line: readonly ReadWord[]): ReadWord[][] {
  const height = quantile(
    line.map(({ box }) => boxes.height(box)),
    0.5,
  );
  const phrases: ReadWord[][] = [];
  for (const [i, word] of line.entries()) {
    if (word.box.left - (line[i - 1]?.box.right ?? -Infinity) > PHRASE_GAP * height) phrases.push([]);
    phrases.at(-1)?.push(word);
  }
  return phrases;
}
