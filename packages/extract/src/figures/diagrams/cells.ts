import { type Box, boxes, type Point } from "@pdf/core";
import { connected } from "../../collections/connected.ts";
import { closing, cornersOf, distanceToPath, longSide, sameBox, shortSide } from "../../graphics/geometry.ts";
import { mergeRules } from "../../graphics/rules.ts";
import type { Body, Parts, Stroke } from "./parts.ts";

/** How far the end of a line may miss the border that it is drawn to. */
const SNAP_EMS = 0.2;
const NARROWEST_CELL_EMS = 0.5;
const MOST_PYRAMID_CORNERS = 4;

/** A straight line along an axis, without an arrowhead. */
export function isRule({ path, heads, box }: Stroke): boolean {
  return heads === 0 && path.length === 2 && shortSide(boxes.aroundPoints(path)) < 0.02 * longSide(box);
}

export const isAcross = ({ box }: { box: Box }): boolean => boxes.width(box) > boxes.height(box);

/** Makes boxes of lines that close a frame, and cuts boxes into the cells that lines divide them into. */
export function findCells(parts: Parts, em: number): Parts {
  const snap = SNAP_EMS * em;
  const rules = parts.strokes.filter(isRule);
  const rulesAt = boxes.index(rules);
  const used = new Set<Stroke>();
  const frames = connected(rules, ({ box }) => rulesAt(boxes.grow(box, snap))).flatMap((lines): Body[] => {
    const box = frameOf(lines, snap);
    if (!box || shortSide(box) < NARROWEST_CELL_EMS * em) return [];
    const inner = boxes.grow(box, -snap);
    for (const line of lines)
      if (!boxes.touches(line.box, inner) && boxes.touches(line.box, boxes.grow(box, snap))) used.add(line);
    const { order, color } = lines[0] as Stroke;
    return [{ box, order, color, form: "box", ring: cornersOf(box), fill: undefined, outline: color ?? 0 }];
  });

  const divide = (body: Body): Body[] => {
    if (body.form === "other") return intoLayers(body, rulesAt(body.box), used, em);
    if (body.form !== "box" && body.form !== "rounded") return [body];
    const inner = boxes.grow(body.box, -NARROWEST_CELL_EMS * em);
    if (shortSide(inner) <= 0) return [body];
    const inside = rulesAt(inner).filter(({ order }) => order >= body.order || !body.fill);
    for (const across of [true, false]) {
      const [start, end, low, high] = across
        ? (["left", "right", "top", "bottom"] as const)
        : (["top", "bottom", "left", "right"] as const);
      const dividers = inside.filter(
        (rule) =>
          isAcross(rule) === across &&
          rule.box[start] < body.box[start] + snap &&
          rule.box[end] > body.box[end] - snap &&
          // A line that only passes through has business elsewhere.
          (used.has(rule) || Math.min(body.box[start] - rule.box[start], rule.box[end] - body.box[end]) < em),
      );
      if (dividers.length === 0) continue;
      for (const divider of dividers) used.add(divider);
      const cuts = dividers.map(({ box }) => (box[low] + box[high]) / 2).sort((a, b) => a - b);
      const edges = [
        body.box[low],
        ...cuts.filter((cut, i) => cut - (cuts[i - 1] ?? -Infinity) > snap),
        body.box[high],
      ];
      return edges.slice(1).flatMap((edge, i) => {
        const box = { ...body.box, [low]: edges[i], [high]: edge };
        return divide({ ...body, box, form: "box", ring: cornersOf(box), outline: body.outline ?? dividers[0]?.color });
      });
    }
    return [body];
  };
  const strokesAt = boxes.index(parts.strokes);
  const bodies = [...parts.bodies, ...frames].flatMap(divide).map((body) => {
    const slashes = body.form === "box" ? strokesAt(body.box).filter((line) => isDiagonal(line, body.box, snap)) : [];
    for (const slash of slashes) used.add(slash);
    return slashes.length > 0 ? { ...body, struck: true } : body;
  });
  const bodiesAt = boxes.index(bodies);
  const linesBorder = (rule: Stroke): boolean =>
    isRule(rule) &&
    bodiesAt(boxes.grow(rule.box, snap)).some(
      ({ box }) =>
        cornersOf(rule.box).every((corner) => boxes.contains(boxes.grow(box, 2 * snap), corner)) &&
        !boxes.touches(rule.box, boxes.grow(box, -snap)),
    );
  return { ...parts, bodies, strokes: parts.strokes.filter((stroke) => !used.has(stroke) && !linesBorder(stroke)) };
}

function isDiagonal({ heads, path }: Stroke, cell: Box, snap: number): boolean {
  return (
    heads === 0 && path.length === 2 && shortSide(cell) > 2 * snap && sameBox(boxes.aroundPoints(path), cell, snap)
  );
}

/** Cuts a pyramid or a funnel at the level lines that run from one of its sides to the other. */
function intoLayers(body: Body, rules: readonly Stroke[], used: Set<Stroke>, em: number): Body[] {
  const { ring, box } = body;
  if (ring.length > MOST_PYRAMID_CORNERS) return [body];
  const inner = boxes.grow(box, -NARROWEST_CELL_EMS * em);
  const dividers = rules.filter(
    (rule) =>
      isAcross(rule) &&
      boxes.touches(rule.box, inner) &&
      rule.path.every((end) => distanceToPath(end, closing(ring)) < NARROWEST_CELL_EMS * em),
  );
  if (dividers.length === 0) return [body];
  for (const divider of dividers) used.add(divider);
  const cuts = dividers
    .map(({ path }) => path.toSorted((a, b) => a.x - b.x) as [Point, Point])
    .sort(([a], [b]) => a.y - b.y);
  return [undefined, ...cuts].map((above, i) => {
    const below = cuts[i];
    const own = ring.filter(({ y }) => y > (above?.[0].y ?? -Infinity) && y < (below?.[0].y ?? Infinity));
    const side = own.sort((a, b) => a.x - b.x);
    const layer = [...(above ?? side), ...(below ?? side).toReversed()];
    return { ...body, ring: layer, box: boxes.aroundPoints(layer) };
  });
}

/** The rectangle between the outermost lines, if they cover its four sides. They may overshoot it. */
function frameOf(lines: readonly Stroke[], snap: number): Box | undefined {
  const merged = (across: boolean): { box: Box }[] =>
    mergeRules(
      lines.filter((line) => isAcross(line) === across).map(({ box }) => box),
      across ? "horizontal" : "vertical",
    );
  const [horizontal, vertical] = [merged(true), merged(false)];
  if (horizontal.length < 2 || vertical.length < 2) return undefined;
  const { top, bottom } = boxes.around(horizontal);
  const { left, right } = boxes.around(vertical);
  const frame = { left, top, right, bottom };
  const isCovered = (side: Box): boolean =>
    [...horizontal, ...vertical].some(({ box }) =>
      cornersOf(side).every((corner) => boxes.contains(boxes.grow(box, snap), corner)),
    );
  const sides = [{ bottom: top }, { top: bottom }, { right: left }, { left: right }];
  return sides.every((side) => isCovered({ ...frame, ...side })) ? frame : undefined;
}
