import { type Box, boxes } from "@pdf/core";
import { connected } from "../collections/connected.ts";
import { mergeRules, RULE_SNAP, type Rules } from "../graphics/rules.ts";
import type { Region } from "./regions.ts";

/** The rules, with the edges of shaded cells: tinted rectangles that lie side by side. */
export function withShadeEdges({ horizontal, vertical, shades }: Rules): Pick<Region, "horizontal" | "vertical"> {
  if (shades.length < 4) return { horizontal, vertical };
  const near = boxes.neighbours(shades);
  const isInner = ({ box }: { box: Box }): boolean =>
    near(box).some(
      (outer) =>
        boxes.shareInside(box, outer.box) > 0.95 &&
        boxes.area(outer.box) > 1.02 * boxes.area(box) &&
        boxes.width(outer.box) - boxes.width(box) < 24,
    );
  const cells = shades
    .filter((shade) => !isInner(shade))
    .filter(({ box }) =>
      near(boxes.grow(box, RULE_SNAP, 0)).some(
        (other) =>
          Math.abs(boxes.overlapX(box, other.box)) < RULE_SNAP &&
          Math.abs(other.box.top - box.top) < 1 &&
          Math.abs(other.box.bottom - box.bottom) < 1,
      ),
    );
  if (cells.length === 0) return { horizontal, vertical };
  const across = cells.flatMap(({ box }) => [
    { ...box, bottom: box.top },
    { ...box, top: box.bottom },
  ]);
  const down = cells.flatMap(({ box }) => [
    { ...box, right: box.left },
    { ...box, left: box.right },
  ]);
  return {
    horizontal: mergeRules([...horizontal.map((rule) => rule.box), ...across], "horizontal"),
    vertical: mergeRules([...vertical.map((rule) => rule.box), ...down], "vertical"),
  };
}

/** Regions in which rules cross, smallest first, so that a table wins over the frame around it. */
export function findGrids(rules: Pick<Region, "horizontal" | "vertical">): Region[] {
  const all = [...rules.horizontal, ...rules.vertical];
  const rulesAt = boxes.index(all);
  return connected(all, ({ box }) => rulesAt(boxes.grow(box, RULE_SNAP)))
    .map(
      (group): Region => ({
        box: boxes.around(group),
        evidence: "grid",
        horizontal: group.filter(({ box }) => box.top === box.bottom),
        vertical: group.filter(({ box }) => box.left === box.right),
      }),
    )
    .filter(
      ({ box, horizontal, vertical }) =>
        horizontal.length >= 1 &&
        horizontal.length + vertical.length >= 3 &&
        (vertical.some((rule) => rule.box.left > box.left + 8 && rule.box.left < box.right - 8) ||
          (vertical.length >= 2 && horizontal.length >= 5)),
    )
    .sort((a, b) => boxes.area(a.box) - boxes.area(b.box));
}
