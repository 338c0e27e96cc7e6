import { boxes } from "@pdf/core";
import { groupBy, median, share, splitWhere, sum } from "../../collections/statistics.ts";
import type { ChartPoint, ChartSeries } from "../../model/chart.ts";
import type { Bars } from "./bars.ts";
import { type Category, fitsRow, maxShiftIn, nearestCategory, ownData, pitchOf } from "./categories.ts";
import { colorOfLook } from "./looks.ts";
import { SLACK } from "./marks.ts";
import { joinTraces } from "./names.ts";
import { type Axis, type Plot, withMultiplier } from "./plots.ts";
import { except } from "./reading.ts";
import { acrossCourse, fitScale, MIN_TICKS, measured, type Scale } from "./scales.ts";
import { summarize } from "./summary.ts";
import { type Datum, type Trace, Unreadable, valueIn } from "./traces.ts";

/** What the places along the base of a plot stand for. */
export interface Base {
  row: Category[];
  /** If its labels are numbers that fit their places. */
  axis: Axis | undefined;
  /** Each bar and point has a label of its own. */
  exact: boolean;
}

/** A longer table tells a reader less than its summary. */
const MAX_ROWS = { labelled: 40, measured: 24 };
/** So many bars that touch are a histogram. */
const MIN_BINS = 5;

/** Of the ways to read the labels under a plot, the one that tells most about its data. */
export function chooseBase(
  rows: readonly Category[][],
  traces: readonly Trace[],
  plot: Plot,
  bars?: Bars,
): Base | undefined {
  const listed = traces.filter((trace) => !isLevel(trace) && ownData(trace).length <= MAX_ROWS.labelled);
  const bases = rows.map((near) => {
    const row = withLastTicks(near, plot);
    const labels = row.map(({ label }) => label);
    const scale = labels.every(({ quantity }) => quantity)
      ? fitScale(
          labels,
          acrossCourse(plot.scene, (label) => row[labels.indexOf(label)]?.x ?? 0),
        )
      : undefined;
    const axis =
      scale &&
      withMultiplier(
        scale,
        plot,
        { ...plot.scene, labels: except(plot.scene.labels, plot.foreign) },
        { ...boxes.around(labels.slice(-1)), right: plot.area.right },
      );
    const isWhole =
      listed.length > 0 && traces.every((trace) => listed.includes(trace) || isLevel(trace) || trace.kind === "line");
    return {
      row,
      axis,
      exact:
        isWhole &&
        !axis?.multiplier &&
        fitsRow(listed, row, bars?.thickness) &&
        (axis !== undefined ||
          isEven(row) ||
          listed.length === 1 ||
          sum(listed, (trace) => ownData(trace).length) % row.length === 0) &&
        (!axis || isOnTicks(listed, axis.scale, bars)),
    };
  });
  return bases.find(({ exact, axis }) => exact || axis) ?? bases.find(({ row }) => isEven(row));
}

/** Where nothing frames a plot, its axis may go on beyond the data. */
function withLastTicks(row: Category[], { scene }: Plot): Category[] {
  const stepOn = (last?: Category, before?: Category): Category[] => {
    const [to, from] = [last?.label.quantity, before?.label.quantity];
    if (!last || !before || !to || !from) return [];
    const x = 2 * last.x - before.x;
    const label = scene.labels.find(
      ({ quantity, middle, size }) =>
        quantity !== undefined &&
        Math.abs(middle.x - x) + Math.abs(middle.y - last.label.middle.y) < size / 3 &&
        Math.abs(quantity.value - 2 * to.value + from.value) < quantity.step / 2,
    );
    return label ? [{ label, x: label.middle.x }] : [];
  };
  return [...stepOn(row[0], row[1]), ...row, ...stepOn(row.at(-1), row.at(-2))];
}

/** On an axis of numbers, a point that is merely near a tick has a value of its own. */
function isOnTicks(traces: readonly Trace[], { places, snapped, labels }: Scale, bars?: Bars): boolean {
  const slack = snapped ? SLACK : (labels[0]?.size ?? 0) / 2;
  const isOn = ({ x }: Datum): boolean => places.some((place) => Math.abs(place - x) < slack);
  return bars !== undefined || traces.every((trace) => ownData(trace).every(isOn));
}

function isEven(row: readonly Category[]): boolean {
  const gaps = row.slice(1).map(({ x }, i) => x - (row[i] as Category).x);
  return row.length >= MIN_TICKS && Math.max(...gaps) < 1.25 * Math.min(...gaps);
}

/** A mean or a limit that is drawn across the plot. */
const isLevel = ({ kind, data }: Trace): boolean => kind === "line" && data.length === 2 && data[0]?.y === data[1]?.y;

export function isHistogram({ marks, stacked, thickness, traces }: Bars, base: Base | undefined): boolean {
  const lefts = marks.map(({ box }) => box.left).sort((a, b) => a - b);
  const pitch = median(lefts.slice(1).map((left, i) => left - (lefts[i] as number))) ?? 0;
  const touches = pitch - thickness < Math.max(SLACK, thickness / 20);
  const alternates =
    traces.length > 1 &&
    traces.every(({ data }) => data.every(({ x }, i) => x - (data[i - 1]?.x ?? -Infinity) > 1.5 * pitch));
  return !stacked && touches && !alternates && marks.length >= MIN_BINS && base?.axis !== undefined && !base.exact;
}

/** Bars that differ in colour only to be told apart are one series, and so are markers that no legend explains. */
export function joinUnnamed(traces: readonly Trace[], base: Base | undefined): Trace[] {
  return [...groupBy(traces, (trace) => (trace.name || trace.kind === "line" ? trace : trace.kind)).values()].flatMap(
    (alike) => {
      const joined = joinTraces(alike);
      if (alike.length === 1) return alike;
      if (joined.kind === "points") return base?.exact ? alike : joined;
      const placeOf = ({ x }: Datum): number => (base?.exact ? nearestCategory(x, base.row).x : Math.round(x));
      const most = Math.max(...[...groupBy(joined.data, placeOf).values()].map(({ length }) => length));
      if (
        most === 1 &&
        (base?.exact || alike.length > joined.data.length / 2 || alike.some(({ data }) => isBlock(data)))
      )
        return joined;
      if (alike.length > most) throw new Unreadable("its bars cannot be sorted into series");
      return alike;
    },
  );
}

const isBlock = (data: readonly Datum[]): boolean =>
  data.length > 1 && boxes.width(boxes.around(data)) < (data.length + 0.5) * boxes.width((data[0] as Datum).box);

interface Row {
  name: string;
  data: Datum[];
}

/** The rows of a table, for the traces that are short enough for one. */
function rowsOf(traces: readonly Trace[], { row, axis, exact }: Base): Row[] {
  const data = traces.flatMap(ownData);
  if (axis && !exact) {
    const places = splitWhere(
      data.toSorted((a, b) => a.x - b.x),
      (datum, _, [first = datum]) => datum.x - first.x > SLACK,
    );
    const rows = places.map((own) => ({
      name: measured(axis.scale.valueAt((own[0] as Datum).x), axis.scale).text,
      data: own,
    }));
    const isDistinct = new Set(rows.map(({ name }) => name)).size === rows.length;
    const isSingle = traces.every((trace) =>
      rows.every((each) => each.data.filter((datum) => trace.data.includes(datum)).length < 2),
    );
    return rows.length <= MAX_ROWS.measured && isDistinct && isSingle ? rows : [];
  }
  if (exact) {
    const byCategory = groupBy(data, ({ x }) => nearestCategory(x, row));
    const rows = row.map((category) => ({ name: category.label.text, data: byCategory.get(category) ?? [] }));
    return axis ? rows.filter((each) => each.data.length > 0) : rows;
  }
  // Where only every few points have a label, those make the table.
  const slackOf = ({ data: [first, second] }: Trace): number =>
    Math.min(maxShiftIn(row), ((second?.x ?? 0) - (first?.x ?? 0)) / 4);
  const rows = row.map(({ label, x }) => ({
    name: label.text,
    data: traces.flatMap((trace) =>
      ownData(trace)
        .filter((datum) => Math.abs(datum.x - x) < slackOf(trace))
        .slice(0, 1),
    ),
  }));
  return share(rows, (each) => each.data.length === traces.length) > 0.9 ? rows : [];
}

/** Each trace as a column of values, as a summary, or as both if the table holds only some of its points. */
export function tabulate(
  traces: readonly Trace[],
  base: Base | undefined,
  scaleOf: (trace: Trace) => Scale,
  histogram: boolean,
): { categories: string[]; series: ChartSeries[] } {
  const isListed = (trace: Trace): boolean => {
    const { length } = ownData(trace);
    if (isLevel(trace) || (histogram && trace.kind === "bars")) return false;
    if (base?.exact) return length <= MAX_ROWS.labelled;
    if (!base?.axis) return trace.kind !== "points";
    return (
      trace.kind !== "points" && length >= MIN_TICKS && length <= MAX_ROWS.measured && length === trace.data.length
    );
  };
  const listed = traces.filter(isListed);
  const rows = base && listed.length > 0 ? rowsOf(listed, base) : [];
  const series = traces.map((trace): ChartSeries => {
    const scale = scaleOf(trace);
    const own = new Set(trace.data);
    const cells = rows.map(({ data }) => data.find((datum) => own.has(datum)));
    const pointOf = (datum: Datum): ChartPoint => ({
      ...placeOf(datum, base),
      y: measured(valueIn(datum, scale), scale).text,
    });
    const count = cells.filter(Boolean).length;
    if (count < ownData(trace).length && trace.kind === "bars" && trace.data.some(({ foot }) => foot !== undefined))
      throw new Unreadable("not all of its bars have a label");
    const color = colorOfLook(trace.look);
    return {
      kind: trace.kind,
      ...(trace.name ? { name: trace.name.text } : {}),
      ...(color === undefined ? {} : { color }),
      ...(count > 0
        ? {
            values: cells.map((datum) =>
              datum ? (datum.printed?.value ?? measured(valueIn(datum, scale), scale)) : null,
            ),
          }
        : {}),
      ...(count < ownData(trace).length
        ? { summary: summarize(histogram ? withoutEmptyBins(trace) : trace, pointOf) }
        : {}),
    };
  });
  // A label that no cell holds stays among the notes.
  const shown = new Set(rows.flatMap(({ data }) => data));
  for (const datum of traces.flatMap(({ data }) => data)) if (!shown.has(datum)) delete datum.printed;
  return { categories: rows.map(({ name }) => name), series };
}

function withoutEmptyBins(trace: Trace): Trace {
  const data = trace.data.filter(({ box }) => boxes.height(box) > 0.01);
  return trace.kind === "bars" && data.length > 0 ? { ...trace, data } : trace;
}

function placeOf({ x }: Datum, base: Base | undefined): Pick<ChartPoint, "x"> {
  if (!base) return {};
  const { axis, row } = base;
  if (axis) return { x: measured(axis.scale.valueAt(x), axis.scale).text };
  const nearest = nearestCategory(x, row);
  return Math.abs(nearest.x - x) <= pitchOf(row) / 2 ? { x: nearest.label.text } : {};
}
