// Code stands on a grid of equal cells, which shows in where the middles of its letters fall, before any is read.
import { type Box, boxes } from "@pdf/core";
import { type Chain, heightOf, type Letter } from "../letters.ts";
import { quantile } from "../statistics.ts";

/** In pixels. */
export interface Columns {
  /** The left edge of the first cell, which lies at or before the image's. */
  left: number;
  pitch: number;
}

export interface Grid extends Columns {
  /** How far tall letters rise. */
  ascent: number;
  /** From one baseline to the next. */
  leading: number;
  /** Of the rows that have enough letters to tell, from top to bottom. */
  baselines: number[];
  /** Those that stand on it. */
  letters: Letter[];
}

/** In heights of the usual letter, which may be a short one or a capital. */
const PITCH_RANGE = { least: 0.62, most: 1.7 };
const LEAST_LETTERS = 12;
const MOST_LETTERS = 400;
/** The phases of n letters add up to about the root of n by chance. On a grid they reach this many times that. */
const LEAST_COHERENCE = 2.7;
/** Of `fitOf`. Brackets and narrow letters stand a little off. */
export const ON_GRID = 0.55;
/** In pitches. */
const ASCENT_RANGE = { least: 0.85, most: 1.7 };
const LEAST_LEADING = 1.35;
const USUAL_LEADING = 2.2;
const LEAST_ROW_LETTERS = 3;

/** The grid that the most of these lines stand on, if there is one. */
export function findGrid(lines: readonly Chain[]): Grid | undefined {
  const columns = findColumns(lines.flatMap((line) => line.letters));
  if (!columns) return undefined;
  const letters = lines.filter((line) => fitOf(line.letters, columns) >= ON_GRID).flatMap((line) => line.letters);
  const rows = letters.length >= LEAST_LETTERS ? findRows(letters, columns.pitch) : [];
  if (rows.length === 0) return undefined;
  const rises = rows.flatMap(({ baseline, standing }) => standing.map(({ box }) => baseline - box.top));
  const { pitch } = columns;
  const ascent = Math.max(ASCENT_RANGE.least * pitch, Math.min(ASCENT_RANGE.most * pitch, quantile(rises, 0.88)));
  const baselines = rows.map(({ baseline }) => baseline);
  return { ...columns, ascent, baselines, letters, leading: findLeading(baselines) ?? USUAL_LEADING * pitch };
}

/** Where a letter's middle lies, in cells. Letters that touch make one blob, whose first cell counts. */
function placeOf(box: Box, pitch: number): number {
  const cells = Math.max(1, Math.ceil((box.right - box.left) / pitch - 0.25));
  return (box.left + box.right) / (2 * pitch) - cells / 2;
}

/** 1 if the letters stand in the middles of cells, about 0 if they stand anywhere, and 1 if there are none. */
export function fitOf(letters: readonly Letter[], { left, pitch }: Columns): number {
  let total = 0;
  for (const { box } of letters) total += Math.cos(2 * Math.PI * (placeOf(box, pitch) - left / pitch));
  return letters.length > 0 ? total / letters.length : 1;
}

function findColumns(all: readonly Letter[]): Columns | undefined {
  if (all.length < LEAST_LETTERS) return undefined;
  const stride = Math.ceil(all.length / MOST_LETTERS);
  const sample = all.filter((_, i) => i % stride === 0);
  const height = heightOf(all);
  // Over the width of the text, one step moves the last cell by a fifth of itself.
  const step = 0.2 / boxes.width(boxes.around(all));
  const coarse = bestPitch(sample, 1 / (PITCH_RANGE.most * height), 1 / (PITCH_RANGE.least * height), step);
  if (coarse.coherence < LEAST_COHERENCE) return undefined;
  return bestPitch(all, 1 / coarse.pitch - step, 1 / coarse.pitch + step, step / 10);
}

/** Tries the frequencies, in cells for each pixel, between two. */
function bestPitch(
  letters: readonly Letter[],
  from: number,
  to: number,
  step: number,
): Columns & { coherence: number } {
  let best = { left: 0, pitch: 1 / from, coherence: 0 };
  for (let frequency = from; frequency <= to; frequency += step) {
    const pitch = 1 / frequency;
    let [x, y] = [0, 0];
    for (const { box } of letters) {
      const phase = 2 * Math.PI * placeOf(box, pitch);
      x += Math.cos(phase);
      y += Math.sin(phase);
    }
    const coherence = Math.hypot(x, y) / Math.sqrt(letters.length);
    if (coherence > best.coherence) best = { left: (Math.atan2(y, x) / (2 * Math.PI) - 1) * pitch, pitch, coherence };
  }
  return best;
}

/** The heights at which the most letters end, each with the letters that stand on it. */
function findRows(letters: readonly Letter[], pitch: number): { baseline: number; standing: Letter[] }[] {
  const slack = Math.max(1, 0.08 * pitch);
  // Dashes and quotes are too low to stand on the line, and brackets too narrow and tall.
  let open = letters.filter(({ box }) => boxes.height(box) > 0.6 * pitch && boxes.height(box) < 1.7 * pitch);
  const rows: { baseline: number; standing: Letter[] }[] = [];
  while (open.length > 0) {
    const feet = [...new Set(open.map(({ box }) => box.bottom))].sort((a, b) => a - b);
    const standing = feet
      .map((foot) => open.filter(({ box }) => Math.abs(box.bottom - foot) <= slack))
      .reduce((most, each) => (each.length > most.length ? each : most));
    if (standing.length < LEAST_ROW_LETTERS) break;
    const baseline = standing.reduce((total, { box }) => total + box.bottom, 0) / standing.length;
    rows.push({ baseline, standing });
    open = open.filter(({ box }) => Math.abs(box.bottom - baseline) >= LEAST_LEADING * pitch);
  }
  rows.sort((a, b) => a.baseline - b.baseline);
  return rows;
}

/** The step of which the most gaps between rows are a multiple. */
function findLeading(baselines: readonly number[]): number | undefined {
  const gaps = baselines.slice(1).map((baseline, i) => baseline - (baselines[i] as number));
  const multiplesOf = (step: number): number[] =>
    gaps.filter((gap) => Math.abs(gap / step - Math.round(gap / step)) < 0.12);
  const [step] = gaps.toSorted((a, b) => multiplesOf(b).length - multiplesOf(a).length || a - b);
  if (step === undefined) return undefined;
  const total = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);
  return total(multiplesOf(step)) / total(multiplesOf(step).map((gap) => Math.round(gap / step)));
}
