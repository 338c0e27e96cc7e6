import { boxes } from "@pdf/core";
import { splitWhere, sum } from "../../collections/statistics.ts";
import { gapBetween } from "../../graphics/geometry.ts";
import type { Chart, ChartAxis } from "../../model/chart.ts";
import type { Bars } from "./bars.ts";
import { type Category, rowsUnder } from "./categories.ts";
import { type Contents, contentsOf } from "./contents.ts";
import { isData, MIN_POINTS, readData } from "./data.ts";
import { checkScale, MAX_OVERHANG_EMS } from "./doubts.ts";
import { hasLetters, type Label } from "./labels.ts";
import { explainsAny, type Legend } from "./legends.ts";
import { SLACK } from "./marks.ts";
import { type Axis, marksIn, type Plot } from "./plots.ts";
import { except, type Reading } from "./reading.ts";
import { MIN_TICKS, type Scale } from "./scales.ts";
import { onPage } from "./scene.ts";
import { type Base, chooseBase, isHistogram } from "./series.ts";
import { titlesOf } from "./titles.ts";
import { type Trace, Unreadable } from "./traces.ts";

/** The chart that a plot holds, read or not. Nothing if the plot does not look like one. */
export function readPlot(plot: Plot, nearby: readonly Legend[]): Reading | undefined {
  const { scene, axes, em } = plot;
  const legends = nearby.filter((legend) => explainsAny(legend, marksIn(plot)));
  const contents = contentsOf(plot, legends);
  const { bars, unexplained } = contents;
  if (scene.turned && !bars) return undefined;
  const drawn = [...(bars?.traces ?? []), ...contents.traces.filter((trace) => isData(trace, plot))];
  const ink = [...drawn.flatMap(({ data }) => data), ...unexplained];
  const area = boxes.around([{ box: plot.area }, ...ink]);
  const ticks = axes.flatMap(({ scale, multiplier }) => [...scale.labels, ...(multiplier ? [multiplier] : [])]);
  const free = except(scene.labels, [
    ...ticks,
    ...plot.foreign,
    ...legends.flatMap(({ entries }) => entries.map(({ label }) => label)),
  ]);
  const rows = rowsOf({ ...plot, area }, free, bars);
  const base = chooseBase(rows, drawn, { ...plot, area }, bars);
  const row = (base?.row ?? []).map(({ label }) => label);
  const multiplier = base?.axis?.multiplier;
  const titles = titlesOf(
    plot,
    area,
    [...row, ...(multiplier ? [multiplier] : [])],
    except(free, [...row, multiplier]),
  );
  const loose = except(free, [...row, multiplier, ...titles.all]).filter(
    ({ box }) => gapBetween(box, { ...area, top: Math.min(area.top, plot.reach.top) }) < MAX_OVERHANG_EMS * em,
  );
  const [valueAxis, secondValueAxis] = axes.map((axis, i) => axisOf(axis, titles.ofAxes[i]));
  const frame = {
    kind: bars ? (isHistogram(bars, base) ? "histogram" : "bar") : kindOf(drawn, unexplained.length > 0),
    ...(scene.turned ? { horizontal: true } : {}),
    ...(row.length > 0 || titles.base ? { baseAxis: baseAxisOf(base, row, titles.base) } : {}),
    ...(valueAxis && (valueAxis.ticks.length > 0 || valueAxis.title) ? { valueAxis } : {}),
    ...(secondValueAxis ? { secondValueAxis } : {}),
  } as const;
  const reading = {
    area: onPage(area, scene),
    told: [...ticks, ...row, ...(multiplier ? [multiplier] : []), ...titles.all],
    em,
    evidence: `${ticks.length} ticks, ${row.length} labels along the base, ${drawn.length} series`,
  };
  try {
    checkScale(plot, contents, loose);
    const titled = axes.map(({ scale }, i) => ({ scale: withBase(scale, bars), title: titles.ofAxes[i] }));
    const { traces, ...data } = readData({ ...plot, area }, contents, base, legends, titled, loose);
    const printed = traces.flatMap((trace) => trace.data.flatMap((datum) => datum.printed?.label ?? []));
    const names = traces.flatMap(({ name }) => name ?? []);
    const own = legends.filter(
      ({ entries, box }) => entries.some(({ label }) => names.includes(label)) || boxes.touches(box, reading.area),
    );
    const hasOtherMarks =
      contents.extras.length > 0 ||
      sum(traces, ({ data }) => data.length) <
        sum([...(bars?.traces ?? []), ...contents.traces], ({ data }) => data.length);
    const chart = {
      ...frame,
      ...(bars?.stacked ? { stacked: true } : {}),
      ...data,
      ...(hasOtherMarks ? { hasOtherMarks } : {}),
    };
    return { ...reading, chart, told: [...reading.told, ...printed, ...names], parts: own };
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    if (!isPlainlyChart(plot, drawn, contents, base)) return undefined;
    const parts = [...legends, ...(base ? [] : (rows[0] ?? []).flatMap(({ label }) => label.parts))];
    return {
      ...reading,
      chart: {
        ...frame,
        kind: bars && !differInLength(bars) ? "other" : frame.kind,
        categories: [],
        series: [],
        unread: error.message,
      },
      parts,
    };
  }
}

const differInLength = (bars: Bars | undefined): boolean =>
  new Set(bars?.marks.map(({ box }) => Math.round(boxes.height(box)))).size >= MIN_TICKS;

function kindOf(traces: readonly Trace[], isUnexplained: boolean): Chart["kind"] {
  const countOf = (kind: Trace["kind"]): number =>
    sum(traces, (trace) => (trace.kind === kind ? trace.data.length : 0));
  if (traces.length === 0 || isUnexplained) return "other";
  const isJoined = traces.some(({ kind, look }) => kind === "line" && look.body);
  return countOf("line") === 0 || (countOf("points") >= 2 * MIN_POINTS && !isJoined) ? "scatter" : "line";
}

/** Labels stand under the plot, or under its zero line if the values have both signs. */
function rowsOf(plot: Plot, labels: readonly Label[], bars: Bars | undefined): Category[][] {
  const {
    area,
    reach,
    axes: [{ scale }],
  } = plot;
  const [low = 0, high = 0] = [scale.places[0], scale.places.at(-1)];
  const [least, most] = [scale.valueAt(low), scale.valueAt(high)];
  const zero = least < 0 && most > 0 ? low + ((high - low) * least) / (least - most) : bars?.base;
  const sorted = bars?.marks.toSorted((a, b) => a.box.left - b.box.left) ?? [];
  const groups = splitWhere(sorted, ({ box }, last) => box.left - last.box.right > boxes.width(box) / 3).map(
    (group) => boxes.center(boxes.around(group)).x,
  );
  const under = rowsUnder(area.bottom, plot, labels, groups, Math.max(0, reach.bottom - area.bottom));
  return zero === undefined || zero > area.bottom - SLACK
    ? under
    : [...under, ...rowsUnder(zero, plot, labels, groups).slice(0, 2)];
}

function axisOf({ scale, multiplier }: Axis, title: Label | undefined): ChartAxis {
  return {
    ...(title ? { title: title.text } : {}),
    ticks: scale.labels.map(({ text }) => text),
    scale: scale.logarithmic ? "logarithmic" : "linear",
    ...(multiplier ? { multiplier: multiplier.text } : {}),
  };
}

function baseAxisOf(base: Base | undefined, row: readonly Label[], title: Label | undefined): ChartAxis {
  if (base?.axis) return axisOf(base.axis, title);
  return { ...(title ? { title: title.text } : {}), ticks: row.map(({ text }) => text), scale: "categories" };
}

/** Without ticks, the foot of the bars tells where the label at that height belongs. */
function withBase(scale: Scale, bars: Bars | undefined): Scale {
  const em = scale.labels[0]?.size ?? 0;
  const place = bars && !scale.snapped ? scale.places.find((each) => Math.abs(each - bars.base) < em / 3) : undefined;
  return bars && place !== undefined ? { ...scale, valueAt: (y) => scale.valueAt(y - bars.base + place) } : scale;
}

/** Numbers beside rules are also found in tables and in drawings of memory, whose boxes hold words. */
function isPlainlyChart(
  { axes: [{ scale }], scene, area }: Plot,
  traces: readonly Trace[],
  { bars, unexplained }: Contents,
  base: Base | undefined,
): boolean {
  const bodies = [...(bars?.marks ?? []), ...unexplained].filter(({ form }) => form === "rectangle");
  const worded = bodies.filter(({ box }) =>
    scene.labels.some((label) => (hasLetters(label) || !base?.exact) && boxes.contains(box, label.middle)),
  );
  const hasCurve = traces.some(({ data }) => data.length > MIN_POINTS);
  const hasInk =
    traces.length > 0 || unexplained.length > 0 || scene.pictures.some(({ box }) => boxes.shareInside(box, area) > 0.5);
  return (
    worded.length <= bodies.length / 3 &&
    (differInLength(bars) ||
      (!scene.turned && hasInk && (scale.snapped ? base !== undefined || hasCurve : base !== undefined && hasCurve)))
  );
}
