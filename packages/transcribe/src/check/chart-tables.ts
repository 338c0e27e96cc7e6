import type { Chart } from "@pdf/extract";
import type { LocatedLine } from "@pdf/transcribe-format";
import type { PageEvidence } from "./evidence.ts";
import { type Finding, judged } from "./finding.ts";
import { addTokens } from "./tokens.ts";

interface Cell {
  text: string;
  /** Index of its line. */
  line: number;
  column: number;
}

interface WrittenTable {
  rows: Cell[][];
  /** A `[DESCRIPTION]` follows it, as one follows the table of a chart. */
  described: boolean;
}

/** A table held against one chart. */
interface Comparison {
  page: PageEvidence;
  /** The cells that the chart accounts for, rightly written or not. */
  explained: Cell[];
  wrong: { cell: Cell; message: string }[];
  /** The categories that the table lacks. */
  missing: string[];
}

type Series = Chart["series"][number];
type Value = NonNullable<Series["values"]>[number];

const ROW = /^\s*\|/;
const RULE = /^[|:\s-]+$/;
const CELL = /(?<=\|)(?:[^|\\]|\\.)*(?=\|)/g;
const NUMBER = /^(?:[≈~]|about )?\s*(-?)[$€£¥₹]?(-?[\d,]*\.?\d+)\s*[^\d]{0,3}$/;

/**
 * A measured value is nowhere in a page's text, and a changed one may well be the number of some tick. So a table that
 * has the categories of a chart is held against that chart, cell by cell. In the lines that come back, the rows that
 * were judged here count as a description, which claims no word.
 */
export function compareChartTables(
  lines: readonly LocatedLine[],
  pages: readonly PageEvidence[],
): { lines: readonly LocatedLine[]; findings: Finding[] } {
  if (pages.every(({ charts }) => charts.length === 0)) return { lines, findings: [] };
  const settled = new Set<number>();
  const findings = tablesIn(lines).flatMap(({ rows, described }) => {
    if (!described && pages.some((page) => isOnPage(rows, page))) return [];
    const merit = ({ explained, wrong, missing }: Comparison): number =>
      explained.length - wrong.length - missing.length;
    const [best] = pages
      .flatMap((page) =>
        page.charts.flatMap((chart) => [rows, transposed(rows)].flatMap((grid) => compare(grid, chart, page) ?? [])),
      )
      .sort((a, b) => merit(b) - merit(a));
    if (!best) return [];
    const { page, explained, wrong, missing } = best;
    for (const row of rows) if (row.every((cell) => explained.includes(cell))) settled.add(row[0]?.line ?? -1);
    const lineOf = (cell: Cell | undefined): number => lines[cell?.line ?? 0]?.line ?? 0;
    return [
      ...wrong.map(({ cell, message }) => ({
        ...judged("invented-text", message, page.misread),
        line: lineOf(cell),
        text: cell.text,
        column: cell.column,
      })),
      ...(described ? missing : []).map((text) => ({
        ...judged("missing-text", `missing: the chart's values for "${text}"`, page.misread),
        line: lineOf(rows[0]?.[0]),
        text,
      })),
    ].map((finding) => ({ ...finding, pages: [page.number] }));
  });
  return { lines: lines.map((line, i) => (settled.has(i) ? { ...line, kind: "description" } : line)), findings };
}

function tablesIn(lines: readonly LocatedLine[]): WrittenTable[] {
  const tables: WrittenTable[] = [];
  let open: WrittenTable | undefined;
  for (const [line, { text, kind }] of lines.entries()) {
    if (kind !== "markdown" || !ROW.test(text)) {
      if (open) open.described = lines.slice(line).find((next) => next.text.trim() !== "")?.kind === "description";
      open = undefined;
      continue;
    }
    if (!open) tables.push({ rows: [], described: false });
    open = tables.at(-1);
    const cells = [...text.matchAll(CELL)].map(({ 0: cell, index }) => ({
      text: cell.trim().replace(/\\(.)/g, "$1"),
      line,
      column: index + cell.length - cell.trimStart().length + 1,
    }));
    if (!RULE.test(text)) open?.rows.push(cells);
  }
  return tables;
}

const transposed = (rows: readonly Cell[][]): Cell[][] =>
  (rows[0] ?? []).map((_, i) => rows.flatMap((row) => row[i] ?? []));

/** Without case, marks and punctuation, but with a leading minus. */
function keyOf(text: string): string {
  const words = addTokens([], text, 0).map(({ key }) => key);
  return (/^[-−]/.test(text) ? "-" : "") + (words.join(" ") || text);
}

/** A page may print a table beside the chart that is made from it. */
function isOnPage(rows: readonly Cell[][], { tables }: PageEvidence): boolean {
  const heads = rows.slice(1).map(([cell]) => keyOf(cell?.text ?? ""));
  return tables.some((texts) => {
    const keys = new Set(texts.map(keyOf));
    return heads.filter((head) => keys.has(head)).length > heads.length / 2;
  });
}

function compare([head = [], ...body]: readonly Cell[][], chart: Chart, page: PageEvidence): Comparison | undefined {
  const free = chart.series.filter(({ values }) => values);
  const take = (test: (series: Series) => boolean): Series | undefined =>
    free.some(test) ? free.splice(free.findIndex(test), 1)[0] : undefined;
  const named = head.slice(1).map(({ text }) => take(({ name }) => name !== undefined && keyOf(name) === keyOf(text)));
  const columns = named.map((series) => series ?? take(({ name }) => name === undefined || chart.series.length === 1));

  const left: (string | undefined)[] = chart.categories.map(keyOf);
  const comparison: Comparison = {
    page,
    explained: columns.includes(undefined) ? [] : [...head],
    wrong: [],
    missing: [],
  };
  let matched = 0;
  for (const [name, ...cells] of body) {
    const at = name ? left.indexOf(keyOf(name.text)) : -1;
    if (!name || at < 0) continue;
    left[at] = undefined;
    matched++;
    comparison.explained.push(name);
    for (const [i, cell] of cells.entries()) {
      const value = columns[i]?.values?.[at];
      if (value === undefined) continue;
      comparison.explained.push(cell);
      if (agrees(cell.text, value)) continue;
      const shown = value ? `${value.tolerance === undefined ? "" : "about "}${value.text}` : "nothing";
      comparison.wrong.push({
        cell,
        message: `the chart has ${shown} for "${name.text}" in "${head[i + 1]?.text}", not "${cell.text}"`,
      });
    }
  }
  if (matched < Math.max(1, body.length / 2) || columns.every((series) => !series)) return undefined;
  return { ...comparison, missing: chart.categories.filter((_, at) => left[at] !== undefined) };
}

function agrees(written: string, value: Value): boolean {
  if (!value) return !/\d/.test(written);
  const text = written.replace(/[*_]/g, "");
  if (text.replace("≈", "") === value.text) return true;
  const [, sign, digits] = NUMBER.exec(text.replaceAll("−", "-")) ?? [];
  return (
    digits !== undefined && Math.abs(Number(sign + digits.replaceAll(",", "")) - value.value) <= (value.tolerance ?? 0)
  );
}
