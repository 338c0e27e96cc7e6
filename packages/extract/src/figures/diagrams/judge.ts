import { boxes, type PageContent } from "@pdf/core";
import { connected } from "../../collections/connected.ts";
import { sum } from "../../collections/statistics.ts";
import { gapBetween, longSide, shortSide } from "../../graphics/geometry.ts";
import { marginOf } from "../../graphics/margins.ts";
import { onlySetsTextOff } from "./cards.ts";
import { isChart } from "./charts.ts";
import { endsOf, type Figure } from "./figures.ts";
import type { Link } from "./links.ts";
import { hasText, isOutlined, isShape, type Node } from "./nodes.ts";

export type Verdict = "diagram" | "chart" | "drawing" | "none";

/** The labels that a figure would have as a diagram, and as a drawing. */
export interface Labels {
  near: readonly Node[];
  around: readonly Node[];
}

/** A smaller drawing is an icon or a logo. */
const LEAST_DRAWING_SHARE = 0.02;
const LEAST_DRAWING_PARTS = 4;
const LEAST_LONE_ARROW_EMS = 4;
/** Art leaves strays out. With more of them for each node and link, it would be a different figure. */
const MOST_STRAYS = 0.3;
const LEAST_STRAY_EMS = 1.5;
const LARGEST_ICON_EMS = 5;
const ABUT_EMS = 0.2;

export function judge(figure: Figure, { near, around }: Labels, page: PageContent, em: number): Verdict {
  const { shapes, links, clutter, marks, box } = figure;
  const connecting = links.filter((link) => endsOf(link).length === 2);
  if (marginOf(box, page) && connecting.length === 0) return "none";
  if (onlySetsTextOff(figure, near, em)) return "none";
  if (isChart(figure, around, em)) return "chart";

  const sizeable = boxes.area(box) > LEAST_DRAWING_SHARE * page.width * page.height && shortSide(box) > 2.5 * em;
  const parts = clutter.length + marks.length + links.length + shapes.length;
  const worded = shapes.some(hasText) || near.length + figure.texts.length > 0;
  const structured = isGraph(figure, em) || isArrangement(figure, em);
  if (structured && (worded || sizeable) && isClean(figure, em)) return "diagram";
  const isFreeForm = clutter.length + links.length > 0 || shapes.some(isRound);
  // The slices of a pie, or the sets of a Venn diagram, are a drawing however few they are.
  const regions = shapes.filter((shape) => hasText(shape) && overlapsItsLike(shape, shapes));
  return sizeable && isFreeForm && (parts >= LEAST_DRAWING_PARTS || regions.length > 1) ? "drawing" : "none";
}

const isRound = ({ form }: Node): boolean => form === "other" || form === "ellipse";
const overlapsItsLike = (shape: Node, shapes: readonly Node[]): boolean =>
  isRound(shape) &&
  shapes.some((other) => other !== shape && other.form === shape.form && gapBetween(other.box, shape.box) < 0);

/** Whether lines join things, or a long arrow stands among labels, as a time line does. */
function isGraph({ links }: Figure, em: number): boolean {
  const own = links.filter((link) => !endsOf(link).some(({ prose }) => prose));
  const joining = own.filter((link) => endsOf(link).length === 2);
  if (joining.length > 1 || joining.some((link) => link.heads > 0 || endsOf(link).every(isShape))) return true;
  return own.some(({ heads, block, box }) => heads > 0 && !block && longSide(box) > LEAST_LONE_ARROW_EMS * em);
}

const abuts = (shape: Node, shapes: readonly Node[], em: number): boolean =>
  shape.form === "box" &&
  shapes.some((other) => other !== shape && Math.abs(gapBetween(shape.box, other.box)) < ABUT_EMS * em);

/** Whether shapes say something by their places alone: cells, groups, a row of like boxes. */
function isArrangement({ shapes, links }: Figure, em: number): boolean {
  const labelled = shapes.filter(hasText);
  if (labelled.length > 2) return true;
  const cells = shapes.filter((shape) => isOutlined(shape) && abuts(shape, shapes, em));
  const [first, second] = labelled;
  if (!first || !second)
    return (
      cells.length > 2 && shapes.every(({ box }) => shortSide(box) > 0.7 * em && longSide(box) < 6 * shortSide(box))
    );
  const alike = Math.abs(boxes.area(first.box) / boxes.area(second.box) - 1) < 0.1;
  return (
    cells.length > 1 ||
    links.length > 0 ||
    (alike && isOutlined(first)) ||
    (second.parent === first && first.phrases.length > 0)
  );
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
