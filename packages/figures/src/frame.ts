// Where to cut a page, so that a figure has all that belongs to it and nothing is cut in half.
import { type Box, boxes, type PageContent, type Shape } from "@pdf/core";
import type { PageLayout } from "@pdf/extract";
import { joinSubjects, picturesOf, type Subject, sharedBy } from "./find.ts";
import { type Blot, findBlots } from "./ink.ts";
import { findLabels, type Labels, type Unbreakable, unbreakableIn } from "./labels.ts";
import { mergeWhere } from "./merge.ts";
import type { Raster } from "./raster.ts";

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
const LEAST_MARGIN = 0.002;
/** An arrow stops this far short of what it points at. */
const ARROW_GAP = 0.012;
/** A shape that covers this share of the page's width or height is a theme's bar, rule or ground. */
const THEME_SHARE = 0.87;
/** The bar of a title or a footer lies within this share of the page's height from its edge. */
const BAR_REACH = 0.2;
/** The box of a line of text is higher than its letters by about this share at the top and at the bottom. */
const LEADING_SHARE = 0.2;
/** A box lies in another if this share of it does. */
const INSIDE = 0.9;
/** Two figures are one if this share of either lies in the other's frame. */
const SHARED_FRAME = 0.3;
/** What a frame takes in may bring more into it, such as the ring around a label. After so many rounds, it stays. */
const MOST_ROUNDS = 3;

export function frameSubjects(
  subjects: readonly Subject[],
  layout: PageLayout,
  content: PageContent,
  thumbnail: Raster,
): Framed[] {
  const page = { left: 0, top: 0, right: layout.width, bottom: layout.height };
  const marksIn = findMarks(layout, content, thumbnail);
  const labels = findLabels(layout);
  const linesAt = boxes.index(layout.blocks.flatMap(unbreakableIn));
  const subjectsAt = boxes.index(subjects);
  const framed = (subject: Subject): Framed => {
    // Prose that happens to reach into a figure is shown whole, but brings nothing else with it.
    let { box } = subject;
    for (let round = 0; round < MOST_ROUNDS; round++) box = boxes.around([{ box }, ...marksIn(box)]);
    return { ...subject, box, frame: withWholeLines(box, linesAt) };
  };

  const gap = ARROW_GAP * layout.width;
  const grown = subjects.map((each) => framed(each.kind === "figure" ? annotated(each, marksIn, labels, gap) : each));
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

/** Gives the look-up of the ink in a box that is neither prose nor the theme's. */
function findMarks(layout: PageLayout, { shapes }: PageContent, thumbnail: Raster): (box: Box) => Blot[] {
  const { width, height, blocks } = layout;
  const spansPage = ({ box }: Boxed): boolean =>
    boxes.width(box) > THEME_SHARE * width || boxes.height(box) > THEME_SHARE * height;
  const theme = [...shapes.filter(spansPage), ...blocks.filter(({ decoration }) => decoration)];
  const blotsIn = findBlots(
    thumbnail,
    theme.map(({ box }) => box),
  );
  const pixel = 1 / thumbnail.scale;
  const proseAt = boxes.index(
    blocks.filter((block) => "typography" in block).map(({ box }) => ({ box: boxes.grow(box, 2 * pixel) })),
  );
  const bleeds = ({ left, top, right, bottom }: Box): boolean =>
    Math.min(left, top, width - right, height - bottom) < 2 * pixel;
  const isBar = (blot: Blot): boolean =>
    boxes.width(blot.box) > THEME_SHARE * width &&
    Math.min(blot.box.bottom, height - blot.box.top) < BAR_REACH * height;
  const isProse = ({ box }: Boxed): boolean => proseAt(box).some((prose) => boxes.shareInside(box, prose.box) > INSIDE);
  // In pixels, an arrow across a patterned background is one with the pattern. Its path still tells where it goes.
  const endsAt = boxes.neighbours(shapes.filter((shape) => shape.stroke && !spansPage(shape)).flatMap(endsOf));
  return (area) => {
    const inner = boxes.grow(area, -pixel);
    return [
      ...blotsIn(inner).filter((blot) => !bleeds(blot.box) && !isBar(blot)),
      ...endsAt(inner).map(({ line }) => line),
    ].filter((mark) => !isProse(mark));
  };
}

function endsOf({ subpaths }: Shape): (Boxed & { line: Blot })[] {
  return subpaths.flatMap(({ points, closed }) => {
    if (closed || points.length < 2) return [];
    const line = { box: boxes.aroundPoints(points) };
    return [points.slice(0, 1), points.slice(-1)].map((end) => ({ line, box: boxes.aroundPoints(end) }));
  });
}

/** With what is drawn on it or points at it, and the labels of all that. */
function annotated(subject: Subject, marksIn: (box: Box) => Blot[], labels: Labels, gap: number): Subject {
  const own = new Set(marksIn(subject.box));
  // A panel that the figure stands on is no part of it.
  const marks = marksIn(boxes.grow(subject.box, gap)).filter(
    (mark) => own.has(mark) || boxes.shareInside(subject.box, mark.box) < INSIDE,
  );
  const drawn = boxes.around([subject, ...marks]);
  const reaching = marks.filter(({ box }) => boxes.shareInside(box, boxes.grow(subject.box, gap)) < 1);
  const texts = [
    ...labels.around(drawn),
    ...reaching.flatMap(({ box }) => labels.at(box)),
    ...picturesOf(subject).flatMap(({ box }) => labels.inLineWith(box)),
  ];
  return { ...subject, box: boxes.around([{ box: drawn }, ...texts]) };
}

/** The box, grown until every line of text lies either in it or outside. */
function withWholeLines(start: Box, linesAt: (box: Box) => Unbreakable[]): Box {
  for (let box = start; ; ) {
    const cut = linesAt(box).filter((line) => {
      const letters = boxes.grow(line.box, -LEADING_SHARE * Math.min(boxes.width(line.box), line.leading));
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
