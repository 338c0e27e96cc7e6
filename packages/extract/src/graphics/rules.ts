import { type Box, boxes, type Color, type Point, type Shape, type Subpath } from "@pdf/core";
import { splitWhere } from "../collections/statistics.ts";
import { type Layer, visibleParts } from "./occlusion.ts";

/** A straight line along an axis. Its box has no thickness. */
export interface Rule {
  box: Box;
}

export interface Shade {
  box: Box;
  color: Color | undefined;
}

export interface Rules {
  horizontal: Rule[];
  vertical: Rule[];
  /** Horizontal lines as they were drawn, short ones too, that may be part of the text. */
  strokes: Rule[];
  /** Tinted rectangles, such as shaded cells. */
  shades: Shade[];
  /** The shades that hide what was painted before them. */
  covers: Layer[];
  /** Whether a vertical rule parts two things on one line. */
  standsBetween(a: Box, b: Box): boolean;
  /** Whether a horizontal rule, other than an underline, parts two lines. */
  liesBetween(upper: Box, lower: Box): boolean;
}

/** Rules are drawn to a fixed weight, whatever the text's size, so these are points. */
const THICKEST = 3.5;
export const RULE_SNAP = 2.5;
const SHORTEST = 4;
const STRAIGHT = 0.6;
const WHITE = 0xffffff;
/** A vertical rule may end this much short of a line's height. */
const MAX_SHORTFALL_SHARE = 0.15;
/** An underline lies within this much of a line's height from its text. */
const UNDERLINE_SHARE = 0.25;
const MAX_RECTANGLE_POINTS = 8;

export function findRules(shapes: readonly Shape[]): Rules {
  const drawn: Layer[] = [];
  const covers: Layer[] = [];
  const shades: Shade[] = [];
  for (const shape of shapes) {
    if (Math.max(boxes.width(shape.box), boxes.height(shape.box)) < SHORTEST / 2) continue;
    // Gradients are shadows and bars of a theme.
    if (!shape.stroke && shape.fill?.color === undefined) continue;
    const { order } = shape;
    for (const path of shape.subpaths) {
      if (path.curved) continue;
      const filled = shape.fill && rectangleOf(path);
      if (filled && Math.min(boxes.width(filled), boxes.height(filled)) <= THICKEST) drawn.push({ box: filled, order });
      else if (filled && shape.fill?.color !== WHITE) {
        const box = boxes.intersection(filled, shape.box);
        shades.push({ box, color: shape.fill?.color });
        // Several rectangles in one path may leave holes in each other.
        if (shape.fill?.opacity === 1 && !shape.fill.blended && shape.subpaths.length === 1)
          covers.push({ box, order });
      }
      if (shape.stroke && shape.stroke.width <= THICKEST)
        for (const box of straightSegments(path)) drawn.push({ box: boxes.intersection(box, shape.box), order });
    }
  }
  const pieces = visibleParts(drawn, covers);
  const across = pieces.filter((box) => boxes.width(box) > boxes.height(box) && boxes.height(box) >= 0);
  const horizontal = mergeRules(across, "horizontal");
  const ticksAt = boxes.neighbours(
    shapes.filter(({ box }) => boxes.width(box) < STRAIGHT && boxes.height(box) < SHORTEST),
  );
  // With a tick at each end, a short line is the sign for a space in a listing's string.
  const isVisibleSpace = (box: Box): boolean =>
    boxes.width(box) < 2 * SHORTEST && ticksAt(boxes.grow(box, STRAIGHT)).length > 1;
  const strokes = across
    .filter((box) => !isVisibleSpace(box))
    .map((box) => ({ box: { ...box, top: boxes.center(box).y, bottom: boxes.center(box).y } }));
  const vertical = mergeRules(
    pieces.filter((box) => boxes.height(box) > boxes.width(box) && boxes.width(box) >= 0),
    "vertical",
  );
  const [horizontalAt, verticalAt] = [boxes.index(horizontal), boxes.index(vertical)];
  return {
    horizontal,
    vertical,
    strokes,
    shades,
    covers,
    standsBetween(a, b) {
      if (vertical.length === 0) return false;
      const [left, right] = a.left < b.left ? [a, b] : [b, a];
      const gap = { left: left.right - 0.5, right: right.left + 0.5, top: b.top, bottom: b.bottom };
      const slack = MAX_SHORTFALL_SHARE * boxes.height(b);
      return (
        gap.left < gap.right &&
        verticalAt(gap).some(({ box }) => box.top < b.top + slack && box.bottom > b.bottom - slack)
      );
    },
    liesBetween(upper, lower) {
      if (horizontal.length === 0) return false;
      const slack = UNDERLINE_SHARE * boxes.height(upper);
      const [left, right] = [Math.min(upper.left, lower.left), Math.max(upper.right, lower.right)];
      const between = { left, right, top: upper.bottom - slack / 2, bottom: lower.top + slack / 2 };
      return horizontalAt(between).some(
        ({ box }) =>
          box.left < left + slack && box.right > right - slack && boxes.width(box) > right - left + 2 * slack,
      );
    },
  };
}

export function rectangleOf({ points, curved }: Subpath): Box | undefined {
  if (curved || points.length < 4 || points.length > MAX_RECTANGLE_POINTS) return undefined;
  const box = boxes.aroundPoints(points);
  // The mitred corners of a cell's border make it a trapezium.
  if (Math.min(boxes.width(box), boxes.height(box)) <= THICKEST) return box;
  const atCorner = ({ x, y }: Point): boolean =>
    Math.min(x - box.left, box.right - x) < STRAIGHT && Math.min(y - box.top, box.bottom - y) < STRAIGHT;
  return points.every(atCorner) && straightSegments({ points, curved, closed: true }).length >= 4 ? box : undefined;
}

/** Whether a part of a path runs along neither axis. */
export function isSlanted(points: readonly Point[], least = 2 * RULE_SNAP): boolean {
  return points.some((point, i) => {
    const before = points[i - 1] ?? point;
    return Math.min(Math.abs(point.x - before.x), Math.abs(point.y - before.y)) > least;
  });
}

function straightSegments({ points, closed }: Subpath): Box[] {
  const segments: Box[] = [];
  for (let i = closed ? 0 : 1; i < points.length; i++) {
    const from = points.at(i - 1) as Point;
    const to = points[i] as Point;
    if (Math.abs(to.x - from.x) < STRAIGHT !== Math.abs(to.y - from.y) < STRAIGHT)
      segments.push(boxes.aroundPoints([from, to]));
  }
  return segments;
}

/** Joins the pieces of each rule: producers draw them cell by cell, dash by dash, or doubled. */
export function mergeRules(pieces: readonly Box[], direction: "horizontal" | "vertical", maxGap = RULE_SNAP): Rule[] {
  const horizontal = direction === "horizontal";
  const spans = pieces
    .map((box) =>
      horizontal
        ? { at: boxes.center(box).y, from: box.left, to: box.right }
        : { at: boxes.center(box).x, from: box.top, to: box.bottom },
    )
    .sort((a, b) => a.at - b.at);
  return splitWhere(spans, (span, _, [first]) => span.at - (first ?? span).at > RULE_SNAP).flatMap((collinear) => {
    let reach = -Infinity;
    const joined = splitWhere(
      collinear.sort((a, b) => a.from - b.from),
      (span, previous) => {
        reach = Math.max(reach, previous.to);
        return span.from > reach + maxGap;
      },
    );
    return joined.flatMap((parts) => {
      const { at, from } = parts[0] as (typeof spans)[number];
      const to = parts.reduce((most, part) => Math.max(most, part.to), from);
      if (to - from < SHORTEST) return [];
      return {
        box: horizontal
          ? { left: from, right: to, top: at, bottom: at }
          : { left: at, right: at, top: from, bottom: to },
      };
    });
  });
}
