import { type Box, boxes, type Point } from "@pdf/core";
import { type Diagram, type DiagramLink, type DiagramNode, textWidth } from "@pdf/extract";
import { wrap } from "../figures/wrap.ts";

/** Something that takes room in the art. Boxes are on the page, and tidied so that no two items cross. */
export interface Item {
  /** `point` is the end of a link that touches nothing. */
  form: DiagramNode["form"] | "point";
  /** Of a text, from the middle of its first line to the middle of its last. */
  box: Box;
  lines: string[];
  double?: boolean | undefined;
  parent?: Item | undefined;
}

export interface Wire extends Pick<DiagramLink, "heads" | "path" | "diamond" | "dashed"> {
  from: Item;
  to: Item;
  label?: Item | undefined;
}

export const AXES = {
  x: { start: "left", end: "right", other: "y", overlap: boxes.overlapX },
  y: { start: "top", end: "bottom", other: "x", overlap: boxes.overlapY },
} as const;
export type Axis = keyof typeof AXES;

/** The corners and sides of each form, as `Canvas.frame` takes them. */
export const BORDERS: Partial<Record<Item["form"], string>> = {
  rounded: "..''||",
  ellipse: "..''()",
  diamond: "/\\\\/||",
  other: "..''||",
};

export const hasBorder = ({ form }: Item): boolean => form !== "text" && form !== "point";
export const holds = (outer: Item, { parent }: Item): boolean => !!parent && (parent === outer || holds(outer, parent));

/** Borders this near are drawn as one. */
const SNAP_EMS = 0.22;
/** The least room that keeps two things in order. */
const HAIR_EMS = 0.05;
/** Shapes that hide more of one another cannot be drawn side by side. */
const MOST_HIDDEN = 0.9;
const ROW_EMS = 0.3;
const ASIDE_EMS = 0.45;
const PICTURE = [":::"];
const MOST_MARKS_IN_A_ROW = 12;
const MOST_MARK_ROWS = 8;

/** Fails if shapes lie on top of each other. Labels wrap at `labelWidth` columns. */
export function tidy(
  { nodes, links, fontSize }: Diagram,
  labelWidth: number,
): { items: Item[]; wires: Wire[] } | undefined {
  const items = nodes.map((node): Item => {
    const lines = node.form === "picture" ? PICTURE : node.lines.flatMap((line) => wrap(line, labelWidth));
    const slash = node.struck && lines.length === 0 ? ["/"] : [];
    return { form: node.form, box: coreOf(node), lines: [...marksOf(node), ...slash, ...lines], double: node.double };
  });
  for (const [i, item] of items.entries()) item.parent = items[nodes[i]?.parent ?? -1];
  const shapes = items.filter(hasBorder);
  const endAt = (index: number | undefined, point: Point): Item => {
    const box = boxes.aroundPoints([point]);
    const parent = shapes
      .filter((shape) => shape.lines.length === 0 && boxes.contains(shape.box, point))
      .sort((a, b) => boxes.area(a.box) - boxes.area(b.box))[0];
    return items[index ?? -1] ?? (items[items.push({ form: "point", box, lines: [" "], parent }) - 1] as Item);
  };
  const wires = links.map(({ from, to, heads, path, label, diamond, dashed }) => ({
    from: endAt(from, path[0] as Point),
    to: endAt(to, path.at(-1) as Point),
    heads,
    path,
    diamond,
    dashed,
    label: items[label ?? -1],
  }));

  const hair = HAIR_EMS * fontSize;
  snapBorders(shapes, SNAP_EMS * fontSize);
  for (const wire of wires) {
    straighten(wire, SNAP_EMS * fontSize);
    moveLabelAside(wire, ASIDE_EMS * fontSize);
    alignTextEnds(wire, ASIDE_EMS * fontSize);
  }
  levelRows(items, wires, ROW_EMS * fontSize);
  for (const [i, node] of nodes.entries())
    if (node.form === "text")
      alignWithBorder(
        items[i] as Item,
        boxes.grow(node.box, 0, links.some(({ label }) => label === i) ? fontSize / 4 : 0),
        shapes,
        fontSize,
      );
  const linked = (a: Item, b: Item): boolean =>
    wires.some(({ from, to }) => (from === a && to === b) || (from === b && to === a));
  for (const item of items.toSorted((a, b) => boxes.area(b.box) - boxes.area(a.box))) keepInParent(item, hair);
  for (const [i, a] of items.entries()) {
    for (const b of items.slice(0, i)) {
      const mayTouch = hasBorder(a) && hasBorder(b) && !linked(a, b) && a.form !== "ellipse" && b.form !== "ellipse";
      if (!holds(a, b) && !holds(b, a) && !pullApart(a, b, mayTouch, hair)) return undefined;
    }
  }
  return { items, wires };
}

function coreOf({ form, box, lines }: DiagramNode): Box {
  return boxes.grow(box, 0, form === "text" ? -boxes.height(box) / (2 * lines.length) : 0);
}

function marksOf({ marks = [] }: DiagramNode): string[] {
  if (marks.length > MOST_MARK_ROWS || marks.some((count) => count > MOST_MARKS_IN_A_ROW)) return [];
  return marks.map((count) => "#".repeat(count));
}

function snapBorders(shapes: readonly Item[], snap: number): void {
  for (const { start, end } of Object.values(AXES)) {
    const borders = shapes.flatMap(({ box }) => [start, end].map((side) => ({ box, side, at: box[side] })));
    let line = -Infinity;
    for (const { box, side, at } of borders.sort((a, b) => a.at - b.at)) {
      if (at - line > snap || (side === end && line <= box[start])) line = at;
      box[side] = line;
    }
  }
}

/** Texts that stand in one row on the page get one row in the art, with the level links between them. */
function levelRows(items: readonly Item[], wires: readonly Wire[], slack: number): void {
  const labels = new Set(wires.map(({ label }) => label));
  const texts = items.filter((item) => item.form === "text" && !labels.has(item));
  let row = -Infinity;
  for (const text of texts.sort((a, b) => a.box.top - b.box.top)) {
    if (text.box.top - row > slack) row = text.box.top;
    text.box = boxes.move(text.box, 0, row - text.box.top);
  }
  for (const wire of wires) {
    const { from, to, path } = wire;
    if (from.form === "text" && to.form === "text" && path.every(({ y }) => Math.abs(y - from.box.top) < 2 * slack))
      wire.path = path.map(({ x }) => ({ x, y: from.box.top }));
  }
}

/** A link that is nearly level, or level with the middle of a shape, is exactly so, lest rounding give it a bend. */
function straighten(wire: Wire, snap: number): void {
  const { from, to, path } = wire;
  const guides = [...[from, to].filter(hasBorder).map(({ box }) => boxes.center(box)), path[0] as Point];
  const snapped = (point: Point, axis: Axis): number =>
    guides.find((guide) => Math.abs(guide[axis] - point[axis]) < snap)?.[axis] ?? point[axis];
  wire.path = path.map((point) => ({ x: snapped(point, "x"), y: snapped(point, "y") }));
  if (from.form === "point") from.box = boxes.aroundPoints(wire.path.slice(0, 1));
  if (to.form === "point") to.box = boxes.aroundPoints(wire.path.slice(-1));
}

/** A label that is written across its line goes above it or to its right. */
function moveLabelAside({ label, path }: Wire, aside: number): void {
  if (!label) return;
  for (const [i, end] of path.entries()) {
    const line = boxes.aroundPoints([path[i - 1] ?? end, end]);
    if (i === 0 || !boxes.touches(line, boxes.grow(label.box, 0, aside))) continue;
    if (boxes.height(line) < aside / 2) label.box = boxes.move(label.box, 0, line.top - aside - label.box.bottom);
    else if (boxes.width(line) < aside / 2) label.box = boxes.move(label.box, line.right + aside - label.box.left, 0);
  }
}

/** A line of text that an arrow meets from the side goes on the arrow's row. */
function alignTextEnds({ from, to, path }: Wire, slack: number): void {
  for (const [item, end, before] of [
    [from, path[0], path[1]],
    [to, path.at(-1), path.at(-2)],
  ] as [Item, Point, Point][]) {
    const [height, above, below] = [boxes.height(item.box), item.box.top - end.y, end.y - item.box.bottom];
    if (item.form !== "text" || Math.max(above, below, Math.abs(end.y - before.y)) > slack) continue;
    if (above > 0) item.box = { ...item.box, top: end.y, bottom: end.y + height };
    else if (below > 0) item.box = { ...item.box, top: end.y - height, bottom: end.y };
  }
}

/** An address that stands level with the line between two cells stays on that line. */
function alignWithBorder(text: Item, onPage: Box, shapes: readonly Item[], em: number): void {
  if (text.lines.length > 1) return;
  const beside = shapes.filter(
    ({ box }) => boxes.overlapX(box, onPage) < em / 2 && boxes.overlapX(box, onPage) > -2 * em,
  );
  const off = (y: number): number => Math.abs(y - text.box.top);
  const [border] = beside.flatMap(({ box }) => [box.top, box.bottom]).sort((a, b) => off(a) - off(b));
  const middles = beside.map(({ box }) => off(boxes.center(box).y));
  if (border !== undefined && off(border) < boxes.height(onPage) / 2 && off(border) < Math.min(...middles))
    text.box = { ...text.box, top: border, bottom: border };
}

function keepInParent(item: Item, hair: number): void {
  if (!item.parent) return;
  const room = boxes.grow(item.parent.box, item.form === "box" && item.parent.form !== "ellipse" ? 0 : -hair);
  for (const { start, end } of Object.values(AXES))
    for (const side of [start, end]) item.box[side] = Math.max(room[start], Math.min(room[end], item.box[side]));
}

/** Trims two items that cross, along the axis in which they share least. */
function pullApart(a: Item, b: Item, mayTouch: boolean, hair: number): boolean {
  const shared = Math.min(boxes.overlapX(a.box, b.box), boxes.overlapY(a.box, b.box));
  if (shared < 0 || (shared === 0 && mayTouch)) return true;
  const [{ start, end, first, second, depth }] = Object.values(AXES)
    .flatMap(({ start, end }) =>
      [[a, b] as const, [b, a] as const].map(([first, second]) => ({
        start,
        end,
        first,
        second,
        depth: first.box[end] - second.box[start],
      })),
    )
    .sort((p, q) => p.depth - q.depth) as [
    { start: "left" | "top"; end: "right" | "bottom"; first: Item; second: Item; depth: number },
  ];
  const sizeOf = ({ box }: Item): number => box[end] - box[start];
  if (hasBorder(a) && hasBorder(b) && depth > MOST_HIDDEN * Math.min(sizeOf(a), sizeOf(b))) return false;
  // Text gives way to a box, but a round shape has empty corners to give. Two of a kind meet halfway.
  const firmness = (item: Item): number =>
    item.form === "ellipse" || item.form === "diamond" ? 0 : hasBorder(item) ? 2 : 1;
  const share = (1 + Math.sign(firmness(second) - firmness(first))) / 2;
  const retreat = (item: Item, side: typeof start | typeof end, by: number): void => {
    if (!hasBorder(item) && Math.abs(by) > sizeOf(item) / 2) item.box[side === start ? end : start] += by;
    item.box[side] += by;
  };
  retreat(first, end, -share * (depth + hair));
  retreat(second, start, (1 - share) * (depth + hair));
  return true;
}

export const widthOf = ({ lines }: Item): number => Math.max(0, ...lines.map(textWidth));
