import { type Box, boxes, type Picture } from "@pdf/core";

/** An A3 page at 300 DPI fits. */
export const MOST_PIXELS = 18_000_000;
/** Finer detail does not help Tesseract. */
export const READING_DPI = 300;
/** A small page or picture may have small print, and is cheap to draw in full up to so many pixels along a side. */
const SMALL_SIDE = 2400;

/** The resolution at which the largest picture in a box is drawn pixel for pixel, if that is not needlessly fine. */
export function dpiFor(box: Box, pictures: readonly Picture[]): number {
  const shown = ({ box: own }: Picture): number => boxes.area(boxes.intersection(own, box));
  // A scan may be split into a coarse ground and a fine mask with the text.
  const largest = pictures.reduce((most, picture) => Math.max(most, shown(picture)), 0);
  const own = pictures
    .filter((picture) => shown(picture) > largest / 4)
    .map(({ box: at, pixelWidth, pixelHeight }) => 72 * Math.sqrt((pixelWidth * pixelHeight) / boxes.area(at)));
  const most = Math.max(READING_DPI, (72 * SMALL_SIDE) / Math.max(boxes.width(box), boxes.height(box)));
  return own.length === 0
    ? READING_DPI
    : Math.min(
        most,
        own.reduce((a, b) => Math.max(a, b)),
      );
}

/** A picture is placed a little out of proportion. In pixels: by less than this, it is still drawn pixel for pixel. */
const MOST_MISFIT = 1;

/** Like `dpiFor`, for the box of one picture. A side that is drawn one pixel too long would be blurred all along. */
export function dpiForPicture(box: Box, pictures: readonly Picture[]): number {
  const dpi = dpiFor(box, pictures);
  const own = pictures.find(
    (picture) => Math.min(boxes.shareInside(box, picture.box), boxes.shareInside(picture.box, box)) > 0.999,
  );
  if (!own) return dpi;
  const least = 72 * Math.min(own.pixelWidth / boxes.width(box), own.pixelHeight / boxes.height(box));
  return (Math.abs(dpi - least) * Math.max(boxes.width(box), boxes.height(box))) / 72 < 2 * MOST_MISFIT ? least : dpi;
}
