import { type Box, boxes } from "@pdf/core";
import { type Diagram, textWidth } from "@pdf/extract";
import { Canvas, MOST_COLUMNS } from "../figures/canvas.ts";
import { AXES, type Axis, BORDERS, hasBorder, type Item, tidy, type Wire, widthOf } from "./items.ts";
import { placeLinkLabel } from "./link-labels.ts";
import { findNeeds, type Spacing } from "./needs.ts";
import { opposite, Router, type Step } from "./router.ts";
import { fitScale, type Scale } from "./scale.ts";
import { drawSequence } from "./sequence.ts";
import { drawTree } from "./tree.ts";
import { drawWires, type Placement } from "./wires.ts";

const MOST_NODES = 70;
const MOST_LINKS = 40;
const MOST_ROWS = 70;
/** Before anything is stretched: the size of a cell, and the most cells for the whole. */
const CELL_EMS = { x: 0.75, y: 2 };
const MOST_CELLS = { x: 72, y: 12 };
/** Room for links that go around the outside. */
const MARGIN = { x: 4, y: 2 };
/** Tried in turn while the art is too wide. Labels wrap at `labelWidth` columns. */
const SQUEEZES = [
  { roomy: true, labelWidth: 48, padding: 1 },
  { roomy: false, labelWidth: 48, padding: 1 },
  { roomy: false, labelWidth: 16, padding: 1 },
  { roomy: false, labelWidth: 9, padding: 1 },
  { roomy: false, labelWidth: 9, padding: 0 },
];
/** How much of the page's own spacing is left in art that is not roomy. */
const SQUEEZED = 0.05;
const MOST_SPARE = 2;

interface Attempt {
  lines: string[];
  /** Crossings, and lines that turn back on the spot. */
  tangles: number;
}

/** A diagram as lines of characters. Nothing if a reader could not follow them. */
export function drawArt(diagram: Diagram): string[] | undefined {
  const { nodes, links, fontSize } = diagram;
  if (!diagram.complete || nodes.length > MOST_NODES || links.length > MOST_LINKS) return undefined;
  if (links.some(({ lifeline }) => lifeline)) return drawSequence(diagram);
  const tree = drawTree(diagram);
  if (tree) return tree;
  for (const { roomy, labelWidth, padding } of SQUEEZES) {
    const tidied = tidy(diagram, labelWidth);
    if (!tidied) return undefined;
    let best: Attempt | undefined;
    for (let spare = 0; spare <= MOST_SPARE && best?.tangles !== 0; spare++) {
      const attempt = draw(tidied.items, tidied.wires, { roomy, spare, padding, em: fontSize });
      if (attempt === "too large") break;
      if (attempt && (!best || attempt.tangles < best.tangles)) best = attempt;
    }
    if (best) return best.tangles <= 2 + links.length / 3 ? best.lines : undefined;
  }
  return undefined;
}

function draw(items: readonly Item[], wires: readonly Wire[], spacing: Spacing): Attempt | "too large" | undefined {
  const { roomy, em } = spacing;
  const extent = boxes.around([...items, ...wires.map(({ path }) => ({ box: boxes.aroundPoints(path) }))]);
  const scaleOf = (axis: Axis): Scale => {
    const size = extent[AXES[axis].end] - extent[AXES[axis].start];
    const cellsPerPoint =
      Math.min(1 / (CELL_EMS[axis] * em), MOST_CELLS[axis] / size) * (axis === "x" && !roomy ? SQUEEZED : 1);
    const scale = fitScale(findNeeds(items, wires, axis, spacing), cellsPerPoint);
    return (place) => MARGIN[axis] + scale(place);
  };
  const [column, row] = [scaleOf("x"), scaleOf("y")];
  const [width, height] = [column(extent.right) + MARGIN.x + 1, row(extent.bottom) + MARGIN.y + 1];
  if (width - 2 * MARGIN.x > MOST_COLUMNS || height > MOST_ROWS) return "too large";

  const spanOf = ({ box }: Item): Box => ({
    left: column(box.left),
    right: column(box.right),
    top: row(box.top),
    bottom: row(box.bottom),
  });
  const places = new Map(
    items.map((item) => [item, hasBorder(item) ? spanOf(item) : placeText(item, spanOf(item), items, em)]),
  );
  if (!isSound(places)) return undefined;
  const [canvas, router] = [new Canvas(width, height), new Router(width, height)];
  for (const [item, cells] of places)
    drawItem(
      item,
      cells,
      { isGroup: items.some(({ parent }) => parent === item), middle: row(boxes.center(item.box).y) },
      canvas,
      router,
    );
  const placement: Placement = {
    cellsOf: (item) => places.get(item) as Box,
    cellOf: ({ x, y }) => ({ x: column(x), y: row(y) }),
  };
  const ways = drawWires(wires, placement, router, canvas);
  if (!ways) return undefined;
  for (const { label } of wires) if (label) canvas.erase(placement.cellsOf(label));
  for (const [{ label }, way] of ways) {
    if (!label) continue;
    const cells = placeLinkLabel(
      placement.cellsOf(label),
      way,
      [...ways.values()].filter((other) => other !== way).flat(),
      canvas,
    );
    if (!cells) return undefined;
    writeLines(label, cells, cells.top, canvas);
  }
  canvas.dropIdleRows();
  const lines = canvas.lines();
  return lines.every((line) => textWidth(line) <= MOST_COLUMNS)
    ? { lines, tangles: router.crossings + [...ways.values()].filter(hasHairpin).length }
    : undefined;
}

function hasHairpin(way: readonly Step[]): boolean {
  return way.some(({ heading }, i) => way[i + 2]?.heading === opposite(heading));
}

/** Text that has more room than it needs keeps to the side at which a shape stands, or else to the middle. */
function placeText(text: Item, span: Box, items: readonly Item[], em: number): Box {
  const beside = items.filter((item) => hasBorder(item) && boxes.overlapY(item.box, text.box) >= 0);
  const isNear = (gap: number): boolean => gap >= 0 && gap < 1.5 * em;
  const pulls =
    Number(beside.some(({ box }) => isNear(box.left - text.box.right))) -
    Number(beside.some(({ box }) => isNear(text.box.left - box.right)));
  const left = span.left + Math.floor(((boxes.width(span) + 1 - widthOf(text)) * (1 + pulls)) / 2);
  const top = span.top + Math.floor((boxes.height(span) + 1 - text.lines.length) / 2);
  return { left, top, right: left + widthOf(text) - 1, bottom: top + text.lines.length - 1 };
}

/** Whether each label has its room, with no border or other label in it. Tidying may have failed to make that. */
function isSound(places: ReadonlyMap<Item, Box>): boolean {
  const all = [...places];
  return all.every(([item, cells]) => {
    const inside = hasBorder(item) ? boxes.grow(cells, -1) : cells;
    if (boxes.width(inside) + 1 < widthOf(item) || boxes.height(inside) + 1 < item.lines.length) return false;
    if (item.lines.length === 0 || item.form === "point") return true;
    return all.every(([other, box]) => {
      if (other === item || other.form === "point" || !boxes.touches(inside, box)) return true;
      return (
        other.lines.length === 0 &&
        box.left < inside.left &&
        box.right > inside.right &&
        box.top < inside.top &&
        box.bottom > inside.bottom
      );
    });
  });
}

function drawItem(
  item: Item,
  cells: Box,
  { isGroup, middle }: { isGroup: boolean; middle: number },
  canvas: Canvas,
  router: Router,
): void {
  if (item.form === "point") return;
  const { left, top, right, bottom } = cells;
  if (hasBorder(item)) canvas.frame(cells, BORDERS[item.form], item.double ? "=" : "-");
  // The label goes on the row of the shape's middle, where its arrows are too.
  const inset = Number(hasBorder(item));
  const first = Math.max(
    top + inset,
    Math.min(bottom + 1 - inset - item.lines.length, middle - (item.lines.length >> 1)),
  );
  if (item.form === "diamond") for (const [i, x] of [left, right].entries()) canvas.put(x, first, "<>".charAt(i));
  writeLines(item, cells, first, canvas);
  const padding = 1 - inset;
  for (let y = top; y <= bottom; y++) {
    for (let x = left - padding; x <= right + padding; x++) {
      if (!isGroup) router.block(x, y);
      if (y === top || y === bottom) router.block(x, y, 0);
      if (x === left || x === right) router.block(x, y, 1);
    }
  }
}

function writeLines(item: Item, cells: Box, first: number, canvas: Canvas): void {
  const isList = item.lines.some((line) => /^(?:[•◦▪●○■–+#-]|\d+[.)]) /.test(line));
  for (const [i, line] of item.lines.entries()) {
    const width = isList ? widthOf(item) : textWidth(line);
    canvas.write(cells.left + Math.floor((boxes.width(cells) + 1 - width) / 2), first + i, line);
  }
}
