// The connected ink of a page. Pixels know of all that is drawn: shapes, large brackets, annotations and scans alike.
import { type Box, boxes } from "@pdf/core";
import { pixelsOf, type Raster } from "./raster.ts";

/** Outlines that hang together, such as a box with its arrows, or a letter. */
export interface Blot {
  box: Box;
}

/** Of 255. The steps of a gradient and the noise of a JPEG are smaller. */
const LEAST_CONTRAST = 12;
/** In pixels: how far an outline lies from the box of its shape. */
const OUTLINE_REACH = 2;
const UNLABELLED = -1;

/** Gives the look-up of the blots that have ink in a box. The outlines of the `ignored` boxes join nothing. */
export function findBlots(page: Raster, ignored: readonly Box[]): (box: Box) => Blot[] {
  const { width, height, scale } = page;
  const labels = findEdges(page);
  for (const box of ignored) eraseOutline(labels, page, box);
  const blots: Blot[] = [];
  for (let start = 0; start < labels.length; start++) {
    if (labels[start] !== UNLABELLED) continue;
    const { left, top, right, bottom } = flood(labels, start, blots.length + 1, width, height);
    blots.push({ box: { left: left / scale, top: top / scale, right: right / scale, bottom: bottom / scale } });
  }
  return (box) => {
    const { left, top, right, bottom } = pixelsOf(box, page);
    const found = new Set<number>();
    for (let y = top; y < bottom; y++)
      for (let at = y * width + left; at < y * width + right; at++)
        if (labels[at] !== 0 && (labels[at] !== labels[at - 1] || at === y * width + left))
          found.add(labels[at] as number);
    return [...found].map((label) => blots[label - 1] as Blot);
  };
}

/** Only changes of colour count, so that ink is found on any ground. */
function findEdges({ data, width, height, channels }: Raster): Int32Array {
  const labels = new Int32Array(width * height);
  const row = channels * width;
  for (let y = 0; y < height - 1; y++)
    for (let x = 0; x < width - 1; x++)
      for (let at = y * row + channels * x, end = at + channels; at < end; at++) {
        const value = data[at] as number;
        const across = Math.abs(value - (data[at + channels] as number));
        if (Math.max(across, Math.abs(value - (data[at + row] as number))) >= LEAST_CONTRAST)
          labels[y * width + x] = UNLABELLED;
      }
  return labels;
}

function eraseOutline(labels: Int32Array, page: Raster, box: Box): void {
  const sides = [
    { ...box, bottom: box.top },
    { ...box, top: box.bottom },
    { ...box, right: box.left },
    { ...box, left: box.right },
  ];
  for (const side of sides) {
    const { left, top, right, bottom } = pixelsOf(boxes.grow(side, OUTLINE_REACH / page.scale), page);
    if (right > left) for (let y = top; y < bottom; y++) labels.fill(0, y * page.width + left, y * page.width + right);
  }
}

/** Labels all that touches a pixel, also at a corner, and gives the box of it. */
function flood(labels: Int32Array, start: number, label: number, width: number, height: number): Box {
  const box = { left: width, top: height, right: 0, bottom: 0 };
  const waiting = [start];
  labels[start] = label;
  for (let at = waiting.pop(); at !== undefined; at = waiting.pop()) {
    const [x, y] = [at % width, Math.floor(at / width)];
    box.left = Math.min(box.left, x);
    box.top = Math.min(box.top, y);
    box.right = Math.max(box.right, x + 1);
    box.bottom = Math.max(box.bottom, y + 1);
    for (let row = Math.max(0, y - 1); row <= Math.min(height - 1, y + 1); row++)
      for (let column = Math.max(0, x - 1); column <= Math.min(width - 1, x + 1); column++) {
        if (labels[row * width + column] !== UNLABELLED) continue;
        labels[row * width + column] = label;
        waiting.push(row * width + column);
      }
  }
  return box;
}
