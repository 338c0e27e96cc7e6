import { type Box, boxes, type Point } from "@pdf/core";
import { AXES, type Axis, hasBorder, holds, type Item, type Wire, widthOf } from "./items.ts";
import type { Need } from "./scale.ts";

/** In cells, from border to border: between neighbours, for an arrow between them, and around a group's members. */
const APART = { x: 2, y: 1 };
const LINKED = { x: 5, y: 3 };
const INSET = { x: 2, y: 1 };
const STRAIGHT_EMS = 0.12;

export interface Spacing {
  /** Rows that are added beside links, and twice as many columns. */
  spare: number;
  /** Columns between a label and its border. */
  padding: number;
  /** Cells of one size on the page get one size in the art. */
  roomy: boolean;
  em: number;
}

/** The room that the items, and the links between them, need along an axis. */
export function findNeeds(
  items: readonly Item[],
  wires: readonly Wire[],
  axis: Axis,
  { spare, padding, roomy, em }: Spacing,
): Need[] {
  const { start, end, other } = AXES[axis];
  const extra = axis === "x" ? 2 * spare : spare;
  const needs: Need[] = items.map((item) => {
    const alike = axis === "x" && roomy && hasBorder(item) ? items.filter((each) => isLike(each, item, em)) : [item];
    return [item.box[start], item.box[end], Math.max(...alike.map((each) => sizeOf(each, axis, padding)))];
  });
  const keep = (before: number, after: number, cells: number): void => {
    if (after > before) needs.push([before, after, cells]);
  };
  const keepApart = (a: Box, b: Box, cells: number): void => {
    keep(a[end], b[start], cells);
    keep(b[end], a[start], cells);
  };
  const keepInside = (outer: Box, inner: Box, cells: number): void => {
    keep(outer[start], inner[start], cells);
    keep(inner[end], outer[end], cells);
  };
  const labels = new Set(wires.map(({ label }) => label));
  const wired = new Set(wires.flatMap(({ from, to }) => [from, to]));

  for (const [i, a] of items.entries()) {
    if (a.parent) keepInside(a.parent.box, a.box, INSET[axis] + (wired.has(a) ? extra : 0));
    for (const b of items.slice(0, i)) {
      if (holds(a, b) || holds(b, a)) continue;
      if (partingAxis(a.box, b.box) === axis)
        keepApart(a.box, b.box, APART[axis] + (wired.has(a) && wired.has(b) ? extra : 0));
      else if (axis === "y" && hasBorder(a) !== hasBorder(b) && -boxes.overlapX(a.box, b.box) < 2 * em) {
        const [shape, text] = hasBorder(a) ? [a, b] : [b, a];
        if (!labels.has(text) && text.box.top > shape.box.top && text.box.bottom < shape.box.bottom)
          keepInside(shape.box, text.box, 1);
      }
    }
  }
  for (const { from, to, heads } of wires) {
    const bare = from.form === "point" && to.form === "point";
    const texts = axis === "x" ? Number(from.form === "text") + Number(to.form === "text") : 0;
    const cells =
      bare && axis === "y"
        ? 1
        : LINKED[axis] + texts + Number(heads === 2) + extra - (axis === "x" ? 2 * (1 - padding) : 0);
    if (holds(from, to)) keepInside(from.box, to.box, LINKED[axis]);
    else if (holds(to, from)) keepInside(to.box, from.box, LINKED[axis]);
    else if (partingAxis(from.box, to.box) === axis) keepApart(from.box, to.box, cells);
    // A slanted link becomes an elbow, for which there must be room above its lower end.
    else if (axis === "y" && boxes.overlapY(from.box, to.box) < 0) keepApart(from.box, to.box, LINKED.y - 1);
  }

  // Each link needs a cell of its own on the side that faces its other end.
  for (const item of [...wired].filter(hasBorder)) {
    const partners = wires.flatMap(({ from, to, path }) =>
      from === item
        ? { partner: to, end: path[0] as Point }
        : to === item
          ? { partner: from, end: path.at(-1) as Point }
          : [],
    );
    const facing = partners.filter(({ partner }) => partner !== item && partingAxis(item.box, partner.box) === other);
    for (const sign of [-1, 1]) {
      const side = facing.filter(({ end }) => sign * (end[other] - boxes.center(item.box)[other]) > 0);
      const spots = new Set(side.map(({ end }) => Math.round(end[axis] / (STRAIGHT_EMS * em))));
      needs.push([item.box[start], item.box[end], APART[axis] * spots.size + 1]);
    }
  }

  const lanes = wires.flatMap((wire) => lanesOf(wire.path, axis, STRAIGHT_EMS * em).map((box) => ({ wire, box })));
  for (const [i, { wire, box }] of lanes.entries()) {
    for (const item of items) {
      const isEnd = item === wire.from || item === wire.to;
      const within = box[start] > item.box[start] && box[end] < item.box[end];
      const alongside = AXES[other].overlap(box, item.box) >= 0;
      if (hasBorder(item) && within && (isEnd || alongside)) keepInside(item.box, box, 1);
      else if (alongside && (hasBorder(item) || !isEnd)) keepApart(item.box, box, APART[axis] + Number(isEnd));
    }
    for (const lane of lanes.slice(0, i)) {
      const distinct = Math.abs(lane.box[start] - box[start]) > 2 * STRAIGHT_EMS * em;
      if (distinct && AXES[other].overlap(box, lane.box) > 0) keepApart(box, lane.box, APART[axis]);
    }
  }
  return needs;
}

function isLike({ box: a, form }: Item, { box: b }: Item, em: number): boolean {
  return (
    form !== "text" &&
    a.top === b.top &&
    a.bottom === b.bottom &&
    Math.abs(boxes.width(a) - boxes.width(b)) < STRAIGHT_EMS * em
  );
}

function sizeOf(item: Item, axis: Axis, padding: number): number {
  const inside = axis === "x" ? widthOf(item) : item.lines.length;
  if (!hasBorder(item)) return inside - 1;
  return Math.max(1, inside) + 1 + (axis === "x" ? 2 * padding : 0);
}

/** The axis along which two things are further apart. */
function partingAxis(a: Box, b: Box): Axis {
  return boxes.overlapX(a, b) < boxes.overlapY(a, b) ? "x" : "y";
}

/** The stretches of a path that keep one place along an axis: straight runs, and the turning points of curves. */
function lanesOf(path: readonly Point[], axis: Axis, slack: number): Box[] {
  const { start, end, other } = AXES[axis];
  return path.flatMap((point, i) => {
    const [before, after] = [path[i - 1], path[i + 1]];
    if (!before) return [];
    const step = point[axis] - before[axis];
    const runs = Math.abs(step) < slack && Math.abs(point[other] - before[other]) > 2 * slack;
    const turnsBack = after && step * (after[axis] - point[axis]) < 0;
    if (!runs && !turnsBack) return [];
    const box = boxes.aroundPoints(runs || !after ? [before, point] : [before, point, after]);
    return { ...box, [start]: point[axis], [end]: point[axis] };
  });
}
