// What is drawn on a page without being part of any figure.

import { boxes, type PageContent, type Point } from "@pdf/core";
import { between, closing, distanceToPath, gapBetween, longSide } from "../../graphics/geometry.ts";
import { marginOf } from "../../graphics/margins.ts";
import { isLandscape } from "../../graphics/theme.ts";
import { isCodeLine, linesThatReadAsCode } from "../../text/code-syntax.ts";
import { intoRows, type Line, level, mergeLines } from "../../text/lines/line.ts";
import { textOf } from "../../text/lines/spans.ts";
import type { Link } from "./links.ts";
import { hasText, isOutlined, isPanel, type Node } from "./nodes.ts";
import type { Stroke } from "./parts.ts";

/** In points. */
const EDGE = 1;
const FOLD_EMS = 0.6;
const TITLE_SHARE = 0.24;
const FOOT_SHARE = 0.055;

/** What may be a slide's title: the largest text at its top, if that is larger than the usual text. */
export function titleOf(phrases: readonly Line[], { width, height }: PageContent, em: number): Line | undefined {
  if (width < height) return undefined;
  return phrases
    .filter(({ box, size }) => box.top < TITLE_SHARE * height && size > 1.05 * em)
    .sort((a, b) => b.size - a.size || a.box.top - b.box.top)[0];
}

/** A page number, or small print along the foot of a slide. */
export function isFooter(phrase: Line, page: PageContent): boolean {
  const { box } = phrase;
  if (isLandscape(page) && marginOf(box, page, FOOT_SHARE) === "bottom") return true;
  return marginOf(box, page) === "bottom" && /^\d{1,3}(?: ?\/ ?\d+)?$/.test(textOf(phrase)) && box.left > page.height;
}

/** An outline that is drawn around some lines of a listing. */
export function isLasso({ fill, phrases, children, form }: Node): boolean {
  const rows = intoRows(phrases).map(mergeLines);
  return (
    !fill &&
    form !== "box" &&
    children.length === 0 &&
    rows.length > 2 &&
    (rows.every(isCodeLine) || linesThatReadAsCode(rows).length > 0)
  );
}

/** A line just inside a shape's border, such as a note's folded corner or the edge of a cube. */
export function isFold({ heads, path }: Stroke, { box }: Node, em: number): boolean {
  const [outer, inner] = [boxes.grow(box, EDGE), boxes.grow(box, -FOLD_EMS * em)];
  return heads === 0 && path.every((point) => boxes.contains(outer, point) && !boxes.contains(inner, point));
}

/** A line along a side of a shape, such as the wedge that leads to a magnified view. */
export function isEdgeOf({ heads, path }: Stroke, { ring }: Node, em: number): boolean {
  const probes = [...path, between(path[0] as Point, path.at(-1) as Point)];
  return heads === 0 && probes.every((point) => distanceToPath(point, closing(ring)) < (FOLD_EMS * em) / 2);
}

/** What is no node whatever touches it: a title's bar, a page number's disc, a lasso, the lid of a cylinder. */
export function isTrim(node: Node, title: Line | undefined, page: PageContent): boolean {
  const { box, parent, phrases, form } = node;
  if (title && phrases.includes(title) && boxes.width(box) > page.width / 2) return true;
  if (phrases.length === 1 && isFooter(phrases[0] as Line, page)) return true;
  const isLid = !hasText(node) && form !== "box" && !!parent && boxes.width(parent.box) - boxes.width(box) < 2 * EDGE;
  return isLid || isLasso(node);
}

/** The shapes that only set text off: title bars, panels, and the discs behind a list's numbers. */
export function backgroundsOf(
  nodes: readonly Node[],
  links: readonly Link[],
  texts: readonly Node[],
  title: Line | undefined,
): Set<Node> {
  const linked = new Set(links.flatMap(({ from, to }) => (from && to ? [from, to] : [])));
  const [nodesAt, textsAt] = [boxes.index(nodes), boxes.index(texts)];
  const neighboursOf = (node: Node): Node[] =>
    nodesAt(boxes.grow(node.box, EDGE)).filter((other) => other !== node && other.parent === node.parent);
  const isNumber = (node: Node): boolean => {
    const [phrase] = node.phrases;
    if (!phrase || textOf(phrase).length > 2 || longSide(node.box) > 3 * phrase.size) return false;
    const after = { ...node.box, left: node.box.right, right: node.box.right + 2 * phrase.size };
    const item = [...textsAt(after), ...nodesAt(after).filter(isPanel)].some(
      ({ box, phrases }) =>
        phrases.some((line) => level(line.box, node.box) && textOf(line).length > 3) && box.right > after.right,
    );
    return item && !neighboursOf(node).some((other) => !isPanel(other));
  };
  const panels = nodes.filter(
    (node) => !linked.has(node) && (isPanel(node) || isNumber(node) || (title && node.phrases.includes(title))),
  );
  // A block's title bar goes with its body, and so do the blank lines of a shaded listing.
  const found = new Set(panels);
  for (const panel of found) {
    for (const other of neighboursOf(panel)) {
      const stacked =
        Math.abs(boxes.width(other.box) - boxes.width(panel.box)) < 2 * EDGE &&
        boxes.overlapX(other.box, panel.box) > EDGE;
      if (
        !linked.has(other) &&
        ((stacked && !isOutlined(other)) || (!hasText(other) && gapBetween(other.box, panel.box) < 0))
      )
        found.add(other);
    }
  }
  return found;
}
