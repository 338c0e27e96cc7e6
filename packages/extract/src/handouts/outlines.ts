// The rectangles on a page that may be the outlines of slides: their backgrounds, or the frames around them.
import { type Box, boxes, type PageContent, type Shape } from "@pdf/core";
import { longSide, sameBox, shortSide } from "../graphics/geometry.ts";

/** From 5:4 to a little over 16:9. */
export const SLIDE_PROPORTIONS = { least: 1.2, most: 1.9 };
/** Of the sheet: from one of nine wide slides within margins, to one of two without any. */
const SLIDE_SHARE = { least: 0.025, most: 0.52 };
/** In points: how thick a frame's line may be, and so how far it may lie from its slide's edge. */
export const FRAME_SLACK = 2.5;
/** A page with more long rules is ruled paper or a table. */
const MOST_RULES = 200;
/** A rectangle's path may come back to its first corner. */
const MOST_CORNERS = 5;

/** On the page as it is displayed, each place once. */
export function findOutlines({ shapes, pictures, width, height }: PageContent): Box[] {
  const fits = (box: Box): boolean => {
    const [share, proportion] = [boxes.area(box) / (width * height), longSide(box) / shortSide(box)];
    return (
      share >= SLIDE_SHARE.least &&
      share <= SLIDE_SHARE.most &&
      proportion >= SLIDE_PROPORTIONS.least &&
      proportion <= SLIDE_PROPORTIONS.most
    );
  };
  const leastSide = Math.sqrt((SLIDE_SHARE.least * width * height) / SLIDE_PROPORTIONS.most);
  const long = shapes.filter(({ box }) => longSide(box) >= leastSide);
  const rules = long.filter(({ box }) => shortSide(box) <= FRAME_SLACK).map(({ box }) => box);
  const found = [
    ...[...long.filter(isRectangle), ...pictures].map(({ box }) => box),
    ...(rules.length <= MOST_RULES ? framedBy(rules) : []),
  ];
  const distinct: Box[] = [];
  for (const box of found)
    if (distinct.length < MOST_RULES && fits(box) && !distinct.some((other) => sameBox(box, other, FRAME_SLACK)))
      distinct.push(box);
  return distinct;
}

function isRectangle({ subpaths }: Shape): boolean {
  return subpaths.length > 0 && subpaths.every(({ points, curved }) => !curved && points.length <= MOST_CORNERS);
}

/** TeX draws a frame as four rules, each as long as its side. */
function framedBy(rules: readonly Box[]): Box[] {
  const near = (a: number, b: number): boolean => Math.abs(a - b) <= FRAME_SLACK;
  const uprights = rules.filter((rule) => boxes.height(rule) > boxes.width(rule));
  const levels = rules.filter((rule) => boxes.height(rule) < boxes.width(rule));
  const hasRule = (side: Box): boolean => rules.some((rule) => sameBox(rule, side, FRAME_SLACK));
  return uprights.flatMap((side) => {
    const top = levels.find((rule) => near(rule.left, side.left) && near(rule.top, side.top));
    if (!top) return [];
    const box = { left: side.right, top: top.bottom, right: top.right - boxes.width(side), bottom: side.bottom };
    return hasRule({ ...box, top: box.bottom }) && hasRule({ ...box, left: box.right }) ? [box] : [];
  });
}

/** Whether a shape is the line around a slide, or one side of it. */
export function isFrameOf(slide: Box, { box, fill }: Shape): boolean {
  if (!fill && sameBox(box, slide, FRAME_SLACK)) return true;
  const sides = [{ right: slide.left }, { left: slide.right }, { bottom: slide.top }, { top: slide.bottom }];
  return sides.some((side) => sameBox(box, { ...slide, ...side }, FRAME_SLACK));
}
