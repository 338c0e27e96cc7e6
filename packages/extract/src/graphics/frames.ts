import { type Box, boxes, type Point, type Shape } from "@pdf/core";

// Text at an angle is laid out in a frame that is turned by that angle, in which it is upright.

/** Scanned lines wander by a few degrees. */
const SAME_ANGLE = 4;

export function snapAngle(angle: number): number {
  const quarter = Math.round(angle / 90) * 90;
  return (Math.abs(angle - quarter) <= SAME_ANGLE ? quarter : angle) % 360;
}

export function intoFrame(point: Point, angle: number): Point {
  if (angle === 0) return point;
  const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
  return { x: point.x * cos + point.y * sin, y: point.y * cos - point.x * sin };
}

/** With the negative angle, the way back to the page. */
export function boxIntoFrame(box: Box, angle: number): Box {
  if (angle === 0) return box;
  const corners = [box.left, box.right].flatMap((x) => [box.top, box.bottom].map((y) => ({ x, y })));
  return boxes.aroundPoints(corners.map((corner) => intoFrame(corner, angle)));
}

export function shapesIntoFrame(shapes: Shape[], angle: number): Shape[] {
  if (angle === 0) return shapes;
  return shapes.map((shape) => ({
    ...shape,
    box: boxIntoFrame(shape.box, angle),
    subpaths: shape.subpaths.map((path) => ({ ...path, points: path.points.map((point) => intoFrame(point, angle)) })),
  }));
}
