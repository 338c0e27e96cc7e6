import { boxes, type PageContent } from "@pdf/core";
import { longSide, shortSide } from "../../graphics/geometry.ts";
import { marginOf } from "../../graphics/margins.ts";
import { liesInCorner } from "../../graphics/theme.ts";
import { onlySetsTextOff } from "./cards.ts";
import { isChart } from "./charts.ts";
import type { Figure } from "./figures.ts";
import { endsOf } from "./links.ts";
import { hasText, isOutlined, isShape, type Node } from "./nodes.ts";
import { BACKGROUND_SHARE } from "./scene.ts";
import { abuts, findUnexplained, isRound, overlapsItsLike } from "./unexplained.ts";

export type Verdict = "diagram" | "chart" | "drawing" | "none";

/** The labels that a figure would have as a diagram, and as a drawing. */
export interface Labels {
  near: readonly Node[];
  wide: readonly Node[];
}

/** A smaller drawing is an icon or a logo. */
const LEAST_DRAWING_SHARE = 0.02;
const LEAST_DRAWING_PARTS = 4;
/** So many small shapes say something even along one line: the dots of a scale, or a formula that was turned into curves. */
export const LEAST_PLOTTED_MARKS = 8;
const THICKEST_JOINT_EMS = 0.35;
const LEAST_PLOT_EMS = 3;
const LEAST_LONE_ARROW_EMS = 4;

export function judge(figure: Figure, { near, wide }: Labels, page: PageContent, em: number): Verdict {
  const { shapes, links, clutter, marks, box } = figure;
  const connecting = links.filter((link) => endsOf(link).length === 2);
  if (marginOf(box, page) && connecting.length === 0) return "none";
  if (onlySetsTextOff(figure, near, em)) return "none";
  if (isChart(figure, wide, em)) return "chart";

  const sizeable = boxes.area(box) > LEAST_DRAWING_SHARE * page.width * page.height && shortSide(box) > 2.5 * em;
  const parts = clutter.length + marks.length + links.length + shapes.length;
  const worded = shapes.some(hasText) || near.length + figure.texts.length > 0;
  const structured = isGraph(figure, em) || isArrangement(figure, em);
  if (structured && (worded || sizeable))
    return findUnexplained(figure, em) || marksPicture(figure, page) ? "drawing" : "diagram";
  // Word fills each joint of a table's borders by itself.
  const isJoint = (mark: Node): boolean => mark.form === "box" && shortSide(mark.box) < THICKEST_JOINT_EMS * em;
  const dots =
    marks.filter((mark) => !isJoint(mark)).length +
    clutter.length +
    shapes.filter((shape) => isRound(shape) && !hasText(shape)).length;
  if (dots >= LEAST_PLOTTED_MARKS && longSide(box) > LEAST_PLOT_EMS * em && !liesInCorner(box, page)) return "drawing";
  const isFreeForm = clutter.length + links.length > 0 || shapes.some(isRound);
  // The slices of a pie, or the sets of a Venn diagram, are a drawing however few they are.
  const regions = shapes.filter((shape) => hasText(shape) && overlapsItsLike(shape, shapes));
  return sizeable && isFreeForm && (parts >= LEAST_DRAWING_PARTS || regions.length > 1) ? "drawing" : "none";
}

/** Lines that lie on a picture mean places in it, which no art has. */
function marksPicture({ shapes, pictures: linked, box }: Figure, { pictures, width, height }: PageContent): boolean {
  return (
    shapes.length + linked.length === 0 &&
    pictures.some(
      (picture) => boxes.touches(box, picture.box) && boxes.area(picture.box) < BACKGROUND_SHARE * width * height,
    )
  );
}

/** Whether lines join things, or a long arrow stands among labels, as a time line does. */
function isGraph({ links }: Figure, em: number): boolean {
  const own = links.filter((link) => !endsOf(link).some(({ prose }) => prose));
  const joining = own.filter((link) => endsOf(link).length === 2);
  if (joining.length > 1 || joining.some((link) => link.heads > 0 || endsOf(link).every(isShape))) return true;
  return own.some(({ heads, block, box }) => heads > 0 && !block && longSide(box) > LEAST_LONE_ARROW_EMS * em);
}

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
