import { boxes, type Shape } from "@pdf/core";
import { longSide, shortSide } from "../../graphics/geometry.ts";
import { isThemeShape } from "../../graphics/theme.ts";
import type { Frame } from "../../regions/frame.ts";
import { MARKER_GLYPHS } from "./labels.ts";
import { SLACK } from "./marks.ts";

/** In points. A smaller slanted or curved shape is a letter, an icon or a marker. */
const MIN_CURVE_SIZE = 12;
const MIN_BAR_THICKNESS = 1.5;
const MIN_DOTS = 5;
const MIN_NUMBERS = 3;
/** A unit has fewer letters. */
const WORD = /[a-z]{3}/i;
const MAX_TICK_LENGTH = 5;
const MIN_TICK_MARKS = 8;

/** The shapes of a frame, if one is slanted or curved, or several look like bars, dots or ticks. Rules and shades are neither. */
export function shapesWorthALook({ shapes, page, phrases }: Frame): Shape[] {
  const drawn = shapes.filter((shape) => !isThemeShape(shape, page));
  /** For each base and thickness, the length of a rectangle that has them. */
  const lengths = new Map<string, number>();
  const differs = (key: string, length: number): boolean => {
    const other = lengths.get(key) ?? length;
    lengths.set(key, length);
    return Math.abs(other - length) > SLACK;
  };
  let [dots, ticks] = [0, 0];
  for (const shape of drawn) {
    if (
      longSide(shape.box) < MIN_CURVE_SIZE &&
      shortSide(shape.box) > longSide(shape.box) / 2 &&
      shape.subpaths[0]?.points.length !== 5
    )
      dots++;
    for (const { points } of shape.subpaths) {
      const box = boxes.aroundPoints(points);
      if (points.length === 2 && longSide(box) < MAX_TICK_LENGTH && ++ticks >= MIN_TICK_MARKS) return drawn;
      if (shortSide(box) < MIN_BAR_THICKNESS) continue;
      const isSlanted = points.some(
        ({ x, y }, i) => Math.min(Math.abs(x - (points[i - 1]?.x ?? x)), Math.abs(y - (points[i - 1]?.y ?? y))) > 0.01,
      );
      if (isSlanted && longSide(box) > MIN_CURVE_SIZE) return drawn;
      if (longSide(box) < MIN_CURVE_SIZE && longSide(box) < 2 * shortSide(box) && points.length <= 5) dots++;
      const [width, height] = [boxes.width(box), boxes.height(box)];
      const round = Math.round;
      if (
        differs(`up ${round(box.bottom)} ${round(width / 2)}`, height) ||
        differs(`down ${round(box.top)} ${round(width / 2)}`, height) ||
        differs(`left ${round(box.right)} ${round(height / 2)}`, width) ||
        differs(`right ${round(box.left)} ${round(height / 2)}`, width)
      )
        return drawn;
    }
  }
  const hasAxes = drawn.some(({ box }) => boxes.height(box) > 2 * MIN_CURVE_SIZE);
  if (!hasAxes) return dots >= MIN_DOTS ** 2 ? drawn : [];
  for (const { words } of phrases)
    for (const { text } of words) if (text.charCodeAt(0) > 0x2000 && MARKER_GLYPHS.test(text)) dots++;
  return dots >= MIN_DOTS ? drawn : [];
}

/** Whether enough phrases are nothing but numbers to make a scale, which has two powers or three plain numbers at least. */
export function hasLoneNumbers({ phrases }: Frame): boolean {
  let count = 0;
  for (const { words } of phrases) {
    if (words.some(({ text }) => WORD.test(text))) continue;
    for (const { text } of words) if (/\d/.test(text)) count += /^\d+$/.test(text) ? 1 : 2;
  }
  return count >= MIN_NUMBERS;
}
