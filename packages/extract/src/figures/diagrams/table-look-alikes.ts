import { boxes, type Point } from "@pdf/core";
import { splitWhere, sum } from "../../collections/statistics.ts";
import { gapBetween } from "../../graphics/geometry.ts";
import type { Table } from "../../model/blocks.ts";
import { intoRows } from "../../tables/regions.ts";
import { isOutlined, type Node } from "./nodes.ts";
import type { Stroke } from "./parts.ts";

/** An arrow at a larger grid is a remark on a table. */
const MOST_CELLS_WITH_ARROWS = 24;
/** Its cells, their indexes and their addresses. */
const MOST_ROWS_OF_AN_ARRAY = 3;
const ABUT_EMS = 0.25;

/** Whether what the table finder took for a table is one, rather than boxes in rows, an array or a memory layout. */
export function isTrueTable(table: Table, nodes: readonly Node[], strokes: readonly Stroke[], em: number): boolean {
  const reach = boxes.grow(table.box, em);
  const cells = nodes.filter(({ box, children }) => children.length === 0 && boxes.contains(reach, boxes.center(box)));
  const arrows = strokes.filter(
    ({ heads, path }) => heads > 0 && [path[0], path.at(-1)].some((end) => boxes.contains(reach, end as Point)),
  );
  // A shaded row holds the text of several columns.
  const single = cells.filter(({ phrases }) => intoRows(phrases).length === phrases.length);
  const held = sum(single, ({ phrases }) => phrases.length);
  const texts = table.cells.filter(({ spans }) => spans.length > 0).length;
  const small = table.rowCount * table.columnCount <= MOST_CELLS_WITH_ARROWS;
  if (arrows.length > 0 && small && single.length > 1) return false;
  if (held < 0.3 * texts) return arrows.length === 0 || !small || single.length < cells.length;

  const cellsAt = boxes.index(single);
  const slack = ABUT_EMS * em;
  const tiled = single.filter((cell) =>
    cellsAt(boxes.grow(cell.box, slack)).some((other) => other !== cell && gapBetween(cell.box, other.box) > -slack),
  );
  if (tiled.length < single.length / 2) return false;
  const countOf = (side: "left" | "top"): number =>
    splitWhere(
      tiled.map(({ box }) => box[side]).sort((a, b) => a - b),
      (at, last) => at - last > slack,
    ).length;
  if (countOf("left") > 1 && countOf("top") > 1) return true;
  // One row or column of cells is an array or a memory layout, unless it heads the rest.
  const isHeader = countOf("top") === 1 && table.rowCount > MOST_ROWS_OF_AN_ARRAY;
  return (isHeader || !tiled.some(isOutlined)) && held < 0.8 * texts;
}
