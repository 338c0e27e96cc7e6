import { type Box, boxes, type Point } from "@pdf/core";
import { connected } from "../../collections/connected.ts";
import { sum } from "../../collections/statistics.ts";
import { cyclic, distance, longSide, turn } from "../../graphics/geometry.ts";
import { isInvisible, type Mark } from "./marks.ts";

/** A slice of a pie or of a ring. Angles are in radians, clockwise from the right. */
export interface Wedge {
  mark: Mark;
  box: Box;
  center: Point;
  radius: number;
  /** Of the hole in a ring. */
  inner: number;
  sweep: number;
  middle: number;
}

export const FULL_TURN = 2 * Math.PI;
/** As a share of the radius: how far a point may lie off its circle. */
const ROUNDNESS = 0.02;
/** The outline turns by more than this at a corner. */
const MIN_CORNER = 0.7;
/** A slice that is pulled out moves by up to this share of the radius. */
const MAX_PULL = 0.4;
/** In points. */
const MIN_RADIUS = 12;
const MAX_POINTS = 1000;

export const angleTo = (center: Point, { x, y }: Point): number => Math.atan2(y - center.y, x - center.x);
/** From -π to π. */
export const angleBetween = (from: number, to: number): number => Math.atan2(Math.sin(to - from), Math.cos(to - from));

function ringOf({ points }: Mark): Point[] {
  return points.filter((point, i) => distance(point, cyclic(points, i - 1)) > 0.02);
}

function circumcenter(a: Point, b: Point, c: Point): Point {
  const twice = 2 * turn(a, b, c);
  const [p, q] = [distance(a, b) ** 2, distance(a, c) ** 2];
  return { x: a.x + ((c.y - a.y) * p - (b.y - a.y) * q) / twice, y: a.y + ((b.x - a.x) * q - (c.x - a.x) * p) / twice };
}

/** The tip of a slice is one of its corners, or lies on the straight side of a half. That of a ring's follows from an arc. */
function centersOf(ring: readonly Point[]): Point[] {
  const bendAt = (point: Point, i: number): number =>
    Math.abs(angleBetween(angleTo(cyclic(ring, i - 1), point), angleTo(point, cyclic(ring, i + 1))));
  const corners = [...ring.keys()].filter((i) => bendAt(ring[i] as Point, i) > MIN_CORNER);
  if (corners.length < 2 || corners.length > 4) return [];
  const arcs = corners.map((from, i) => {
    const count = ((corners[(i + 1) % corners.length] as number) - from + ring.length) % ring.length;
    return [0, 1, 2].map(
      (third) => ring[(from + Math.round((third * count) / (count > 5 ? 3 : 2))) % ring.length] as Point,
    );
  });
  const fitted = arcs.map(([a, b, c]) => circumcenter(a as Point, b as Point, c as Point));
  return [...corners.map((i) => ring[i] as Point), ...fitted].filter(({ x }) => Number.isFinite(x));
}

function wedgeAround(center: Point, mark: Mark, ring: readonly Point[]): Wedge | undefined {
  const radii = ring.map((point) => distance(center, point));
  const [radius, inner] = [Math.max(...radii), Math.min(...radii)];
  const slack = ROUNDNESS * radius;
  const isOuter = (i: number): boolean => radius - (radii[(i + ring.length) % ring.length] as number) < slack;
  if (radius < MIN_RADIUS || radius - inner < 4 * slack || radii.some((each, i) => !isOuter(i) && each - inner > slack))
    return undefined;
  const starts = [...ring.keys()].filter((i) => isOuter(i) && !isOuter(i - 1));
  const [start] = starts;
  if (start === undefined || starts.length > 1) return undefined;
  const angleAt = (i: number): number => angleTo(center, ring[i % ring.length] as Point);
  let [sweep, end] = [0, start];
  for (; isOuter(end + 1); end++) {
    const step = angleBetween(angleAt(end), angleAt(end + 1));
    if (Math.abs(step) > MIN_CORNER) return undefined;
    sweep += step;
  }
  // The sides of a ring's slice point at its centre, which those of an arrow do not.
  const isRadial = (a: number, b: number): boolean =>
    inner < slack || Math.abs(angleBetween(angleAt(a), angleAt(b))) < 3 * ROUNDNESS;
  if (sweep === 0 || !isRadial(start, start + ring.length - 1) || !isRadial(end, end + 1)) return undefined;
  return { mark, box: mark.box, center, radius, inner, sweep: Math.abs(sweep), middle: angleAt(start) + sweep / 2 };
}

/** The sets of slices that share a centre. One that is pulled out still has their radius. */
export function findWedges(marks: readonly Mark[]): Wedge[][] {
  const outlines = marks
    .filter(
      (mark) =>
        mark.fill &&
        longSide(mark.box) > MIN_RADIUS / 2 &&
        mark.points.length >= 3 &&
        mark.points.length < MAX_POINTS &&
        mark.form !== "rectangle" &&
        !isInvisible(mark),
    )
    .map((mark) => ({ mark, ring: ringOf(mark) }))
    .filter(({ ring }) => ring.length >= 3);
  if (outlines.length < 2) return [];
  const first = (centers: readonly Point[], { mark, ring }: (typeof outlines)[number]): Wedge[] =>
    centers.flatMap((center) => wedgeAround(center, mark, ring) ?? []).slice(0, 1);
  const sure = outlines.flatMap((outline) => first(centersOf(outline.ring), outline));
  // The arc of a thin slice is too short to tell its centre.
  const centers = sure.filter(({ sweep }) => sweep > MIN_CORNER).map(({ center }) => center);
  if (centers.length === 0) return [];
  const wedges = outlines.flatMap((outline) =>
    [...first(centers, outline), ...sure.filter(({ mark }) => mark === outline.mark)].slice(0, 1),
  );
  const near = boxes.neighbours(wedges);
  return connected(wedges, (a) =>
    near(boxes.grow(a.box, MAX_PULL * a.radius)).filter(
      (b) =>
        distance(a.center, b.center) <
        a.radius * (Math.abs(a.radius - b.radius) < 2 * ROUNDNESS * a.radius ? MAX_PULL : ROUNDNESS),
    ),
  ).filter((set) => set.length > 1 && sum(set, ({ sweep }) => sweep) > FULL_TURN / 2);
}
