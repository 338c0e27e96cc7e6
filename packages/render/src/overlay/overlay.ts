import { type Box, boxes, type Color, type Pixels } from "@pdf/core";
import { placeLabel } from "./label-place.ts";
import { drawLabel, measureLabel } from "./lettering.ts";
import { fillBox, frameBox } from "./paint.ts";

/** A labelled frame to draw over a page. Boxes are in points from the page's top left corner. */
export interface OverlayBox {
  box: Box;
  /** Drawn in capitals. Digits, A to Z and `-.:()` are known; anything else shows as `?`. */
  label: string;
  /** Dark enough to carry white text. */
  color: Color;
  dashed?: boolean;
  /** Drawn with thinner lines, as the cells of a table. */
  cells?: readonly Box[];
}

/** Labels grow with the picture, to stay legible when all of it is on a screen. */
const PIXELS_PER_DOT = 1200;
const WHITE = 0xffffff;
const TINT = 0.07;
/** In dots, like the margin that keeps a frame off the letters inside it. */
const DASH = 4;
const MARGIN = 1;

/** Draws into the pixels, of which there are `scale` to a point. */
export function drawOverlay(pixels: Pixels, overlay: readonly OverlayBox[], scale: number): void {
  const dot = Math.round(1 + Math.max(pixels.width, pixels.height) / PIXELS_PER_DOT);
  const toPixels = ({ left, top, right, bottom }: Box): Box => ({
    left: Math.round(left * scale),
    top: Math.round(top * scale),
    right: Math.round(right * scale),
    bottom: Math.round(bottom * scale),
  });
  const frames = overlay.map((each) => ({ ...each, box: boxes.grow(toPixels(each.box), MARGIN * dot) }));
  for (const { box, color, dashed, cells = [] } of frames) {
    fillBox(pixels, box, color, TINT);
    for (const cell of cells) frameBox(pixels, toPixels(cell), color, Math.ceil(dot / 2));
    // A white edge shows the frame on a dark slide.
    frameBox(pixels, boxes.grow(box, 1), WHITE, 1);
    frameBox(pixels, box, color, dot, dashed ? DASH * dot : undefined);
  }

  const content = frames.map(({ box }) => box);
  const labels: Box[] = [];
  for (const { box, label, color } of frames) {
    if (label === "") continue;
    const place = placeLabel(measureLabel(label, dot), box, pixels, content, labels);
    labels.push(place);
    drawLabel(pixels, label, place, color, dot);
  }
}
