import { formatPageRange } from "@pdf/core";
import type { Cell as SheetCell } from "write-excel-file/node";
import type { DocumentTable } from "../../document/tables/join.ts";
import { textWidth } from "../../text/text-width.ts";
import { type GridCell, toGrid } from "./grid.ts";

type Row = (GridCell | undefined)[];

/** In characters. Longer text wraps. */
const WIDEST_COLUMN = 60;
const NARROWEST_COLUMN = 6;
const COLUMN_PADDING = 2;
/** The format that keeps a cell text even after someone edits it. */
const TEXT_FORMAT = "@";

/** A workbook with a sheet for each table, or with `combine` one sheet that has an empty row between them. */
export async function tablesToXlsx(
  tables: readonly DocumentTable[],
  { combine = false }: { combine?: boolean } = {},
): Promise<Uint8Array> {
  const sheets = tables.map(({ table, pages }, i) => ({
    name: `Table ${i + 1} (p. ${formatPageRange(pages)})`,
    rows: toGrid(table),
  }));
  const whole = { name: "Tables", rows: sheets.flatMap(({ rows }, i) => (i === 0 ? rows : [[], ...rows])) };
  const { default: writeWorkbook } = await import("write-excel-file/node");
  // A workbook must have a sheet.
  const workbook = (combine || sheets.length === 0 ? [whole] : sheets).map(({ name, rows }) => ({
    sheet: name,
    data: rows.map((row) => row.map(toSheetCell)),
    columns: columnWidths(rows).map((width) => ({ width })),
  }));
  return withoutDates(await writeWorkbook(workbook).toBuffer());
}

function toSheetCell(cell: GridCell | undefined): SheetCell {
  if (!cell) return null;
  const { text, number, rowSpan, columnSpan } = cell;
  const place = { alignVertical: "top", ...(rowSpan * columnSpan > 1 ? { rowSpan, columnSpan } : {}) } as const;
  if (!number) return { ...place, type: String, value: text, format: TEXT_FORMAT, wrap: true };
  // Shown as on the page: 1.50 keeps its zero.
  const format = (number.grouped ? "#,##0" : "0") + (number.decimals > 0 ? `.${"0".repeat(number.decimals)}` : "");
  return { ...place, type: Number, value: Number(number.digits), format };
}

function columnWidths(rows: readonly Row[]): number[] {
  const widths: number[] = [];
  for (const row of rows) {
    for (const [column, cell] of row.entries()) {
      const needed = cell?.columnSpan === 1 ? textWidth(cell.text) + COLUMN_PADDING : 0;
      widths[column] = Math.min(WIDEST_COLUMN, Math.max(widths[column] ?? NARROWEST_COLUMN, needed));
    }
  }
  return widths;
}

/** The archive records when it was written. Without that, the same tables give the same bytes on every run. */
async function withoutDates(archive: Uint8Array): Promise<Uint8Array> {
  const { unzipSync, zipSync } = await import("fflate");
  const entries = Object.entries(unzipSync(archive)).sort(([a], [b]) => (a < b ? -1 : 1));
  // ZIP stores local time, so a local date is the same in every time zone.
  return zipSync(Object.fromEntries(entries), { mtime: new Date(2000, 0, 1) });
}
