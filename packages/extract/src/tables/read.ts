import { type Box, boxes } from "@pdf/core";
import { RULE_SNAP, type Rule } from "../graphics/rules.ts";
import type { Line } from "../text/lines/line.ts";
import type { Boundary } from "./boundaries.ts";
import { findColumns } from "./columns.ts";
import type { Edges } from "./edges.ts";
import { findEntries } from "./entries.ts";
import { Grid } from "./grid.ts";
import { spanHeads } from "./heads.ts";
import { findRows, underlines } from "./rows.ts";
import { spanAcross, spanDown, spanUnderText } from "./spanning.ts";

/** A larger grid is graph paper or a heat map. */
const MAX_SLOTS = 10_000;
const MAX_SIGN_EMS = 1.1;
const MAX_FLOATING_SHARE = 0.8;

/** The text and the edges in an extent, and the columns that they make. */
export interface Columned {
  phrases: readonly Line[];
  box: Box;
  edges: Edges;
  columns: Boundary[];
}

/** The first step of reading text as a table. */
export function readColumns(phrases: readonly Line[], extent: Box, edgesAt: (box: Box) => Edges): Columned {
  const box = boxes.around([{ box: extent }, ...phrases]);
  const { size } = phrases[0] as Line;
  const near = edgesAt(boxes.grow(box, RULE_SNAP));
  // A stroke of one line's height that meets no other is a sign in a formula.
  const isSign = ({ box: bar }: Rule): boolean =>
    boxes.height(bar) < size * MAX_SIGN_EMS && edgesAt(boxes.grow(bar, RULE_SNAP)).horizontal.length === 0;
  const vertical = near.vertical.filter((rule) => boxes.overlapY(rule.box, box) > 2 * RULE_SNAP && !isSign(rule));
  return { phrases, box, edges: { horizontal: near.horizontal, vertical }, columns: findColumns(phrases, vertical) };
}

/** The second step: the rows, and then the cells that span. */
export function readGrid({ phrases, box, edges: near, columns }: Columned): Grid | undefined {
  const { vertical } = near;
  if (columns.length === 0 && vertical.length < 2) return undefined;
  const phrasesAt = boxes.index(phrases);
  const horizontal = near.horizontal.filter(
    (rule) =>
      boxes.overlapX(rule.box, box) > RULE_SNAP &&
      !floatsInCell(rule, vertical) &&
      !phrasesAt(boxes.grow(rule.box, RULE_SNAP)).some((phrase) => underlines(rule, phrase)),
  );
  const beside = near.horizontal.filter((rule) => boxes.overlapX(rule.box, box) <= RULE_SNAP);

  const horizontalAt = boxes.index(horizontal);
  const entries = findEntries(phrases, columns, (upper, lower) => {
    const { x, y } = boxes.center(lower);
    return horizontalAt({ left: x, right: x, top: boxes.center(upper).y, bottom: y }).length > 0;
  });
  const rows = findRows(entries, columns, horizontal);
  if (rows.length * columns.length > MAX_SLOTS) return undefined;

  const grid = new Grid(box, rows, columns, { horizontal: [...horizontal, ...beside], vertical });
  for (const entry of entries) grid.add(entry);
  spanUnderText(grid);
  spanAcross(grid);
  spanDown(grid, spanHeads(grid));
  return grid;
}

/** A short edge that meets neither side of its cell, such as a highlight's, parts no rows. */
function floatsInCell({ box }: Rule, vertical: readonly Rule[]): boolean {
  let [left, right] = [-Infinity, Infinity];
  for (const { box: side } of vertical) {
    if (side.top > box.top + RULE_SNAP || side.bottom < box.top - RULE_SNAP) continue;
    if (side.left < box.left - RULE_SNAP) left = Math.max(left, side.left);
    else if (side.left > box.right + RULE_SNAP) right = Math.min(right, side.left);
    else return false;
  }
  return right - left < Infinity && boxes.width(box) < MAX_FLOATING_SHARE * (right - left);
}
