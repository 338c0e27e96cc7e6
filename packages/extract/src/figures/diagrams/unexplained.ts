import { boxes } from "@pdf/core";
import { connected } from "../../collections/connected.ts";
import { sum } from "../../collections/statistics.ts";
import { around, closing, distanceToPath, gapBetween, longSide, shortSide } from "../../graphics/geometry.ts";
import { wordsOf } from "../../text/lines/line.ts";
import { LINE_FONT } from "../../text/words/characters.ts";
import type { Figure } from "./figures.ts";
import { endsOf, type Link } from "./links.ts";
import { hasText, isShape, type Node } from "./nodes.ts";
import type { Stroke } from "./parts.ts";

/** Art leaves strays out. With more of them for each node and link, it would be a different figure. */
const MOST_STRAYS = 0.3;
const LEAST_STRAY_EMS = 1.5;
const LARGEST_ICON_EMS = 5;
const ABUT_EMS = 0.2;
/** In points. */
const ROUNDING = 1;
const LEAST_CONNECTOR_EMS = 0.8;
/** So many dots or short lines are a figure of their own. Three may be an ellipsis. */
const MOST_LOOSE_MARKS = 6;

const OVERLAP_SHARE = 0.3;

const cuts = (a: Node, b: Node): boolean =>
  a.form === "ellipse" &&
  b.form === "ellipse" &&
  a !== b &&
  a.parent === b.parent &&
  boxes.shareInside(a.box, b.box) > OVERLAP_SHARE;
export const isRound = ({ form }: Node): boolean => form === "other" || form === "ellipse";
export const overlapsItsLike = (shape: Node, shapes: readonly Node[]): boolean =>
  isRound(shape) &&
  shapes.some((other) => other !== shape && other.form === shape.form && gapBetween(other.box, shape.box) < -ROUNDING);

export const abuts = (shape: Node, shapes: readonly Node[], em: number): boolean =>
  shape.form === "box" &&
  shapes.some((other) => other !== shape && Math.abs(gapBetween(shape.box, other.box)) < ABUT_EMS * em);

/** Why a figure cannot be traced, if there is a reason. Art may leave out ornament. It may not leave out, or guess at, a line that could join two things. */
export function findUnexplained(figure: Figure, em: number): string | undefined {
  const { shapes, texts, links, clutter, rules, marks } = figure;
  if (links.some(({ doubtful }) => doubtful)) return "an arrow's end is in doubt";
  if (clutter.some((part) => "path" in part && longSide(part.box) > LEAST_CONNECTOR_EMS * em))
    return "a curve joins nothing";
  const isBlankRound = (shape: Node): boolean => isRound(shape) && shape.phrases.length === 0;
  if (shapes.some((shape) => isBlankRound(shape) && shape.children.some((child) => !hasText(child))))
    return "round shapes lie in one another";
  if (shapes.some((shape) => shapes.some((other) => cuts(shape, other)))) return "round shapes overlap";
  if (wordsOf(texts.flatMap(({ phrases }) => phrases)).some(({ style }) => LINE_FONT.test(style.font)))
    return "lines are set from a font";
  const shapesAt = boxes.index(shapes);
  const linesAt = boxes.index<Stroke>([...rules, ...links.filter(({ block }) => !block)]);
  // A divider or an underline ends in the open.
  const endsAtSomething = (rule: Stroke): boolean =>
    rule.path.some((end) => {
      const near = around(end, ABUT_EMS * em);
      return (
        shapesAt(near).some(({ ring }) => distanceToPath(end, closing(ring)) < ABUT_EMS * em) ||
        linesAt(near).some((line) => line !== rule && distanceToPath(end, line.path) < ABUT_EMS * em)
      );
    });
  const isInLabel = ({ box }: Stroke): boolean =>
    shapesAt(box).some(
      (shape) =>
        shape.phrases.length > 0 &&
        boxes.shareInside(boxes.grow(box, 1), boxes.grow(boxes.around(shape.phrases), ABUT_EMS * em)) > 0.7,
    );
  if (rules.some((rule) => longSide(rule.box) > LEAST_STRAY_EMS * em && endsAtSomething(rule) && !isInLabel(rule)))
    return "a line leads nowhere";
  const isCounted = ({ box }: Node): boolean => shapesAt(box).some(({ children }) => children.length === 0);
  if (marks.filter((mark) => !isCounted(mark)).length > MOST_LOOSE_MARKS) return "many marks stand by themselves";
  return isClean(figure, em) ? undefined : "much is neither node nor link";
}

/** Whether nodes and links are nearly all that there is. In a geometric figure or a pie chart they are chance. */
function isClean({ shapes, links, clutter, rules, marks, box }: Figure, em: number): boolean {
  const linked = new Set(links.flatMap(endsOf));
  const isLong = (part: { box: Figure["box"] }): boolean => longSide(part.box) > LEAST_STRAY_EMS * em;
  const isIcon = (part: (typeof clutter)[number]): boolean =>
    longSide(part.box) < LARGEST_ICON_EMS * em && !("path" in part && isLong(part));
  const pieces = clutter.filter(isIcon);
  const piecesAt = boxes.index(pieces);
  const icons = connected(pieces, (piece) => piecesAt(piece.box));

  const isRegion = (shape: Node): boolean =>
    isRound(shape) &&
    !linked.has(shape) &&
    (shape.children.length > 0 || !hasText(shape) || overlapsItsLike(shape, shapes));
  const isSure = (link: Link): boolean => {
    const ends = endsOf(link);
    if (ends.length < 2)
      return link.block === true || shortSide(link.box) < em || (ends.some(hasText) && ends.some(isShape));
    if (ends.every(({ form }) => form === "text"))
      return link.path.length < 5 && !marks.some((mark) => boxes.touches(mark.box, link.box));
    return link.heads > 0 || ends.every((end) => end.children.length === 0 && (hasText(end) || end.form === "ellipse"));
  };
  const strays =
    clutter.length -
    pieces.length +
    icons.length / 4 +
    rules.filter((rule) => isLong(rule) && boxes.shareInside(boxes.grow(rule.box, 1), box) > 0.9).length / 2 +
    shapes.filter(isRegion).length +
    links.filter((link) => !isSure(link)).length;
  const sound = shapes.filter(
    (shape) => !isRegion(shape) && (hasText(shape) || linked.has(shape) || abuts(shape, shapes, em)),
  );
  return strays <= MOST_STRAYS * (sound.length + sum(links, (link) => Number(isSure(link))));
}
