import { boxes, type Shape } from "@pdf/core";
import { longSide, shortSide } from "../../graphics/geometry.ts";
import { rectangleOf } from "../../graphics/rules.ts";
import { isTheme, liesInMargin } from "./decoration.ts";
import { triangleOf } from "./forms.ts";
import type { SceneInput } from "./scene.ts";

const THINNEST_EMS = 0.12;
const BAR_EMS = 0.35;
/** A logo lies within this share of the page's width and height from a corner. */
const CORNER_SHARE = 0.22;
/** Beamer draws its rows of tiny buttons at the very bottom. */
const NAVIGATION_SHARE = 0.09;
/** A title's bar or the background of a listing, in shares of the page. */
const BAND = { width: 0.6, height: 0.3 };
const LEAST_DOTS = 12;

/** The shapes that may be part of a figure. None if a glance shows that there is no figure, as on most pages. */
export function shapesWorthALook(input: SceneInput, em: number): Shape[] {
  const { page } = input;
  // A form is all boxes.
  if (page.fields.some(({ kind }) => kind !== "free-text")) return [];
  const { width, height } = page;
  const inCorner = ({ box }: Shape): boolean =>
    Math.min(box.right, width - box.left) < CORNER_SHARE * width &&
    Math.min(box.bottom, height - box.top) < CORNER_SHARE * height;
  const isNavigation = ({ box }: Shape): boolean =>
    box.top > (1 - NAVIGATION_SHARE) * height && boxes.height(box) < em / 2 && width > height;
  const drawn = page.shapes.filter((shape) => !isTheme(shape, page) && !isNavigation(shape));
  const counts = { ignored: 0, figure: 0, dot: 0, pane: 0, across: 0, upright: 0 };
  for (const shape of drawn) {
    const kind = liesInMargin(shape.box, page) || inCorner(shape) ? "ignored" : kindOf(shape, input, em);
    if (kind === "figure") return drawn;
    counts[kind] += kind === "pane" ? shape.subpaths.length : 1;
  }
  const { dot, pane, across, upright } = counts;
  const closesCells = upright > 1 && across > 1;
  return pane > 1 || dot > LEAST_DOTS || closesCells || (pane > 0 && across + upright > 1) ? drawn : [];
}

/** One `figure` shape is reason enough to look closer; of the other kinds it takes several. */
type Kind = "ignored" | "figure" | "dot" | "pane" | "across" | "upright";

function kindOf({ box, subpaths, fill, stroke }: Shape, { page, tables }: SceneInput, em: number): Kind {
  if (!stroke && fill?.color === undefined) return "ignored";
  if (subpaths.length === 0) return "dot";
  const isBand = boxes.width(box) > BAND.width * page.width && boxes.height(box) < BAND.height * page.height;
  if (isBand && !stroke && subpaths.length === 1) return "ignored";
  const isPlain = subpaths.every((path) =>
    path.points.length === 2
      ? shortSide(boxes.aroundPoints(path.points)) < THINNEST_EMS * em
      : rectangleOf(path) && !(longSide(box) < em && triangleOf(path.points, box)),
  );
  if (!isPlain) return "figure";
  if (tables.some((table) => table.rowCount > 3 && table.columnCount > 3 && boxes.touches(box, table.box)))
    return "ignored";
  if (shortSide(box) > BAR_EMS * em) return longSide(box) > em ? "pane" : "ignored";
  return boxes.width(box) > boxes.height(box) ? "across" : "upright";
}
