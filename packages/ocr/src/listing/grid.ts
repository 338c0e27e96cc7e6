// Code stands on a grid of equal cells, which shows in where the middles of its letters fall, before any is read.
import { type Box, boxes } from "@pdf/core";
import { chainLetters, findLines, heightOf, type Letter } from "../letters.ts";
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
const LEAST_LETTERS = 8;
const FEW_LETTERS = 80;
const MOST_LETTERS = 400;
/** In standard deviations: how much better than by chance the letters crowd into the middles of cells. */
const LEAST_SIGNIFICANCE = 5;
/** Places within a cell are counted in so many bins, and a letter counts for a middle by how near it lies. */
const BINS = 20;
const NEARNESS = [1 / 3, 2 / 3, 1, 2 / 3, 1 / 3];
/** Of that count, for a letter that stands anywhere. */
const CHANCE = { mean: 0.15, deviation: 0.29 };
/** Of `fitOf`. Brackets and narrow letters stand a little off. */
export const ON_GRID = 0.55;
/** In pitches. */
const ASCENT_RANGE = { least: 0.85, most: 1.7 };
const LEAST_LEADING = 1.35;
const MOST_LEADING = 3.8;
const USUAL_LEADING = 2.2;
const LEAST_ROW_LETTERS = 3;

/** The grid that the most of these letters stand on, if there is one. */
export function findGrid(all: readonly Letter[]): Grid | undefined {
  // Short code has few words of three letters.
  const lines = all.length <= FEW_LETTERS ? chainLetters(all) : findLines(all);
  const columns = findColumns(lines.flatMap((line) => line.letters));
  if (!columns) return undefined;
  const letters = lines.filter((line) => fitOf(line.letters, columns) >= ON_GRID).flatMap((line) => line.letters);
  const rows = letters.length >= LEAST_LETTERS ? findRows(letters, columns.pitch) : [];
  if (rows.length === 0) return undefined;
  const rises = rows.flatMap(({ baseline, standing }) => standing.map(({ box }) => baseline - box.top));
  const { pitch } = columns;
  const ascent = Math.max(ASCENT_RANGE.least * pitch, Math.min(ASCENT_RANGE.most * pitch, quantile(rises, 0.88)));
  const baselines = rows.map(({ baseline }) => baseline);
  return { ...columns, ascent, baselines, letters, leading: findLeading(baselines, pitch) ?? USUAL_LEADING * pitch };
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
  // Over the width of the text, one step moves the last cell by an eighth of itself.
  const step = 1 / (8 * boxes.width(boxes.around(all)));
  let best = { left: 0, pitch: height, count: 0 };
  for (
    let frequency = 1 / (PITCH_RANGE.most * height);
    frequency <= 1 / (PITCH_RANGE.least * height);
    frequency += step
  ) {
    const columns = commonestPlace(sample, 1 / frequency);
    if (columns.count > best.count) best = columns;
  }
  const significance = (best.count - CHANCE.mean * sample.length) / (CHANCE.deviation * Math.sqrt(sample.length));
  if (significance < LEAST_SIGNIFICANCE) return undefined;
  // Line numbers, prompts and titles stand off the grid, and would pull it askew.
  const standing = all.filter((letter) => fitOf([letter], best) > 0);
  return Array.from({ length: 21 }, (_, i) =>
    meanPlace(standing, 1 / (1 / best.pitch + ((i - 10) * step) / 10)),
  ).reduce((a, b) => (b.count > a.count ? b : a));
}

/** Columns, and how many letters' worth stand in their middles. */
type Fitted = Columns & { count: number };

function commonestPlace(letters: readonly Letter[], pitch: number): Fitted {
  const bins = new Uint16Array(BINS);
  for (const { box } of letters) (bins[Math.floor((placeOf(box, pitch) + 1) * BINS) % BINS] as number)++;
  const best = { left: 0, pitch, count: 0 };
  for (let first = 0; first < BINS; first++) {
    const count = NEARNESS.reduce((total, weight, i) => total + weight * (bins[(first + i) % BINS] as number), 0);
    if (count > best.count) [best.count, best.left] = [count, ((first + NEARNESS.length / 2) / BINS - 2) * pitch];
  }
  return best;
}

function meanPlace(letters: readonly Letter[], pitch: number): Fitted {
  let [x, y] = [0, 0];
  for (const { box } of letters) {
    const phase = 2 * Math.PI * placeOf(box, pitch);
    x += Math.cos(phase);
    y += Math.sin(phase);
  }
  return { left: (Math.atan2(y, x) / (2 * Math.PI) - 1) * pitch, pitch, count: Math.hypot(x, y) };
}

/** The heights at which the most letters end, each with the letters that stand on it. */
function findRows(letters: readonly Letter[], pitch: number): { baseline: number; standing: Letter[] }[] {
  const slack = Math.max(1, 0.08 * pitch);
  // Dashes and quotes are too low to stand on the line, and brackets too narrow and tall.
  let open = letters.filter(
    ({ box }) => boxes.width(box) > 0.48 * pitch && boxes.height(box) > 0.6 * pitch && boxes.height(box) < 1.7 * pitch,
  );
  const rows: { baseline: number; standing: Letter[] }[] = [];
  while (open.length > 0) {
    const feet = [...new Set(open.map(({ box }) => box.bottom))].sort((a, b) => a - b);
    const standing = feet
      .map((foot) => open.filter(({ box }) => Math.abs(box.bottom - foot) <= slack))
      .reduce((most, each) => (each.length > most.length ? each : most));
    if (standing.length < (letters.length > FEW_LETTERS / 2 ? LEAST_ROW_LETTERS : 1)) break;
    const baseline = standing.reduce((total, { box }) => total + box.bottom, 0) / standing.length;
    rows.push({ baseline, standing });
    open = open.filter(({ box }) => Math.abs(box.bottom - baseline) >= LEAST_LEADING * pitch);
  }
  rows.sort((a, b) => a.baseline - b.baseline);
  return rows;
}

/** The step of which the most gaps between rows are a multiple. */
function findLeading(baselines: readonly number[], pitch: number): number | undefined {
  const gaps = baselines.slice(1).map((baseline, i) => baseline - (baselines[i] as number));
  const multiplesOf = (step: number): number[] =>
    gaps.filter((gap) => Math.abs(gap / step - Math.round(gap / step)) < 0.12);
  // No two rows need follow one another at once.
  const steps = gaps.map((gap) => gap / Math.ceil(gap / (MOST_LEADING * pitch)));
  const [step] = steps.toSorted((a, b) => multiplesOf(b).length - multiplesOf(a).length || a - b);
  if (step === undefined) return undefined;
  const total = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);
  return total(multiplesOf(step)) / total(multiplesOf(step).map((gap) => Math.round(gap / step)));
}
