import { type Box, boxes, type Point } from "@pdf/core";
import {
  closing,
  distance,
  distanceToPath,
  encloses,
  farthest,
  longSide,
  signedArea,
  turn,
} from "../../graphics/geometry.ts";
import type { DiagramNode } from "../../model/diagram.ts";

/** How much of its bounding box each form fills: all, at least a pill's share, π/4, and a half. */
const BOX_FILL = 0.97;
const ROUNDED_FILL = 0.76;
const DIAMOND_FILL = 0.56;
/** A point of an outline may miss its ideal place by this share of the radius. */
const TRUE_TO_FORM = 0.07;

export function formOf(ring: readonly Point[], box: Box, curved: boolean): DiagramNode["form"] {
  const filled = Math.abs(signedArea(ring)) / (boxes.area(box) || 1);
  if (filled > BOX_FILL) return curved ? "rounded" : "box";
  const middle = boxes.center(box);
  const scaled = ring.map(({ x, y }) => ({
    x: Math.abs(x - middle.x) / (boxes.width(box) / 2),
    y: Math.abs(y - middle.y) / (boxes.height(box) / 2),
  }));
  const allAt = (radius: (point: Point) => number, slack: number): boolean =>
    scaled.every((point) => Math.abs(radius(point) - 1) < slack);
  if (ring.length > 8 && filled > DIAMOND_FILL && allAt(({ x, y }) => Math.hypot(x, y), TRUE_TO_FORM)) return "ellipse";
  if (filled < DIAMOND_FILL && filled > 1 - DIAMOND_FILL && allAt(({ x, y }) => x + y, 2 * TRUE_TO_FORM))
    return "diamond";
  const hugsBox = scaled.every(({ x, y }) => x * x + y * y > 1 - 2 * TRUE_TO_FORM);
  return filled > ROUNDED_FILL && hugsBox && (curved || ring.length > 8) ? "rounded" : "other";
}

/** A curved arrowhead bulges out of its triangle by less than this share of its size. */
const BULGE = 0.24;
const FLATTEST = 0.16;

/** The three outermost points, if all others fit between them: a plain arrowhead, a dart, or an open V. */
export function triangleOf(points: readonly Point[], box: Box): Point[] | undefined {
  const middle = boxes.center(box);
  const a = farthest(points, (point) => distance(point, middle));
  const b = farthest(points, (point) => distance(point, a));
  const c = farthest(points, (point) => Math.abs(turn(a, b, point)));
  const height = Math.abs(turn(a, b, c)) / (distance(a, b) || 1);
  if (height < FLATTEST * distance(a, b)) return undefined;
  const slack = Math.min(BULGE * longSide(box), height / 2);
  const corners = [a, b, c];
  return points.every((point) => encloses(corners, point) || distanceToPath(point, closing(corners)) < slack)
    ? corners
    : undefined;
}
