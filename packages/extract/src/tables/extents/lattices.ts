import { type Box, boxes } from "@pdf/core";
import { connected } from "../../collections/connected.ts";
import { splitWhere } from "../../collections/statistics.ts";
import { RULE_SNAP, type Rule, type Rules } from "../../graphics/rules.ts";
import type { Edges } from "../edges.ts";

/** In points. A vertical edge nearer to the side than this is part of the frame. */
const MIN_COLUMN_WIDTH = 8;
/** A frame without columns needs so many rules to be more than a box. */
const MIN_SINGLE_COLUMN_RULES = 5;

/** The boxes in which edges cross, the smallest first. */
export function findLattices({ horizontal, vertical }: Edges): Box[] {
  if (horizontal.length === 0 || vertical.length === 0) return [];
  const all = [...horizontal, ...vertical];
  const edgesAt = boxes.index(all);
  return connected(all, ({ box }) => edgesAt(boxes.grow(box, RULE_SNAP)))
    .flatMap((group) => {
      const box = boxes.around(group);
      const down = group.filter((edge) => edge.box.left === edge.box.right).map((edge) => edge.box.left);
      const across = group.length - down.length;
      const hasColumns = down.some((x) => Math.min(x - box.left, box.right - x) > MIN_COLUMN_WIDTH);
      return (hasColumns ? across > 0 : down.length > 1 && across >= MIN_SINGLE_COLUMN_RULES)
        ? partsOf(box, group)
        : [];
    })
    .sort((a, b) => boxes.area(a) - boxes.area(b));
}

/** Two frames that nearly touch are one grid with a double rule, unless they differ on both sides. */
function partsOf(box: Box, edges: readonly Rule[]): Box[] {
  const across = edges.filter((edge) => edge.box.left < edge.box.right).sort((a, b) => a.box.top - b.box.top);
  const parts = splitWhere(across, ({ box: lower }, { box: upper }) => {
    const offset = Math.min(Math.abs(lower.left - upper.left), Math.abs(lower.right - upper.right));
    return lower.top - upper.top < 2 * RULE_SNAP && boxes.overlapX(lower, upper) > 0 && offset > MIN_COLUMN_WIDTH;
  });
  const isFrame = (rules: readonly Rule[]): boolean =>
    rules.length > 1 && rules.every((rule) => boxes.width(rule.box) > boxes.width(boxes.around(rules)) - RULE_SNAP);
  return parts.length > 1 && parts.every(isFrame) ? parts.map((rules) => boxes.around(rules)) : [box];
}

/** The lattices that are ruled down both of their sides, and lie in no other. */
export function closedFrames(lattices: readonly Box[], { vertical }: Rules): { box: Box }[] {
  if (lattices.length < 2) return [];
  const rulesAt = boxes.index(vertical);
  const isRuledAt = (x: number, box: Box): boolean =>
    rulesAt(boxes.grow({ ...box, left: x, right: x }, RULE_SNAP, 0)).some(
      (rule) => boxes.height(rule.box) > boxes.height(box) / 2,
    );
  const frames = lattices
    .filter((box) => isRuledAt(box.left, box) && isRuledAt(box.right, box))
    .map((box) => ({ box }));
  const framesAt = boxes.neighbours(frames);
  return frames.filter(
    ({ box }) => !framesAt(box).some((other) => other.box !== box && boxes.shareInside(box, other.box) === 1),
  );
}
