import type { Cell, Span, Table } from "../model/blocks.ts";
import { intoRows, type Line, mergeLines } from "../text/lines/line.ts";
import { appendLine, spansOf, textOf } from "../text/lines/spans.ts";
import { isTurned } from "./entries.ts";
import { type Grid, range } from "./grid.ts";

/** The block for a grid. A row in which no cell starts is left out, unless it is drawn to be filled in. */
export function makeTable(grid: Grid, phrases: readonly Line[]): Table {
  const kept = range(0, grid.rowCount).filter((row) => {
    const cells = grid.cellsInRow(row);
    return cells.length === 0 || cells.some(({ area }) => area.top === row);
  });
  const cells = kept.flatMap((top, row) =>
    range(0, grid.columnCount).flatMap((left): Cell | Cell[] => {
      const cell = grid.at(top, left);
      const area = cell?.area ?? { top, bottom: top, left, right: left };
      if (area.top !== top || area.left !== left) return [];
      let rowSpan = 1;
      while ((kept[row + rowSpan] ?? Infinity) <= area.bottom) rowSpan++;
      const box = grid.boxOf({ ...area, bottom: (kept[row + rowSpan] ?? grid.rowCount) - 1 });
      return {
        row,
        column: left,
        rowSpan,
        columnSpan: area.right - left + 1,
        spans: cellText(cell?.entry.lines ?? []),
        box,
      };
    }),
  );
  const lines = linesOf(phrases);
  return { kind: "table", box: grid.box, lines, rowCount: kept.length, columnCount: grid.columnCount, cells };
}

export function linesOf(phrases: readonly Line[]): Table["lines"] {
  return intoRows(phrases)
    .flat()
    .map((phrase) => ({ text: textOf(phrase), box: phrase.box }));
}

export function cellText(lines: readonly Line[]): Span[] {
  const spans: Span[] = [];
  const ordered = lines.some(isTurned) ? lines.toSorted((a, b) => a.order - b.order) : intoRows(lines).map(mergeLines);
  for (const line of ordered) appendLine(spans, spansOf(line), "wrap");
  // A leader only guides the eye to the next cell.
  const last = spans.at(-1);
  if (last) last.text = last.text.replace(/ +\.\.\. +$/, "");
  return spans;
}
