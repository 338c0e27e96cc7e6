import { boxes } from "@pdf/core";
import type { Chart } from "../../model/chart.ts";
import type { Bars } from "./bars.ts";
import type { Contents } from "./contents.ts";
import type { Label } from "./labels.ts";
import type { Legend } from "./legends.ts";
import { colorOfLook, sameColor } from "./looks.ts";
import { colorOf, type Mark, SLACK } from "./marks.ts";
import { nameByLegend, nameDirectly } from "./names.ts";
import type { Plot } from "./plots.ts";
import { attachPrinted } from "./printed.ts";
import type { Scale } from "./scales.ts";
import { onPage } from "./scene.ts";
import { onSecondAxis, type TitledScale } from "./second-axis.ts";
import { type Base, isHistogram, joinUnnamed, tabulate } from "./series.ts";
import { type Datum, type Trace, Unreadable } from "./traces.ts";

/** A shorter line without a name or markers, as a share of the plot's width, points at something. */
const MIN_LINE_SHARE = 0.4;
export const MIN_POINTS = 4;

/** A line or a set of markers that is more than an annotation. */
export function isData({ kind, data, look }: Trace, { area }: Plot): boolean {
  if (kind === "points") return data.length >= MIN_POINTS;
  const width = (data.at(-1) as Datum).x - (data[0] as Datum).x;
  return look.body !== undefined || width > (data.length > 2 ? MIN_LINE_SHARE / 4 : MIN_LINE_SHARE) * boxes.width(area);
}

/** Names the series of a plot and reads their values. Throws `Unreadable` where either would be a guess. */
export function readData(
  plot: Plot,
  { bars, traces: others, extras }: Contents,
  base: Base | undefined,
  legends: readonly Legend[],
  [first, second]: readonly TitledScale[],
  loose: readonly Label[],
): Pick<Chart, "categories" | "series"> & { traces: Trace[] } {
  const { scale } = first as TitledScale;
  const isScatter = (trace: Trace): boolean =>
    trace.kind === "points" && !bars && !others.some(({ kind }) => kind === "line");
  const clouds = others.filter(({ kind }) => kind === "points").map(({ data }) => data.length);
  // A few markers of another kind pick out points of a cloud. Many kinds are its sizes or its shades.
  const isHighlight = ({ kind, data }: Trace): boolean =>
    kind === "points" && clouds.length <= MIN_POINTS && data.length < Math.min(2 * MIN_POINTS, Math.max(...clouds) / 5);
  const named = nameByLegend([...(bars?.traces ?? []), ...others], legends).filter(
    (trace) =>
      trace.name || trace.kind === "bars" || ((isData(trace, plot) || isScatter(trace)) && !isHighlight(trace)),
  );
  const traces = joinUnnamed(named, base).filter((trace) => trace.name || trace.kind === "bars" || isData(trace, plot));
  if (traces.length === 0) throw new Unreadable("no bars, lines or points were found in it");
  if (!base && (bars || !scale.snapped)) throw new Unreadable("its labels cannot be matched with its data");
  if (
    bars &&
    base &&
    !base.exact &&
    (base.axis ? isGrouped(bars, base) : bars.traces.length > 1 || bars.marks.length <= base.row.length)
  )
    throw new Unreadable("its labels cannot be matched with its bars");
  if (bars?.marks.some(({ points, box }) => points.some(({ y }) => y < box.top - SLACK && box.top < bars.base - SLACK)))
    throw new Unreadable("a bar goes beyond its axis");
  if (!base?.exact && traces.some(({ gaps = 0, name }) => gaps > 1 && !(name && base?.axis)))
    throw new Unreadable("its lines are in pieces, as they are in a row of panels");
  if (!plot.scene.turned) nameDirectly(traces, loose);
  checkNames(traces, legends, plot, extras);
  traces.sort(inReadingOrder);

  const right = first && second ? onSecondAxis(traces, [first, second], loose) : new Set<Trace>();
  const scaleOf = (trace: Trace): Scale => (second && right.has(trace) ? second.scale : scale);
  const short = traces.filter(({ kind, data }) => kind !== "points" || base?.exact || data.length < 2 * MIN_POINTS);
  const contrary = attachPrinted(short, loose, scaleOf);
  if (bars && !bars.stacked && contrary > bars.marks.length / 3)
    throw new Unreadable("its printed values do not agree with its bars");
  const { categories, series } = tabulate(traces, base, scaleOf, bars !== undefined && isHistogram(bars, base));
  return {
    categories,
    series: series.map((each, i) => (right.has(traces[i] as Trace) ? { ...each, onSecondAxis: true } : each)),
    traces,
  };
}

/** Bars that stand side by side share one x, which none of them stands at. */
function isGrouped(bars: Bars, base: Base): boolean {
  const isBeside = (a: Datum, b: Datum): boolean => Math.abs(Math.abs(a.x - b.x) - bars.thickness) < bars.thickness / 3;
  const [first, ...others] = bars.traces;
  return (
    !isHistogram(bars, base) && others.some(({ data }) => data.some((a) => first?.data.some((b) => isBeside(a, b))))
  );
}

/** A name without a series and a series without a name mean that the two were not matched. */
function checkNames(
  traces: readonly Trace[],
  legends: readonly Legend[],
  { area, scene }: Plot,
  extras: readonly Mark[],
): void {
  const names = new Set(traces.map(({ name }) => name));
  const own = legends.filter(
    ({ entries, box }) =>
      entries.length > 1 &&
      (entries.some(({ label }) => names.has(label)) ||
        legends.length === 1 ||
        boxes.touches(box, onPage(area, scene))),
  );
  const lost = own.flatMap(({ entries }) => entries).filter(({ label }) => !names.has(label));
  // A dotted line may be drawn dot by dot.
  const isInPieces = lost.some(
    ({ look }) =>
      look.line && extras.some((mark) => mark.form === "line" && sameColor(colorOf(mark), colorOfLook(look))),
  );
  const bars = traces.filter(({ kind }) => kind === "bars");
  const isPartlyNamed = bars.some(({ name }) => name) && bars.some(({ name }) => !name);
  if (isPartlyNamed || isInPieces || (names.has(undefined) && lost.length > 0))
    throw new Unreadable("its legend cannot be matched with its series");
}

/** As the legend has them. Without one, bars from the left or from the foot, and lines from the top at their ends. */
function inReadingOrder(a: Trace, b: Trace): number {
  const kinds = ["bars", "line", "points"];
  const byRank = (a.rank ?? Infinity) - (b.rank ?? Infinity) || kinds.indexOf(a.kind) - kinds.indexOf(b.kind);
  if (byRank) return byRank;
  if (a.kind !== "bars") return (a.data.at(-1) as Datum).y - (b.data.at(-1) as Datum).y;
  const [one, other] = [a.data[0] as Datum, b.data[0] as Datum];
  return Math.abs(one.x - other.x) > SLACK ? one.x - other.x : other.y - one.y;
}
