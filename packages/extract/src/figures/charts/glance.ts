import { type Box, boxes, type Point, type Shape } from "@pdf/core";
import { longSide, shortSide, signedArea } from "../../graphics/geometry.ts";
import { isSlanted } from "../../graphics/rules.ts";
import { isThemeShape } from "../../graphics/theme.ts";
import type { Frame } from "../../regions/frame.ts";
import { MARKER_GLYPHS } from "./labels.ts";
import { SLACK } from "./marks.ts";

/** In points. A smaller shape is a letter, an icon or a marker. */
const MIN_CURVE_SIZE = 12;
const MIN_AXIS_LENGTH = 40;
const MIN_BAR_THICKNESS = 1.5;
const MAX_TICK_LENGTH = 5;
/** The corners of a rectangle, with its first again. */
const RECTANGLE_POINTS = 5;
/** A slice fills less of its box than a box with rounded corners does. */
const MAX_SLICE_COVERAGE = 0.9;
const LEAST = { dots: 5, ticks: 8, slices: 2, numbers: 3 };
/** A unit has fewer letters. */
const WORD = /[a-z]{3}/i;

interface Counts {
  /** Rectangles on one base that are equally thick and differ in length. */
  bars: number;
  slices: number;
  curves: number;
  dots: number;
  ticks: number;
  /** Long upright strokes that are no side of a box. */
  axes: number;
}

/** The shapes of a frame, if they have what some kind of chart is made of. Rules, shades, boxes and arrows do not. */
export function shapesWorthALook(frame: Frame): Shape[] {
  const drawn = frame.shapes.filter((shape) => !isThemeShape(shape, frame.page));
  if (drawn.length === 0) return drawn;
  const { bars, slices, curves, dots, ticks, axes } = countInk(drawn);
  if (bars > 0 || slices >= LEAST.slices || ticks >= LEAST.ticks) return drawn;
  const isPlotted = curves > 0 || dots >= LEAST.dots || (axes > 0 && countGlyphDots(frame) >= LEAST.dots);
  return isPlotted && (axes > 0 || hasLoneNumbers(frame)) ? drawn : [];
}

function countInk(shapes: readonly Shape[]): Counts {
  const counts = { bars: 0, slices: 0, curves: 0, dots: 0, ticks: 0, axes: 0 };
  const isBar = barTest();
  for (const { box: whole, subpaths, fill } of shapes) {
    const isDot = (box: Box): boolean => longSide(box) < MIN_CURVE_SIZE && longSide(box) < 2 * shortSide(box);
    if (isDot(whole) && shortSide(whole) > MIN_BAR_THICKNESS) counts.dots++;
    for (const { points, closed } of subpaths) {
      const box = boxes.aroundPoints(points);
      if (points.length === 2 && longSide(box) < MAX_TICK_LENGTH) counts.ticks++;
      if (!closed && !fill && hasLongUpright(points)) counts.axes++;
      if (shortSide(box) < MIN_BAR_THICKNESS) continue;
      if (subpaths.length > 1 && isDot(box)) counts.dots++;
      const isCurve = isSlanted(points, 0.01);
      const isBox =
        points.length > 2 && (!isCurve || Math.abs(signedArea(points)) > MAX_SLICE_COVERAGE * boxes.area(box));
      if (isBox && isBar(box)) counts.bars++;
      if (longSide(box) < MIN_CURVE_SIZE || (isBox && (fill || closed))) continue;
      if (isCurve || points.length > RECTANGLE_POINTS) counts.curves++;
      if (fill && points.length > RECTANGLE_POINTS) counts.slices++;
    }
  }
  return counts;
}

function hasLongUpright(points: readonly Point[]): boolean {
  return points.some(({ x, y }, i) => {
    const before = points[i - 1] ?? { x, y };
    return Math.abs(x - before.x) < SLACK && Math.abs(y - before.y) > MIN_AXIS_LENGTH;
  });
}

/** Gives the test for a rectangle that shares a side and its thickness with an earlier one of another length. */
function barTest(): (box: Box) => boolean {
  const lengths = new Map<string, number>();
  const differs = (side: keyof Box, box: Box, thickness: number, length: number): boolean => {
    const key = `${side} ${Math.round(box[side])} ${Math.round(thickness / 2)}`;
    const other = lengths.get(key) ?? length;
    lengths.set(key, length);
    return Math.abs(other - length) > SLACK;
  };
  return (box) => {
    const [width, height] = [boxes.width(box), boxes.height(box)];
    return (
      differs("bottom", box, width, height) ||
      differs("top", box, width, height) ||
      differs("left", box, height, width) ||
      differs("right", box, height, width)
    );
  };
}

function countGlyphDots({ phrases }: Frame): number {
  let count = 0;
  for (const { words } of phrases) for (const { text } of words) if (MARKER_GLYPHS.test(text)) count++;
  return count;
}

/** Whether enough phrases are nothing but numbers to make a scale. Two powers are enough, so all but plain digits count twice. */
export function hasLoneNumbers({ phrases }: Frame): boolean {
  let count = 0;
  for (const { words } of phrases) {
    if (words.some(({ text }) => WORD.test(text))) continue;
    for (const { text } of words) if (/\d/.test(text)) count += /^\d+$/.test(text) ? 1 : 2;
  }
  return count >= LEAST.numbers;
}
