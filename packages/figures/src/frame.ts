// Where to cut a page, so that a figure has all that belongs to it and no text is cut in half.
import { type Box, boxes, type PageContent, type Shape } from "@pdf/core";
import type { Block, PageLayout } from "@pdf/extract";
import { findSubjects, joinSubjects, picturesOf, type Subject, sharedBy } from "./find.ts";
import { mergeWhere } from "./merge.ts";

/** A subject whose `box` has grown over its arrows and labels. */
export interface Framed extends Subject {
  /** What is cut out: the box, the rest of any line of text that reaches into it, and a margin. */
  frame: Box;
}

interface Boxed {
  box: Box;
}

/** These three are shares of the page's width. */
const MARGIN = 0.008;
const LEAST_MARGIN = 0.0015;
/** An arrow stops this far short of what it points at. */
const ARROW_GAP = 0.012;
/** A label stands within so many of its own font sizes of what it names. */
const LABEL_GAP_EMS = 1;
const LONGEST_LABEL = { lines: 4, characters: 80 };
/** An arrow, its head and the box at its other end. */
const LONGEST_CHAIN = 3;
/** A shape that covers this share of the page's width or height is a theme's bar, rule or ground. */
const THEME_SHARE = 0.87;
/** The box of a line of text is higher than its letters by about this share at the top and at the bottom. */
const LEADING_SHARE = 0.2;
/** Two frames are one if this share of either lies in the other. */
const SHARED_FRAME = 0.3;

export function frameSubjects(layout: PageLayout, content: PageContent): Framed[] {
  const page = { left: 0, top: 0, right: layout.width, bottom: layout.height };
  const shapesAt = boxes.neighbours(content.shapes.filter((shape) => !spansPage(shape, layout)));
  const labelsAt = boxes.index(layout.blocks.flatMap(asLabel));
  const linesAt = boxes.index(layout.blocks.flatMap(({ lines }) => lines.filter(({ text }) => text.trim() !== "")));
  const subjects = findSubjects(layout);
  const subjectsAt = boxes.index(subjects);
  const framed = (subject: Subject): Framed => ({ ...subject, frame: withWholeLines(subject.box, linesAt) });

  const grown = subjects.map((subject) => {
    if (subject.kind === "formula") return { ...subject, frame: subject.box };
    const drawn = [subject, ...annotationsOf(subject, content, shapesAt)];
    const labels = drawn.flatMap(({ box }) => labelsAt(box).filter(({ label }) => isBeside(label.box, box)));
    return framed({ ...subject, box: boxes.around([...drawn, ...labels.map(({ label }) => label)]) });
  });
  const figures = mergeWhere(
    grown.filter(({ kind }) => kind === "figure"),
    (a, b) => Math.max(sharedBy(a.frame, b.box), sharedBy(a.box, b.frame)) > SHARED_FRAME,
    (a, b) => framed(joinSubjects(a, b)),
  );
  return [...figures, ...grown.filter(({ kind }) => kind === "formula")].map(({ frame, ...subject }) => {
    const wide = boxes.grow(frame, MARGIN * layout.width);
    const margined = shortOf([...linesAt(wide), ...subjectsAt(wide)], frame, wide);
    const least = boxes.grow(frame, LEAST_MARGIN * layout.width);
    return { ...subject, frame: boxes.intersection(boxes.around([{ box: margined }, { box: least }]), page) };
  });
}

function spansPage({ box }: Shape, { width, height }: PageLayout): boolean {
  return boxes.width(box) > THEME_SHARE * width || boxes.height(box) > THEME_SHARE * height;
}

/** A short text, with the box of all that it may be the label of. */
function asLabel(block: Block): (Boxed & { label: Block })[] {
  if ((block.kind !== "paragraph" && block.kind !== "formula") || block.furniture) return [];
  const characters = block.lines.reduce((count, { text }) => count + text.length, 0);
  if (block.lines.length > LONGEST_LABEL.lines || characters > LONGEST_LABEL.characters) return [];
  const size = block.kind === "paragraph" ? block.typography.size : boxes.height(block.box) / block.lines.length;
  return [{ box: boxes.grow(block.box, LABEL_GAP_EMS * size), label: block }];
}

/** A text that is much wider than a figure and stands over or under it is a sentence about it. */
function isBeside(label: Box, figure: Box): boolean {
  return boxes.overlapY(label, figure) > 0 || boxes.overlapX(label, figure) > boxes.width(label) / 2 || isThin(figure);
}

/** A straight arrow or its head, at which a label may stand on any side. */
function isThin(box: Box): boolean {
  return Math.min(boxes.width(box), boxes.height(box)) < boxes.width(box) / 8 + boxes.height(box) / 8;
}

/** The shapes that are drawn on a figure or point at it, and those that they lead to. */
function annotationsOf(subject: Subject, content: PageContent, shapesAt: (box: Box) => Shape[]): Shape[] {
  const gap = ARROW_GAP * content.width;
  const pictures = picturesOf(subject);
  const ground = Math.min(
    ...pictures.map(({ id }) => content.pictures.find((picture) => picture.id === id)?.order ?? Infinity),
  );
  // A panel that the figure stands on is no part of it.
  const isPanel = ({ box }: Shape): boolean =>
    boxes.shareInside(subject.box, box) > 0.9 && boxes.area(box) > 1.3 * boxes.area(subject.box);
  const found = new Set<Shape>();
  let front = shapesAt(boxes.grow(subject.box, gap)).filter((shape) => {
    const inside = boxes.shareInside(boxes.grow(shape.box, 1), subject.box);
    return inside > 1 / 2 || (shape.order > ground && inside > 0) || endsAt(shape, boxes.grow(subject.box, gap));
  });
  for (let length = 1; front.length > 0; length++) {
    const fresh = [...new Set(front)].filter((shape) => !found.has(shape) && !isPanel(shape));
    for (const shape of fresh) found.add(shape);
    const leaving = fresh.filter(({ box }) => boxes.shareInside(boxes.grow(box, 1), boxes.grow(subject.box, 2)) < 1);
    front = length < LONGEST_CHAIN ? leaving.flatMap((shape) => ledToBy(shape, shapesAt, gap)) : [];
  }
  return [...found];
}

function endsAt({ subpaths, fill }: Shape, box: Box): boolean {
  const ends = subpaths.flatMap(({ points, closed }) => (closed || fill ? [] : [points[0], points.at(-1)]));
  return ends.some((end) => end && boxes.contains(box, end)) && ends.some((end) => end && !boxes.contains(box, end));
}

/** What touches a shape without lying around it. */
function ledToBy({ box }: Shape, shapesAt: (box: Box) => Shape[], gap: number): Shape[] {
  const reach = boxes.grow(box, gap / 4);
  return shapesAt(reach).filter((other) => boxes.shareInside(reach, other.box) < 0.9);
}

/** The box, grown until every line of text lies either in it or outside. */
function withWholeLines(start: Box, linesAt: (box: Box) => Boxed[]): Box {
  for (let box = start; ; ) {
    const cut = linesAt(box).filter((line) => {
      const letters = boxes.grow(line.box, -LEADING_SHARE * Math.min(boxes.width(line.box), boxes.height(line.box)));
      return boxes.shareInside(letters, box) > 0;
    });
    const grown = boxes.around([{ box }, ...cut]);
    if (boxes.area(grown) <= boxes.area(box)) return grown;
    box = grown;
  }
}

/** The wide box, drawn back on each side from the neighbours of the narrow one. */
function shortOf(neighbours: readonly Boxed[], narrow: Box, wide: Box): Box {
  const box = { ...wide };
  for (const { box: other } of neighbours) {
    const { x, y } = boxes.center(other);
    if (boxes.contains(narrow, { x, y })) continue;
    if (boxes.overlapY(other, narrow) < boxes.overlapX(other, narrow)) {
      if (y < narrow.top) box.top = Math.max(box.top, other.bottom);
      if (y > narrow.bottom) box.bottom = Math.min(box.bottom, other.top);
    } else if (x < narrow.left) box.left = Math.max(box.left, other.right);
    else if (x > narrow.right) box.right = Math.min(box.right, other.left);
  }
  return box;
}
