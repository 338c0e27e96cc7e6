import { type Box, boxes, type Point } from "@pdf/core";
import { dominant, groupBy, splitWhere } from "../../collections/statistics.ts";
import { around, between, distance, longSide, shortSide } from "../../graphics/geometry.ts";
import { markerOf, strokeOf } from "./looks.ts";
import { colorOf, type Mark, SLACK } from "./marks.ts";
import type { Datum, Trace } from "./traces.ts";

const MAX_MARKER_EMS = 2;
const MAX_MARKER_ASPECT = 1.6;
/** The page model has so many points for each Bézier curve. */
const POINTS_PER_CURVE = 4;
/** R leaves so much of a line out around each marker. */
const MAX_MARKER_GAP_EMS = 1.3;
/** A line with fewer markers than this share of its points is sampled more finely than its data. */
const MIN_MARKED_SHARE = 0.5;

export function isMarker({ form, box }: Mark, em: number): boolean {
  const isBody = form === "polygon" || form === "rectangle";
  return isBody && longSide(box) < MAX_MARKER_EMS * em && longSide(box) < MAX_MARKER_ASPECT * shortSide(box);
}

const datumAt = (point: Point): Datum => ({ x: point.x, y: point.y, box: around(point, 0) });
const firstOf = ({ points }: Stroke): Point => points[0] as Point;
const lastOf = ({ points }: Stroke): Point => points.at(-1) as Point;

interface Stroke {
  points: Point[];
  /** The points at which its pieces join. */
  knots: Point[];
  marks: Mark[];
}

function strokeFrom(mark: Mark): Stroke {
  const all = (mark.points[0] as Point).x > (mark.points.at(-1) as Point).x ? mark.points.toReversed() : mark.points;
  const isSpline = mark.curved && all.length % POINTS_PER_CURVE === 1;
  const points = all.slice(1).flatMap((to, i) => clip(all[i] as Point, to, mark.box));
  const shown = points.filter((point, i) => point !== points[i - 1]);
  const shows = (point: Point): boolean => boxes.contains(boxes.grow(mark.box, SLACK), point);
  const knots = isSpline ? all.filter((_, i) => i % POINTS_PER_CURVE === 0) : all;
  return { points: shown, knots: all.length === 2 ? [...shown] : knots.filter(shows), marks: [mark] };
}

/** The part of a segment that lies in a box, by Liang and Barsky's method. */
function clip(from: Point, to: Point, inner: Box): Point[] {
  const box = boxes.grow(inner, 0.01);
  let [enter, leave] = [0, 1];
  for (const [axis, low, high] of [
    ["x", box.left, box.right],
    ["y", box.top, box.bottom],
  ] as const) {
    const [one, other] = [low, high].map((side) => (side - from[axis]) / (to[axis] - from[axis])) as [number, number];
    [enter, leave] = [Math.max(enter, Math.min(one, other)), Math.min(leave, Math.max(one, other))];
  }
  return enter < leave ? [enter > 0 ? between(from, to, enter) : from, leave < 1 ? between(from, to, leave) : to] : [];
}

/** Many producers draw a line piece by piece. A level piece is a rule, and counts only where it joins others. */
function chain(marks: readonly Mark[], markers: readonly Mark[], em: number): Stroke[] {
  const markersAt = boxes.index(markers);
  const strokes: Stroke[] = [];
  for (const mark of marks) {
    const stroke = strokeFrom(mark);
    if (stroke.points.length < 2) continue;
    if (mark.points.length === 2) reachMarkers(stroke, markersAt, em);
    const before = strokes.slice(-2).findLast((other) => distance(lastOf(other), firstOf(stroke)) < SLACK);
    if (!before) strokes.push(stroke);
    else {
      for (const point of stroke.points.slice(1)) before.points.push(point);
      for (const knot of stroke.knots.slice(1)) before.knots.push(knot);
      before.marks.push(mark);
    }
  }
  return strokes.filter((stroke) => stroke.marks.some(({ form }) => form === "line"));
}

/** Lengthens a piece that stops short of a marker at both ends, and points straight at them. */
function reachMarkers(stroke: Stroke, markersAt: (box: Box) => Mark[], em: number): void {
  const [start, end] = [firstOf(stroke), lastOf(stroke)];
  const beyond = (from: Point, to: Point): Point | undefined =>
    markersAt(around(to, MAX_MARKER_GAP_EMS * em))
      .filter((marker) => colorOf(marker) === stroke.marks[0]?.stroke?.color)
      .map(({ box }) => {
        const center = boxes.center(box);
        const onLine = { x: center.x, y: to.y + ((center.x - to.x) * (to.y - from.y)) / (to.x - from.x) };
        const steepness = distance(from, to) / Math.abs(to.x - from.x);
        return { onLine, miss: distance(center, onLine) / steepness / longSide(box) };
      })
      .filter(({ onLine, miss }) => miss < 0.25 && distance(from, onLine) > distance(from, to) - SLACK / 2)
      .sort((a, b) => distance(a.onLine, to) - distance(b.onLine, to))[0]?.onLine;
  const [first, last] = [beyond(end, start), beyond(start, end)];
  if (first && last) Object.assign(stroke, { points: [first, last], knots: [first, last] });
}

/** The lines and the sets of markers among the marks of a plot, and the marks that are neither. */
export function readLines(marks: readonly Mark[], em: number): { traces: Trace[]; rest: Mark[] } {
  const markers = marks.filter((mark) => isMarker(mark, em));
  const markersAt = boxes.index(markers);
  const isPiece = ({ form, stroke, box }: Mark): boolean =>
    stroke !== undefined && (form === "line" || (form === "rule" && boxes.width(box) > boxes.height(box)));
  const used = new Set<Mark>();
  const traces: Trace[] = [];
  for (const alike of groupBy(marks.filter(isPiece), strokeOf).values()) {
    const strokes = chain(alike, markers, em).filter(
      ({ points }) =>
        points.every(({ x }, i) => x > (points[i - 1]?.x ?? x) - SLACK) && longSide(boxes.aroundPoints(points)) > em,
    );
    // A missing value leaves a gap in a line.
    for (const pieces of splitWhere(strokes, (stroke, last) => firstOf(stroke).x < lastOf(last).x - SLACK)) {
      const own = pieces.flatMap((piece) => piece.marks);
      const knots = pieces
        .flatMap((piece) => piece.knots)
        .filter((knot, i, all) => i === 0 || distance(knot, all[i - 1] as Point) > 0.01);
      const line = own[0] as Mark;
      const isAt = (knot: Point, { box }: Mark): boolean =>
        distance(knot, boxes.center(box)) < longSide(box) / 4 + SLACK / 4;
      const touched = knots.flatMap((knot) => markersAt(around(knot, 0)).filter((marker) => isAt(knot, marker)));
      const style = dominant(touched, markerOf, (marker) => (colorOf(marker) === colorOf(line) ? 2 : 1));
      const worn = [...new Set(touched.filter((marker) => markerOf(marker) === style))];
      const isMarked =
        worn.length > 1 &&
        (worn.length >= MIN_MARKED_SHARE * knots.length ||
          worn.length === markers.filter((marker) => markerOf(marker) === style).length);
      for (const mark of [...own, ...(isMarked ? worn : [])]) used.add(mark);
      const smooth = own.some(({ curved }) => curved) && !isMarked;
      const points = smooth ? pieces.flatMap((piece) => piece.points) : knots;
      const known = new Set(knots);
      const data = points.map((point) => ({ ...datumAt(point), between: !known.has(point) }));
      traces.push({
        kind: "line",
        look: { kind: "line", line, body: isMarked ? worn[0] : undefined },
        data,
        gaps: pieces.length - 1,
      });
    }
  }
  for (const own of groupBy(
    markers.filter((marker) => !used.has(marker)),
    markerOf,
  ).values()) {
    const data = own.map(({ box }) => datumAt(boxes.center(box))).sort((a, b) => a.x - b.x);
    traces.push({ kind: "points", look: { kind: "marker", body: own[0] }, data });
    for (const marker of own) used.add(marker);
  }
  return { traces, rest: marks.filter((mark) => !used.has(mark)) };
}
