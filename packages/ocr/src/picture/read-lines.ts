// Only what stands in lines is sent to Tesseract, each line at the size that its letters need, and only while that pays.
import { type Box, boxes } from "@pdf/core";
import type { Engine } from "../engine.ts";
import type { ReadWord } from "../hocr.ts";
import type { Blob } from "../image/blobs.ts";
import { cut, erase } from "../image/gray.ts";
import { enlarge, enlargementFor } from "../image/resample.ts";
import type { Sheet } from "../sheet.ts";
import { fitToLetters } from "../words/boxes.ts";
import { confidenceOf } from "../words/noise.ts";
import { splitAtGaps } from "../words/read.ts";
import { findInkLines, type InkLine } from "./lines.ts";

const MOST_LINES = { labels: 120, text: 1000 };
/** After so many lines without a word, the rest is noise too. Each line with a word buys one more. */
const PATIENCE = { labels: 4, text: 8 };
const WORD_CONFIDENCE = 0.7;
/** In pixels. Smaller letters lose their points and commas. */
const LETTER_HEIGHT = { first: 20, second: 40 };
/** A cell has no sentence to help Tesseract, so one that is unsure is read again at another size. */
const CELL_GLYPHS = 16;
const SURE_CONFIDENCE = 0.8;
/** A word that runs into a drawing or off the picture may have lost letters, however well the rest reads. */
const CUT_OFF_CONFIDENCE = 0.6;
/** A picture may also be cropped to the very edge of whole letters. */
const WHOLE_CONFIDENCE = 0.9;
/** In letter heights. */
const LETTER_GAP = 0.3;

/** The phrases of a figure's labels, or of all its text, from top to bottom. */
export function readLines(sheet: Sheet, engine: Engine, wanted: "labels" | "text"): ReadWord[][] {
  const all = findInkLines(sheet);
  const steady = all.filter(({ isSteady }) => isSteady).sort((a, b) => b.blobs.length - a.blobs.length);
  // One or two glyphs are text only if they are of the size of some that surely is.
  const short = all.filter(
    ({ isSteady, box, blobs }) =>
      !isSteady &&
      (wanted === "text" || (blobs.length > 1 && boxes.width(box) > boxes.height(box))) &&
      steady.some(
        ({ letterHeight }) => boxes.height(box) >= 0.8 * letterHeight && boxes.height(box) <= 2 * letterHeight,
      ),
  );
  const [lettersAt, blobsAt] = [boxes.index(sheet.letters), boxes.index(sheet.blobs)];
  const read = new Map<InkLine, ReadWord[]>();
  let patience = PATIENCE[wanted];
  for (const line of [...steady, ...short].slice(0, MOST_LINES[wanted])) {
    const own = new Set(line.blobs);
    const others = blobsAt(boxes.grow(line.box, line.letterHeight / 2)).filter((blob) => !own.has(blob));
    const first = readLine(sheet, line, others, engine, LETTER_HEIGHT.first);
    const isRetried = wanted === "text" && line.blobs.length <= CELL_GLYPHS && confidenceOf(first) < SURE_CONFIDENCE;
    const second = isRetried
      ? readLine(sheet, line, others, engine, line.letterHeight < LETTER_HEIGHT.first ? 0 : LETTER_HEIGHT.second)
      : [];
    const words = (confidenceOf(second) > confidenceOf(first) ? second : first).map((word) =>
      fitToLetters(word, lettersAt),
    );
    read.set(
      line,
      words.map((word) => (isCutOff(word, line, others, sheet) ? doubted(word) : word)),
    );
    const hasWord = words.some(({ text, confidence }) => /[\p{L}\p{N}]/u.test(text) && confidence >= WORD_CONFIDENCE);
    patience += hasWord ? 1 : -1;
    if (patience === 0) break;
  }
  return all.flatMap((line) => splitAtGaps(read.get(line) ?? []).map(({ words }) => words));
}

const doubted = (word: ReadWord): ReadWord => ({ ...word, confidence: Math.min(word.confidence, CUT_OFF_CONFIDENCE) });

function isCutOff({ box, confidence }: ReadWord, line: InkLine, others: readonly Blob[], { image }: Sheet): boolean {
  const gap = LETTER_GAP * line.letterHeight;
  const { y } = boxes.center(box);
  const hasInk = (from: number, to: number): boolean =>
    others.some(({ stretches }) =>
      stretches.some((each) => Math.abs(each.row - y) <= gap && each.from < to && each.to > from),
    );
  const isAtEdge = box.left <= 0 || box.right >= image.width;
  return (
    (isAtEdge && confidence < WHOLE_CONFIDENCE) ||
    hasInk(box.left - gap, box.left) ||
    hasInk(box.right, box.right + gap)
  );
}

function readLine(
  { image }: Sheet,
  { box, letterHeight: margin }: InkLine,
  others: readonly Blob[],
  engine: Engine,
  leastHeight: number,
): ReadWord[] {
  const cutout = boxes.grow(box, 2);
  const part = cut(image, cutout, margin);
  const [x, y] = [cutout.left - margin, cutout.top - margin];
  for (const { row, from, to } of others.flatMap(({ stretches }) => stretches))
    if (row >= cutout.top - 1 && row <= cutout.bottom)
      erase(part, boxes.move({ left: from - 1, top: row - 1, right: to + 1, bottom: row + 2 }, -x, -y));
  const factor = enlargementFor(part, margin, leastHeight);
  const back = ({ left, top, right, bottom }: Box): Box => ({
    left: x + Math.floor(left / factor),
    top: y + Math.floor(top / factor),
    right: x + Math.ceil(right / factor),
    bottom: y + Math.ceil(bottom / factor),
  });
  return engine(enlarge(part, factor), "line")
    .flat()
    .map((word) => ({ ...word, box: boxes.intersection(box, back(word.box)), baseline: y + word.baseline / factor }))
    .filter((word) => boxes.area(word.box) > 0);
}
