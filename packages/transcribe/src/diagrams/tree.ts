// A tree is drawn level by level, with a bar from which the children of a node hang.

import { boxes } from "@pdf/core";
import { type Diagram, type DiagramLink, type DiagramNode, textWidth } from "@pdf/extract";
import { Canvas, MOST_COLUMNS } from "../figures/canvas.ts";
import { BORDERS } from "./items.ts";
import { labelOf } from "./names.ts";

interface Branch {
  node: DiagramNode;
  /** Of the link from its parent. */
  label: string;
  children: Branch[];
  /** The columns that it takes with all below it, and the one among them that its middle has. */
  width: number;
  middle: number;
  /** Of its first column, from that of its parent. */
  offset: number;
}

/** A child stands at least so far below its parent. */
const LEAST_DROP_EMS = 0.4;
/** An only child this near its parent's middle hangs straight down. Any other keeps its side, as a search tree needs. */
const PLUMB_EMS = 0.3;
const SIDE_STEP = 4;
const GAP = 2;
/** The stem, the bar, and the way down with its label. */
const LINK_ROWS = 3;

const inset = ({ form }: DiagramNode): number => Number(form !== "text");
const widthOf = (node: DiagramNode): number => Math.max(...node.lines.map(textWidth)) + 4 * inset(node);
const heightOf = (node: DiagramNode): number => node.lines.length + 2 * inset(node);

/** Nothing unless the diagram is one tree that forks, grows downwards and fits. */
export function drawTree(diagram: Diagram): string[] | undefined {
  const { nodes, links, fontSize } = diagram;
  const edges = links.map((link) => orient(link, diagram));
  const [first] = edges;
  if (!first || !edges.every((edge) => edge !== undefined)) return undefined;
  const labels = new Set(links.map(({ label }) => nodes[label ?? -1]));
  const [children, parents] = [new Set(edges.map(({ child }) => child)), new Set(edges.map(({ parent }) => parent))];
  const [top, other] = nodes.filter((node) => !labels.has(node) && !children.has(node));
  const isTree = top && !other && children.size === edges.length && parents.size < edges.length;
  if (!isTree || edges.some(({ head }) => head !== first.head)) return undefined;

  const grow = (node: DiagramNode, label: string): Branch => {
    const own = edges.filter(({ parent }) => parent === node).sort((a, b) => a.child.box.left - b.child.box.left);
    return layOut(
      node,
      label,
      own.map((edge) => grow(edge.child, edge.label)),
      fontSize,
    );
  };
  const root = grow(top, "");
  if (root.width > MOST_COLUMNS) return undefined;
  const levels = [[root]];
  for (const level of levels)
    if (level.some(({ children }) => children.length > 0)) levels.push(level.flatMap(({ children }) => children));
  const heights = levels.map((level) => Math.max(...level.map(({ node }) => heightOf(node))) + LINK_ROWS + 1);
  const canvas = new Canvas(
    root.width + 1,
    heights.reduce((a, b) => a + b),
  );
  draw(root, { left: 0, top: 0, heights }, first.head, canvas);
  return canvas.lines();
}

interface Edge {
  parent: DiagramNode;
  child: DiagramNode;
  label: string;
  head: "none" | "child" | "parent";
}

function orient(
  { from, to, heads, label, diamond, dashed }: DiagramLink,
  { nodes, fontSize }: Diagram,
): Edge | undefined {
  const [source, target, text] = [from, to, label].map((index) => nodes[index ?? -1]);
  if (!source || !target || heads === 2 || diamond || dashed) return undefined;
  const [parent, child] = source.box.top < target.box.top ? [source, target] : [target, source];
  const isPlain = (node: DiagramNode): boolean =>
    node.lines.length > 0 && !node.quoted && node.parent === undefined && node.form !== "diamond";
  if (![parent, child].every(isPlain) || child.box.top - parent.box.bottom < LEAST_DROP_EMS * fontSize)
    return undefined;
  return {
    parent,
    child,
    label: text ? labelOf(text) : "",
    head: heads === 0 ? "none" : target === child ? "child" : "parent",
  };
}

function layOut(node: DiagramNode, label: string, children: Branch[], em: number): Branch {
  let end = 0;
  for (const child of children) {
    child.offset = end;
    end += child.width + GAP;
  }
  const middles = children.map(({ offset, middle }) => offset + middle);
  const [only, second] = children;
  const lean = only && !second ? boxes.center(node.box).x - boxes.center(only.node.box).x : 0;
  const over =
    (((middles[0] ?? 0) + (middles.at(-1) ?? 0)) >> 1) +
    (Math.abs(lean) > PLUMB_EMS * em ? Math.sign(lean) * SIDE_STEP : 0);
  const half = widthOf(node) >> 1;
  const shift = Math.max(0, half - over);
  for (const child of children) child.offset += shift;
  const middle = over + shift;
  const right = Math.max(widthOf(node) - half, label ? GAP + textWidth(label) : 0);
  return { node, label, children, middle, offset: 0, width: Math.max(middle + right, shift + end - GAP) };
}

function draw(
  branch: Branch,
  at: { left: number; top: number; heights: readonly number[] },
  head: Edge["head"],
  canvas: Canvas,
): void {
  const { node, children } = branch;
  const {
    top,
    heights: [height = 0, ...heights],
  } = at;
  const x = at.left + branch.middle;
  const left = x - (widthOf(node) >> 1);
  const below = top + heightOf(node);
  if (inset(node))
    canvas.frame(
      { left, top, right: left + widthOf(node) - 1, bottom: below - 1 },
      BORDERS[node.form],
      node.double ? "=" : "-",
    );
  for (const [i, line] of node.lines.entries()) canvas.write(x - (textWidth(line) >> 1), top + inset(node) + i, line);
  if (children.length === 0) return;

  const next = top + height - Number(head !== "child");
  const bar = top + height - LINK_ROWS;
  const columns = children.map(({ offset, middle }) => at.left + offset + middle);
  for (let y = below; y < bar; y++) canvas.put(x, y, y === below && head === "parent" ? "^" : "|");
  const [from, to] = [Math.min(x, ...columns), Math.max(x, ...columns)];
  for (let column = from; column <= to; column++)
    canvas.put(column, bar, from === to ? "|" : column === x || columns.includes(column) ? "+" : "-");
  for (const [i, child] of children.entries()) {
    const column = columns[i] as number;
    canvas.put(column, bar + 1, "|");
    canvas.write(column + GAP, bar + 1, child.label);
    if (head === "child") canvas.put(column, bar + 2, "v");
    draw(child, { left: at.left + child.offset, top: next, heights }, head, canvas);
  }
}
