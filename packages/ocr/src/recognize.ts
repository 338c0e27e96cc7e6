import { type Box, boxes, type Pixels, type TextRun } from "@pdf/core";
import { getEngine } from "./engine.ts";
import { findBlobs } from "./image/blobs.ts";
import { findFigures } from "./image/figures.ts";
import { type Gray, inkThreshold, toGray } from "./image/gray.ts";
import { whitenGrounds } from "./image/grounds.ts";
import { enlarge, level } from "./image/resample.ts";
import { takeRules } from "./image/rules.ts";
import { findLanguages, type Language } from "./languages.ts";
import { findLetters } from "./letters.ts";
import { findAngle, findCourse } from "./straighten.ts";
import { mendMarks } from "./words/marks.ts";
import { confidenceOf, isNoise } from "./words/noise.ts";
import { readPhrases, type Sheet } from "./words/read.ts";
import { toRuns } from "./words/runs.ts";
import { measurePhrases } from "./words/typography.ts";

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

/** In pixels. Smaller letters run into one another when Tesseract parts ink from paper. */
const LEAST_LETTER_HEIGHT = 13;
const MOST_ENLARGED_PIXELS = 24_000_000;
/** Characters from which a phrase is surely text, however badly it reads. */
const LINE_LENGTH = 8;

/**
 * Reads the text in an image, or gives nothing if no part of it looks like text; Tesseract is then not even loaded.
 * It keeps the calling thread busy for seconds a page.
 */
export async function recognize(pixels: Pixels, options: RecognizeOptions): Promise<Recognition | undefined> {
  if (!(options.dpi > 0)) throw new RangeError("dpi must be above 0");
  const gray = toGray(pixels);
  whitenGrounds(gray);
  const course = findCourse(findLetters(findBlobs(gray, inkThreshold(gray))));
  if (!course) return undefined;

  const engine = await getEngine(options.languages ?? findLanguages());
  const angle = findAngle(gray, course, engine);
  const room = Math.floor(Math.sqrt(MOST_ENLARGED_PIXELS / gray.data.length));
  const factor = Math.max(1, Math.min(Math.ceil(LEAST_LETTER_HEIGHT / course.letterHeight), room));
  const sheet = prepare(level(enlarge(gray, factor), angle), course.letterHeight * factor);
  const read = readPhrases(sheet, engine).map((phrase) => mendMarks(phrase, sheet));
  const phrases = read.filter((phrase) => !isNoise(phrase, sheet.figures, sheet.letterHeight));
  const judged = read.filter(
    (phrase) => phrases.includes(phrase) || phrase.map(({ text }) => text).join("").length >= LINE_LENGTH,
  );

  const scale = 72 / (options.dpi * factor);
  const toPoints = ({ left, top, right, bottom }: Box): Box =>
    boxes.aroundPoints([
      { x: left * scale, y: top * scale },
      { x: right * scale, y: bottom * scale },
    ]);
  if (judged.length === 0) return undefined;
  return {
    angle: (angle + 360) % 360,
    width: sheet.image.width * scale,
    height: sheet.image.height * scale,
    runs: measurePhrases(phrases, sheet)
      .flatMap((phrase) => toRuns(phrase, scale))
      .map((run, order) => ({ ...run, order })),
    rules: sheet.rules.map(toPoints),
    figures: sheet.figures.map(toPoints),
    confidence: confidenceOf(judged.flat()),
  };
}

function prepare(image: Gray, letterHeight: number): Sheet {
  const threshold = inkThreshold(image);
  const rules = takeRules(image, threshold, letterHeight);
  const blobs = findBlobs(image, threshold);
  const figures = findFigures(blobs, image, letterHeight);
  return { image, threshold, letters: findLetters(blobs), letterHeight, figures, rules };
}
