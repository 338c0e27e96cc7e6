import { boxes, type Color, type Point } from "@pdf/core";
import { groupBy, median, splitWhere, sum } from "../../collections/statistics.ts";
import { beyond, boxToPath, gapBetween } from "../../graphics/geometry.ts";
import type { DiagramGraph, DiagramNode } from "../../model/diagram.ts";
import { wordsOf } from "../../text/lines/line.ts";
import type { Figure } from "./figures.ts";
import { labelsOf } from "./link-labels.ts";
import { endsOf, type Link } from "./links.ts";
import { hasText, isShape, type Node, plainNode, rowsOf, smallest } from "./nodes.ts";

/** Siblings that share more than this both ways lie over one another. */
const OVERLAP_EMS = 0.35;
const ROW_EMS = 0.7;
/** A frame that its cells fill is only their border. */
const TILED_SHARE = 0.95;
/** A word that is more of its line says no more than the line. */
const WORD_SHARE = 0.7;
const LEAST_MARKS = 3;
const MOST_COLORS = 3;

/** A figure as plain data, with its nodes from top to bottom. */
export function toGraph(figure: Figure, complete: boolean, em: number): DiagramGraph {
  const { pictures, marks, asides } = figure;
  const links = figure.links.map((link) => (link.doubtful ? { ...link, from: undefined, to: undefined } : link));
  const linked = new Set(links.flatMap(endsOf));
  // A box that lies on a link is only the ground of its label.
  const plates = new Set(links.flatMap((link) => link.plates ?? []));
  const plated = new Map(
    links.flatMap((link) => {
      const phrases = link.plates?.flatMap((plate) => plate.phrases) ?? [];
      return phrases.length > 0 ? [[link, plainNode("text", boxes.around(phrases), phrases)] as const] : [];
    }),
  );
  const shapes = withoutOverlays(
    figure.shapes.filter((shape) => !plates.has(shape)),
    linked,
    em,
  );
  const quoted = [...linked].filter(({ prose }) => prose);
  const others = [...figure.texts, ...plated.values(), ...pictures, ...quoted];
  const shapesAt = boxes.index(shapes);
  const holderOf = ({ box }: { box: Node["box"] }): Node | undefined =>
    smallest(
      shapesAt(box).filter(
        (shape) => boxes.area(shape.box) > boxes.area(box) && boxes.shareInside(box, shape.box) > 0.6,
      ),
    );
  const inner = links.filter((link) => endsOf(link).length === 0 && !link.doubtful);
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
  const isTitle = (text: Node): boolean =>
    text.box.top - (holderOf(text)?.box.top ?? -Infinity) < em &&
    !links.some(({ from, to, path }) => from === to && boxToPath(text.box, path) < em);
  const { labels, isCertain } = labelsOf(
    links.filter((link) => !link.lifeline && !plated.has(link)),
    figure.texts.filter((text) => !linked.has(text) && !asides.some(({ label }) => label === text) && !isTitle(text)),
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
    double: node.double || undefined,
    struck: node.struck || undefined,
    doubtful: wordsOf(node.phrases).some(({ formula }) => formula && formula.latex === undefined) || undefined,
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
        const label = indexOf(plated.get(link) ?? labels.get(link));
        return {
          from: indexOf(from),
          to: indexOf(to),
          heads,
          path,
          word: wordAt(link),
          label,
          color,
          dashed,
          diamond,
          lifeline,
        };
      }),
    ...(asides.length > 0 && {
      asides: asides.map(({ kind, nodes: own, label }) => ({
        kind,
        nodes: own.flatMap((node) => indexOf(node) ?? []).sort((a, b) => a - b),
        label: indexOf(label),
      })),
    }),
    complete: complete && isCertain,
    colors: mainColors(figure),
    fontSize: median(nodes.flatMap(({ phrases }) => phrases.map(({ size }) => size))) ?? em,
  };
}

/** An arrow that comes from above or below means one word of a line. */
function wordAt({ to, heads, path }: Link): string | undefined {
  const [line, other] = to?.prose && heads === 1 ? to.phrases : [];
  const head = path.at(-1) as Point;
  if (!line || other || (head.y > line.box.top && head.y < line.box.bottom)) return undefined;
  const before = beyond(path, -1);
  if (Math.abs(head.x - before.x) > Math.abs(head.y - before.y)) return undefined;
  const word = line.words.find(({ box }) => box.left < head.x && head.x < box.right);
  return word && boxes.width(word.box) < WORD_SHARE * boxes.width(line.box) ? word.text : undefined;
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
