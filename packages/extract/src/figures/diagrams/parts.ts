import { type Box, boxes, type CloseUp, type Color, type Paint, type Point, type Shape, type Subpath } from "@pdf/core";
import {
  cornersOf,
  distance,
  lengthOf,
  longSide,
  sameBox,
  shortSide,
  signedArea,
  simplify,
  simplifyRing,
} from "../../graphics/geometry.ts";
import type { DiagramNode } from "../../model/diagram.ts";
import { formOf, triangleOf } from "./forms.ts";
import { type Spine, spineOfArrow, spineOfBar, spineOfLine } from "./ribbons.ts";

export interface Part {
  box: Box;
  /** Of the shape that it comes from. */
  order: number;
  color: Color | undefined;
}

/** A closed outline. */
export interface Body extends Part {
  form: DiagramNode["form"];
  ring: Point[];
  /** Missing if what lies under it shows through. */
  fill: Paint | undefined;
  /** The color of its border. */
  outline: Color | undefined;
  /** Its border is two lines, as an accepting state's is. */
  double?: boolean;
  /** A line runs from corner to corner, as through a null pointer. */
  struck?: boolean;
}

export interface Stroke extends Part, Spine {
  width: number;
  dashed: boolean;
  /** A block arrow, which stands between its ends without touching them. */
  block?: boolean;
  /** A diamond sits at its start. */
  diamond?: boolean;
}

/** What may be an arrowhead, if a line ends in it. */
export interface Tip extends Part {
  corners: Point[];
}

export interface Parts {
  bodies: Body[];
  strokes: Stroke[];
  tips: Tip[];
  /** Outlines too intricate to be anything but part of an illustration. */
  clutter: Part[];
}

const THICKEST_LINE_EMS = 0.3;
export const LARGEST_TIP_EMS = 1.7;
const MOST_POINTS = 200;
/** More are the dots of a plot, or letters that were turned into curves. */
const MOST_ORNAMENTS = 300;
const ROUND = 0.9;
/** In points: what a producer's rounding may move. */
const ROUNDING = 0.15;
const WHITE = 0xffffff;

/** Sorts the outlines of shapes by what they can be in a diagram. */
export function readParts(shapes: readonly Shape[], em: number, closeUp?: CloseUp): Parts {
  const parts: Parts = { bodies: [], strokes: [], tips: [], clutter: [] };
  const ornaments = shapes.filter(({ subpaths }) => subpaths.length === 0);
  const outlines = new Map(
    ornaments.length > MOST_ORNAMENTS ? [] : ornaments.map((shape) => [shape.order, closeUp?.outlineOf(shape)]),
  );
  for (const shape of withStrokesOnFills(shapes.map(withoutPatternColor))) {
    if (shape.subpaths.length === 0) addOrnament(parts, shape, outlines.get(shape.order) ?? []);
    for (const path of shape.subpaths) addPath(parts, path, shape, em);
  }
  return parts;
}

/** PDFium gives a pattern or a gradient some colour that it does not have. */
function withoutPatternColor(shape: Shape): Shape {
  return shape.fill?.pattern === undefined ? shape : { ...shape, fill: { opacity: shape.fill.opacity } };
}

/** Office programs fill a shape, and then stroke the same outline. */
function withStrokesOnFills(shapes: readonly Shape[]): Shape[] {
  const joined: Shape[] = [];
  for (const shape of shapes) {
    const last = joined.at(-1);
    if (shape.stroke && !shape.fill && last?.fill && !last.stroke && isSameOutline(last, shape))
      joined[joined.length - 1] = { ...last, stroke: shape.stroke, box: shape.box };
    else joined.push(shape);
  }
  return joined;
}

function isSameOutline(filled: Shape, stroked: Shape): boolean {
  const slack = (stroked.stroke?.width ?? 0) + 4 * ROUNDING;
  return filled.subpaths.length === stroked.subpaths.length && sameBox(filled.box, stroked.box, slack);
}

function bodyOf({ fill, stroke, order }: Shape, box: Box, ring: Point[], form: Body["form"]): Body {
  const color = fill && (fill.color !== WHITE || !stroke?.color) ? fill.color : stroke?.color;
  return {
    box,
    order,
    color,
    form,
    ring,
    fill: fill && fill.opacity > 0 ? fill : undefined,
    outline: stroke && (stroke.color ?? 0),
  };
}

/** A small, intricate shape: an arrowhead, a dot, a node of a small graph or a piece of a logo. */
function addOrnament(parts: Parts, shape: Shape, outline: readonly Subpath[]): void {
  const { box, order, fill, stroke } = shape;
  const points = outline.flatMap((path) => path.points);
  const corners = points.length > 2 ? triangleOf(points, boxes.aroundPoints(points)) : undefined;
  if (corners) parts.tips.push({ box, order, color: stroke?.color ?? fill?.color, corners });
  const round = !corners && shortSide(box) > ROUND * longSide(box);
  const ring = points.length > 2 && !round ? simplifyRing(points, ROUNDING) : cornersOf(box);
  parts.bodies.push(bodyOf(shape, box, ring, round ? "ellipse" : "other"));
}

function addPath(parts: Parts, { points, closed, curved }: Subpath, shape: Shape, em: number): void {
  const { order, stroke, fill } = shape;
  const whole = boxes.aroundPoints(points);
  const box = boxes.intersection(whole, shape.box);
  if (boxes.width(box) < 0 || boxes.height(box) < 0 || longSide(box) < ROUNDING) return;
  const part = { box, order, color: stroke?.color ?? fill?.color };
  if (points.length > MOST_POINTS) {
    // Chromium draws each rounded corner as many small curves.
    const form = curved && (closed || fill) ? formOf(points, whole, curved) : "other";
    if (form === "ellipse" || form === "rounded")
      parts.bodies.push(bodyOf(shape, box, simplifyRing(points, ROUNDING), form));
    else parts.clutter.push(part);
    return;
  }
  const line = { ...part, width: stroke?.width ?? 0, dashed: stroke?.dashed ?? false };
  const small = longSide(box) < Math.max(LARGEST_TIP_EMS * em, 6 * line.width);
  const meets = points.length > 3 && distance(points[0] as Point, points.at(-1) as Point) < ROUNDING;
  const ring = closed || meets || fill ? simplifyRing(points, Math.min(ROUNDING, shortSide(whole) / 4)) : [];
  const tip = small && points.length > 2 && triangleOf(points, whole);
  if (tip) parts.tips.push({ ...part, corners: tip });
  if (ring.length < 3) {
    if (stroke) parts.strokes.push({ ...line, path: simplify(points, ROUNDING), heads: 0 });
    return;
  }
  const form = formOf(ring, whole, curved);
  const arrow = form === "other" && !tip ? spineOfArrow(ring) : undefined;
  const thickest = THICKEST_LINE_EMS * em;
  const spine =
    arrow ?? (!fill || tip ? undefined : form === "box" ? spineOfBar(whole, thickest) : spineOfLine(ring, thickest));
  if (!spine) parts.bodies.push(bodyOf(shape, box, ring, form));
  // Thin gradients are shadows.
  else if (arrow || part.color !== undefined)
    parts.strokes.push({
      ...line,
      color: fill?.color ?? part.color,
      path: simplify(spine.path, thickest),
      heads: spine.heads,
      block: spine.heads > 0 && Math.abs(signedArea(ring)) > thickest * lengthOf(spine.path),
    });
}
