import { describePages } from "@pdf/core";
import { type Cell, type PageLayout, spansToText, type Table, textWidth } from "@pdf/extract";
import { fenceCode } from "@pdf/transcribe-format";
import { Canvas, MOST_COLUMNS } from "./canvas.ts";
import { describePlace } from "./position.ts";
import { inQuotes } from "./wording.ts";
import { leastWidth, wrap } from "./wrap.ts";

/** A border and a space on each side. */
const BETWEEN_CELLS = 3;

/** A table as a character grid, followed by its description. Nothing if its words make it too wide. `pages` are the steps that show it. */
export function drawTable(table: Table, page: PageLayout, pages?: readonly number[]): string | undefined {
  const texts = new Map(table.cells.map((cell) => [cell, spansToText(cell.spans)]));
  const widths = columnWidths(table, texts);
  const widthOf = ({ column, columnSpan }: Cell): number => spanned(widths, column, columnSpan, BETWEEN_CELLS);
  const wrapped = new Map([...texts].map(([cell, text]) => [cell, wrap(text, widthOf(cell))]));
  const heights = leastSizes(
    table.rowCount,
    1,
    table.cells.map((cell) => [cell.row, cell.rowSpan, wrapped.get(cell)?.length ?? 1]),
  );

  const xs = offsets(widths, BETWEEN_CELLS);
  if ((xs.at(-1) ?? 0) >= MOST_COLUMNS) return undefined;
  const ys = offsets(heights, 1);
  const canvas = new Canvas((xs.at(-1) ?? 0) + 1, (ys.at(-1) ?? 0) + 1);
  for (const [cell, lines] of wrapped) {
    const [left, right] = [xs[cell.column], xs[cell.column + cell.columnSpan]] as [number, number];
    const [top, bottom] = [ys[cell.row], ys[cell.row + cell.rowSpan]] as [number, number];
    canvas.frame({ left, top, right, bottom });
    for (const [i, line] of lines.entries()) canvas.write(left + 2, top + 1 + i, line);
  }
  const place = describePlace(table.box, page) + (pages?.length ? `, on ${describePages(pages)}` : "");
  const description = `${place}: a table of ${table.rowCount} rows and ${table.columnCount} column${table.columnCount === 1 ? "" : "s"}.${describePickedOut(table)}`;
  return `${fenceCode(canvas.lines().join("\n"), "text")}\n[DESCRIPTION] ${description}`;
}

/** A grid has no bold. */
function describePickedOut({ cells }: Table): string {
  const names = cells
    .filter(({ pickedOut }) => pickedOut)
    .map(
      ({ spans, row, column }) =>
        `${inQuotes(spansToText(spans).replace(/\s+/g, " "))} (row ${row + 1}, column ${column + 1})`,
    );
  return names.length > 0 ? ` Picked out by color: ${names.join(", ")}.` : "";
}

function spanned(sizes: readonly number[], from: number, count: number, between: number): number {
  return sizes.slice(from, from + count).reduce((sum, size) => sum + size, between * (count - 1));
}

function offsets(sizes: readonly number[], between: number): number[] {
  const all = [0];
  for (const size of sizes) all.push((all.at(-1) ?? 0) + size + between);
  return all;
}

/** The least sizes of rows or columns that give each cell the room that it needs. */
function leastSizes(count: number, between: number, needs: [from: number, span: number, size: number][]): number[] {
  const sizes = new Array<number>(count).fill(1);
  for (const [from, span, size] of needs.toSorted((a, b) => a[1] - b[1])) {
    const extra = Math.ceil(Math.max(0, size - spanned(sizes, from, span, between)) / span);
    for (let i = from; i < from + span; i++) sizes[i] = (sizes[i] ?? 0) + extra;
  }
  return sizes;
}

function columnWidths({ columnCount }: Table, texts: ReadonlyMap<Cell, string>): number[] {
  const sized = (measure: (text: string) => number): number[] =>
    leastSizes(
      columnCount,
      BETWEEN_CELLS,
      [...texts].map(([cell, text]) => [cell.column, cell.columnSpan, measure(text)]),
    );
  const widths = sized((text) => Math.min(MOST_COLUMNS, textWidth(text)));
  let excess = (offsets(widths, BETWEEN_CELLS).at(-1) ?? 0) + 1 - MOST_COLUMNS;
  if (excess <= 0) return widths;
  const least = sized(leastWidth);
  for (; excess > 0; excess--) {
    const widest = Math.max(...widths.filter((width, i) => width > (least[i] ?? 0)));
    const column = widths.findIndex((width, i) => width === widest && width > (least[i] ?? 0));
    if (column < 0) break;
    widths[column] = widest - 1;
  }
  return widths.map((width, i) => Math.max(width, least[i] ?? 0));
}
