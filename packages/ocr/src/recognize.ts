import { type Box, boxes, type Pixels, type TextRun } from "@pdf/core";
import { getEngine } from "./engine.ts";
import { findBlobs } from "./image/blobs.ts";
import { inkThreshold, toGray } from "./image/gray.ts";
import { whitenGrounds } from "./image/grounds.ts";
import { enlarge, level } from "./image/resample.ts";
import { findLanguages, type Language } from "./languages.ts";
import { findLetters } from "./letters.ts";
import { prepareSheet } from "./sheet.ts";
import { findAngle, findCourse } from "./straighten.ts";
import { mendMarks } from "./words/marks.ts";
import { dropNoise } from "./words/noise.ts";
import { readPhrases } from "./words/read.ts";
import { withTablesByRow } from "./words/rows.ts";
import { toRuns } from "./words/runs.ts";
import { takeSidewaysLines, turnRunBack } from "./words/sideways.ts";
import { measurePhrases, sizeOf } from "./words/typography.ts";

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
  const room = Math.floor(Math.sqrt(MOST_ENLARGED_PIXELS / gray.data.length));
  const factor = Math.max(1, Math.min(Math.ceil(LEAST_LETTER_HEIGHT / course.letterHeight), room));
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
  const toPoints = ({ left, top, right, bottom }: Box): Box =>
    boxes.aroundPoints([
      { x: left * scale, y: top * scale },
      { x: right * scale, y: bottom * scale },
    ]);
  const across = withTablesByRow(measurePhrases(read.phrases, sheet)).flatMap((phrase) => toRuns(phrase, scale));
  const down = sideways.flatMap(({ words, angle: own }) => {
    const phrase = { words, baseline: words[0]?.baseline ?? 0, size: sizeOf(words), bold: [], pitch: undefined };
    return toRuns(phrase, scale).map((run) => turnRunBack(run, own));
  });
  return {
    angle: (angle + 360) % 360,
    width: sheet.image.width * scale,
    height: sheet.image.height * scale,
    runs: [...across, ...down].map((run, order) => ({ ...run, order })),
    rules: sheet.rules.map(toPoints),
    figures: sheet.figures.map(toPoints),
    confidence: read.confidence,
  };
}
