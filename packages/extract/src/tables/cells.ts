import { type Box, boxes } from "@pdf/core";
import { groupBy, share } from "../collections/statistics.ts";
import { RULE_SNAP, type Rule } from "../graphics/rules.ts";
import type { Cell, Span, Table } from "../model/blocks.ts";
import { type Line, mergeLines } from "../text/lines/line.ts";
import { appendLine, spansOf, textOf } from "../text/lines/spans.ts";
import { type Boundary, slotOf } from "./columns.ts";
import { spanHeaders } from "./headers.ts";
import { intoRows, type Region } from "./regions.ts";

/** Puts phrases into the grid, and joins the slots that a missing rule or a long phrase leaves open. */
export function makeTable(region: Region, phrases: readonly Line[], columns: Boundary[], rows: Boundary[]): Table {
  const box = boxes.around([region, ...phrases]);
  const xs = [box.left, ...columns.map(({ at }) => at), box.right];
  const ys = [box.top, ...rows.map(({ at }) => at), box.bottom];
  const [columnCount, rowCount] = [columns.length + 1, rows.length + 1];
  const boxOf = (row: number, column: number, rowSpan = 1, columnSpan = 1): Box => ({
    left: xs[column] as number,
    right: xs[column + columnSpan] as number,
    top: ys[row] as number,
    bottom: ys[row + rowSpan] as number,
  });
  const slots = groupBy(phrases, (phrase) => {
    const { x, y } = boxes.center(phrase.box);
    return slotOf(rows, y) * columnCount + slotOf(columns, x);
  });
  const textIn = (row: number, column: number, rowSpan = 1, columnSpan = 1): Line[] => {
    const text: Line[] = [];
    for (let r = row; r < row + rowSpan; r++)
      for (let c = column; c < column + columnSpan; c++)
        for (const line of slots.get(r * columnCount + c) ?? []) text.push(line);
    return text;
  };
  const textRows = range(0, rowCount).map((row) => textIn(row, 0, 1, columnCount));
  const [horizontalAt, verticalAt] = [boxes.index(region.horizontal), boxes.index(region.vertical)];
  const isDrawn = (rulesAt: (box: Box) => Rule[], edge: Box): boolean => {
    const { x, y } = boxes.center(edge);
    const thick = edge.left === edge.right ? [4 * RULE_SNAP, 0] : [0, 2 * RULE_SNAP];
    return rulesAt(boxes.grow({ left: x, right: x, top: y, bottom: y }, thick[0] as number, thick[1])).length > 0;
  };

  const drawn = range(0, rowCount).map((row) =>
    columns.map(({ at, ruled }) => ruled && isDrawn(verticalAt, { ...boxOf(row, 0), left: at, right: at })),
  );
  const drawnShares = columns.map((_, column) => share(drawn, (row) => row[column] === true));
  const hasRules = (row: number): boolean =>
    drawn[row]?.includes(true) ||
    (textRows[row] ?? []).every((line, _, [first]) => boxes.overlapX(line.box, (first as Line).box) > 0);

  const opensRight = (row: number, column: number, span: number): boolean => {
    const { at, ruled } = columns[column + span - 1] as Boundary;
    if (drawn[row]?.[column + span - 1]) return false;
    const crossed = textRows[row]?.some(
      (line) => line.box.left < at - 0.3 * line.size && line.box.right > at + 0.3 * line.size,
    );
    const [own, next] = [textIn(row, column, 1, span), textIn(row, column + span)];
    // A rule that few rows have, like the edge of a shaded header, proves nothing where it is missing.
    const telling = ruled && (drawnShares[column + span - 1] ?? 0) > 0.5 && hasRules(row);
    return (crossed || telling) && (own.length === 0 || next.length === 0);
  };
  const opensDown = (row: number, column: number, rowSpan: number, columnSpan: number): boolean => {
    const { at, ruled } = rows[row + rowSpan - 1] as Boundary;
    const straddles = ({ box, size }: Line): boolean => box.top < at - 0.25 * size && box.bottom > at + 0.25 * size;
    if (!ruled) return textIn(row, column, rowSpan + 1, columnSpan).some(straddles);
    if (range(column, columnSpan).some((c) => isDrawn(horizontalAt, { ...boxOf(row, c), top: at, bottom: at })))
      return false;
    const [own, next] = [textIn(row, column, rowSpan, columnSpan), textIn(row + rowSpan, column, 1, columnSpan)];
    return (
      own.length === 0 ||
      next.length === 0 ||
      -boxes.overlapY(boxes.around(own), boxes.around(next)) < 0.5 * (next[0] as Line).size
    );
  };

  const cells: Cell[] = [];
  const textBoxes = new Map<Cell, Box>();
  const taken = new Set<number>();
  for (let row = 0; row < rowCount; row++) {
    for (let column = 0; column < columnCount; column++) {
      if (taken.has(row * columnCount + column)) continue;
      let [rowSpan, columnSpan] = [1, 1];
      while (
        column + columnSpan < columnCount &&
        !taken.has(row * columnCount + column + columnSpan) &&
        opensRight(row, column, columnSpan)
      )
        columnSpan++;
      while (row + rowSpan < rowCount && opensDown(row, column, rowSpan, columnSpan)) rowSpan++;
      for (const r of range(row, rowSpan)) for (const c of range(column, columnSpan)) taken.add(r * columnCount + c);
      const text = textIn(row, column, rowSpan, columnSpan);
      const cell = {
        row,
        column,
        rowSpan,
        columnSpan,
        spans: cellText(text),
        box: boxOf(row, column, rowSpan, columnSpan),
      };
      cells.push(cell);
      if (text.length > 0) textBoxes.set(cell, boxes.around(text));
    }
  }
  const lines = intoRows(phrases)
    .flat()
    .map((phrase) => ({ text: textOf(phrase), box: phrase.box }));
  const table: Table = { kind: "table", box, lines, rowCount, columnCount, cells };
  return columns.every(({ ruled }) => ruled) ? table : spanHeaders(table, textBoxes, region.horizontal);
}

function range(from: number, length: number): number[] {
  const numbers: number[] = [];
  while (numbers.length < length) numbers.push(from + numbers.length);
  return numbers;
}

function cellText(phrases: readonly Line[]): Span[] {
  const spans: Span[] = [];
  for (const row of intoRows(phrases)) {
    appendLine(spans, spansOf(mergeLines(row)), "wrap");
  }
  // A leader only guides the eye to the next cell.
  const last = spans.at(-1);
  if (last) last.text = last.text.replace(/ +\.\.\. +$/, "");
  return spans;
}
