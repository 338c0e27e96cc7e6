import { type Box, boxes } from "@pdf/core";
import { around, distanceToBox, longSide } from "../../graphics/geometry.ts";
import { type Bars, basesOf, byThickness, stackBars } from "./bars.ts";
import { hasLetters } from "./labels.ts";
import type { Legend } from "./legends.ts";
import { isMarker, readLines } from "./lines.ts";
import { isGrey, likeness } from "./looks.ts";
import { colorOf, type Mark, SLACK } from "./marks.ts";
import { marksIn, type Plot } from "./plots.ts";
import { MIN_TICKS } from "./scales.ts";
import { edgesOf } from "./scene.ts";
import type { Trace } from "./traces.ts";

/** What is drawn in a plot, apart from its axes, its grid and its legend. */
export interface Contents {
  bars: Bars | undefined;
  /** Lines and sets of markers. */
  traces: Trace[];
  /** Error bars, bands, arrows: they add to the data, and do not change what those say. */
  extras: Mark[];
  /** Areas, boxes and loops that may be the data themselves. */
  unexplained: Mark[];
}

/** A grid line or a band runs across so much of the plot. */
const FULL_SHARE = 0.85;
const MAX_TICK_EMS = 1.2;
/** A smaller shape, as a share of the plot, is an ornament. */
const MIN_AREA_SHARE = 0.004;

export function contentsOf(plot: Plot, legends: readonly Legend[]): Contents {
  const { area, em, scene } = plot;
  const keys = new Set(legends.flatMap(({ marks }) => marks.map(({ id }) => id)));
  const all = marksIn(plot).filter((mark) => !keys.has(mark.id) && !isFrame(mark, area));
  const bars = findBars(all, plot);
  const taken = new Set([...(bars?.marks ?? []), ...(bars?.strays ?? [])]);
  const { traces: found, rest } = readLines(
    all.filter((mark) => !taken.has(mark)),
    em,
  );

  // The dot and the caps of an error bar are drawn like markers.
  const pointsAt = boxes.index(found.flatMap(({ kind, data }) => (kind === "line" ? data : [])));
  const isOnLines = ({ kind, data }: Trace): boolean =>
    kind === "points" && data.every(({ box }) => pointsAt(boxes.grow(box, SLACK)).length > 0);
  const heads = [
    ...rest,
    ...found.flatMap(({ kind, look, data }) => (kind === "points" && data.length < MIN_TICKS ? (look.body ?? []) : [])),
  ];
  const isArrow = ({ kind, look, data }: Trace): boolean =>
    kind === "line" &&
    data.length === 2 &&
    !look.body &&
    heads.some(
      (head) =>
        head.form !== "rule" && longSide(head.box) < 2 * em && data.some((end) => distanceToBox(end, head.box) < SLACK),
    );
  const arrows = found.filter(isArrow);
  const traces = found.filter((trace) => !isOnLines(trace) && !arrows.includes(trace));

  const isWide = ({ box }: Mark): boolean => boxes.width(box) > FULL_SHARE * boxes.width(area);
  const isTall = ({ box }: Mark): boolean => boxes.height(box) > FULL_SHARE * boxes.height(area);
  const isNamed = (line: Mark): boolean =>
    legends.some(({ entries }) => entries.some(({ look }) => look.line && likeness(look, { kind: "line", line }) > 0));
  const levels = rest.filter(
    (mark) =>
      mark.form === "rule" &&
      isWide(mark) &&
      !isTick(mark, plot) &&
      rest.filter((other) => other.form === "rule" && isWide(other) && colorOf(other) === colorOf(mark)).length === 1 &&
      isNamed(mark),
  );
  for (const line of levels) {
    const { y } = boxes.center(line.box);
    const data = [line.box.left, line.box.right].map((x) => ({ x, y, box: around({ x, y }, 0) }));
    traces.push({ kind: "line", look: { kind: "line", line }, data });
  }

  const isGrid = (mark: Mark): boolean => (isWide(mark) || isTall(mark)) && isGrey(colorOf(mark));
  const others = rest.filter(
    (mark) => !levels.includes(mark) && !(mark.form === "rule" && (isGrid(mark) || isTick(mark, plot))),
  );
  const holdsWords = ({ box }: Mark): boolean =>
    scene.labels.some(
      (label) =>
        hasLetters(label) && boxes.shareInside(label.box, box) > 0.9 && boxes.area(label.box) > boxes.area(box) / 8,
    );
  const isExtra = (mark: Mark): boolean =>
    mark.form === "rule" ||
    boxes.area(mark.box) < MIN_AREA_SHARE * boxes.area(area) ||
    (mark.form === "rectangle" && (isWide(mark) || isTall(mark))) ||
    (mark.form === "line" && longSide(mark.box) < longSide(area) / 3) ||
    (mark.form === "polygon" && !isFilledToBase(mark, traces, area)) ||
    holdsWords(mark);
  const strays = bars?.strays.filter((mark) => !holdsWords(mark)) ?? [];
  return {
    bars,
    traces,
    extras: [...others.filter(isExtra), ...arrows.flatMap(({ look }) => look.line ?? [])],
    unexplained: [...strays, ...others.filter((mark) => !isExtra(mark))],
  };
}

/** An axis that turns a corner. */
function isFrame(mark: Mark, area: Box): boolean {
  const inner = boxes.grow(area, -2 * SLACK);
  const edges = mark.form === "line" && mark.points.length > 2 ? edgesOf(mark) : [];
  return edges.length > 0 && edges.every((edge) => !boxes.touches(edge, inner));
}

/** A tick, an axis, or a piece of a grid line. */
function isTick({ box }: Mark, { area, em, axes }: Plot): boolean {
  const inner = boxes.grow(area, -MAX_TICK_EMS * em);
  const isAtTick = axes.some(({ scale }) =>
    scale.places.some((place) => Math.abs(place - boxes.center(box).y) < SLACK / 2),
  );
  return !boxes.touches(box, inner) || (isAtTick && boxes.height(box) < SLACK * 2);
}

/** The layers of an area chart may be stacked, and then the height of a line is not its value. */
function isFilledToBase({ points, box }: Mark, traces: readonly Trace[], area: Box): boolean {
  const lines = traces.filter(({ kind }) => kind === "line");
  const isEdgeOfIt = ({ data }: Trace): boolean =>
    data.every((datum) => points.some(({ x, y }) => Math.abs(x - datum.x) + Math.abs(y - datum.y) < SLACK));
  if (traces.length === 0 || (lines.length > 1 && lines.some(isEdgeOfIt))) return true;
  const stands = points.filter(({ y }) => box.bottom - y < SLACK);
  return (
    stands.length > 1 &&
    boxes.width(boxes.aroundPoints(stands)) > (FULL_SHARE * boxes.width(area)) / 2 &&
    !lines.some(isEdgeOfIt)
  );
}

/** Bars start at zero, or at the foot of an axis that does not reach it. */
function findBars(marks: readonly Mark[], { axes, area, em }: Plot): Bars | undefined {
  const isBase = (y: number): boolean =>
    axes.some(({ scale: { valueAt, places, logarithmic, snapped } }) => {
      const slack = snapped ? SLACK : em / 2;
      if (places.length === 0 || valueAt(y + slack) * valueAt(y - slack) <= 0) return true;
      if (logarithmic && valueAt(y + slack) <= 1 && valueAt(y - slack) >= 1) return true;
      const [low, high] = [places[0] as number, places.at(-1) as number];
      return valueAt(y) > 0 ? y > low - slack : y < Math.min(high, area.top) + slack;
    });
  for (const rectangles of byThickness(marks)) {
    if (rectangles.every((mark) => isMarker(mark, em))) continue;
    const base = basesOf(rectangles).find(isBase);
    if (base !== undefined) return stackBars(rectangles, base, marks);
  }
  return undefined;
}
