import { around, aroundPoints, grow, height, intersection, width } from "./box.ts";
import type { Box, Point, Subpath } from "./content.ts";

/** Enough straight pieces for each curve to tell an ellipse from a box, and which way an arrow leaves. */
const CURVE_STEPS = 4;

/** Collects drawing commands into flattened subpaths. */
export class PathBuilder {
  private readonly all: Subpath[] = [];

  moveTo(point: Point): void {
    this.all.push({ points: [point], closed: false, curved: false });
  }

  lineTo(point: Point): void {
    const current = this.all.at(-1);
    if (current) current.points.push(point);
    else this.moveTo(point);
  }

  curveTo(first: Point, second: Point, end: Point): void {
    const current = this.all.at(-1);
    const start = current?.points.at(-1);
    if (!current || !start) return;
    current.curved = true;
    for (let step = 1; step <= CURVE_STEPS; step++) {
      const t = step / CURVE_STEPS;
      const u = 1 - t;
      const a = u * u * u;
      const b = 3 * u * u * t;
      const c = 3 * u * t * t;
      const d = t * t * t;
      current.points.push({
        x: a * start.x + b * first.x + c * second.x + d * end.x,
        y: a * start.y + b * first.y + c * second.y + d * end.y,
      });
    }
  }

  close(): void {
    const current = this.all.at(-1);
    if (current) current.closed = true;
  }

  get subpaths(): Subpath[] {
    return this.all.filter(({ points }) => points.length > 1);
  }
}

export function boxOfPath(subpaths: readonly Subpath[]): Box {
  if (subpaths.length === 1) return aroundPoints((subpaths[0] as Subpath).points);
  return around(subpaths.map(({ points }) => ({ box: aroundPoints(points) })));
}

/** The box of what a path paints inside a clip. It is inside out if there is nothing. */
export function clippedBox(subpaths: readonly Subpath[], strokeWidth: number, clip: Box): Box {
  return intersection(grow(boxOfPath(subpaths), strokeWidth / 2), clip);
}

/** Boxes, rules and arrowheads have no more segments than this. */
export const PLAIN_SEGMENTS = 10;
const ORNAMENT_POINTS = 13;

/** Whether a shape of many segments is too small for its outline to matter. Most segments of most pages are in these. */
export function isOrnament(box: Box): boolean {
  return width(box) < ORNAMENT_POINTS && height(box) < ORNAMENT_POINTS;
}

export function outlineOf({ left, top, right, bottom }: Box): Subpath[] {
  const points = [
    { x: left, y: top },
    { x: right, y: top },
    { x: right, y: bottom },
    { x: left, y: bottom },
  ];
  return [{ points, closed: true, curved: false }];
}

/** By the even-odd rule, under which the hole in a frame is never taken for paint. */
export function pathContains(subpaths: readonly Subpath[], { x, y }: Point): boolean {
  let inside = false;
  for (const { points } of subpaths) {
    let from = points.at(-1) as Point;
    for (const to of points) {
      if (from.y > y !== to.y > y && x < from.x + ((y - from.y) / (to.y - from.y)) * (to.x - from.x)) inside = !inside;
      from = to;
    }
  }
  return inside;
}
