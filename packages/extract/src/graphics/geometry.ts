import { type Box, boxes, type Point } from "@pdf/core";
import { sum } from "../collections/statistics.ts";

export const distance = (a: Point, b: Point): number => Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
export const between = (a: Point, b: Point, share = 0.5): Point => ({
  x: a.x + share * (b.x - a.x),
  y: a.y + share * (b.y - a.y),
});
/** Twice the area of a triangle, positive if it turns clockwise on the page. */
export const turn = (a: Point, b: Point, c: Point): number => (b.x - a.x) * (c.y - b.y) - (b.y - a.y) * (c.x - b.x);

export const around = ({ x, y }: Point, reach: number): Box => ({
  left: x - reach,
  top: y - reach,
  right: x + reach,
  bottom: y + reach,
});
export const longSide = (box: Box): number => Math.max(boxes.width(box), boxes.height(box));
export const shortSide = (box: Box): number => Math.min(boxes.width(box), boxes.height(box));
/** Negative if the boxes overlap. */
export const gapBetween = (a: Box, b: Box): number => -Math.min(boxes.overlapX(a, b), boxes.overlapY(a, b));

export function sameBox(a: Box, b: Box, slack: number): boolean {
  return (["left", "top", "right", "bottom"] as const).every((side) => Math.abs(a[side] - b[side]) <= slack);
}

export function cornersOf({ left, top, right, bottom }: Box): Point[] {
  return [
    { x: left, y: top },
    { x: right, y: top },
    { x: right, y: bottom },
    { x: left, y: bottom },
  ];
}

/** An index past either end wraps around. */
export const cyclic = (ring: readonly Point[], i: number): Point => ring[(i + ring.length) % ring.length] as Point;
export const closing = (ring: readonly Point[]): Point[] => [...ring, ring[0] as Point];

export function lengthOf(path: readonly Point[]): number {
  return sum(path, (point, i) => distance(path[i - 1] ?? point, point));
}

export function signedArea(ring: readonly Point[]): number {
  return sum(ring, ({ x, y }, i) => x * cyclic(ring, i + 1).y - cyclic(ring, i + 1).x * y) / 2;
}

export function pointAlong(path: readonly Point[], length: number): Point {
  let rest = length;
  for (let i = 1; i < path.length; i++) {
    const step = distance(path[i - 1] as Point, path[i] as Point);
    if (rest <= step && step > 0) return between(path[i - 1] as Point, path[i] as Point, rest / step);
    rest -= step;
  }
  return path.at(-1) as Point;
}

/** The point that a path would reach if it went straight on. */
export function beyond(path: readonly Point[], length: number): Point {
  const end = path.at(-1) as Point;
  const before = pointAlong(path.toReversed(), 2);
  return between(end, before, -length / (distance(before, end) || 1));
}

function distanceToSegment(point: Point, a: Point, b: Point): number {
  const dx = b.x - a.x;
  const dy = b.y - a.y;
  const share = Math.max(0, Math.min(1, ((point.x - a.x) * dx + (point.y - a.y) * dy) / (dx * dx + dy * dy || 1)));
  return Math.sqrt((a.x + share * dx - point.x) ** 2 + (a.y + share * dy - point.y) ** 2);
}

export function distanceToPath(point: Point, path: readonly Point[]): number {
  return path.reduce((least, end, i) => Math.min(least, distanceToSegment(point, path[i - 1] ?? end, end)), Infinity);
}

export function distanceToBox(point: Point, box: Box): number {
  return Math.hypot(
    Math.max(0, box.left - point.x, point.x - box.right),
    Math.max(0, box.top - point.y, point.y - box.bottom),
  );
}

/** From the nearest of a box's corners, middles and centre, which is near enough for a label. */
export function boxToPath(box: Box, path: readonly Point[]): number {
  const corners = cornersOf(box);
  const probes = [
    ...corners,
    ...corners.map((corner, i) => between(corner, cyclic(corners, i + 1))),
    boxes.center(box),
  ];
  return Math.min(...probes.map((probe) => distanceToPath(probe, path)), ...path.map((at) => distanceToBox(at, box)));
}

export function encloses(ring: readonly Point[], { x, y }: Point): boolean {
  const crossings = sum(ring, (to, i) => {
    const from = cyclic(ring, i - 1);
    return Number(from.y > y !== to.y > y && x < from.x + ((y - from.y) / (to.y - from.y)) * (to.x - from.x));
  });
  return crossings % 2 === 1;
}

export function farthest(points: readonly Point[], measure: (point: Point) => number): Point {
  let best = points[0] as Point;
  let most = -Infinity;
  for (let i = 0; i < points.length; i++) {
    const value = measure(points[i] as Point);
    if (value <= most) continue;
    best = points[i] as Point;
    most = value;
  }
  return best;
}

/** Drops the points that lie within `slack` of the way that the others take (Douglas and Peucker). */
export function simplify(path: readonly Point[], slack: number): Point[] {
  if (path.length < 3) return [...path];
  const [first, last] = [path[0] as Point, path.at(-1) as Point];
  const corner = farthest(path, (point) => distanceToSegment(point, first, last));
  if (distanceToSegment(corner, first, last) <= slack) return [first, last];
  const at = path.indexOf(corner);
  return [...simplify(path.slice(0, at + 1), slack), ...simplify(path.slice(at), slack).slice(1)];
}

/** The corners of a closed outline, which may start in the middle of a side. */
export function simplifyRing(ring: readonly Point[], slack: number): Point[] {
  const start = ring.indexOf(farthest(ring, (point) => distance(point, ring[0] as Point)));
  return simplify([...ring.slice(start), ...ring.slice(0, start + 1)], slack).slice(0, -1);
}

/** How far two boxes are from being flush left, flush right or centred on each other. */
export function misalignment(a: Box, b: Box): number {
  const [left, right] = [a.left - b.left, a.right - b.right];
  return Math.min(Math.abs(left), Math.abs(right), Math.abs(left + right) / 2);
}

/** Points at even steps from the start of a path. */
export function pointsAlong(path: readonly Point[], step: number): Point[] {
  return Array.from({ length: Math.ceil(lengthOf(path) / step) }, (_, i) => pointAlong(path, i * step));
}

/** Whether a path passes between two points. */
export function passesBetween(path: readonly Point[], a: Point, b: Point): boolean {
  return path.slice(1).some((end, i) => {
    const start = path[i] as Point;
    return turn(start, end, a) * turn(start, end, b) < 0 && turn(a, b, start) * turn(a, b, end) <= 0;
  });
}
