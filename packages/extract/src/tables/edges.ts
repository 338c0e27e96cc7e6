import { type Box, boxes } from "@pdf/core";
import { longSide } from "../graphics/geometry.ts";
import { mergeRules, RULE_SNAP, type Rule, type Shade } from "../graphics/rules.ts";
import { isThemeShape } from "../graphics/theme.ts";
import type { Frame } from "../regions/frame.ts";

/** The lines that may part cells: rules, and the sides of shaded cells. */
export interface Edges {
  horizontal: Rule[];
  vertical: Rule[];
}

/** In points, as all of these. A word processor shades a cell's paragraphs once more, inside its padding. */
const MAX_PADDING = 24;
/** A shade that is narrower is a highlight, unless another lies beside it. */
const MIN_STRIPE_WIDTH = 90;
/** The padding of a horizontal rule interrupts the vertical ones. */
const MAX_BREAK = 6;
const MAX_CHECK_BOX = 16;
const FIELD_PADDING = 4;
const MIN_STRIPE_ASPECT = 4;
const MIN_INSIDE_SHARE = 0.95;
/** A padded cell has at least so many times the area of its inner shade. */
const MIN_PADDED_AREA = 1.02;

export function findEdges({ rules, page }: Frame): Edges {
  const { horizontal, vertical } = withoutFields(rules, page.fields);
  const shades = rules.shades.filter((shade) => !isThemeShape(shade, page));
  const near = boxes.neighbours(shades);
  const outer = shades.filter((shade) => !near(shade.box).some((other) => isPaddedIn(shade, other)));
  const cells = outer.filter(({ box }) =>
    near(boxes.grow(box, RULE_SNAP, 0)).some((other) => liesBeside(box, other.box)),
  );
  const stripes = outer.filter(
    ({ box }) => boxes.width(box) > Math.max(MIN_STRIPE_WIDTH, MIN_STRIPE_ASPECT * boxes.height(box)),
  );
  // A box of text may be shaded line by line.
  const shows = ({ box, color }: Shade, y: number): boolean =>
    !near({ ...box, top: y - 1, bottom: y + 1 }).some(
      (other) =>
        other.color === color &&
        other.box !== box &&
        boxes.overlapY(box, other.box) < 1 &&
        boxes.overlapX(box, other.box) > boxes.width(box) - 1,
    );
  const across = [
    ...cells.flatMap(({ box }) => [box.top, box.bottom].map((y) => ({ ...box, top: y, bottom: y }))),
    ...stripes.flatMap((stripe) =>
      [stripe.box.top, stripe.box.bottom]
        .filter((y) => shows(stripe, y))
        .map((y) => ({ ...stripe.box, top: y, bottom: y })),
    ),
  ];
  const down = cells.flatMap(({ box }) => [
    { ...box, right: box.left },
    { ...box, left: box.right },
  ]);
  const boxOf = ({ box }: Rule): Box => box;
  return {
    horizontal: across.length > 0 ? mergeRules([...horizontal.map(boxOf), ...across], "horizontal") : horizontal,
    vertical: mergeRules([...vertical.map(boxOf), ...down], "vertical", MAX_BREAK),
  };
}

/** A frame that touches no other rule parts no cells if it is a form's field, or as small as a check box. */
function withoutFields(rules: Edges, fields: readonly { box: Box }[]): Edges {
  const fieldsAt = boxes.index(fields);
  const mayBeSide = ({ box }: Rule): boolean =>
    longSide(box) < MAX_CHECK_BOX ||
    fieldsAt(boxes.grow(box, FIELD_PADDING)).some((field) => longSide(box) < longSide(field.box) + 2 * FIELD_PADDING);
  if (!rules.vertical.some(mayBeSide)) return rules;
  const rulesAt = boxes.index([...rules.horizontal, ...rules.vertical]);
  const isEdge = (rule: Rule): boolean => {
    const touching = mayBeSide(rule) ? rulesAt(boxes.grow(rule.box, 1)) : [];
    return touching.filter((other) => other !== rule).length !== 2 || !touching.every(mayBeSide);
  };
  return { horizontal: rules.horizontal.filter(isEdge), vertical: rules.vertical.filter(isEdge) };
}

function isPaddedIn({ box }: Shade, { box: outer }: Shade): boolean {
  return (
    boxes.shareInside(box, outer) > MIN_INSIDE_SHARE &&
    boxes.area(outer) > MIN_PADDED_AREA * boxes.area(box) &&
    boxes.width(outer) - boxes.width(box) < MAX_PADDING
  );
}

function liesBeside(a: Box, b: Box): boolean {
  return Math.abs(boxes.overlapX(a, b)) < RULE_SNAP && Math.abs(a.top - b.top) < 1 && Math.abs(a.bottom - b.bottom) < 1;
}

/** Gives the look-up for the edges that touch a box. */
export function indexEdges({ horizontal, vertical }: Edges): (box: Box) => Edges {
  const [horizontalAt, verticalAt] = [boxes.index(horizontal), boxes.index(vertical)];
  return (box) => ({ horizontal: horizontalAt(box), vertical: verticalAt(box) });
}
