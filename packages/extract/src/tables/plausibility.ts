import { boxes } from "@pdf/core";
import { share } from "../collections/statistics.ts";
import { plainText, type Table } from "../model/blocks.ts";
import { isAlgebra, isCaptions, isContents, isJustifiedText, isList, isProse } from "./look-alikes.ts";
import type { Region } from "./regions.ts";

interface Filled {
  column: number;
  columnSpan: number;
  text: string;
}

/** Whether a grid of text is a table. The less the page draws of it, the more its text must show. */
export function isPlausible(table: Table, region: Region): boolean {
  const rows = Array.from({ length: table.rowCount }, (): Filled[] => []);
  for (const { row, column, columnSpan, spans } of table.cells) {
    if (spans.length > 0) rows[row]?.push({ column, columnSpan, text: plainText(spans) });
  }
  if (table.columnCount === 1) return isFramedColumn(table, rows, region);
  if (region.evidence === "grid") return isFilledGrid(table, rows, region);
  if (region.evidence === "rules" && isBlankForm(table, rows)) return true;

  const filled = rows.flat();
  const bounded = region.evidence !== "alignment" && table.rowCount > 2;
  const leastRows = region.evidence === "alignment" && table.columnCount < 4 ? 3 : 2;
  if (
    rows.filter((row) => row.length >= 2).length < leastRows ||
    filled.length < (bounded ? 0.35 : 0.5) * table.cells.length
  )
    return false;
  const columns = Array.from({ length: table.columnCount }, (_, column) =>
    filled.filter((cell) => cell.column === column).map((cell) => cell.text),
  );
  if (isContents(columns) || isProse(columns, bounded && table.rowCount > 3 ? 30 : 7)) return false;
  return (
    bounded ||
    (share(filled, (cell) => cell.columnSpan > 1) <= 0.25 &&
      ![isList, isAlgebra, isJustifiedText, isCaptions].some((is) => is(columns)))
  );
}

/** One column is a table only with a rule under each of several short rows. */
function isFramedColumn({ rowCount, lines }: Table, rows: readonly Filled[][], { horizontal }: Region): boolean {
  return (
    rowCount >= 4 &&
    rows.every((row) => row.length > 0) &&
    horizontal.length > rowCount &&
    lines.length <= 1.5 * rowCount
  );
}

/** Not the grid lines of a chart, which are mostly empty, nor boxes and connectors, which nowhere run from side to side. */
function isFilledGrid(
  { rowCount, columnCount, cells }: Table,
  rows: readonly Filled[][],
  { horizontal, box }: Region,
): boolean {
  const across = horizontal.filter((rule) => boxes.width(rule.box) > 0.8 * boxes.width(box));
  if (rowCount < 2 || across.length < Math.min(2, horizontal.length)) return false;
  const filled = rows.flat().length;
  const headed = rows[0]?.length === columnCount || rows.every((row) => row[0]?.column === 0);
  return filled >= 3 && rows.some((row) => row.length >= 2) && (filled >= 0.3 * cells.length || headed);
}

/** A table to be filled in has only its heads and its row labels. */
function isBlankForm({ columnCount }: Table, [heads, ...body]: readonly Filled[][]): boolean {
  return (
    heads?.length === columnCount &&
    body.length > 2 &&
    body.every(([label, other]) => !other && label?.column === 0 && label.text.length < 30)
  );
}
