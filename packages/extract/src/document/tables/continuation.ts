// Which tables are parts of one that runs over pages.

import { boxes } from "@pdf/core";
import { sameBox } from "../../graphics/geometry.ts";
import { MAX_FURNITURE_SHARE, marginOf } from "../../graphics/margins.ts";
import { RULE_SNAP } from "../../graphics/rules.ts";
import { isLandscape } from "../../graphics/theme.ts";
import { type Block, type PageLayout, plainText, type Table } from "../../model/blocks.ts";
import { isAmount } from "../../tables/values.ts";

export interface Part {
  page: number;
  table: Table;
}

/** A table that goes on reaches at least so far down its page, unless the next part plainly lacks the header. */
const MIN_REACH_SHARE = 0.7;
/** Column edges of two parts of a table agree within this share of its width. */
const MAX_EDGE_OFFSET_SHARE = 0.04;
const CONTINUED = /\bcont(?:inued|\.|['’]d)/i;

/** All tables, in runs: each but the first of a run opens the page after the one that the table before it closes. */
export function findTableRuns(pages: readonly PageLayout[]): Part[][] {
  const runs: Part[][] = [];
  let open: Part[] | undefined;
  let isAtFoot = false;
  for (const [i, page] of pages.entries()) {
    const neighbours = isLandscape(page) ? [] : [pages[i - 1], pages[i + 1]].flatMap((each) => each?.blocks ?? []);
    const content = page.blocks.some(({ kind }) => kind === "table")
      ? page.blocks.filter((block) => !block.furniture && !isAside(block) && !isLetterhead(block, page, neighbours))
      : [];
    for (const table of page.blocks.filter((block) => block.kind === "table")) {
      const part = { page: page.number, table };
      const before = open?.at(-1);
      const follows = before?.page === page.number - 1 && table === content[0];
      if (open && follows && (isAtFoot || (opensWithRecord(table) && !opensWithRecord((open[0] as Part).table))))
        open.push(part);
      else runs.push([part]);
    }
    const last = content.at(-1);
    open = last?.kind === "table" ? runs.at(-1) : undefined;
    isAtFoot = last !== undefined && last.box.bottom > MIN_REACH_SHARE * page.height;
  }
  return runs;
}

/** A short document has too few pages to prove that this is furniture. */
function isLetterhead({ kind, box, lines }: Block, page: PageLayout, neighbours: readonly Block[]): boolean {
  return (
    kind !== "table" &&
    marginOf(box, page, MAX_FURNITURE_SHARE) !== undefined &&
    neighbours.some((other) => other.lines[0]?.text === lines[0]?.text && sameBox(other.box, box, RULE_SNAP))
  );
}

function opensWithRecord({ cells }: Table): boolean {
  return cells.some(({ row, column, spans }) => row === 0 && column > 0 && isAmount(plainText(spans)));
}

/** A page number, or a note that the table is continued. */
function isAside({ kind, lines }: Block): boolean {
  return kind !== "table" && lines.length === 1 && lines.some(({ text }) => /^\d+$/.test(text) || CONTINUED.test(text));
}

export function hasSameColumns(a: Table, b: Table): boolean {
  if (a.columnCount !== b.columnCount) return false;
  const edges = ({ cells, box }: Table): Map<number, number> =>
    new Map(cells.map((cell) => [cell.column, cell.box.left - box.left]));
  const own = edges(a);
  const slack = MAX_EDGE_OFFSET_SHARE * boxes.width(a.box);
  return (
    repeatedRows(a, b) > 0 ||
    [...edges(b)].every(([column, edge]) => Math.abs((own.get(column) ?? edge) - edge) < slack)
  );
}

/** How many rows at the top of the second table repeat the first's header. */
export function repeatedRows(first: Table, second: Table): number {
  const rowText = ({ cells }: Table, row: number): string =>
    cells
      .filter((cell) => cell.row === row)
      .map((cell) => plainText(cell.spans))
      .join("\t");
  let count = 0;
  while (count < second.rowCount - 1 && rowText(first, count) === rowText(second, count)) count++;
  return second.cells.some((cell) => cell.row < count && cell.row + cell.rowSpan > count) ? 0 : count;
}
