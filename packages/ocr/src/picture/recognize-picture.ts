import { type Box, boxes, type Pixels, type TextRun } from "@pdf/core";
import { type Engine, getEngine } from "../engine.ts";
import type { ReadWord } from "../hocr.ts";
import { erase } from "../image/gray.ts";
import { enlargementFor } from "../image/resample.ts";
import { findLanguages, type Language } from "../languages.ts";
import { type Listing, toListing } from "../listing/listing.ts";
import { readListings } from "../listing/read.ts";
import type { RecognizeOptions } from "../recognize.ts";
import type { Sheet } from "../sheet.ts";
import { findAngle } from "../straighten.ts";
import { scaled, UNREAD_MARK } from "../words/boxes.ts";
import { mendMarks } from "../words/marks.ts";
import { confidenceOf } from "../words/noise.ts";
import { readPhrases } from "../words/read.ts";
import { setRuns } from "../words/runs.ts";
import { type SidewaysLine, takeSidewaysLines } from "../words/sideways.ts";
import { withTrueDigits } from "./digits.ts";
import { type Inked, inkOf, lookAt, type Print, printOf } from "./inked.ts";
import { asLabel } from "./labels.ts";
import { findLoneDashes, withSecondOpinion } from "./lone-glyphs.ts";
import { withTrueNumbers } from "./numbers.ts";
import { readLines } from "./read-lines.ts";
import { isClean, isMainlyText, LEAST_TEXT_LETTERS, readsAsText } from "./survey.ts";
import { findUnread, type Unread, withMarks } from "./unread.ts";
import { isLeftOut, type JudgedWord, judgePhrases } from "./verdicts.ts";

export interface PictureOptions extends RecognizeOptions {
  /**
   * Saves time by passing over the rest, which is told without Tesseract: `text` reads only a picture that is mainly text
   * or has a listing, `figure` only one that is not mainly text, and `listings` nothing but those.
   */
  only?: "text" | "figure" | "listings" | undefined;
}

/** Words of a picture. A run `[?]` stands for some that could not be read. */
export interface PictureText {
  runs: TextRun[];
  /** The words that may be misread. */
  doubtful: string[];
  /** What the picture has besides. */
  unread?: Unread | undefined;
}

/** Lengths are points in the straightened image, which has the same middle as the one given. */
export interface PictureRecognition {
  /** At which the text runs in the image given, in degrees clockwise. */
  angle: number;
  width: number;
  height: number;
  /** From 0 to 1, over all that was read outside its listings, whether it was kept or not. */
  confidence: number;
  /** By its pixels, it shows little but text and straight lines, apart from its listings. */
  mainlyText: boolean;
  /** Its fixed-width text, which is neither among `labels` nor in `text`. */
  listings: Listing[];
  /** The phrases that are sure enough to be quoted from a figure. */
  labels: PictureText;
  /** All of it, if the picture is mainly text and most of that could be read. */
  text?: PictureText & { rules: Box[] };
}

/** Text that reads worse may be upside down. */
const UPRIGHT_CONFIDENCE = 0.5;
/** An editor and its terminal, or two windows, each have a grid of their own. */
const MOST_GRIDS = 4;
const NO_ENGINE: Engine = () => [];

/**
 * Reads a screenshot, a figure or a photo, and tells what it could not read. Gives nothing if no part looks like text.
 * Unlike `recognize`, it takes the picture to be upright until that reads badly, and passes on no guesses.
 */
export async function recognizePicture(
  pixels: Pixels,
  options: PictureOptions,
): Promise<PictureRecognition | undefined> {
  const { dpi, only, languages = findLanguages() } = options;
  if (!(dpi > 0)) throw new RangeError("dpi must be above 0");
  let inked = inkOf(pixels);
  const listings: Listing[] = [];
  for (let grids = 0; inked.isFlat && grids < MOST_GRIDS; grids++) {
    const found = readListings(inked.image, inked.letters);
    if (found.length === 0) break;
    for (const { box } of found) erase(inked.image, box);
    listings.push(...found.map((listing) => toListing(listing, 72 / dpi)));
    inked = lookAt(inked.image, true);
  }
  const isWanted = (mainlyText: boolean): boolean =>
    mainlyText ? only !== "figure" : only !== "text" || listings.length > 0;
  const rest = only === "listings" ? undefined : await readRest(inked, dpi, languages, isWanted);
  if (rest) return { ...rest, listings };
  const size = { width: (72 * pixels.width) / dpi, height: (72 * pixels.height) / dpi };
  return listings.length > 0 && only !== "figure"
    ? { angle: 0, ...size, confidence: 1, mainlyText: false, listings, labels: { runs: [], doubtful: [] } }
    : undefined;
}

async function readRest(
  inked: Inked,
  dpi: number,
  languages: readonly Language[],
  isWanted: (mainlyText: boolean) => boolean,
): Promise<Omit<PictureRecognition, "listings"> | undefined> {
  if (inked.letters.length < LEAST_TEXT_LETTERS && !isWanted(false)) return undefined;
  const print = printOf(inked);
  if (!print) return undefined;
  const first = print.sheetAt(print.course?.angle ?? 0, 1);
  const mainlyText = isMainlyText(first);
  if (!isWanted(mainlyText)) return undefined;
  const engine = print.course || inked.lines.length > 0 ? await getEngine(languages) : NO_ENGINE;
  // Only in an alphabet is a line a chain of blobs, and only in clean print do those stay apart.
  const byLines =
    languages.every(({ code }) => code === "eng") && (!mainlyText || (inked.isFlat && !print.course?.angle));
  const { sheet, angle, factor, sideways, phrases } = readUpright(inked, print, first, engine, { mainlyText, byLines });

  const mended = withTrueDigits(phrases, boxes.index(sheet.letters)).map((phrase) =>
    withTrueNumbers(mendMarks(phrase, sheet), sheet.image).map((word) => withSecondOpinion(word, sheet)),
  );
  const judged = judgePhrases(mainlyText ? [...mended, ...findLoneDashes(mended, sheet)] : mended, sheet);
  const scale = (72 * print.divisor) / (dpi * factor);
  const textOf = (
    kept: readonly JudgedWord[][],
    marked: readonly ReadWord[][],
    unread: Unread | undefined,
  ): PictureText => ({
    // Level fixed-width text is in the listings, and without blobs no other is taken for that.
    runs: setRuns(marked, sideways, byLines ? { ...sheet, blobs: [] } : sheet, scale),
    doubtful: kept.flat().flatMap(({ text, verdict }) => (verdict === "doubtful" ? text : [])),
    unread,
  });
  const chosen = judged.map(asLabel).filter((label) => label.length > 0);
  const besides = findUnread(
    judged.flat(),
    chosen.flat().filter((word) => !isLeftOut(word)),
    sheet,
    inked.isFlat && isClean(sheet),
  );
  const labels = textOf(
    chosen,
    withMarks(chosen, { ...sheet, letters: [] }),
    besides ?? (chosen.flat().some(isLeftOut) ? "text" : undefined),
  );
  const facts = {
    angle: (angle + 360) % 360,
    width: sheet.image.width * scale,
    height: sheet.image.height * scale,
    confidence: confidenceOf(phrases.flat()),
    mainlyText,
  };
  const marked = mainlyText ? withMarks(judged, sheet) : [];
  if (!mainlyText || !readsAsText(judged, marked, { sidewaysLines: sideways.length, rules: sheet.rules }))
    return labels.runs.length > 0 || besides ? { ...facts, labels } : undefined;
  const hasMark = marked.flat().some(({ text }) => text === UNREAD_MARK);
  const unread = judged.flat().some(({ verdict }) => verdict === "formula") ? "formula" : hasMark ? "text" : undefined;
  return {
    ...facts,
    labels,
    text: { ...textOf(judged, marked, unread), rules: sheet.rules.map((rule) => scaled(rule, scale)) },
  };
}

interface Reading {
  sheet: Sheet;
  angle: number;
  /** By which the sheet was enlarged. */
  factor: number;
  sideways: SidewaysLine[];
  phrases: ReadWord[][];
}

function readUpright(
  { image }: Inked,
  { course, sheetAt }: Print,
  first: Sheet,
  engine: Engine,
  { mainlyText, byLines }: { mainlyText: boolean; byLines: boolean },
): Reading {
  const asItLies = course?.angle ?? 0;
  const enlargement = enlargementFor(first.image, first.letterHeight);
  const factor = byLines ? 1 : enlargement;
  const readAt = (angle: number): Reading => {
    const sheet = angle === asItLies && factor === 1 ? first : sheetAt(angle, factor);
    const sideways = takeSidewaysLines(sheet, engine);
    const phrases = byLines ? readLines(sheet, engine, mainlyText ? "text" : "labels") : readPhrases(sheet, engine);
    return { sheet, angle, factor, sideways, phrases };
  };
  const trueAngle = (): number => (course && findAngle(image, course, enlargement, engine)) ?? asItLies;
  // A whole page costs too much to read twice.
  if (asItLies > 45 || (mainlyText && !byLines)) return readAt(trueAngle());
  const reading = readAt(asItLies);
  const angle = mainlyText && confidenceOf(reading.phrases.flat()) < UPRIGHT_CONFIDENCE ? trueAngle() : asItLies;
  return angle === asItLies ? reading : readAt(angle);
}
