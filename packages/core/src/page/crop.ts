import { height, intersection, width } from "./box.ts";
import type { Box, Picture } from "./content.ts";

/** Where a picture shows, and which part of it, if it would fill `whole` and is clipped. */
export function cropped(whole: Box, clip: Box): Pick<Picture, "box" | "crop"> {
  const box = intersection(whole, clip);
  const percent = (length: number, of: number): number => (of > 0 ? Math.round((100 * length) / of) : 0);
  const cuts = [
    percent(box.top - whole.top, height(whole)),
    percent(whole.right - box.right, width(whole)),
    percent(whole.bottom - box.bottom, height(whole)),
    percent(box.left - whole.left, width(whole)),
  ];
  return cuts.some((cut) => cut > 1) ? { box, crop: cuts.join(" ") } : { box };
}
