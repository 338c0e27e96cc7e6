import { boxes, type Point } from "@pdf/core";
import { splitWhere } from "../../collections/statistics.ts";
import {
  around,
  between,
  cyclic,
  distance,
  distanceToBox,
  farthest,
  gapBetween,
  lengthOf,
  longSide,
  pointAlong,
  shortSide,
  simplify,
  turn,
} from "../../graphics/geometry.ts";
import { triangleOf } from "./forms.ts";
import { type Body, LARGEST_TIP_EMS, type Part, type Parts, type Stroke, type Tip } from "./parts.ts";

const DASH_GAP_EMS = 0.8;
const LONGEST_DASH_EMS = 1.5;
const LEAST_DASHES = 4;
/** An arrowhead lies no further than this share of its size off the end of its line. */
const TIP_SLACK = 0.4;
const EVEN_SIDES = 0.9;
const BARE_HEAD_GAP_EMS = 0.5;
const MOST_SLANT = 0.15;
const EVEN_BARBS = 0.75;
const LARGEST_DOT_EMS = { round: 0.75, square: 0.5 };
const DOT_SLACK_EMS = 0.4;

/** Makes whole lines of dashes, and gives lines their arrowheads. What became an arrowhead is nothing else. */
export function assembleConnectors(parts: Parts, em: number): Parts {
  const used = new Set<Part["box"]>();
  const strokes = withDiamonds(joinDashes(parts.strokes, em), parts.bodies, used, em);
  const barbed = pairBarbs(strokes, em);
  const tipsAt = boxes.index([...parts.tips, ...barbed.keys()]);
  const offers = strokes.flatMap((stroke) =>
    [stroke.path.toReversed(), stroke.path].flatMap((path, end) =>
      stroke.heads > 0
        ? []
        : tipsAt(around(path.at(-1) as Point, em)).flatMap((tip) => {
            const point = tip.box === stroke.box || barbed.get(tip)?.includes(stroke) ? undefined : pointOf(tip, path);
            // Of several lines that end in one place, an arrowhead is painted with its own.
            return point ? { stroke, end, tip, point, rank: Math.abs(tip.order - stroke.order - 0.25) } : [];
          }),
    ),
  );
  const points = new Map<Stroke, (Point | undefined)[]>();
  for (const { stroke, end, tip, point } of offers.sort((a, b) => a.rank - b.rank)) {
    const ends = points.get(stroke) ?? [];
    if (used.has(tip.box) || used.has(stroke.box) || ends[end]) continue;
    for (const { box } of [tip, ...(barbed.get(tip) ?? [])]) used.add(box);
    ends[end] = point;
    points.set(stroke, ends);
  }
  const unused = <T extends Part>(all: readonly T[]): T[] => all.filter(({ box }) => !used.has(box));
  const headed = unused(strokes).map((stroke) => withHeads(stroke, points.get(stroke) ?? []));
  const whole = withTailDots(headed, unused(parts.bodies), used, em);
  const stubs = asBareHeads(unused(parts.tips), parts.bodies, used, em);
  return { bodies: unused(parts.bodies), strokes: [...whole, ...stubs], tips: [], clutter: parts.clutter };
}

/** A triangle that fills the gap between two boxes is an arrow with no room for its line. */
function asBareHeads(tips: readonly Tip[], bodies: readonly Body[], used: Set<Part["box"]>, em: number): Stroke[] {
  const boxesAt = boxes.index(bodies.filter(({ box }) => longSide(box) > LARGEST_TIP_EMS * em));
  return tips.flatMap(({ corners, ...part }) => {
    const bodyAt = (point: Point): Body | undefined =>
      boxesAt(around(point, BARE_HEAD_GAP_EMS * em)).find(({ box }) => !boxes.contains(box, boxes.center(part.box)));
    const [path, other] = corners
      .map((point, i) => [between(cyclic(corners, i + 1), cyclic(corners, i + 2)), point] as [Point, Point])
      .filter(([base, point]) => shortSide(boxes.aroundPoints([base, point])) < MOST_SLANT * distance(base, point))
      .filter(([base, point]) => bodyAt(base) && bodyAt(point) && bodyAt(base) !== bodyAt(point));
    if (!path || other) return [];
    used.add(part.box);
    return { ...part, box: boxes.aroundPoints(path), path, heads: 1, width: 0, dashed: false };
  });
}

/** An open arrowhead may be two short lines of one length that meet in its point. */
function pairBarbs(strokes: readonly Stroke[], em: number): Map<Tip, Stroke[]> {
  const tips = new Map<Tip, Stroke[]>();
  const isBarb = ({ heads, path }: Stroke): boolean => heads === 0 && path.length === 2 && lengthOf(path) < em;
  for (const [i, one] of strokes.entries()) {
    const other = strokes[i + 1];
    if (!other || !isBarb(one) || !isBarb(other)) continue;
    const lengths = [one, other].map(({ path }) => lengthOf(path));
    const meets = (path: Point[], point: Point): boolean => path.some((end) => distance(end, point) < one.width + 0.3);
    const ends = [...one.path.filter((end) => !meets(other.path, end)), ...other.path];
    const box = boxes.around([one, other]);
    const corners =
      ends.length === 3 && Math.min(...lengths) > EVEN_BARBS * Math.max(...lengths) && triangleOf(ends, box);
    if (corners) tips.set({ ...one, box, corners }, [one, other]);
  }
  return tips;
}

/** The dot at which one arrow starts is a part of that arrow. */
function withTailDots(
  strokes: readonly Stroke[],
  bodies: readonly Body[],
  used: Set<Part["box"]>,
  em: number,
): Stroke[] {
  const dotsAt = boxes.index(
    bodies.filter(
      ({ box, form, ring }) =>
        longSide(box) < LARGEST_DOT_EMS[form === "box" ? "square" : "round"] * em && !triangleOf(ring, box),
    ),
  );
  const headsAt = boxes.index(
    strokes.flatMap(({ heads, path }) => (heads > 0 ? { box: around(path.at(-1) as Point, 0) } : [])),
  );
  return strokes.map((stroke) => {
    const start = stroke.path[0] as Point;
    const [dot] = stroke.heads === 1 ? dotsAt(around(start, DOT_SLACK_EMS * em)) : [];
    // A dot at which an arrow ends is a node.
    if (!dot || headsAt(boxes.grow(dot.box, DOT_SLACK_EMS * em)).length > 0) return stroke;
    used.add(dot.box);
    const path = simplify([boxes.center(dot.box), ...stroke.path], stroke.width);
    return { ...stroke, path, box: boxes.aroundPoints(path) };
  });
}

/** Turns a plain line that alone ends in a small diamond so that it starts at the diamond's far corner. */
function withDiamonds(
  strokes: readonly Stroke[],
  bodies: readonly Body[],
  used: Set<Part["box"]>,
  em: number,
): Stroke[] {
  const strokesAt = boxes.index(strokes);
  const marked = new Map<Stroke, Stroke>();
  for (const { form, box, ring } of bodies) {
    if ((form !== "diamond" && form !== "other") || longSide(box) > LARGEST_TIP_EMS * em || !isRhombus(ring)) continue;
    const slack = TIP_SLACK * shortSide(box);
    const [only, other] = strokesAt(boxes.grow(box, slack)).flatMap((stroke) =>
      [stroke.path, stroke.path.toReversed()]
        .filter(([end]) => distanceToBox(end as Point, box) < slack)
        .map((path) => ({ stroke, path })),
    );
    if (!only || other || only.stroke.heads > 0) continue;
    const path = [farthest(ring, (corner) => distance(corner, only.path[0] as Point)), ...only.path];
    marked.set(only.stroke, { ...only.stroke, path, box: boxes.aroundPoints(path), diamond: true });
    used.add(box);
  }
  return strokes.map((stroke) => marked.get(stroke) ?? stroke);
}

function isRhombus(ring: readonly Point[]): boolean {
  const sides = ring.map((corner, i) => distance(corner, cyclic(ring, i + 1)));
  return ring.length === 4 && Math.min(...sides) > EVEN_SIDES * Math.max(...sides);
}

/** The point of an arrowhead, if it sits on the end of a path and points along it. */
function pointOf({ box, corners }: Tip, path: readonly Point[]): Point | undefined {
  const end = path.at(-1) as Point;
  const size = longSide(box);
  if (distanceToBox(end, box) > TIP_SLACK * size) return undefined;
  const before = pointAlong(path.toReversed(), size / 2);
  const [best] = corners
    .map((point, i) => {
      const [one, other] = [cyclic(corners, i + 1), cyclic(corners, i + 2)];
      const base = between(one, other);
      const length = distance(base, point) || 1;
      const along =
        ((point.x - base.x) * (end.x - before.x) + (point.y - base.y) * (end.y - before.y)) /
        (length * (distance(before, end) || 1));
      const offAxis = Math.abs(turn(base, point, end)) / length / size;
      const lopsided = Math.abs(distance(point, one) - distance(point, other)) / size;
      // A connector may turn a corner just before its head, so its own direction counts for little.
      return { point, along, offAxis, cost: offAxis + lopsided + (1 - along) / 4 };
    })
    .sort((a, b) => a.cost - b.cost);
  return best && best.along > 0 && best.offAxis < TIP_SLACK / 2 ? best.point : undefined;
}

function withHeads(stroke: Stroke, [start, end]: readonly (Point | undefined)[]): Stroke {
  if (!start && !end) return stroke;
  const path = [start ?? [], stroke.path, end ?? []].flat();
  if (!end) path.reverse();
  return {
    ...stroke,
    path: simplify(path, stroke.width / 2 + 0.3),
    heads: start && end ? 2 : 1,
    box: boxes.aroundPoints(path),
  };
}

/** Some producers paint each dash of a line by itself. */
function joinDashes(strokes: readonly Stroke[], em: number): Stroke[] {
  const isDash = (stroke: Stroke): boolean => stroke.heads === 0 && lengthOf(stroke.path) < LONGEST_DASH_EMS * em;
  const middleOf = ({ path }: Stroke): Point => between(path[0] as Point, path.at(-1) as Point);
  const runs = splitWhere(strokes, (stroke, previous) => {
    if (!isDash(stroke) || !isDash(previous) || stroke.color !== previous.color) return true;
    const [from, to] = [middleOf(previous), middleOf(stroke)];
    const inLine = stroke.path.some((point) => distance(point, from) < distance(from, to) - lengthOf(stroke.path) / 4);
    return !inLine || stroke.order - previous.order > 1 || gapBetween(stroke.box, previous.box) > DASH_GAP_EMS * em;
  });
  return runs.flatMap((run) => {
    const [first, second] = run;
    if (!first || !second || run.length < LEAST_DASHES) return run;
    const outerEnd = (dash: Stroke, inner: Stroke): Point =>
      farthest(dash.path, (point) => distance(point, middleOf(inner)));
    const path = [outerEnd(first, second), ...run.map(middleOf), outerEnd(run.at(-1) as Stroke, run.at(-2) as Stroke)];
    const dashed = gapBetween(first.box, second.box) > 0;
    return {
      ...first,
      order: (run.at(-1) as Stroke).order,
      path: simplify(path, 0.1 * em),
      box: boxes.around(run),
      dashed,
    };
  });
}
