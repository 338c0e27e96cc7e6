import { sum } from "../../collections/statistics.ts";
import type { ChartPoint, ChartSummary } from "../../model/chart.ts";
import type { Datum, Trace } from "./traces.ts";

/** Points tend to rise or fall from this correlation on. */
const MIN_CORRELATION = 0.35;
/** A line keeps its direction if it never turns back by more than this share of its height. Bars are noisier. */
const MAX_SETBACK = { line: 0.12, bars: 0.25 };
/** In points. */
const MAX_LEVEL_HEIGHT = 1;

export function summarize({ kind, data }: Trace, pointOf: (datum: Datum) => ChartPoint): ChartSummary {
  const highest = data.reduce((a, b) => (b.y < a.y ? b : a));
  const lowest = data.reduce((a, b) => (b.y > a.y ? b : a));
  const [first, last] = [data[0] as Datum, data.at(-1) as Datum];
  const edge = (datum: Datum, x: number): ChartPoint => pointOf({ ...datum, x });
  const height = lowest.y - highest.y;
  return {
    count: data.filter(({ between }) => !between).length,
    first: edge(first, first.box.left),
    last: edge(last, last.box.right),
    lowest: pointOf(lowest),
    highest: pointOf(highest),
    trend:
      height < MAX_LEVEL_HEIGHT
        ? "level"
        : kind === "points"
          ? tendencyOf(data)
          : courseOf(
              data.map(({ y }) => (lowest.y - y) / height),
              MAX_SETBACK[kind],
            ),
  };
}

function tendencyOf(data: readonly Datum[]): ChartSummary["trend"] {
  const [meanX, meanY] = [sum(data, ({ x }) => x) / data.length, sum(data, ({ y }) => y) / data.length];
  const spread = Math.sqrt(sum(data, ({ x }) => (x - meanX) ** 2) * sum(data, ({ y }) => (y - meanY) ** 2));
  const correlation = sum(data, ({ x, y }) => (x - meanX) * (meanY - y)) / spread;
  // A few points line up by chance.
  const least = Math.max(MIN_CORRELATION, 2 / Math.sqrt(data.length));
  return correlation >= least ? "rising" : correlation <= -least ? "falling" : "none";
}

/** `heights` run from 0 to 1. */
function courseOf(heights: readonly number[], maxSetback: number): ChartSummary["trend"] {
  const rises = (part: readonly number[]): boolean => {
    let top = -Infinity;
    return part.every((height) => {
      top = Math.max(top, height);
      return top - height <= maxSetback;
    });
  };
  const falls = (part: readonly number[]): boolean => rises(part.toReversed());
  const [peak, valley] = [heights.indexOf(1), heights.indexOf(0)];
  if (rises(heights)) return "rising";
  if (falls(heights)) return "falling";
  if (rises(heights.slice(0, peak + 1)) && falls(heights.slice(peak))) return "peak";
  return falls(heights.slice(0, valley + 1)) && rises(heights.slice(valley)) ? "valley" : "none";
}
