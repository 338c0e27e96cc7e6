// Where to cut a page, so that a figure has all that belongs to it and nothing is cut in half.
import { type Box, boxes, type PageContent, type Shape } from "@pdf/core";
import type { PageLayout } from "@pdf/extract";
import { joinSubjects, picturesOf, type Subject, sharedBy } from "./find.ts";
import { type Blot, findBlots } from "./ink.ts";
import { findLabels, type Labels, type Unbreakable, unbreakableIn } from "./labels.ts";
import { mergeWhere } from "./merge.ts";
import type { Raster } from "./raster.ts";
import { placeOf, slideWidthOf } from "./slides.ts";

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

  const width = slideWidthOf(layout);
  const gap = ARROW_GAP * width;
  const grown = subjects.map((each) => framed(each.kind === "figure" ? annotated(each, marksIn, labels, gap) : each));
  const figures = mergeWhere(
    grown.filter(({ kind }) => kind === "figure"),
    (a, b) => Math.max(sharedBy(a.frame, b.box), sharedBy(a.box, b.frame)) > SHARED_FRAME,
    (a, b) => framed(joinSubjects(a, b)),
  );
  return [...figures, ...grown.filter(({ kind }) => kind === "formula")].map(({ frame, ...subject }) => {
    const wide = boxes.grow(frame, MARGIN * width);
    const margined = shortOf([...linesAt(wide), ...subjectsAt(wide)], frame, wide);
    const least = boxes.grow(frame, LEAST_MARGIN * width);
    const page = placeOf(subject.box, layout).box;
    return { ...subject, frame: boxes.intersection(boxes.around([{ box: margined }, { box: least }]), page) };
  });
}

/** Gives the look-up of the ink in a box that is neither prose nor the theme's. */
function findMarks(layout: PageLayout, { shapes }: PageContent, thumbnail: Raster): (box: Box) => Blot[] {
  const { blocks } = layout;
  const spansPage = ({ box }: Boxed): boolean => {
    const page = placeOf(box, layout).box;
    return boxes.width(box) > THEME_SHARE * boxes.width(page) || boxes.height(box) > THEME_SHARE * boxes.height(page);
  };
  const theme = [...shapes.filter(spansPage), ...blocks.filter(({ decoration }) => decoration)];
  const blotsIn = findBlots(
    thumbnail,
    theme.map(({ box }) => box),
  );
  const pixel = 1 / thumbnail.scale;
  const proseAt = boxes.index(
    blocks.filter((block) => "typography" in block).map(({ box }) => ({ box: boxes.grow(box, 2 * pixel) })),
  );
  const bleeds = ({ left, top, right, bottom }: Box, page: Box): boolean =>
    Math.min(left - page.left, top - page.top, page.right - right, page.bottom - bottom) < 2 * pixel;
  const isBar = (box: Box, page: Box): boolean =>
    boxes.width(box) > THEME_SHARE * boxes.width(page) &&
    Math.min(box.bottom - page.top, page.bottom - box.top) < BAR_REACH * boxes.height(page);
  const isProse = ({ box }: Boxed): boolean => proseAt(box).some((prose) => boxes.shareInside(box, prose.box) > INSIDE);
  // In pixels, an arrow across a patterned background is one with the pattern. Its path still tells where it goes.
  const endsAt = boxes.neighbours(shapes.filter((shape) => shape.stroke && !spansPage(shape)).flatMap(endsOf));
  return (area) => {
    const inner = boxes.grow(area, -pixel);
    const page = placeOf(area, layout).box;
    return [
      ...blotsIn(inner).filter(({ box }) => !bleeds(box, page) && !isBar(box, page)),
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
