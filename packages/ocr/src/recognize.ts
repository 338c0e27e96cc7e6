import type { Box, Pixels, TextRun } from "@pdf/core";
import { getEngine } from "./engine.ts";
import { findBlobs } from "./image/blobs.ts";
import { inkThreshold, toGray } from "./image/gray.ts";
import { whitenGrounds } from "./image/grounds.ts";
import { enlarge, enlargementFor, level } from "./image/resample.ts";
import { findLanguages, type Language } from "./languages.ts";
import { findLetters } from "./letters.ts";
import { prepareSheet } from "./sheet.ts";
import { findAngle, findCourse } from "./straighten.ts";
import { scaled } from "./words/boxes.ts";
import { mendMarks } from "./words/marks.ts";
import { dropNoise } from "./words/noise.ts";
import { readPhrases } from "./words/read.ts";
import { setRuns } from "./words/runs.ts";
import { takeSidewaysLines } from "./words/sideways.ts";

export interface RecognizeOptions {
  /** Pixels for each 72 points. */
  dpi: number;
  /** From `findLanguages`. English by default. */
  languages?: readonly Language[];
}

/** Lengths are points in the straightened image, which has the same middle as the one given. */
export interface Recognition {
  /** At which the text runs in the image given, in degrees clockwise. */
  angle: number;
  width: number;
  height: number;
  /** Size, weight and fixed width are measured. The font has no name, and the colour is black. */
  runs: TextRun[];
  /** Straight lines, as boxes without thickness. */
  rules: Box[];
  /** Photos and drawings. */
  figures: Box[];
  /** From 0 to 1, over all that looked like lines of text, whether it was kept or not. */
  confidence: number;
}

/**
 * Reads the text in an image, or gives nothing if no part of it looks like text; Tesseract is then not even loaded.
 * It keeps the calling thread busy for seconds a page.
 */
export async function recognize(pixels: Pixels, options: RecognizeOptions): Promise<Recognition | undefined> {
  if (!(options.dpi > 0)) throw new RangeError("dpi must be above 0");
  const gray = toGray(pixels);
  const panels = whitenGrounds(gray);
  const course = findCourse(findLetters(findBlobs(gray, inkThreshold(gray))));
  if (!course) return undefined;

  const engine = await getEngine(options.languages ?? findLanguages());
  const factor = enlargementFor(gray, course.letterHeight);
  const angle = findAngle(gray, course, factor, engine);
  if (angle === undefined) return undefined;
  const edges = panels && { image: level(panels.image, angle), side: panels.side * factor };
  const sheet = prepareSheet(level(enlarge(gray, factor), angle), Math.round(course.letterHeight) * factor, edges);
  const sideways = takeSidewaysLines(sheet, engine);
  const read = dropNoise(
    readPhrases(sheet, engine).map((phrase) => mendMarks(phrase, sheet)),
    sheet,
  );
  if (!read) return undefined;

  const scale = 72 / (options.dpi * factor);
  return {
    angle: (angle + 360) % 360,
    width: sheet.image.width * scale,
    height: sheet.image.height * scale,
    runs: setRuns(read.phrases, sideways, sheet, scale),
    rules: sheet.rules.map((rule) => scaled(rule, scale)),
    figures: sheet.figures.map((figure) => scaled(figure, scale)),
    confidence: read.confidence,
  };
}
