import { type Box, boxes, type Point, type Shape, type Subpath } from "@pdf/core";
import { sum } from "../collections/statistics.ts";
import { around, cornersOf, longSide, shortSide } from "../graphics/geometry.ts";
import { isSlanted, RULE_SNAP, type Rule, rectangleOf } from "../graphics/rules.ts";
import { type Boundary, slotOf } from "./boundaries.ts";
import { firstLine } from "./entries.ts";
import type { FilledCell, Grid } from "./grid.ts";

/** A shape that no table explains weighs as much as a cell for each of these that it is long. */
const STRAY_EMS = 2;
const MAX_STRAY_WEIGHT = 6;
/** A table that was found by its text may have its frame so far outside of that. */
const MAX_PADDING_EMS = 1.8;
/** In cells. A rule under a group of heads has loose ends too, but no edge of a table leads away from it. */
const WEIGHT = { looseEnd: 0.5, fragment: 1, leadsAway: 3 };
/** Of the table's width. */
const MAX_FRAGMENT_SHARE = 0.5;
const MAX_ARROWHEAD_EMS = 1.2;
/** In points: how far the side of an arrowhead runs along both axes. */
const MIN_BARB = 1;
const MAX_HIGHLIGHT_EMS = 1.8;
/** In points: how far a shade or a rule may lie from the boundary that it marks. */
const MAX_OFFSET = 3 * RULE_SNAP;
/** A shape under so much of the table is its background. */
const MIN_BACKGROUND_SHARE = 0.8;

/**
 * How many cells' worth of ink a grid leaves unexplained. A table explains edges, shades, and what one of its cells
 * holds. Plots, bars and wires run across the cells, or end in the middle of one.
 */
export function strayInk(shapes: readonly Shape[], grid: Grid, isBoxed: boolean): number {
  const texts = [...grid.cells].map(({ entry }) => entry);
  const textsAt = boxes.index(texts);
  const em = firstLine(([...grid.cells][0] as FilledCell).entry).size;
  const isInOneCell = (box: Box): boolean => {
    const inner = boxes.grow(
      box,
      -Math.min(RULE_SNAP, boxes.width(box) / 2),
      -Math.min(RULE_SNAP, boxes.height(box) / 2),
    );
    const [top, left] = [slotOf(grid.rows, inner.top), slotOf(grid.columns, inner.left)];
    const { bottom, right } = grid.at(top, left)?.area ?? { bottom: top, right: left };
    return slotOf(grid.rows, inner.bottom) <= bottom && slotOf(grid.columns, inner.right) <= right;
  };
  const liesOn = (at: number, boundaries: readonly Boundary[], from: number, to: number): boolean =>
    at < from + MAX_OFFSET ||
    at > to - MAX_OFFSET ||
    slotOf(boundaries, at - MAX_OFFSET) !== slotOf(boundaries, at + MAX_OFFSET);
  const followsRows = ({ top, bottom }: Box): boolean =>
    [top, bottom].every((y) => liesOn(y, grid.rows, grid.box.top, grid.box.bottom));

  const isHighlight = (box: Box): boolean =>
    boxes.height(box) < MAX_HIGHLIGHT_EMS * em || boxes.height(boxes.around(textsAt(box))) > boxes.height(box) - em;

  const isExplained = (path: Subpath, box: Box, { stroke }: Shape): boolean => {
    if (boxes.shareInside(grid.box, box) > MIN_BACKGROUND_SHARE) return true;
    const holdsText = textsAt(box).some((text) => boxes.contains(box, boxes.center(text.box)));
    if (isInOneCell(box) && (isBoxed || (longSide(box) < STRAY_EMS * em && !holdsText))) return true;
    if (path.curved || isSlanted(path.points)) return !stroke && holdsText;
    const isRule = shortSide(box) < RULE_SNAP * 2;
    if (isRule && boxes.width(box) > boxes.height(box)) return true;
    if (isRule && liesOn(boxes.center(box).x, grid.columns, grid.box.left, grid.box.right)) return true;
    if (isRule || !stroke) return followsRows(box) || isInOneCell(box) || (holdsText && isHighlight(box));
    return isBoxed && (rectangleOf(path) === undefined || followsRows(box) || holdsText);
  };
  return (
    strayEdges(grid, em) +
    WEIGHT.leadsAway * shapes.filter((shape) => isArrowhead(shape, grid, em)).length +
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

/** A small pointed shape at the end of an edge. A rounded corner is as small, but ends an edge in each direction. */
function isArrowhead({ box, subpaths }: Shape, grid: Grid, em: number): boolean {
  if (longSide(box) > MAX_ARROWHEAD_EMS * em || shortSide(box) < RULE_SNAP) return false;
  if (!subpaths.some(({ points, curved }) => curved || isSlanted(points, MIN_BARB))) return false;
  const reach = boxes.grow(box, 1);
  const { horizontal, vertical } = grid.edgesAt(reach);
  const endsHere = ({ box: edge }: Rule): boolean => cornersOf(edge).some((end) => boxes.contains(reach, end));
  return horizontal.some(endsHere) !== vertical.some(endsHere);
}

/** Where edges cross, each ends on another or at the table's side. A wire ends at a part, or runs on beyond. */
function strayEdges(grid: Grid, em: number): number {
  const { box: outline } = grid;
  const { horizontal, vertical } = grid.edgesAt(boxes.grow(outline, RULE_SNAP, 0));
  if (vertical.length === 0 || horizontal.length === 0) return 0;
  const weightOf = (end: Point, axis: "x" | "y"): number => {
    const { left, right, top, bottom } = outline;
    const beyond = axis === "x" ? Math.max(left - end.x, end.x - right) : Math.max(top - end.y, end.y - bottom);
    if (beyond > -em / 2) return beyond > MAX_PADDING_EMS * em ? WEIGHT.leadsAway : 0;
    const crossing = grid.edgesAt(around(end, 2 * RULE_SNAP))[axis === "x" ? "vertical" : "horizontal"];
    return crossing.length > 0 ? 0 : WEIGHT.looseEnd;
  };
  const inner = horizontal.filter(({ box }) => box.top > outline.top + em / 2 && box.top < outline.bottom - em / 2);
  const isFragment = ({ box }: Rule): boolean =>
    boxes.overlapX(box, outline) < MAX_FRAGMENT_SHARE * boxes.width(outline);
  return (
    (inner.every(isFragment) ? inner.length * WEIGHT.fragment : 0) +
    sum(vertical, ({ box }) => sum([box.top, box.bottom], (y) => weightOf({ x: box.left, y }, "y"))) +
    sum(horizontal, ({ box }) =>
      boxes.overlapX(box, outline) < RULE_SNAP
        ? WEIGHT.leadsAway
        : sum([box.left, box.right], (x) => weightOf({ x, y: box.top }, "x")),
    )
  );
}
