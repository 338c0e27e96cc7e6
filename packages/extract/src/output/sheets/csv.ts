import type { Table } from "../../model/blocks.ts";
import { type GridCell, toGrid } from "./grid.ts";

/** What starts a formula, also in the wide forms that East Asian spreadsheets accept. */
const FORMULA = /^[=+\-@＝＋－＠]/;
/** A sign that marks an empty cell, or a negative amount such as `-5%` or `-1,5`: nothing in it can run. */
const HARMLESS = /^(?:-+|\+|-\d[\d.,]* ?%?)$/;
/** Text that a spreadsheet would turn into another value: codes, long rows of digits, `1E5`, and `10-19` into a date. */
const MISREAD = /^-?(?:0\d+(?:\.\d+)?|[\d,.]{12,}|\d+(?:\.\d+)?e[+-]?\d+)$|^\d{1,2}[-/]\d{1,4}$/i;
/** Some spreadsheets split at semicolons too. */
const NEEDS_QUOTES = /[",;]/;

/** A line for each row. Text that a spreadsheet would run or change gets an apostrophe in front. */
export function tableToCsv(table: Table): string {
  // An empty line would read as the end of the table.
  return toGrid(table)
    .map((row) => `${row.map(toField).join(",") || '""'}\n`)
    .join("");
}

function toField(cell: GridCell | undefined): string {
  if (!cell) return "";
  if (cell.number) return cell.number.digits;
  const { text } = cell;
  const guarded = (FORMULA.test(text) && !HARMLESS.test(text)) || MISREAD.test(text) ? `'${text}` : text;
  return NEEDS_QUOTES.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}
