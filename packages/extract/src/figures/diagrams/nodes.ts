import { type Box, boxes } from "@pdf/core";
import { groupBy, share, sum } from "../../collections/statistics.ts";
import { cornersOf, distance, encloses, misalignment, sameBox, shortSide } from "../../graphics/geometry.ts";
import { isCodeLine } from "../../text/code-syntax.ts";
import { intoRows, type Line, makeLine } from "../../text/lines/line.ts";
import { textOf } from "../../text/lines/spans.ts";
import { textWidth } from "../../text/text-width.ts";
import type { Body } from "./parts.ts";

/** A body with what stands in it. */
export interface Node extends Body {
  phrases: Line[];
  parent?: Node | undefined;
  children: Node[];
  /** Text that belongs to the page's prose or code, whatever touches it. */
  prose?: boolean;
}

/** A node for what has no outline: a text or a picture. */
export function plainNode(form: "text" | "picture", box: Box, phrases: Line[] = []): Node {
  return {
    form,
    box,
    ring: cornersOf(box),
    order: 0,
    color: undefined,
    fill: undefined,
    outline: undefined,
    phrases,
    children: [],
  };
}

export const hasText = (node: Node): boolean => node.phrases.length > 0 || node.children.some(hasText);
export const isOutlined = ({ outline }: Body): boolean => outline !== undefined;
export const isShape = ({ form }: Node): boolean => form !== "text" && form !== "picture";

/** Two outlines this close are one, such as the two sides of a border. */
const TWIN_EMS = 0.3;
/** So much of a thing lies in the node that holds it. */
const HELD_SHARE = 0.9;
const TEXT_HELD_SHARE = 0.5;
/** A box and its name, side by side, are no sentence with a framed word. */
const MOST_CAPTION_WORDS = 3;
/** Text that is this much smaller than a shape's label, and sticks out or stands aside, belongs to something else. */
export const SMALL_PRINT = 0.8;
const RING_GAP_EMS = 0.5;
/** In points. */
const LEAST_RING_GAP = 0.7;
const WHITE = 0xffffff;

/** Nests the bodies that can be seen, and gives each the text that stands in it. Phrases are cut at their borders. */
export function findNodes(
  bodies: readonly Body[],
  phrases: readonly Line[],
  em: number,
): { nodes: Node[]; phrases: Line[] } {
  const all = withoutTwins(visible(bodies), em).map((body): Node => ({ ...body, phrases: [], children: [] }));
  const nodesAt = boxes.index(all);
  const highlights = new Set<Node>();
  const holderOf = (box: Box): Node | undefined =>
    smallest(
      nodesAt(box).filter(
        (node) =>
          !highlights.has(node) &&
          boxes.shareInside(box, node.box) > TEXT_HELD_SHARE &&
          (node.form !== "other" || encloses(node.ring, boxes.center(box))),
      ),
    );
  const cut = phrases.flatMap((phrase) => {
    const holder = holderOf(phrase.box);
    const pieces = groupBy(phrase.words, (word) => holderOf(word.box));
    if (pieces.size === 1) return phrase;
    // A background behind some words of a line marks them; it is no box. A label may also overflow its box.
    const inner = [...pieces.keys()].filter((node) => node !== undefined);
    const marked = inner.filter(
      (node) =>
        boxes.height(node.box) < 1.5 * boxes.height(phrase.box) &&
        (!isOutlined(node) || (pieces.has(undefined) && phrase.words.length > MOST_CAPTION_WORDS)),
    );
    for (const node of marked) highlights.add(node);
    if (marked.length > 0 || (holder && pieces.size === 2 && boxes.shareInside(phrase.box, holder.box) > 0.7))
      return phrase;
    return [...pieces.values()].map(makeLine);
  });
  for (const phrase of cut) holderOf(phrase.box)?.phrases.push(phrase);

  for (const node of all) {
    const label = node.phrases.reduce<Line | undefined>((a, b) => (a && a.size >= b.size ? a : b), undefined);
    if (!label) continue;
    const sticksOut = ({ box }: Line): boolean =>
      !cornersOf(boxes.grow(box, -1)).every((at) => encloses(node.ring, at));
    node.phrases = node.phrases.filter(
      (phrase) =>
        phrase.size > SMALL_PRINT * label.size ||
        !(sticksOut(phrase) || (node.form === "other" && misalignment(phrase.box, label.box) > label.size)),
    );
  }

  const nodes = all.filter((node) => !highlights.has(node));
  for (const node of nodes) {
    node.parent = smallest(
      nodesAt(node.box).filter(
        (other) =>
          !highlights.has(other) &&
          boxes.area(other.box) > boxes.area(node.box) &&
          boxes.shareInside(node.box, other.box) > HELD_SHARE &&
          (other.form !== "other" || encloses(other.ring, boxes.center(node.box))),
      ),
    );
    node.parent?.children.push(node);
  }
  return { nodes, phrases: cut };
}

export function smallest<T extends { box: Box }>(items: readonly T[]): T | undefined {
  return items.reduce<T | undefined>((a, b) => (a && boxes.area(a.box) <= boxes.area(b.box) ? a : b), undefined);
}

/** Leaves out shadows, what a later body paints over, and what has no outline and the color of its background. */
function visible(bodies: readonly Body[]): Body[] {
  const fillsAt = boxes.neighbours(bodies.filter(({ fill }) => fill));
  const outlinedAt = boxes.index(bodies.filter(isOutlined));
  return bodies.filter((body) => {
    const covering = fillsAt(body.box).filter(
      (other) => other !== body && boxes.shareInside(body.box, other.box) > 0.7,
    );
    if (
      covering.some(
        (other) =>
          other.form !== "other" &&
          other.order > body.order &&
          other.fill?.opacity === 1 &&
          (!isOutlined(body) || boxes.area(other.box) > 1.1 * boxes.area(body.box)),
      )
    )
      return false;
    if (covering.some((other) => isShadowOf(body, other))) return false;
    const background = covering.findLast((other) => other.order < body.order && other.form !== "other")?.fill ?? {
      color: WHITE,
    };
    const isErasing = !body.fill && body.outline === background.color;
    if (isErasing) return outlinedAt(body.box).some((other) => other !== body && sameBox(other.box, body.box, 2));
    return isOutlined(body) || body.fill?.color === undefined || body.fill.color !== background.color;
  });
}

/** A copy of a shape, a little to one side and under it. */
function isShadowOf(body: Body, other: Body): boolean {
  const sameSize = [boxes.width, boxes.height].every((size) => Math.abs(size(body.box) - size(other.box)) < 1);
  return !isOutlined(body) && body.order < other.order && sameSize && !sameBox(body.box, other.box, 0.5);
}

function withoutTwins(bodies: readonly Body[], em: number): Body[] {
  const bodiesAt = boxes.index(bodies);
  const taken = new Set<Body>();
  return bodies.flatMap((body) => {
    if (taken.has(body)) return [];
    const slack = Math.min(TWIN_EMS * em, 0.2 * shortSide(body.box));
    const twins = bodiesAt(body.box).filter(
      (other) => !taken.has(other) && (sameBox(body.box, other.box, slack) || areRings(body, other, em)),
    );
    for (const twin of twins) taken.add(twin);
    const filled = twins.findLast(({ fill }) => fill?.color !== undefined && fill.color !== WHITE);
    const bordered = twins.find(isOutlined);
    // Two outlines of one filled path are the sides of a border, and leave the inside empty.
    const isBorder = !bordered && twins.length > 1 && twins.every(({ order }) => order === body.order);
    return {
      ...(bordered ?? body),
      fill: isBorder ? undefined : (filled ?? twins.find(({ fill }) => fill))?.fill,
      color: (filled ?? bordered ?? body).color,
      outline: bordered?.outline ?? (twins.length > 1 ? body.color : undefined),
      double: twins.some((twin) => areRings(bordered ?? body, twin, em)),
      struck: twins.some(({ struck }) => struck),
    };
  });
}

/** Two circles close around one middle, or a white line along the middle of a thick one. */
function areRings(a: Body, b: Body, em: number): boolean {
  if (![a, b].every((body) => body.form === "ellipse" && isOutlined(body))) return false;
  const gap = Math.abs(boxes.width(a.box) - boxes.width(b.box)) / 2;
  const isParted = gap > LEAST_RING_GAP || (a.outline === WHITE) !== (b.outline === WHITE);
  return (
    isParted && gap < RING_GAP_EMS * em && distance(boxes.center(a.box), boxes.center(b.box)) < gap / 2 + LEAST_RING_GAP
  );
}

/** The rows of a label, with phrases that stand side by side kept apart. */
export function rowsOf(phrases: readonly Line[]): string[] {
  if (phrases.every(({ words }) => words[0]?.turned)) return phrases.map(textOf);
  return intoRows(phrases).map((row) =>
    row
      .toSorted((a, b) => a.box.left - b.box.left)
      .map(textOf)
      .join("  "),
  );
}

const LONGEST_LABEL = 90;
const MOST_LABEL_ROWS = 6;
/** Text that leaves so much of a box's width empty on one side only is set as prose is. */
const RAGGED_EMS = 4;

/** Whether a node is a background for prose or code, such as a theme's block, a callout or a listing's frame. */
export function isPanel(node: Node): boolean {
  const { phrases, box, children } = node;
  if (phrases.length === 0) return false;
  const lengths = phrases.map((phrase) => textWidth(textOf(phrase)));
  if (children.length > 1) return sum(lengths, (length) => (length > LONGEST_LABEL / 2 ? length : 0)) > LONGEST_LABEL;
  const rows = intoRows(phrases).length;
  if (sum(lengths, (length) => length) > (rows > 3 ? 0.7 : 1) * LONGEST_LABEL || rows > MOST_LABEL_ROWS) return true;
  if (rows > 2 && share(phrases, isCodeLine) > 0.5 && Math.max(...lengths) > 20) return true;
  const text = boxes.around(phrases);
  const ragged = Math.abs(box.right - text.right - (text.left - box.left)) / (phrases[0] as Line).size;
  return ragged > (isOutlined(node) ? 3 : 1) * RAGGED_EMS;
}
