import { type Box, boxes } from "@pdf/core";
import type { Blob } from "./blobs.ts";
import type { Gray } from "./gray.ts";

/** In letter heights. An initial or the letter of a title is smaller. */
const LEAST_SIDE = 9;
/** What is left of a frame or of a scanner's dark border has less ink in its box than a drawing. */
const LEAST_INK_SHARE = 0.02;

/** The boxes of photos and drawings: ink that hangs together over far more room than a letter takes. */
export function findFigures(blobs: readonly Blob[], image: Gray, letterHeight: number): Box[] {
  const figures: Box[] = [];
  for (const { box, area } of blobs) {
    if (Math.min(boxes.width(box), boxes.height(box)) < LEAST_SIDE * letterHeight) continue;
    const isBorder = boxes.area(box) > 0.8 * image.width * image.height;
    if (area < (isBorder ? 0.3 : LEAST_INK_SHARE) * boxes.area(box)) continue;
    let whole = box;
    for (let i = figures.length - 1; i >= 0; i--) {
      if (!boxes.touches(whole, figures[i] as Box)) continue;
      whole = boxes.around([{ box: whole }, { box: figures.splice(i, 1)[0] as Box }]);
      i = figures.length;
    }
    figures.push(whole);
  }
  return figures;
}
