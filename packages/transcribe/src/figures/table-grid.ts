import { type Cell, type PageLayout, spansToText, type Table, textWidth } from "@pdf/extract";
import { fenceCode } from "@pdf/transcribe-format";
import { describePlace } from "./position.ts";

/** Cells wrap to keep the grid this narrow, as far as their longest words allow. */
const MOST_COLUMNS = 100;
/** A border and a space on each side. */
const BETWEEN_CELLS = 3;

/** Where a line may break: at spaces, and between the characters of scripts that have none. */
const PIECE = /\s*(?:[\u2e80-\u9fff\uff00-\uffef]|[^\s\u2e80-\u9fff\uff00-\uffef]+)/gu;

/** A table as a character grid, followed by its description. */
export function drawTable(table: Table, page: PageLayout): string {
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
  const ys = offsets(heights, 1);
  const canvas = Array.from({ length: (ys.at(-1) ?? 0) + 1 }, () => new Array<string>((xs.at(-1) ?? 0) + 1).fill(" "));
  const put = (x: number, y: number, mark: string): void => {
    const row = canvas[y] as string[];
    if (row[x] !== "+") row[x] = mark;
  };
  for (const [cell, lines] of wrapped) {
    const [left, right] = [xs[cell.column], xs[cell.column + cell.columnSpan]] as [number, number];
    const [top, bottom] = [ys[cell.row], ys[cell.row + cell.rowSpan]] as [number, number];
    for (const y of [top, bottom]) for (let x = left; x <= right; x++) put(x, y, x === left || x === right ? "+" : "-");
    for (const x of [left, right]) for (let y = top + 1; y < bottom; y++) put(x, y, "|");
    for (const [i, line] of lines.entries()) {
      // The text takes one slot, and empties as many as it is wide.
      canvas[top + 1 + i]?.fill("", left + 2, left + 2 + textWidth(line));
      if (line !== "") put(left + 2, top + 1 + i, line);
    }
  }
  const description = `${describePlace(table.box, page)}: a table of ${table.rowCount} rows and ${table.columnCount} column${table.columnCount === 1 ? "" : "s"}.`;
  return `${fenceCode(canvas.map((row) => row.join("")).join("\n"), "text")}\n[DESCRIPTION] ${description}`;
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
  const least = sized((text) => Math.max(0, ...(text.match(PIECE) ?? []).map((piece) => textWidth(piece.trim()))));
  for (; excess > 0; excess--) {
    const widest = Math.max(...widths.filter((width, i) => width > (least[i] ?? 0)));
    const column = widths.findIndex((width, i) => width === widest && width > (least[i] ?? 0));
    if (column < 0) break;
    widths[column] = widest - 1;
  }
  return widths.map((width, i) => Math.max(width, least[i] ?? 0));
}

function wrap(text: string, width: number): string[] {
  if (textWidth(text) <= width) return [text];
  const lines: string[] = [];
  let used = Infinity;
  for (const piece of text.match(PIECE) ?? []) {
    used += textWidth(piece);
    if (used <= width) lines[lines.length - 1] += piece;
    else {
      lines.push(piece.trimStart());
      used = textWidth(piece.trimStart());
    }
  }
  return lines;
}
