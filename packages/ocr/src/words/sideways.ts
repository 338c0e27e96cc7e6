import { boxes, type TextRun } from "@pdf/core";
import type { Engine } from "../engine.ts";
import type { ReadWord } from "../hocr.ts";
import { cut, WHITE } from "../image/gray.ts";
import { level } from "../image/resample.ts";
import { findLines, turnBox, turnLetters } from "../letters.ts";
import type { Sheet } from "../sheet.ts";
import { confidenceOf } from "./noise.ts";

/** A line that runs up or down, such as the label of an axis. */
export interface SidewaysLine {
  angle: 90 | 270;
  /** In the frame that is turned by `angle` about the sheet's origin. */
  words: ReadWord[];
}

const LEAST_LETTERS = 5;
/** A column of digits lines up too, but does not read this well on its side. */
const LEAST_CONFIDENCE = 0.75;
const MOST_LINES = 40;

/** Reads the lines that run across the others, and rubs them out, as each letter would be read on its own. */
export function takeSidewaysLines(sheet: Sheet, engine: Engine): SidewaysLine[] {
  const { image } = sheet;
  const inLines = new Set(findLines(sheet.letters).flatMap((line) => line.letters));
  const free = sheet.letters.filter((letter) => !inLines.has(letter));
  const candidates = [90, 270].flatMap((angle) =>
    findLines(turnLetters(free, angle))
      .filter((line) => line.letters.length >= LEAST_LETTERS)
      .map((line) => ({ angle: angle as 90 | 270, box: turnBox(line.box, -angle) })),
  );
  const found: SidewaysLine[] = [];
  for (const { angle, box: loose } of candidates.slice(0, MOST_LINES)) {
    const margin = Math.round(boxes.width(loose));
    const grown = boxes.intersection(boxes.grow(loose, 0.15 * margin, 0.5 * margin), {
      left: 0,
      top: 0,
      right: image.width,
      bottom: image.height,
    });
    const box = {
      left: Math.floor(grown.left),
      top: Math.floor(grown.top),
      right: Math.ceil(grown.right),
      bottom: Math.ceil(grown.bottom),
    };
    const words = engine(level(cut(image, box, margin), angle), "line").flat();
    if (confidenceOf(words) < LEAST_CONFIDENCE || !words.some(({ text }) => /\p{L}{3}/u.test(text))) continue;
    const { left: x, top: y } = turnBox(boxes.grow(box, margin), angle);
    found.push({
      angle,
      words: words.map((word) => ({ ...word, box: boxes.move(word.box, x, y), baseline: word.baseline + y })),
    });
    for (let row = box.top; row < box.bottom; row++)
      image.data.fill(WHITE, row * image.width + box.left, row * image.width + box.right);
    sheet.letters = sheet.letters.filter((letter) => boxes.shareInside(letter.box, box) < 0.5);
  }
  return found;
}

/** A run of a sideways line, back on the sheet. */
export function turnRunBack(run: Omit<TextRun, "order">, angle: SidewaysLine["angle"]): Omit<TextRun, "order"> {
  const origin = boxes.center(turnBox(boxes.aroundPoints([run.origin]), -angle));
  return { ...run, angle, box: turnBox(run.box, -angle), origin };
}
