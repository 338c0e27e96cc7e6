import type { Box } from "@pdf/core";
import type { DocumentTable } from "../../document/tables/join.ts";
import { toGrid } from "./grid.ts";

/** A table, for JSON. */
export interface TableRecord {
  /** Its box on each page that it stands on, in points from the top left. */
  parts: { page: number; box: Box }[];
  /** Of equal length. A plain number is a number, and a place that a spanning cell covers is null. */
  rows: (string | number | null)[][];
  /** The cells that span. Rows and columns count from 0. */
  spans: { row: number; column: number; rowSpan: number; columnSpan: number }[];
}

export function toTableRecord({ pages, table, parts }: DocumentTable): TableRecord {
  const rounded = (value: number): number => Number(value.toFixed(2));
  return {
    parts: parts.map(({ box: { left, top, right, bottom } }, i) => ({
      page: pages[i] as number,
      box: { left: rounded(left), top: rounded(top), right: rounded(right), bottom: rounded(bottom) },
    })),
    rows: toGrid(table).map((row) =>
      row.map((cell) => (cell?.number ? Number(cell.number.digits) : (cell?.text ?? null))),
    ),
    spans: table.cells
      .filter((cell) => cell.rowSpan > 1 || cell.columnSpan > 1)
      .map(({ row, column, rowSpan, columnSpan }) => ({ row, column, rowSpan, columnSpan })),
  };
}
