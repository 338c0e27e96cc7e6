import { boxes } from "@pdf/core";
import { dominant, groupBy, splitWhere } from "../../collections/statistics.ts";
import { paintOf } from "./looks.ts";
import { type Mark, SLACK } from "./marks.ts";
import type { Datum, Trace } from "./traces.ts";

export interface Bars {
  traces: Trace[];
  marks: Mark[];
  /** The height from which they rise or hang. */
  base: number;
  thickness: number;
  stacked: boolean;
  /** Some as thick as these float, or overlap them. */
  strays: Mark[];
}

/** Bars of one chart differ in thickness by no more than this share. */
const THICKNESS_SLACK = 0.06;

/** In points. */
const MIN_THICKNESS = 1.4;

const same = (a: number, b: number): boolean => Math.abs(a - b) <= SLACK;

/** Each set of rectangles of one thickness, the largest set first. */
export function byThickness(marks: readonly Mark[]): Mark[][] {
  const widthOf = ({ box }: Mark): number => boxes.width(box);
  const sorted = marks
    .filter(({ form, box }) => form === "rectangle" && boxes.width(box) > MIN_THICKNESS)
    .sort((a, b) => widthOf(a) - widthOf(b));
  const areaOf = (set: Mark[]): number => set.reduce((total, { box }) => total + boxes.area(box), 0);
  return splitWhere(sorted, (mark, _, [first = mark]) => widthOf(mark) > widthOf(first) * (1 + THICKNESS_SLACK) + SLACK)
    .filter((set) => set.length > 1)
    .sort((a, b) => areaOf(b) - areaOf(a));
}

/** The heights at which at least two of the rectangles start, the commonest first. */
export function basesOf(rectangles: readonly Mark[]): number[] {
  const ends = rectangles.flatMap(({ box }) => [box.top, box.bottom]).sort((a, b) => b - a);
  return splitWhere(ends, (y, _, [first = y]) => !same(y, first))
    .filter((alike) => alike.length > 1)
    .sort((a, b) => b.length - a.length)
    .map(
      (alike) =>
        dominant(
          alike,
          (y) => y,
          () => 1,
        ) as number,
    );
}

/** The bars among rectangles of one thickness: those that stand on the base, hang from it, or go on from one that does. */
export function stackBars(rectangles: readonly Mark[], base: number, all: readonly Mark[]): Bars {
  const thickness = boxes.width((rectangles[0] as Mark).box);
  const paints = new Set(rectangles.map(paintOf));
  // A bar of a very small value is as thin as a rule.
  const slivers = all.filter(
    (mark) =>
      mark.form === "rule" &&
      mark.points.length > 2 &&
      same(boxes.width(mark.box), thickness) &&
      paints.has(paintOf(mark)),
  );
  const middleOf = ({ box }: Mark): number => boxes.center(box).x;
  const piles = splitWhere(
    [...rectangles, ...slivers].sort((a, b) => middleOf(a) - middleOf(b)),
    (mark, last) => middleOf(mark) - middleOf(last) > thickness / 4,
  );
  const data = new Map<Mark, Datum>();
  for (const pile of piles) {
    for (const [start, end] of [
      ["bottom", "top"],
      ["top", "bottom"],
    ] as const) {
      let foot: number | undefined;
      const miss = ({ box }: Mark): number => Math.abs(box[start] - (foot ?? base));
      for (;;) {
        const [next] = pile
          .filter(
            (mark) => !data.has(mark) && miss(mark) <= SLACK && miss(mark) <= Math.abs(mark.box[end] - (foot ?? base)),
          )
          .sort((a, b) => boxes.height(a.box) - boxes.height(b.box));
        if (!next) break;
        data.set(next, { x: middleOf(next), y: next.box[end], box: next.box, foot });
        foot = next.box[end];
      }
    }
  }
  const marks = [...data.keys()];
  const traces = [...groupBy(marks, paintOf).values()].map(
    (own): Trace => ({
      kind: "bars",
      look: { kind: "area", body: own[0] },
      data: own.map((mark) => data.get(mark) as Datum),
    }),
  );
  const stacked = [...data.values()].some(({ foot }) => foot !== undefined);
  return { traces, marks, base, thickness, stacked, strays: rectangles.filter((mark) => !data.has(mark)) };
}
