import { type Box, boxes, type PageContent } from "@pdf/core";

/** In pixels across the whole page. At the `usual` width, a page fills the column of a Markdown viewer. */
const PAGE_PIXELS = { usual: 1000, forPictures: 1800, most: 3600 };
/** The font size, in pixels, from which text reads with ease. */
const LEGIBLE_EM = 14;
/** So small a share of a figure's text may be smaller, such as an index or a credit. */
const SMALL_PRINT_SHARE = 0.1;
/** A picture that fills less of a figure is an icon, whose detail does not matter. */
const LEAST_PICTURE_SHARE = 0.1;
const MOST_PIXELS = 4_000_000;

/**
 * Pixels for each point: enough for a figure's small text and for the detail that its pictures have, and no more.
 * `across` is the width of the slide that shows it, which on a handout's sheet is not the page's.
 */
export function scaleFor(frame: Box, { width, runs, pictures }: PageContent, across = width): number {
  const sizes = runs
    .filter(({ box, hidden }) => !hidden && boxes.contains(frame, boxes.center(box)))
    .map(({ style }) => style.size)
    .sort((a, b) => a - b);
  const forText = LEGIBLE_EM / (sizes[Math.floor(SMALL_PRINT_SHARE * sizes.length)] ?? Infinity);
  const native = pictures
    .filter(({ box }) => boxes.shareInside(box, frame) > 1 / 2 && boxes.shareInside(frame, box) > LEAST_PICTURE_SHARE)
    .reduce(
      (most, { box, pixelWidth, pixelHeight }) => Math.max(most, (pixelWidth * pixelHeight) / boxes.area(box)),
      0,
    );
  const forPictures = Math.min(Math.sqrt(native), PAGE_PIXELS.forPictures / across);
  return Math.min(
    Math.max(PAGE_PIXELS.usual / across, forText, forPictures),
    PAGE_PIXELS.most / width,
    Math.sqrt(MOST_PIXELS / boxes.area(frame)),
  );
}
