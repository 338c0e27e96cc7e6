// Where a page is read by OCR, what is a screenshot or a figure on it is read as one.
import { boxes, type Pixels } from "@pdf/core";
import { type Recognition, type RecognizeOptions, recognize, recognizePicture } from "@pdf/ocr";
import { sum } from "../collections/statistics.ts";
import { LOW_CONFIDENCE } from "./confidence.ts";

/** With fewer characters in a fixed-width font, a page is not searched for listings. */
const LEAST_LISTING_CHARACTERS = 30;

/** A level listing is read by its cells, which is surer than Tesseract. */
export async function recognizePage(pixels: Pixels, options: RecognizeOptions): Promise<Recognition | undefined> {
  const found = await recognize(pixels, options);
  const typed = found?.angle === 0 ? sum(found.runs, ({ style, text }) => (style.monospace ? text.length : 0)) : 0;
  if (!found || typed < LEAST_LISTING_CHARACTERS) return found;
  let { runs } = found;
  for (const listing of (await recognizePicture(pixels, { ...options, only: "listings" }))?.listings ?? []) {
    if (!listing.isWhole) continue;
    const isReplaced = runs.map(({ box }) => boxes.contains(listing.box, boxes.center(box)));
    const first = Math.max(0, isReplaced.indexOf(true));
    runs = runs.filter((_, i) => !isReplaced[i]).toSpliced(first, 0, ...listing.runs);
  }
  return { ...found, runs: runs.map((run, order) => ({ ...run, order })) };
}

/** The sure labels of a figure. Missing if the pixels are mainly text, or do not lie level. */
export async function recognizeLabels(pixels: Pixels, options: RecognizeOptions): Promise<Recognition | undefined> {
  const found = await recognizePicture(pixels, { ...options, only: "figure" });
  if (found?.angle !== 0) return undefined;
  const runs = [...found.labels.runs, ...found.listings.flatMap((listing) => listing.runs)];
  const { width, height } = found;
  // Labels that were left out cost a warning.
  const confidence = found.labels.unread ? Math.min(found.confidence, LOW_CONFIDENCE - 0.01) : found.confidence;
  return {
    angle: 0,
    width,
    height,
    confidence,
    runs: runs.map((run, order) => ({ ...run, order })),
    rules: [],
    figures: [],
  };
}
