// Drawing a picture in full and looking for its letters takes several times as long as a glance at a sample of its pixels.
import type { Pixels } from "@pdf/core";

/** Sampled and not smoothed, so that strokes keep their contrast and grounds stay flat, though no letter can be told. */
export const GLANCE = { dpi: 300, maxPixels: 120_000, withoutText: true, rough: true };

/** In levels of brightness between neighbours: a flat ground, with a scan's grain, and the edge of a stroke. */
const FLAT = 10;
const EDGE = 32;
/** Of the samples, this share is flat, and in one of so many shades out of sixteen. */
const GROUNDS = { share: 0.6, shades: 4 };
/** A row of samples through a word or two has so many edges within a quarter of the picture's width. */
const LINE_EDGES = 12;
const LEAST_LINE_ROWS = 0.08;
/** Of all edges. Those of curves, bars and boxes lie outside such rows. */
const LEAST_LINE_EDGES = 0.7;

/** False for a photo, which has no flat ground, and for most charts and drawings, whose edges do not crowd into lines. */
export function mayShowText({ width, height, data }: Pixels): boolean {
  let [edges, lineEdges, lineRows] = [0, 0, 0];
  const flat = new Uint32Array(16);
  const found = new Int32Array(width);
  for (let y = 0; y < height; y++) {
    let count = 0;
    let isLine = false;
    for (let x = 1, at = 3 * (y * width + 1); x < width; x++, at += 3) {
      const step = Math.abs(brightness(data, at) - brightness(data, at - 3));
      if (step <= FLAT) (flat[brightness(data, at) >> 4] as number)++;
      if (step < EDGE) continue;
      found[count++] = x;
      isLine ||= count >= LINE_EDGES && x - (found[count - LINE_EDGES] as number) <= width / 4;
    }
    edges += count;
    if (isLine) [lineEdges, lineRows] = [lineEdges + count, lineRows + 1];
  }
  const grounds = flat
    .sort()
    .slice(-GROUNDS.shades)
    .reduce((total, count) => total + count);
  return (
    grounds >= GROUNDS.share * width * height &&
    lineRows >= LEAST_LINE_ROWS * height &&
    lineEdges >= LEAST_LINE_EDGES * edges
  );
}

function brightness(data: Pixels["data"], at: number): number {
  return (77 * (data[at] as number) + 150 * (data[at + 1] as number) + 29 * (data[at + 2] as number)) >> 8;
}
