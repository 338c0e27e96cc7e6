import { boxes } from "@pdf/core";
import { type Block, type PageLayout, plainText, type Table } from "../model/blocks.ts";

/** A table, whole, though it may run over several pages. */
export interface DocumentTable {
  /** The pages that it stands on. Its own box is on the first. */
  pages: number[];
  table: Table;
  /** The blocks of those pages that it was made from. */
  parts: Table[];
}

/** Column edges of two parts of a table agree within this share of its width. */
const SAME_EDGE = 0.04;
const CONTINUED = /\bcont(?:inued|\.|['’]d)/i;

/** The document's tables. One that goes on at the top of the next page is joined, without its repeated header. */
export function findTables(pages: readonly PageLayout[]): DocumentTable[] {
  const found: DocumentTable[] = [];
  let open: DocumentTable | undefined;
  for (const page of pages) {
    const content = page.blocks.filter((block) => !block.furniture && !isAside(block));
    for (const block of page.blocks.filter((each) => each.kind === "table")) {
      if (
        open?.pages.at(-1) === page.number - 1 &&
        block === content[0] &&
        hasSameColumns(open.parts.at(-1) as Table, block)
      ) {
        open.table = appendRows(open.table, block);
        open.pages.push(page.number);
        open.parts.push(block);
      } else found.push({ pages: [page.number], table: block, parts: [block] });
    }
    const last = content.at(-1);
    open = last?.kind === "table" && last.box.bottom > 0.7 * page.height ? found.at(-1) : undefined;
  }
  return found;
}

/** A page number, or a note that the table is continued. */
function isAside({ kind, lines }: Block): boolean {
  return kind !== "table" && lines.length === 1 && lines.some(({ text }) => /^\d+$/.test(text) || CONTINUED.test(text));
}

function hasSameColumns(a: Table, b: Table): boolean {
  if (a.columnCount !== b.columnCount) return false;
  const edges = ({ cells, box }: Table): Map<number, number> =>
    new Map(cells.map((cell) => [cell.column, cell.box.left - box.left]));
  const own = edges(a);
  const slack = SAME_EDGE * boxes.width(a.box);
  return (
    repeatedRows(a, b) > 0 ||
    [...edges(b)].every(([column, edge]) => Math.abs((own.get(column) ?? edge) - edge) < slack)
  );
}

/** How many rows at the top of the second table repeat the first's header. */
function repeatedRows(first: Table, second: Table): number {
  const rowText = ({ cells }: Table, row: number): string =>
    cells
      .filter((cell) => cell.row === row)
      .map((cell) => plainText(cell.spans))
      .join("\t");
  let count = 0;
  while (count < second.rowCount - 1 && rowText(first, count) === rowText(second, count)) count++;
  return second.cells.some((cell) => cell.row < count && cell.row + cell.rowSpan > count) ? 0 : count;
}

function appendRows(first: Table, second: Table): Table {
  const skipped = repeatedRows(first, second);
  const cells = second.cells
    .filter((cell) => cell.row >= skipped)
    .map((cell) => ({ ...cell, row: cell.row - skipped + first.rowCount }));
  return {
    ...first,
    rowCount: first.rowCount + second.rowCount - skipped,
    cells: [...first.cells, ...cells],
    lines: [...first.lines, ...second.lines],
  };
}
