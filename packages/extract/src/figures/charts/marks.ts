import { type Box, boxes, type Color, type Point, type Shape, type Subpath } from "@pdf/core";
import { around, distance, longSide, sameBox, shortSide, signedArea } from "../../graphics/geometry.ts";
import { rectangleOf } from "../../graphics/rules.ts";
import type { Frame } from "../../regions/frame.ts";
import { wordsOf } from "../../text/lines/line.ts";
import { joinDashes } from "./dashes.ts";
import { withoutHatchLines } from "./hatching.ts";
import { MARKER_GLYPHS } from "./labels.ts";

/** One thing that a chart draws: a tick, a bar, a line, a slice or a marker. */
export interface Mark {
  /** A `rule` is straight and level or upright. A `line` is any other open stroke. */
  form: "rule" | "line" | "rectangle" | "polygon";
  /** Without the width of its stroke, and cut to its clip. */
  box: Box;
  points: readonly Point[];
  curved: boolean;
  fill: Shape["fill"];
  stroke: Shape["stroke"];
  /** The slopes of the lines that are drawn across it as hatching. */
  hatching: string;
  order: number;
  /** Its place among the page's marks. */
  id: number;
  /** Tells circles from squares, triangles and crosses. */
  symbol(): string;
}

export const WHITE = 0xffffff;
/** In points: what the rounding of coordinates may move. */
export const SLACK = 0.75;
/** In points. Some producers draw rules as filled rectangles. */
const MAX_RULE_WIDTH = 1;
/** In points. The strokes of a cross or a star are no longer. */
const MAX_SYMBOL_SIZE = 14;
/** A bar with rounded corners fills so much of its box. An ellipse fills 0.79. */
const MIN_BAR_COVERAGE = 0.9;
/** An outline follows its fill by at most so many marks. */
const MAX_OUTLINE_DELAY = 60;

export const isInvisible = ({ fill, stroke, hatching }: Mark): boolean =>
  !hatching &&
  fill?.pattern === undefined &&
  (fill?.color ?? WHITE) === WHITE &&
  (stroke?.color ?? WHITE) === WHITE &&
  !(fill && fill.color === undefined);

export const colorOf = ({ fill, stroke }: Mark): Color | undefined =>
  fill && fill.color !== WHITE ? fill.color : (stroke?.color ?? fill?.color);

export function readMarks(frame: Frame, shapes: readonly Shape[]): Mark[] {
  const marks: Mark[] = [];
  for (const shape of shapes) {
    for (const mark of marksOf(shape, frame)) if (!joinsEarlier(mark, marks)) marks.push(mark);
  }
  const all = [...withoutHatchLines(joinDashes(marks, SLACK / 2), SLACK / 2), ...glyphMarks(frame)];
  for (const [id, mark] of all.entries()) mark.id = id;
  return all;
}

function marksOf(shape: Shape, { page, angle }: Frame): Mark[] {
  const { fill, stroke, order, subpaths } = shape;
  const common = { fill, stroke, order, hatching: "", id: 0 };
  const isSmall = longSide(shape.box) < MAX_SYMBOL_SIZE;
  if (subpaths.length === 0 || (subpaths.length > 1 && isSmall && fill)) {
    const outline = (): Subpath[] => (angle === 0 ? page.closeUp?.outlineOf(shape) : undefined) ?? subpaths;
    const box = boxes.grow(shape.box, -Math.min(stroke?.width ?? 0, shortSide(shape.box) / 2) / 2);
    return [{ ...common, form: "polygon", box, points: [], curved: false, symbol: () => symbolOf(outline()) }];
  }
  return subpaths.flatMap((path) => {
    const whole = boxes.aroundPoints(path.points);
    const box = boxes.intersection(whole, shape.box);
    if (box.left > box.right + SLACK / 2 || box.top > box.bottom + SLACK / 2 || longSide(whole) === 0) return [];
    const form = formOf(path, whole, shape);
    // A line encloses nothing, even if its producer asks to fill it.
    const own = stroke && path.points.length === 2 ? { fill: undefined } : {};
    return { ...common, ...own, form, box, points: path.points, curved: path.curved, symbol: () => symbolOf([path]) };
  });
}

function formOf(path: Subpath, box: Box, { fill }: Shape): Mark["form"] {
  const { points, closed } = path;
  const isArea = points.length > 2 && (fill || closed || distance(points[0] as Point, points.at(-1) as Point) < 0.01);
  if (!isArea)
    return shortSide(box) < SLACK / 4 && (points.length === 2 || longSide(box) < MAX_SYMBOL_SIZE) ? "rule" : "line";
  if (shortSide(box) <= (fill ? MAX_RULE_WIDTH : SLACK / 4) && longSide(box) > 2 * shortSide(box)) return "rule";
  if (shortSide(box) > 4 * SLACK && rectangleOf(path)) return "rectangle";
  return Math.abs(signedArea(points)) > MIN_BAR_COVERAGE * boxes.area(box) ? "rectangle" : "polygon";
}

/** The sides of its box that each corner touches, which stay the same at any size. */
function symbolOf(subpaths: readonly Subpath[]): string {
  const points = subpaths.flatMap((path) => path.points);
  if (subpaths.some(({ curved }) => curved) || points.length > 2 * MAX_SYMBOL_SIZE) return "round";
  const box = boxes.aroundPoints(points);
  const third = (at: number, length: number): number => Math.round((2 * at) / (length || 1));
  const corners = points.map(
    ({ x, y }) => 3 * third(y - box.top, boxes.height(box)) + third(x - box.left, boxes.width(box)),
  );
  return [...new Set(corners)].sort().join("");
}

/** A fill and its outline are one mark, and so are the strokes of a cross. */
function joinsEarlier(mark: Mark, marks: readonly Mark[]): boolean {
  const last = marks.at(-1);
  if (!last) return false;
  const isStroke = (each: Mark): boolean => !each.fill && longSide(each.box) < MAX_SYMBOL_SIZE;
  const size = longSide(mark.box);
  const isConcentric = distance(boxes.center(mark.box), boxes.center(last.box)) < size / 20;
  if (
    isStroke(mark) &&
    isStroke(last) &&
    isConcentric &&
    Math.abs(size - longSide(last.box)) < size / 3 &&
    mark.stroke?.color === last.stroke?.color &&
    size > MAX_RULE_WIDTH &&
    !(mark.form === "rule" && sameBox(mark.box, last.box, SLACK))
  ) {
    const points = [...last.points, ...mark.points];
    const symbol = (): string => `strokes ${symbolOf([{ points, closed: false, curved: false }])}`;
    Object.assign(last, { form: "polygon", box: boxes.around([last, mark]), points, symbol });
    return true;
  }
  if (mark.form === "rule" || mark.form === "line") return false;
  // A pattern is painted over its background.
  const isCoat = mark.fill?.pattern !== undefined;
  if (mark.fill && !isCoat) return false;
  for (let i = marks.length - 1; i >= Math.max(0, marks.length - MAX_OUTLINE_DELAY); i--) {
    const other = marks[i] as Mark;
    if (!other.fill || (other.stroke && !isCoat) || other.form !== mark.form) continue;
    if (!sameBox(other.box, mark.box, Math.min(SLACK, size / 4))) continue;
    other.stroke = mark.stroke ?? other.stroke;
    if (mark.fill) other.fill = { ...other.fill, pattern: mark.fill.pattern };
    return true;
  }
  return false;
}

/** They come from the page's runs, since its words have dots that lie on one another only once. */
function glyphMarks({ page, phrases, angle }: Frame): Mark[] {
  const dots = wordsOf(phrases).filter(({ text }) => MARKER_GLYPHS.test(text));
  const kinds = new Set(dots.flatMap(({ run }) => (run ? `${run.style.font} ${run.text.charAt(0)}` : [])));
  if (kinds.size === 0 || angle !== 0) return [];
  return page.runs
    .filter((run) => !run.hidden && kinds.has(`${run.style.font} ${run.text.charAt(0)}`))
    .flatMap((run) => {
      const inks = page.closeUp?.glyphsOf(run).flatMap(({ ink }) => (ink && boxes.area(ink) > 0 ? ink : [])) ?? [];
      const { size, color } = run.style;
      const guess = around({ x: run.origin.x + run.length / 2, y: run.origin.y - size / 3 }, size / 3);
      return (inks.length > 0 ? inks : [guess]).map((box): Mark => {
        const paint = { fill: { color, opacity: 1 }, stroke: undefined, hatching: "" };
        const symbol = (): string => run.text.charAt(0);
        return { form: "polygon", box, points: [], curved: false, ...paint, order: run.order, id: 0, symbol };
      });
    });
}
