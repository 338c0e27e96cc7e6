import { sum } from "../model.ts";
import { type Axis, binWidth, type Chart, type Series, type Sheet } from "./model.ts";

export interface Score {
  /** Of the sheet, with the chart's own kind. */
  name: string;
  read: boolean;
  /** How many values the Markdown gives, and which of them are wrong. */
  given: number;
  wrong: string[];
}

/** A table and the line after it, or a line alone. */
interface Written {
  rows: string[][];
  line: string;
}

const TOLERANCE = 0.01;
const MAGNITUDES: Record<string, number> = { k: 1e3, M: 1e6 };
const NUMBER = String.raw`(-?\$?[\d.]*\d[%kM]?)`;

function chartsIn(markdown: string): Written[] {
  const parts = markdown.replaceAll("\\", "").replaceAll("−", "-").split("\n\n");
  return parts.flatMap((line, i) => {
    if (!/^\[(?:IMAGE|DESCRIPTION)\] A [\w ]*(?:chart|plot|histogram)/.test(line)) return [];
    const table = line.startsWith("[DESCRIPTION]") ? (parts[i - 1] ?? "").split("\n") : [];
    const rows = table
      .filter((_, at) => at !== 1)
      .map((row) =>
        row
          .split("|")
          .slice(1, -1)
          .map((cell) => cell.trim()),
      );
    return { rows, line };
  });
}

function numberIn(text: string): number {
  const bare = text
    .replace(/[≈$%,\s]/g, "")

    .replace(/·10(.)$/, (_, power) => `e${"⁰¹²³⁴⁵⁶⁷⁸⁹".indexOf(power)}`);
  return Number(bare.replace(/[kM]$/, "")) * (MAGNITUDES[bare.slice(-1)] ?? 1);
}

function isNear(text: string, truth: number, chart: Chart, { min, max }: Axis): boolean {
  const scale = chart.kind === "log" ? Math.log10 : (value: number): number => value;
  return Math.abs(scale(numberIn(text)) - scale(truth)) <= TOLERANCE * (scale(max) - scale(min));
}

const axisOf = (chart: Chart, series: Series): Axis => (series === chart.series[1] && chart.rightAxis) || chart.axis;

function isNearX(text: string, truth: number, { xs = [] }: Chart): boolean {
  return Math.abs(numberIn(text) - truth) <= TOLERANCE * (Math.max(...xs) - Math.min(...xs));
}

/** A column is held against the series of its name. Only a chart without names may number them. */
function candidatesFor(head: string | undefined, chart: Chart): Series[] {
  const named = chart.series.filter(({ name }) => name === head);
  if (chart.series.length === 1) return chart.series;
  return named.length === 0 && (head === undefined || /^Series \d/.test(head)) ? chart.series : named;
}

type Checks = { text: string; right: boolean }[];

function best(options: Checks[], otherwise: Checks): Checks {
  const rightIn = (checks: Checks): number => checks.filter(({ right }) => right).length;
  return options.sort((a, b) => rightIn(b) - rightIn(a))[0] ?? otherwise;
}

function checkTable([head = [], ...rows]: string[][], chart: Chart): Checks {
  return head.slice(1).flatMap((name, column) => {
    const cells = rows
      .map(([category = "", ...values]) => ({ category, value: values[column] ?? "" }))
      .filter(({ value }) => value);
    const against = (series?: Series): Checks =>
      cells.map(({ category, value }) => {
        const at = chart.xs
          ? chart.xs.findIndex((x) => isNearX(category, x, chart))
          : chart.categories.indexOf(category);
        const truth = series?.values[at];
        const right = series !== undefined && truth !== undefined && isNear(value, truth, chart, axisOf(chart, series));
        return { text: `${name}, ${category}: ${value} for ${truth}`, right };
      });
    return best(candidatesFor(name, chart).map(against), against());
  });
}

function checkSummaries(line: string, chart: Chart): Checks {
  const { xs = [] } = chart;
  const half = chart.kind === "histogram" ? binWidth(chart) / 2 : 0;
  return line.split(". ").flatMap((sentence) => {
    const name = /^"([^"]+)": /.exec(sentence)?.[1];
    const against = (series?: Series): Checks => {
      const values = series?.values ?? [];
      const y =
        (truth = Number.NaN) =>
        (text: string): boolean =>
          isNear(text, truth, chart, chart.axis);
      const x =
        (truth = Number.NaN) =>
        (text: string): boolean =>
          isNearX(text, truth, chart);
      const [least, most] = [Math.min(...values), Math.max(...values)];
      const claims: [string, ...((text: string) => boolean)[]][] = [
        [String.raw`(\d+) (?:points|bars),`, (text) => Number(text) === values.length],
        [`x from ${NUMBER} to ${NUMBER}`, x(Math.min(...xs) - half), x(Math.max(...xs) + half)],
        [`(?:highest|tallest) is ${NUMBER}`, y(most)],
        [`(?:lowest|shortest)(?: is)? ${NUMBER}`, y(least)],
        [
          `, from ${NUMBER} at x = ${NUMBER} to ${NUMBER} at x = ${NUMBER}`,
          y(values[0]),
          x(xs[0]),
          y(values.at(-1)),
          x(xs.at(-1)),
        ],
      ];
      return claims.flatMap(([pattern, ...tests]) => {
        const [claim, ...numbers] = new RegExp(pattern).exec(sentence) ?? [];
        return numbers.map((text, i) => ({ text: `${name ?? ""} ${claim}`, right: tests[i]?.(text) === true }));
      });
    };
    // Markers that no legend explains are told as one cloud.
    const cloud = chart.kind === "scatter" && !name && chart.series[0];
    const all = cloud ? [{ ...cloud, values: chart.series.flatMap(({ values }) => values) }] : [];
    return best([...candidatesFor(name, chart), ...all].map(against), against());
  });
}

/** A chart counts as read if each of its values is given, or each of its series is summarised, with the names that it shows. */
function scoreOf(written: Written | undefined, chart: Chart): Omit<Score, "name"> {
  if (!written) return { read: false, given: 0, wrong: [] };
  const [cells, claims] = [checkTable(written.rows, chart), checkSummaries(written.line, chart)];
  const isDense = ["scatter", "histogram", "curve"].includes(chart.kind);
  const isNamed =
    chart.series.length === 1 ||
    chart.look.legend === "none" ||
    chart.series.every(({ name }) => written.rows[0]?.includes(name) || written.line.includes(`"${name}": `));
  const isWhole =
    cells.length >= sum(chart.series.map(({ values }) => values.filter(Boolean).length)) ||
    (isDense && claims.length > 0);
  const checks = [...cells, ...claims];
  return {
    read: isWhole && isNamed,
    given: checks.length,
    wrong: checks.filter(({ right }) => !right).map(({ text }) => text),
  };
}

export function scoreSheet(sheet: Sheet, markdown: string): Score[] {
  const written = chartsIn(markdown);
  const merit = (scores: Omit<Score, "name">[]): number => sum(scores.map(({ given, wrong }) => given - wrong.length));
  // Which of two charts is written first is not judged here.
  const orders =
    sheet.charts.length > 1
      ? [
          [0, 1],
          [1, 0],
        ]
      : [[0]];
  const [scores = []] = orders
    .map((order) => sheet.charts.map((chart, i) => scoreOf(written[order[i] ?? 0], chart)))
    .sort((a, b) => merit(b) - merit(a));
  return scores.map((score, i) => ({ ...score, name: sheet.name.replace(/[a-z]+$/, sheet.charts[i]?.kind ?? "") }));
}
