import { escapeText } from "@pdf/transcribe-format";
import type { Diagram } from "../../model/blocks.ts";
import type { Chart, ChartAxis, ChartPoint, ChartSeries, ChartSummary } from "../../model/chart.ts";
import { withUnpairedDollars } from "./dollars.ts";
import { inQuotes } from "./quotes.ts";
import { pipeTable } from "./table.ts";

const KINDS: Record<Chart["kind"], string> = {
  bar: "bar chart",
  line: "line chart",
  pie: "pie chart",
  scatter: "scatter plot",
  histogram: "histogram",
  other: "plot",
};
const COURSES: Record<ChartSummary["trend"], string> = {
  rising: "rises",
  falling: "falls",
  peak: "rises and then falls",
  valley: "falls and then rises",
  level: "is level",
  none: "goes up and down",
};

const plain = (text: string): string => escapeText(text, { lineStart: false });
const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
const listed = (items: readonly string[]): string =>
  items.length > 1 ? `${items.slice(0, -1).join(", ")} and ${items.at(-1)}` : items.join("");

/** Its last line is the `[DESCRIPTION]` or `[IMAGE]` line. `place` says where on the page the chart is. */
export function chartToMarkdown(_diagram: Diagram, chart: Chart, place?: string): string {
  const what = `a ${describeKind(chart)}${chart.title ? ` titled ${inQuotes(chart.title)}` : ""}`;
  const sentences = [
    place ? `${place}: ${what}` : capitalised(what),
    ...describeAxes(chart),
    ...(chart.unread ? [`Its data were not read, because ${chart.unread}`] : describeSeries(chart)),
    ...(chart.hasOtherMarks
      ? ["It has other marks too, such as error bars, bands or arrows, which were not read"]
      : []),
    ...(chart.notes.length > 0
      ? [`${chart.unread ? "Its text" : "Other text"}: ${chart.notes.map(inQuotes).join(", ")}`]
      : []),
  ];
  const line = withUnpairedDollars(`${sentences.join(". ")}.`);
  return chart.categories.length > 0 ? `${pipeTable(cellsOf(chart))}\n\n[DESCRIPTION] ${line}` : `[IMAGE] ${line}`;
}

/** A series that the chart does not name is numbered, or takes the title of its axis if it is the only one there. */
function nameOf(series: ChartSeries, chart: Chart): string {
  if (series.name) return series.name;
  if (series.kind === "slices") return series.values?.[0]?.text.includes("%") ? "Share" : "Value";
  const isAlone = chart.series.every((other) => other === series || other.onSecondAxis !== series.onSecondAxis);
  const title = (series.onSecondAxis ? chart.secondValueAxis : chart.valueAxis)?.title;
  if (isAlone && (title || chart.series.length === 1)) return title ?? "Value";
  return `Series ${chart.series.filter(({ name }) => !name).indexOf(series) + 1}`;
}

const valuesOf = ({ series }: Chart) => series.flatMap(({ values = [] }) => values);

function cellsOf(chart: Chart): string[][] {
  const { baseAxis, categories } = chart;
  const columns = chart.series.filter(({ values }) => values);
  const hasPrinted = valuesOf(chart).some((value) => value && value.tolerance === undefined);
  const textOf = ({ values }: ChartSeries, row: number): string => {
    const value = values?.[row];
    return !value ? "" : hasPrinted && value.tolerance !== undefined ? `≈${value.text}` : value.text;
  };
  const corner =
    baseAxis?.title ?? (baseAxis && baseAxis.scale !== "categories" && chart.kind !== "bar" ? "x" : "Category");
  return [
    [corner, ...columns.map((series) => nameOf(series, chart))],
    ...categories.map((category, row) => [category, ...columns.map((series) => textOf(series, row))]),
  ];
}

function describeKind({ kind, horizontal, stacked, series }: Chart): string {
  const isGrouped = kind === "bar" && !stacked && series.filter((each) => each.kind === "bars").length > 1;
  return [horizontal && "horizontal", stacked && "stacked", isGrouped && "grouped", KINDS[kind]]
    .filter(Boolean)
    .join(" ");
}

function describeAxes({ baseAxis, valueAxis, secondValueAxis, horizontal, categories }: Chart): string[] {
  const [base, first, second] = horizontal
    ? ["Y axis", "Top axis", "Bottom axis"]
    : ["X axis", "Left axis", "Right axis"];
  const describe = (name: string, axis: ChartAxis | undefined): string[] => {
    if (!axis) return [];
    const { title, ticks, scale, multiplier } = axis;
    const range = `${plain(ticks[0] ?? "")} to ${plain(ticks.at(-1) ?? "")}`;
    const labels = ticks.every((tick) => categories.includes(tick)) ? "" : ticks.map(inQuotes).join(", ");
    const parts = [
      title && inQuotes(title),
      scale === "logarithmic" && scale,
      scale === "categories" ? labels : ticks.length > 0 && `marked from ${range}`,
      multiplier && `scaled by ${inQuotes(multiplier)}`,
    ].filter(Boolean);
    return parts.length > 0 ? [`${name}: ${parts.join(", ")}`] : [];
  };
  const only = horizontal ? "X axis" : "Y axis";
  return [
    ...describe(base, baseAxis),
    ...describe(secondValueAxis ? first : only, valueAxis),
    ...describe(second, secondValueAxis),
  ];
}

function describeSeries(chart: Chart): string[] {
  const { series, stacked, kind, horizontal } = chart;
  const names = (test: (each: ChartSeries) => boolean | undefined): string =>
    listed(series.filter(test).map((each) => inQuotes(nameOf(each, chart))));
  const overBars = kind === "bar" ? names((each) => each.kind !== "bars" && !!each.values) : "";
  const second = names((each) => each.onSecondAxis);
  const unnamed = series.filter((each) => !each.name && /^Series \d/.test(nameOf(each, chart)) && each.values);
  const barOrder = stacked ? "from the base outwards" : horizontal ? "from the top" : "from the left";
  const order = unnamed.every((each) => each.kind === "bars") ? barOrder : "from the top at their right ends";
  const values = valuesOf(chart);
  const measured = values.filter((value) => value?.tolerance !== undefined).length;
  const printed = values.filter(Boolean).length - measured;
  const drawn = `read from the drawing, to about 1% of the ${kind === "pie" ? "whole" : "axis"}`;
  const hasSummary = series.some(({ summary }) => summary);
  return [
    overBars && `Drawn as a line or as points: ${overBars}`,
    second && `On the ${horizontal ? "bottom" : "right"} axis: ${second}`,
    unnamed.length > 1 && `No names were found for the numbered series, which are counted ${order}`,
    stacked && "Each value is that of its own segment",
    values.includes(null) && "An empty cell means that nothing is drawn there",
    series.some((each) => each.values && each.summary) && "The table holds only the points that have a label",
    ...series.map((each) => each.summary && describeSummary(each, each.summary, chart)),
    printed > 0 && measured > 0 && `Values with ≈ are ${drawn}, and the others are printed on the chart`,
    printed > 0 && measured === 0 && "The values in the table are printed on the chart",
    printed === 0 ? `The values are ${drawn}` : hasSummary && `Those in this line are ${drawn}`,
  ].filter((sentence): sentence is string => Boolean(sentence));
}

function describeSummary({ kind, name }: ChartSeries, summary: ChartSummary, { baseAxis, series }: Chart): string {
  const { count, first, last, lowest, highest, trend } = summary;
  const isNumeric = baseAxis !== undefined && baseAxis.scale !== "categories";
  const place = ({ x }: ChartPoint): string =>
    x === undefined ? "" : isNumeric ? ` at x = ${plain(x)}` : ` near ${inQuotes(x)}`;
  const point = (each: ChartPoint): string => `${plain(each.y)}${place(each)}`;
  const across = isNumeric ? `x from ${plain(first.x ?? "")} to ${plain(last.x ?? "")}` : "";
  const named = name ? `${inQuotes(name)}: ` : "";
  if (kind === "points" && count === 1) return capitalised(`${named}a point of ${point(first)}`);
  if (kind === "points") {
    const tendency =
      trend === "rising"
        ? "y tends to rise with x"
        : trend === "falling"
          ? "y tends to fall as x rises"
          : "they show no clear rise or fall";
    const ranges = [across, `y from ${plain(lowest.y)} to ${plain(highest.y)}`].filter(Boolean).join(" and ");
    return capitalised(
      `${named}${count} points, with ${ranges}; the highest is ${point(highest)} and the lowest ${point(lowest)}; ${tendency}`,
    );
  }
  if (kind === "bars")
    return capitalised(
      `${named}${count} bars${across && `, with ${across}`}; the tallest is ${point(highest)} and the shortest ${point(lowest)}; their height ${COURSES[trend]}`,
    );
  const subject = `${named}${series.filter((each) => each.kind === "line").length > 1 || name ? "a" : "the"} ${count === 2 ? "straight " : ""}line`;
  if (trend === "level") return capitalised(`${subject} is level at ${plain(first.y)}`);
  const isEnd = (each: ChartPoint): boolean => each.y === first.y || each.y === last.y;
  const extremes = [
    !isEnd(highest) && `its highest is ${point(highest)}`,
    !isEnd(lowest) && `its lowest is ${point(lowest)}`,
  ];
  return capitalised(
    [`${subject} ${COURSES[trend]}, from ${point(first)} to ${point(last)}`, ...extremes].filter(Boolean).join("; "),
  );
}
