import type { Point } from "@pdf/core";
import { type Box, boxes, type Shape, type Subpath } from "@pdf/core";
import { sum } from "../collections/statistics.ts";
import { around, longSide, shortSide } from "../graphics/geometry.ts";
import { RULE_SNAP, rectangleOf } from "../graphics/rules.ts";
import { type Boundary, slotOf } from "./boundaries.ts";
import { firstLine } from "./entries.ts";
import type { FilledCell, Grid } from "./grid.ts";

/** A shape that no table explains weighs as much as a cell for each of these that it is long. */
const STRAY_EMS = 2;
const MAX_STRAY_WEIGHT = 6;
/** In points: how far a shade or a rule may lie from the boundary that it marks. */
const MAX_OFFSET = 3 * RULE_SNAP;

/**
 * How many cells' worth of ink a grid leaves unexplained. A table explains edges, shades, and what one of its cells
 * holds. Plots, bars and wires run across the cells, or end in the middle of one.
 */
export function strayInk(shapes: readonly Shape[], grid: Grid, isBoxed: boolean): number {
  const texts = [...grid.cells].map(({ entry }) => entry);
  const textsAt = boxes.index(texts);
  const em = firstLine(([...grid.cells][0] as FilledCell).entry).size;
  const isInOneSlot = (box: Box): boolean => {
    const inner = boxes.grow(
      box,
      -Math.min(RULE_SNAP, boxes.width(box) / 2),
      -Math.min(RULE_SNAP, boxes.height(box) / 2),
    );
    return (
      slotOf(grid.rows, inner.top) === slotOf(grid.rows, inner.bottom) &&
      slotOf(grid.columns, inner.left) === slotOf(grid.columns, inner.right)
    );
  };
  const liesOn = (at: number, boundaries: readonly Boundary[], from: number, to: number): boolean =>
    at < from + MAX_OFFSET ||
    at > to - MAX_OFFSET ||
    slotOf(boundaries, at - MAX_OFFSET) !== slotOf(boundaries, at + MAX_OFFSET);
  const followsRows = ({ top, bottom }: Box): boolean =>
    [top, bottom].every((y) => liesOn(y, grid.rows, grid.box.top, grid.box.bottom));

  const isExplained = (path: Subpath, box: Box, { stroke }: Shape): boolean => {
    if (boxes.shareInside(grid.box, box) > 0.8) return true;
    const holdsText = textsAt(box).some((text) => boxes.contains(box, boxes.center(text.box)));
    if (isInOneSlot(box) && (isBoxed || (longSide(box) < STRAY_EMS * em && !holdsText))) return true;
    if (path.curved || isSlanted(path)) return !stroke && holdsText;
    const isRule = shortSide(box) < RULE_SNAP * 2;
    if (isRule && boxes.width(box) > boxes.height(box)) return true;
    if (isRule || !stroke) return followsRows(box) || holdsText || isInOneSlot(box);
    return isBoxed && (rectangleOf(path) === undefined || followsRows(box) || holdsText);
  };
  return (
    looseEnds(grid, em) +
    sum(shapes, (shape) =>
      sum(shape.subpaths, (path) => {
        const box = boxes.intersection(boxes.aroundPoints(path.points), shape.box);
        const isOutside = !boxes.contains(boxes.grow(grid.box, em), boxes.center(box));
        return isOutside || isExplained(path, box, shape)
          ? 0
          : Math.min(MAX_STRAY_WEIGHT, longSide(box) / (STRAY_EMS * em));
      }),
    )
  );
}

/** Where edges cross, each ends on another or at the table's side. A wire ends at a part, or runs on beyond. */
function looseEnds(grid: Grid, em: number): number {
  const { horizontal, vertical } = grid.edgesAt(grid.box);
  if (vertical.length === 0 || horizontal.length === 0) return 0;
  const isLoose = (end: Point, axis: "x" | "y"): boolean => {
    const sides = axis === "x" ? [grid.box.left, grid.box.right] : [grid.box.top, grid.box.bottom];
    if (sides.some((side) => Math.abs(end[axis] - side) < em / 2)) return false;
    if (!boxes.contains(boxes.grow(grid.box, RULE_SNAP), end)) return true;
    return grid.edgesAt(around(end, 2 * RULE_SNAP))[axis === "x" ? "vertical" : "horizontal"].length === 0;
  };
  const hasRuleAt = (x: number): boolean => grid.columns[slotOf(grid.columns, x - em)]?.ruled !== false;
  return (
    sum(vertical, ({ box }) => sum([box.top, box.bottom], (y) => Number(isLoose({ x: box.left, y }, "y")))) +
    sum(horizontal, ({ box }) =>
      sum([box.left, box.right], (x) => Number(hasRuleAt(x) && isLoose({ x, y: box.top }, "x"))),
    )
  );
}

function isSlanted({ points }: Subpath): boolean {
  return points.some((point, i) => {
    const before = points[i - 1] ?? point;
    return Math.min(Math.abs(point.x - before.x), Math.abs(point.y - before.y)) > 2 * RULE_SNAP;
  });
}
