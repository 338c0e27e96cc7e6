// Arrows and lines that are painted as a filled outline: block arrows, and every connector of PowerPoint's.

import { type Box, boxes, type Point } from "@pdf/core";
import {
  between,
  closing,
  cyclic,
  distance,
  farthest,
  lengthOf,
  longSide,
  pointAlong,
  shortSide,
  signedArea,
  turn,
} from "../../graphics/geometry.ts";

export interface Spine {
  path: Point[];
  /** One arrowhead is at the path's end. */
  heads: 0 | 1 | 2;
}

/** The two edges of an arrowhead differ by less than this factor. */
const LOPSIDED = 1.5;
/** A line is at least so many times as long as it is thick. */
const SLENDER = 3;

/** The line along the middle of an outline that has one or two arrowheads. */
export function spineOfArrow(corners: readonly Point[]): Spine | undefined {
  if (corners.length < 6) return undefined;
  const orientation = Math.sign(signedArea(corners));
  const at = (i: number): Point => cyclic(corners, i);
  const juts = (i: number): boolean => orientation * turn(at(i - 1), at(i), at(i + 1)) > 0;
  const tips = [...corners.keys()].filter((i) => {
    if (!juts(i) || !juts(i - 1) || !juts(i + 1) || juts(i - 2) || juts(i + 2)) return false;
    const edges = [distance(at(i), at(i - 1)), distance(at(i), at(i + 1))];
    const narrows = distance(at(i - 2), at(i + 2)) < distance(at(i - 1), at(i + 1));
    return narrows && Math.max(...edges) < LOPSIDED * Math.min(...edges);
  });
  const stretch = (from: number, to: number): Point[] => Array.from({ length: to - from + 1 }, (_, i) => at(from + i));
  const [tip, other] = tips;
  if (tip === undefined || tips.length > 2) return undefined;
  if (other === undefined) {
    return { path: [...fold(stretch(tip + 2, tip + corners.length - 2)).reverse(), at(tip)], heads: 1 };
  }
  const [side, opposite] = [stretch(tip + 2, other - 2), stretch(other + 2, tip + corners.length - 2).reverse()];
  if (side.length === 0 || opposite.length === 0) return undefined;
  return { path: [at(tip), ...midway(side, opposite), at(other)], heads: 2 };
}

/** The line along the middle of an outline that is nowhere thicker than `thickest`. */
export function spineOfLine(corners: readonly Point[], thickest: number): Spine | undefined {
  const ring = closing(corners);
  const perimeter = lengthOf(ring);
  const thickness = (2 * Math.abs(signedArea(corners))) / perimeter;
  if (thickness > thickest || perimeter < 2 * (SLENDER + 2) * thickness) return undefined;
  // At an end the outline doubles back, so points at equal lengths before and after it are close.
  const reach = Math.min(perimeter / 4, 4 * thickest);
  const offsets = new Map(corners.map((corner, i) => [corner, lengthOf(corners.slice(0, i + 1))]));
  const beside = (corner: Point, length: number): Point =>
    pointAlong(ring, ((offsets.get(corner) ?? 0) + length + perimeter) % perimeter);
  const start = corners.indexOf(
    farthest(corners, (corner) => -distance(beside(corner, reach), beside(corner, -reach))),
  );
  return { path: fold([...corners.slice(start), ...corners.slice(0, start + 1)]), heads: 0 };
}

/** The same for an upright rectangle. */
export function spineOfBar(box: Box, thickest: number): Spine | undefined {
  if (shortSide(box) > thickest || longSide(box) < SLENDER * shortSide(box)) return undefined;
  const { x, y } = boxes.center(box);
  const across = boxes.width(box) > boxes.height(box);
  return {
    path: across
      ? [
          { x: box.left, y },
          { x: box.right, y },
        ]
      : [
          { x, y: box.top },
          { x, y: box.bottom },
        ],
    heads: 0,
  };
}

/** The middle of a path that goes out along one side and back along the other. */
function fold(outline: readonly Point[]): Point[] {
  const length = lengthOf(outline);
  const stations = outline.map((_, i) => lengthOf(outline.slice(0, i + 1))).filter((at) => at < length / 2);
  return [...stations, length / 2].map((at) => between(pointAlong(outline, at), pointAlong(outline, length - at)));
}

function midway(side: readonly Point[], opposite: readonly Point[]): Point[] {
  const scale = lengthOf(opposite) / (lengthOf(side) || 1);
  return side.map((point, i) => between(point, pointAlong(opposite, scale * lengthOf(side.slice(0, i + 1)))));
}
