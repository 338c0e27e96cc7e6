// The network that reads listings is a second opinion on a glyph that stands alone, where Tesseract has no context.
import { type Box, boxes } from "@pdf/core";
import type { ReadWord } from "../hocr.ts";
import type { Gray } from "../image/gray.ts";
import { chanceOf, type Glyph, readGlyphs } from "../listing/glyphs.ts";
import type { Sheet } from "../sheet.ts";

/** In its own heights: the ascent of its line, if it is a tall letter and if it is a short one. */
const ASCENTS = [1.03, 1.35];
/** The share of a letter such as p that lies under the line. */
const DESCENT = 0.28;
const POSSIBLE = 0.1;
const UNSURE = 0.6;
/** In letter heights. */
const DASH = { least: 0.4, most: 2.2, thickness: 0.25, clearance: 0.9 };

/** What a blob may be, as a tall letter and as a short one. */
export function readLoneGlyph(image: Gray, box: Box): Glyph[] {
  return ASCENTS.flatMap((rise) => readAt(image, box, box.bottom, rise * boxes.height(box)));
}

function readAt(image: Gray, box: Box, baseline: number, ascent: number): Glyph[] {
  const pitch = Math.max(0.75 * ascent, 1.1 * boxes.width(box));
  return readGlyphs(image, { left: boxes.center(box).x - pitch / 2, pitch, count: 1, baseline, ascent });
}

/** Makes a word of one letter unsure if the network sees another, as where Tesseract reads λ as A. */
export function withSecondOpinion(word: ReadWord, { image }: Sheet): ReadWord {
  const { text, box } = word;
  if (!/^[A-HJ-Za-hkm-z]$/.test(text)) return word;
  const height = boxes.height(box);
  const glyphs = /[gpqyQ]/.test(text)
    ? readAt(image, box, box.bottom - DESCENT * height, height)
    : readLoneGlyph(image, box);
  const isBorneOut = glyphs.some(
    (glyph) => chanceOf(glyph, text.toLowerCase()) + chanceOf(glyph, text.toUpperCase()) >= POSSIBLE,
  );
  return isBorneOut ? word : { ...word, confidence: Math.min(word.confidence, UNSURE) };
}

/** The dashes that stand for the empty cells of a table. They are too low to make a line of their own. */
export function findLoneDashes(phrases: readonly ReadWord[][], { blobs, letterHeight }: Sheet): ReadWord[][] {
  const blobsAt = boxes.index(blobs);
  return blobs.flatMap(({ box }) => {
    const [width, height] = [boxes.width(box) / letterHeight, boxes.height(box) / letterHeight];
    if (width < DASH.least || width > DASH.most || height > DASH.thickness) return [];
    if (blobsAt(boxes.grow(box, DASH.clearance * letterHeight)).length > 1) return [];
    const row = phrases.flat().find((word) => word.box.top < box.top && word.baseline > box.bottom + height);
    return row
      ? [
          [
            {
              text: "–",
              box: { ...box, top: row.box.top, bottom: row.box.bottom },
              baseline: row.baseline,
              confidence: 1,
            },
          ],
        ]
      : [];
  });
}
