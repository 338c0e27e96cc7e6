// The cells of a fixed-width line, each scaled to one size, as the network of `glyphs.ts` takes them.
import { type Gray, WHITE } from "../image/gray.ts";

/** Where a line's cells lie, in pixels. */
export interface CellRow {
  left: number;
  pitch: number;
  count: number;
  baseline: number;
  /** How far tall letters rise. */
  ascent: number;
}

/** Samples across a cell, and across the part of each neighbour that is seen with it: ligatures and italics need that. */
const ACROSS = { cell: 10, beside: 2 };
const COLUMNS = ACROSS.cell + 2 * ACROSS.beside;
const ROWS = 22;
export const CELL_SAMPLES = COLUMNS * ROWS;
/** In ascents from the baseline. */
export const CELL_REACH = { above: 1.27, below: 0.43 };
/** A cell with no darker sample is empty, and lighter samples are noise. */
const LEAST_INK = { cell: 0.22, sample: 0.08 };
/** Thin strokes are gray in small print. They are darkened, though by no more than this factor. */
const MOST_GAIN = 2;

/** For each cell its ink from 0 to 1, row by row, or nothing if it is empty. */
export function sampleCells(image: Gray, line: CellRow): (Float32Array | undefined)[] {
  const length = line.count * ACROSS.cell + 2 * ACROSS.beside;
  const strip = sampleStrip(image, line, length);
  return Array.from({ length: line.count }, (_, i) => {
    const cell = new Float32Array(CELL_SAMPLES);
    let darkest = 0;
    for (let y = 0; y < ROWS; y++) {
      for (let x = 0; x < COLUMNS; x++) {
        const ink = strip[y * length + i * ACROSS.cell + x] as number;
        if (ink < LEAST_INK.sample) continue;
        cell[y * COLUMNS + x] = ink;
        if (x > ACROSS.beside && x < COLUMNS - ACROSS.beside - 1 && ink > darkest) darkest = ink;
      }
    }
    if (darkest < LEAST_INK.cell) return undefined;
    const gain = Math.min(MOST_GAIN, 1 / darkest);
    for (let at = 0; at < CELL_SAMPLES; at++) cell[at] = Math.min(1, gain * (cell[at] as number));
    return cell;
  });
}

/** How unlike two cells are, apart from their neighbours: 0 for the same ink, and 1 for none in common. */
export function difference(a: Float32Array, b: Float32Array): number {
  let [apart, total] = [0, 0];
  for (let y = 0; y < ROWS; y++) {
    for (let at = y * COLUMNS + ACROSS.beside, end = at + ACROSS.cell; at < end; at++) {
      const [one, other] = [a[at] as number, b[at] as number];
      apart += (one - other) * (one - other);
      total += one * one + other * other;
    }
  }
  return apart / total;
}

/** For each row of a cell, apart from its neighbours. */
export function darkestByRow(cell: Float32Array): number[] {
  return Array.from({ length: ROWS }, (_, y) =>
    Math.max(...cell.subarray(y * COLUMNS + ACROSS.beside + 1, (y + 1) * COLUMNS - ACROSS.beside - 1)),
  );
}

/** Each sample is the mean of the pixels under it. */
function sampleStrip({ width, height, data }: Gray, line: CellRow, length: number): Float32Array {
  const stepX = line.pitch / ACROSS.cell;
  const stepY = ((CELL_REACH.above + CELL_REACH.below) * line.ascent) / ROWS;
  const [spanX, spanY] = [Math.max(1, stepX), Math.max(1, stepY)];
  const left = line.left + (0.5 - ACROSS.beside) * stepX - spanX / 2;
  const first = Math.floor(left);
  const strip = new Float32Array(length * ROWS);
  const means = new Float32Array(Math.ceil(length * stepX + spanX) + 2);
  for (let row = 0; row < ROWS; row++) {
    const top = line.baseline - CELL_REACH.above * line.ascent + (row + 0.5) * stepY - spanY / 2;
    means.fill(0);
    for (let y = Math.max(0, Math.floor(top)); y < Math.min(height, top + spanY); y++) {
      const weight = (Math.min(y + 1, top + spanY) - Math.max(y, top)) / (spanY * WHITE);
      for (let x = Math.max(0, first), end = Math.min(width, first + means.length); x < end; x++)
        (means[x - first] as number) += weight * (WHITE - (data[y * width + x] as number));
    }
    for (let i = 0; i < length; i++) {
      const from = left - first + i * stepX;
      let ink = 0;
      for (let x = Math.floor(from); x < from + spanX; x++)
        ink += (means[x] as number) * (Math.min(x + 1, from + spanX) - Math.max(x, from));
      strip[row * length + i] = ink / spanX;
    }
  }
  return strip;
}
