// The cells of a table that a slide crosses out with slanted lines.

import { boxes, type PageContent } from "@pdf/core";
import { distanceToPath, shortSide } from "../graphics/geometry.ts";
import type { Block, Cell } from "../model/blocks.ts";

/** Of the cell's height, as is the next. */
const LEAST_RISE = 0.3;
const MOST_OFF_CENTRE = 0.25;
const LEAST_INSIDE_SHARE = 0.6;
const LEAST_WIDTH_SHARE = 0.4;

export function markSlashed(blocks: readonly Block[], { shapes }: PageContent): void {
  const tables = blocks.filter((block) => block.kind === "table");
  if (tables.length === 0) return;
  const linesAt = boxes.index(
    shapes.flatMap(({ stroke, fill, subpaths }) =>
      (stroke && !fill ? subpaths : []).flatMap(({ points }) =>
        points.length === 2 ? { points, box: boxes.aroundPoints(points) } : [],
      ),
    ),
  );
  for (const table of tables) {
    const isSlashed = ({ box: cell }: Cell): boolean =>
      linesAt(cell).some(
        ({ points, box }) =>
          shortSide(box) > LEAST_RISE * boxes.height(cell) &&
          boxes.width(box) > LEAST_WIDTH_SHARE * boxes.width(cell) &&
          boxes.shareInside(box, cell) > LEAST_INSIDE_SHARE &&
          distanceToPath(boxes.center(cell), points) < MOST_OFF_CENTRE * boxes.height(cell),
      );
    // A diagonal in the first cell parts the head of the rows from that of the columns.
    for (const cell of table.cells.slice(1).filter(isSlashed))
      cell.spans = cell.spans.map((span) => ({ ...span, struck: true }));
  }
}
