import type { Cell, Table } from "../../model/blocks.ts";
import { spansToText } from "../../text/typed.ts";
import { createNumberReader, type PlainNumber } from "./numbers.ts";

export interface GridCell extends Pick<Cell, "rowSpan" | "columnSpan"> {
  text: string;
  number: PlainNumber | undefined;
}

/** Rows of equal length. A cell that spans stands in its top left place, and the others that it covers are empty. */
export function toGrid({ rowCount, columnCount, cells }: Table): (GridCell | undefined)[][] {
  const texts = cells.map((cell) => spansToText(cell.spans));
  const readNumber = createNumberReader(texts);
  const grid = Array.from({ length: rowCount }, () => new Array<GridCell | undefined>(columnCount).fill(undefined));
  for (const [i, { row, column, rowSpan, columnSpan }] of cells.entries()) {
    const text = texts[i] as string;
    grid[row]?.splice(column, 1, { text, number: readNumber(text), rowSpan, columnSpan });
  }
  return grid;
}
