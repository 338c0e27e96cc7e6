import { share, splitWhere } from "../../collections/statistics.ts";
import { type Cell, type PageLayout, plainText, type Table } from "../../model/blocks.ts";
import { isNumber, readsOn } from "../../tables/values.ts";
import { appendLine, LINE_END_HYPHEN } from "../../text/lines/spans.ts";
import { findTableRuns, hasSameColumns, repeatedRows } from "./continuation.ts";

/** A table, whole, though it may run over several pages. */
export interface DocumentTable {
  /** The pages that it stands on. Its own box is on the first. */
  pages: number[];
  table: Table;
  /** The blocks of those pages that it was made from. */
  parts: Table[];
}

/** A column that this share of the rows fills is one that a whole row would hardly leave empty. */
const USUAL_FILL = 0.8;

/**
 * The document's tables. One that goes on at the top of the next page is joined, without its repeated header, and so
 * is a row that the end of a page has cut.
 */
export function findTables(pages: readonly PageLayout[]): DocumentTable[] {
  return findTableRuns(pages)
    .flatMap((run) => splitWhere(run, ({ table }, before) => !hasSameColumns(before.table, table)))
    .map((run) => {
      const parts = run.map(({ table }) => table);
      const table = parts.reduce((whole, part, i) => appendRows(whole, part, parts[i - 1] as Table));
      return { pages: run.map(({ page }) => page), table, parts };
    });
}

function appendRows(whole: Table, part: Table, previous: Table): Table {
  const header = repeatedRows(whole, part);
  const start = whole.cells.filter(({ row, rowSpan }) => row + rowSpan === whole.rowCount);
  const rest = part.cells.filter(({ row }) => row === header);
  const isCut = whole.rowCount > 1 && isOneRow(start, rest, [...previous.cells, ...part.cells]);
  const restOf = new Map(isCut ? start.map((cell) => [cell, rest.find(({ column }) => column === cell.column)]) : []);
  const skipped = header + Number(isCut);
  const cells = part.cells
    .filter((cell) => cell.row >= skipped)
    .map((cell) => ({ ...cell, row: cell.row - skipped + whole.rowCount }));
  return {
    ...whole,
    rowCount: whole.rowCount + part.rowCount - skipped,
    cells: [...whole.cells.map((cell) => withRest(cell, restOf.get(cell))), ...cells],
    lines: [...whole.lines, ...part.lines],
  };
}

/** Whether the first row of a page is only the rest of the last one before it. `others` show what a row is like. */
function isOneRow(start: readonly Cell[], rest: readonly Cell[], others: readonly Cell[]): boolean {
  const pairs = rest.flatMap(({ column, columnSpan, rowSpan, spans }) => {
    const over = start.find((cell) => cell.column === column && cell.columnSpan === columnSpan);
    return over && rowSpan === 1 ? { column, upper: plainText(over.spans), lower: plainText(spans) } : [];
  });
  if (pairs.length !== start.length || pairs.length !== rest.length) return false;
  const filled = pairs.filter(({ lower }) => lower !== "");
  const goesOn = ({ upper, lower }: (typeof pairs)[number]): boolean => upper !== "" && readsOn(upper, lower);
  // A figure has one line, and a new text in the stub opens a row.
  if (filled.some((pair) => pair.upper !== "" && isNumber(pair.lower))) return false;
  if (filled.some((pair) => pair.column === 0 && !goesOn(pair))) return false;
  const usual = pairs.filter(({ column }) => {
    const inColumn = others.filter((cell) => cell.column === column && !start.includes(cell) && !rest.includes(cell));
    return share(inColumn, ({ spans }) => spans.length > 0) >= USUAL_FILL;
  });
  const missing = usual.filter(({ lower }) => lower === "").length;
  return missing > 0 && (filled.some(goesOn) || missing >= usual.length / 2);
}

function withRest(cell: Cell, rest: Cell | undefined): Cell {
  if (!rest?.spans.length) return cell;
  const spans = structuredClone(cell.spans);
  appendLine(spans, rest.spans, "wrap");
  for (const span of spans) span.text = span.text.replaceAll(LINE_END_HYPHEN, "-");
  return { ...cell, spans };
}
