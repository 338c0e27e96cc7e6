import { type Box, boxes, type Point, type Shape } from "@pdf/core";
import { connected } from "../../collections/connected.ts";
import { groupBy, sum } from "../../collections/statistics.ts";
import { around, cornersOf, longSide, shortSide } from "../../graphics/geometry.ts";
import { rectangleOf } from "../../graphics/rules.ts";
import type { Frame } from "../../regions/frame.ts";
import { type Aside, findAsides } from "./asides.ts";
import { findCells, isRule } from "./cells.ts";
import { weighLinks } from "./certainty.ts";
import { assembleConnectors } from "./connectors.ts";
import { backgroundsOf, isEdgeOf, isFold, isFooter, isLasso, isTrim, titleOf } from "./decoration.ts";
import { attach, type Link } from "./links.ts";
import { findNodes, hasText, type Node, plainNode } from "./nodes.ts";
import { type Part, readParts, type Stroke } from "./parts.ts";
import { findSequence } from "./sequences.ts";
import { findTexts, proseNode } from "./texts.ts";

/** All that is drawn on a page, sorted out but not yet divided into figures. */
export interface Scene {
  em: number;
  shapes: Node[];
  texts: Node[];
  /** Embedded pictures, and icons that are made of clutter. */
  pictures: Node[];
  links: Link[];
  /** Small shapes without text: dots, ticks, the markers of a plot. */
  marks: Node[];
  /** What is neither node nor link: curves, wedges, the pieces of an illustration. */
  clutter: Part[];
  /** Straight lines that connect nothing, such as a chart's axes. */
  rules: Stroke[];
  asides: Aside[];
  /** The dots and arrows in each table or other settled region that has some, which its reading leaves out. */
  leftOver: { box: Box; marks: Node[]; arrows: Stroke[] }[];
}

const MARK_EMS = 0.95;
/** A mark of this size is a node if an arrow starts or ends so near it. */
const LEAST_PIN_EMS = 0.4;
const PIN_REACH_EMS = 0.2;
const BULLET_GAP_EMS = 1.5;
/** Sorting out more outlines takes long, and no art could show them. */
const MOST_OUTLINES = 1500;
const CLUTTER_CELL_EMS = 1;
/** A picture that fills this much of the page is its background. */
export const BACKGROUND_SHARE = 0.8;

export function readScene(input: Frame, drawn: readonly Shape[], em: number): Scene {
  const { page, rules, settled } = input;
  if (sum(drawn, (shape) => shape.subpaths.length || 1) > MOST_OUTLINES) return crowdedScene(input, drawn, em);
  const parts = findCells(assembleConnectors(readParts(drawn, em, page.closeUp), em), em);
  const { nodes: all, phrases } = findNodes(parts.bodies, input.phrases, em);
  const isSettled = ({ box }: { box: Box }): boolean =>
    settled.some((region) => cornersOf(box).every((corner) => boxes.contains(boxes.grow(region, em), corner)));
  const photos = page.pictures.filter(
    ({ box, order }) =>
      longSide(box) > 2 * em &&
      boxes.area(box) < BACKGROUND_SHARE * page.width * page.height &&
      // A picture under a shape of about its size is the shape's shadow.
      !all.some((node) => node.fill && node.order > order && boxes.shareInside(box, node.box) > 0.5),
  );
  const annotates = (part: Part): boolean =>
    photos.some(({ box, order }) => part.order > order && boxes.shareInside(part.box, box) > 0.5);
  const labelledAt = boxes.index(all.filter(hasText));
  const strokes = parts.strokes.filter(
    (stroke) =>
      !isSettled(stroke) && !annotates(stroke) && !labelledAt(stroke.box).some((node) => isFold(stroke, node, em)),
  );
  const nodes = all.filter((node) => !isSettled(node) && (hasText(node) || !annotates(node)));

  const blank = nodes.filter((node) => !hasText(node));
  const tipsAt = boxes.index(
    strokes
      .flatMap(({ heads, path }) => (heads > 0 ? ([path[0], path.at(-1)] as Point[]) : []))
      .map((end) => ({ box: around(end, PIN_REACH_EMS * em) })),
  );
  const isPin = ({ box, form }: Node): boolean =>
    form !== "other" && shortSide(box) > LEAST_PIN_EMS * em && tipsAt(box).length > 0;
  const marks = blank.filter((node) => longSide(node.box) < MARK_EMS * em && !isPin(node));
  const odd = [
    ...parts.clutter,
    ...blank.filter(({ form, box }) => form === "other" && longSide(box) >= MARK_EMS * em),
  ];
  const icons = iconsOf(odd, blank, em);
  const inIcon = ({ box }: Part): boolean =>
    icons.some((icon) => boxes.shareInside(box, boxes.grow(icon.box, 1)) > 0.95);
  const title = titleOf(phrases, page, em);
  const dropped = new Set<Part>([
    ...marks,
    ...odd,
    ...blank.filter(inIcon),
    ...nodes.filter((node) => isTrim(node, title, page)),
  ]);
  const kept = nodes.filter((node) => !dropped.has(node));
  reparent(all, new Set(kept));

  const held = new Set(kept.flatMap((node) => (node.children.length === 0 ? node.phrases : [])));
  const free = phrases.filter((phrase) => !held.has(phrase) && phrase !== title && !isFooter(phrase, page));
  const cells = kept.filter((node) => node.children.length === 0 && node.form === "box");
  const texts = findTexts(free, { cells, strokes, bullets: [...marks, ...page.pictures], rules }).map((text) => ({
    ...text,
    prose: text.prose || isSettled(text),
  }));
  const photosAt = boxes.index(photos);
  const piles = connected(photos, ({ box }) => photosAt(boxes.grow(box, -1)));
  const pictures = [...piles.map((pile) => plainNode("picture", boxes.around(pile))), ...icons];
  const sequence = findSequence(strokes, [...kept, ...texts], em);
  const candidates = kept.filter((node) => !sequence.used.has(node));
  const oddAt = boxes.index(blank.filter(({ form }) => form === "other"));
  const open = strokes.filter(
    (stroke) =>
      !inIcon(stroke) && !oddAt(stroke.box).some((body) => isEdgeOf(stroke, body, em)) && !sequence.used.has(stroke),
  );
  const asides = findAsides(open, [...candidates, ...texts], em);
  const lines = attach(
    open.filter((stroke) => !asides.some((aside) => aside.stroke === stroke)),
    [...candidates, ...texts, ...pictures, ...nodes.filter(isLasso).map(lassoNode)],
    em,
  );
  const isLink = ({ heads, from, to }: Link): boolean => heads > 0 || !!from || !!to;
  const links = [...sequence.links, ...lines].filter(isLink);
  const loose = lines.filter((line) => !isLink(line));

  const backgrounds = backgroundsOf(candidates, links, texts, title);
  const shapes = candidates.filter((node) => !backgrounds.has(node));
  const prose = new Set([...backgrounds].flatMap((node) => (node.children.length === 0 ? node.phrases : [])));
  reparent(kept, new Set(shapes));
  const linesAt = boxes.index(page.runs);
  const isBullet = ({ box }: Node): boolean =>
    linesAt(boxes.grow(box, BULLET_GAP_EMS * em, 0)).some(
      (run) =>
        run.box.left > box.right && run.box.top < box.top && run.box.bottom > box.bottom && /\p{L}/u.test(run.text),
    );
  const clutter = [
    ...odd,
    ...blank.filter((node) => inIcon(node) && !odd.includes(node)),
    ...loose.filter((line) => !isRule(line)),
  ];
  return {
    em,
    shapes,
    texts: [...texts, ...sequence.texts, ...[...prose].map(proseNode)],
    pictures,
    links: weighLinks(links, { shapes, texts, strays: [...clutter, ...marks, ...loose], settled }, em),
    marks: marks.filter((mark) => !isBullet(mark)),
    leftOver: settled.map((box) => {
      const isIn = (part: Part): boolean => boxes.contains(box, boxes.center(part.box));
      return {
        box,
        marks: all.filter((node) => isIn(node) && node.form === "ellipse" && !hasText(node) && !isBullet(node)),
        arrows: parts.strokes.filter((stroke) => stroke.heads > 0 && isIn(stroke)),
      };
    }),
    clutter,
    rules: loose.filter(isRule),
    asides,
  };
}

/** An arrow at lines of code that are ringed means them all. */
function lassoNode({ box, phrases }: Node): Node {
  return { ...plainNode("text", box, phrases), prose: true };
}

const LARGEST_ICON_EMS = 8;

/** Small heaps of odd shapes, with the plain ones that they overlap. */
function iconsOf(odd: readonly Part[], blank: readonly Node[], em: number): Node[] {
  const small = ({ box }: Part): boolean => longSide(box) < LARGEST_ICON_EMS * em;
  const pieces = [...new Set([...odd, ...blank])].filter(small);
  const piecesAt = boxes.index(pieces);
  return connected(pieces, ({ box }) => piecesAt(boxes.grow(box, -0.5)))
    .filter((heap) => heap.some((piece) => odd.includes(piece)))
    .map((heap) => plainNode("picture", boxes.around(heap)))
    .filter(small);
}

/** Hangs each node that stays under its nearest holder that stays. */
function reparent(all: readonly Node[], kept: ReadonlySet<Node>): void {
  for (const node of all) node.children = [];
  for (const node of all) {
    while (node.parent && !kept.has(node.parent)) node.parent = node.parent.parent;
    if (kept.has(node)) node.parent?.children.push(node);
  }
}

/** A map or a scatter plot: only where its ink lies matters. */
function crowdedScene({ phrases, rules, settled }: Frame, drawn: readonly Shape[], em: number): Scene {
  const size = CLUTTER_CELL_EMS * em;
  const isPlain = ({ subpaths }: Shape): boolean =>
    subpaths.length > 0 &&
    subpaths.every(
      (path) => rectangleOf(path) || (path.points.length === 2 && shortSide(boxes.aroundPoints(path.points)) < 1),
    );
  const cells = groupBy(
    drawn.filter((shape) => !isPlain(shape) && !settled.some((box) => boxes.shareInside(shape.box, box) > 0.9)),
    ({ box }) => `${Math.round(box.left / size)} ${Math.round(box.top / size)}`,
  );
  const clutter = [...cells.values()].map((shapes) => {
    const [{ order, fill, stroke }] = shapes as [Shape];
    return { box: boxes.around(shapes), order, color: fill?.color ?? stroke?.color };
  });
  const texts = findTexts(phrases, { cells: [], strokes: [], bullets: [], rules });
  return { em, shapes: [], texts, pictures: [], links: [], marks: [], clutter, rules: [], asides: [], leftOver: [] };
}
