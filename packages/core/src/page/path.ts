import { aroundPoints, grow, intersection, touches } from "./box.ts";
import type { Box, Point, Shape, Subpath } from "./content.ts";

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
      const [a, b, c, d] = [(1 - t) ** 3, 3 * (1 - t) ** 2 * t, 3 * (1 - t) * t ** 2, t ** 3];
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
  return aroundPoints(subpaths.flatMap(({ points }) => points));
}

/** The shape with its box, unless it paints nothing inside the clip. */
export function clipShape(shape: Omit<Shape, "box">, clip: Box): Shape | undefined {
  if (!shape.fill?.opacity && !shape.stroke?.opacity) return undefined;
  const box = grow(boxOfPath(shape.subpaths), (shape.stroke?.width ?? 0) / 2);
  return touches(box, clip) ? { ...shape, box: intersection(box, clip) } : undefined;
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
