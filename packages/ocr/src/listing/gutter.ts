// Line numbers stand beside the grid, often in another size, so each digit is read where it lies.
import { type Box, boxes } from "@pdf/core";
import type { Gray } from "../image/gray.ts";
import type { Letter } from "../letters.ts";
import { type Glyph, legibilityOf, readGlyphs, spell } from "./glyphs.ts";
import { fitOf, type Grid } from "./grid.ts";

export interface Gutter {
  box: Box;
  /** The number of the row at a baseline. Missing if the numbers skip, as they do where code is folded. */
  numberAt?: (baseline: number) => number;
}

/** In pitches. */
const LEAST_CHANNEL = 0.7;
const WIDEST = 5;
/** Breakpoints, icons and a list of files may stand before the numbers, but this share of the code follows them. */
const MOST_BANDS = 6;
const LEAST_CODE_BESIDE = 0.6;
/** Of the numbers, so many must follow on the one above. The others may be misread. */
const LEAST_COUNTING_SHARE = 0.5;
const LEAST_STEADY_SHARE = 0.7;
/** Numbers that stand so exactly in the cells under a row without one are a program's output. */
const IN_CELLS = 0.8;

export function findGutter(image: Gray, blobs: readonly Letter[], grid: Grid): Gutter | undefined {
  const { baselines, ascent, pitch, leading } = grid;
  const isOn = ({ box }: Letter, baseline: number): boolean =>
    Math.abs(box.bottom - baseline) < 0.4 * ascent &&
    boxes.height(box) > 0.55 * ascent &&
    boxes.height(box) < 1.4 * ascent;
  const standing = blobs.filter((blob) => baselines.some((baseline) => isOn(blob, baseline)));
  for (const band of findBands(standing, LEAST_CHANNEL * pitch).slice(0, MOST_BANDS)) {
    const box = boxes.around(band);
    if (grid.letters.filter((letter) => letter.box.left > box.right).length < LEAST_CODE_BESIDE * grid.letters.length)
      return undefined;
    if (boxes.width(box) > WIDEST * pitch) continue;
    const rows = baselines.flatMap((baseline) => {
      const digits = band.filter((blob) => isOn(blob, baseline));
      return digits.length > 0 ? { baseline, number: readNumber(image, digits, grid) } : [];
    });
    const counting = rows.filter(({ baseline, number }, i) => {
      const above = rows[i - 1];
      return above && number - above.number === Math.round((baseline - above.baseline) / leading);
    });
    const [anchor] = counting;
    if (!anchor || counting.length < LEAST_COUNTING_SHARE * (rows.length - 1)) continue;
    const top = rows[0]?.baseline ?? 0;
    const hasHead = baselines.some((baseline) => Math.abs(top - leading - baseline) < leading / 8);
    if (hasHead && fitOf(band, grid) > IN_CELLS) return undefined;
    const countFrom = (from: typeof anchor) => (baseline: number) =>
      from.number + Math.round((baseline - from.baseline) / leading);
    const numberAt = counting
      .map(countFrom)
      .find(
        (at) =>
          rows.filter(({ baseline, number }) => at(baseline) === number).length >= LEAST_STEADY_SHARE * rows.length,
      );
    return { box, numberAt };
  }
  return undefined;
}

/** From left to right, parted by white that runs from top to bottom. */
function findBands(blobs: readonly Letter[], channel: number): Letter[][] {
  const bands: Letter[][] = [];
  let right = -Infinity;
  for (const blob of blobs.toSorted((a, b) => a.box.left - b.box.left)) {
    if (blob.box.left - right >= channel) bands.push([]);
    bands.at(-1)?.push(blob);
    right = Math.max(right, blob.box.right);
  }
  return bands;
}

/** NaN if it is none. */
function readNumber(image: Gray, digits: readonly Letter[], grid: Grid): number {
  const box = boxes.around(digits);
  const readAt = (scale: number): Glyph[] => {
    const [pitch, ascent] = [scale * grid.pitch, scale * grid.ascent];
    const count = Math.ceil(boxes.width(box) / pitch - 0.1);
    return readGlyphs(image, {
      left: boxes.center(box).x - (count * pitch) / 2,
      pitch,
      count,
      baseline: box.bottom,
      ascent,
    });
  };
  // Digits that are lower than tall letters may be in the code's size, or in a smaller one.
  const [same, smaller] = [readAt(1), readAt(Math.min(1, (1.06 * boxes.height(box)) / grid.ascent))];
  const digitsIn = (glyphs: readonly Glyph[]): number =>
    legibilityOf(glyphs) * Number(/^[\dlIO]+$/.test(spell(glyphs)));
  const text = spell(digitsIn(same) >= digitsIn(smaller) ? same : smaller);
  return Number(text.replace(/[lI]/g, "1").replace(/O/g, "0") || Number.NaN);
}
