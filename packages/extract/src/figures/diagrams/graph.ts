import { boxes, type Color } from "@pdf/core";
import { groupBy, median, splitWhere, sum } from "../../collections/statistics.ts";
import { boxToPath, distanceToPath, gapBetween, lengthOf, shortSide } from "../../graphics/geometry.ts";
import type { DiagramGraph, DiagramNode } from "../../model/diagram.ts";
import { endsOf, type Figure } from "./figures.ts";
import type { Link } from "./links.ts";
import { hasText, isShape, type Node, plainNode, rowsOf, smallest } from "./nodes.ts";

const LINK_LABEL_EMS = 1.3;
/** Siblings that share more than this both ways lie over one another. */
const OVERLAP_EMS = 0.35;
const ROW_EMS = 0.7;
/** A frame that its cells fill is only their border. */
const TILED_SHARE = 0.95;
const LEAST_MARKS = 3;
const MOST_COLORS = 3;

/** A figure as plain data, with its nodes from top to bottom. */
export function toGraph(figure: Figure, complete: boolean, em: number): DiagramGraph {
  const { links, pictures, marks } = figure;
  const linked = new Set(links.flatMap(endsOf));
  const shapes = withoutOverlays(figure.shapes, linked, em);
  const quoted = [...linked].filter(({ prose }) => prose);
  const others = [...figure.texts, ...pictures, ...quoted];
  const shapesAt = boxes.index(shapes);
  const holderOf = ({ box }: { box: Node["box"] }): Node | undefined =>
    smallest(
      shapesAt(box).filter(
        (shape) => boxes.area(shape.box) > boxes.area(box) && boxes.shareInside(box, shape.box) > 0.6,
      ),
    );
  const inner = links.filter((link) => endsOf(link).length === 0);
  const marksIn = groupBy(marks, holderOf);
  // Text that shares its shape with an arrow keeps its place in it.
  const opened = new Set(
    inner.map((link) => holderOf({ box: boxes.grow(link.box, 1) })).filter((shape) => shape?.children.length === 0),
  );
  const freed = [...opened].flatMap(
    (shape) => shape?.phrases.map((phrase) => plainNode("text", phrase.box, [phrase])) ?? [],
  );

  const nodes = inReadingOrder([...shapes, ...others, ...freed], em);
  const indexOf = (node: Node | undefined): number | undefined =>
    node && nodes.includes(node) ? nodes.indexOf(node) : undefined;
  const labels = labelsOf(
    links.filter(({ lifeline }) => !lifeline),
    figure.texts.filter((text) => !linked.has(text) && text.box.top - (holderOf(text)?.box.top ?? -Infinity) > em),
    shapes,
    em,
  );
  const isSequence = links.some(({ lifeline }) => lifeline);
  const rankOf = ({ from, to, box }: Link): number =>
    isSequence ? box.top : (indexOf(from ?? to) ?? nodes.length) * nodes.length + (indexOf(to) ?? 0);
  const describe = (node: Node): DiagramNode => ({
    form: node.form,
    box: node.box,
    lines: node.children.length > 0 || opened.has(node) ? [] : rowsOf(node.phrases),
    fill: node.fill?.color,
    outline: node.outline,
    parent: node.prose ? undefined : indexOf(isShape(node) ? shapeAround(node, shapes) : holderOf(node)),
    marks: node.children.length === 0 ? countByRow(marksIn.get(node) ?? []) : undefined,
    quoted: node.prose || undefined,
  });
  return {
    nodes: nodes.map(describe),
    links: links
      .toSorted((a, b) => rankOf(a) - rankOf(b))
      .map((link) => {
        const { from, to, heads, path, color, dashed, diamond, lifeline } = link;
        const label = indexOf(labels.get(link));
        return { from: indexOf(from), to: indexOf(to), heads, path, label, color, dashed, diamond, lifeline };
      }),
    complete,
    colors: mainColors(figure),
    fontSize: median(nodes.flatMap(({ phrases }) => phrases.map(({ size }) => size))) ?? em,
  };
}

function shapeAround({ parent }: Node, shapes: readonly Node[]): Node | undefined {
  return !parent || shapes.includes(parent) ? parent : shapeAround(parent, shapes);
}

/** Leaves out shapes without a label or link of their own that lie across others, such as shadows and highlights. */
function withoutOverlays(shapes: readonly Node[], linked: ReadonlySet<Node>, em: number): Node[] {
  const shapesAt = boxes.index(shapes);
  const crosses = (a: Node, b: Node): boolean =>
    gapBetween(a.box, b.box) < -OVERLAP_EMS * em &&
    boxes.shareInside(a.box, b.box) < 0.9 &&
    boxes.shareInside(b.box, a.box) < 0.9;
  return shapes.filter(
    (shape) =>
      linked.has(shape) ||
      (shape.phrases.length > 0 && shape.children.length === 0) ||
      (sum(shape.children, ({ box }) => boxes.area(box)) < TILED_SHARE * boxes.area(shape.box) &&
        !shapesAt(shape.box).some(
          (other) =>
            crosses(shape, other) &&
            (hasText(other) || other.order > shape.order) &&
            (other.children.length === 0 || !shape.fill),
        )),
  );
}

function inReadingOrder(nodes: readonly Node[], em: number): Node[] {
  const levelOf = ({ box, children }: Node): number => (children.length > 0 ? box.top : boxes.center(box).y);
  const rows = splitWhere(
    nodes.toSorted((a, b) => levelOf(a) - levelOf(b)),
    (node, _, [first]) => levelOf(node) - levelOf(first as Node) > ROW_EMS * em,
  );
  return rows.flatMap((row) => row.sort((a, b) => a.box.left - b.box.left));
}

/** Gives each link the nearest text that stands nearer to it than to any shape. */
function labelsOf(
  links: readonly Link[],
  texts: readonly Node[],
  shapes: readonly Node[],
  em: number,
): Map<Link, Node> {
  const leaves = shapes.filter(({ children }) => children.length === 0);
  const pairs = texts.flatMap((text) => {
    const fromShapes = Math.min(...leaves.map(({ box }) => Math.max(0, gapBetween(box, text.box))));
    return links
      .map((link) => ({
        text,
        link,
        gap: boxToPath(text.box, link.path),
        off: distanceToPath(boxes.center(text.box), link.path),
      }))
      .filter(
        ({ gap, link }) =>
          gap < LINK_LABEL_EMS * em &&
          gap <= fromShapes + 0.3 * em &&
          lengthOf(link.path) > shortSide(text.box) &&
          !endsOf(link).some(({ prose }) => prose),
      );
  });
  const labels = new Map<Link, Node>();
  const taken = new Set<Node>();
  // What stands all along an arrow that joins nothing is its scale.
  const pairsOf = groupBy(pairs, ({ link }) => link);
  const own = pairs.filter(({ link }) => endsOf(link).length > 0 || (pairsOf.get(link)?.length ?? 0) < LEAST_MARKS);
  for (const { text, link } of own.sort((a, b) => a.gap + a.off - b.gap - b.off)) {
    if (labels.has(link) || taken.has(text)) continue;
    taken.add(text);
    labels.set(link, text);
  }
  return labels;
}

function countByRow(marks: readonly Node[]): number[] | undefined {
  const plain = marks.filter(({ form }) => form === "box" || form === "ellipse");
  if (plain.length < LEAST_MARKS) return undefined;
  const rows = splitWhere(
    plain.toSorted((a, b) => a.box.top - b.box.top),
    (mark, last) => boxes.overlapY(mark.box, last.box) <= 0,
  );
  return rows.map((row) => row.length);
}

function mainColors({ shapes, marks, clutter, links }: Figure): Color[] {
  const byColor = groupBy(
    [...shapes.filter(({ children }) => children.length === 0), ...marks, ...clutter, ...links],
    ({ color }) => color,
  );
  return [...byColor]
    .map(([color, parts]) => ({ color, ink: sum(parts, ({ box }) => boxes.width(box) + boxes.height(box)) }))
    .sort((a, b) => b.ink - a.ink)
    .flatMap(({ color }) => color ?? [])
    .slice(0, MOST_COLORS);
}
