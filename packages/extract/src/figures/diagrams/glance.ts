import { boxes, type Shape } from "@pdf/core";
import { longSide, shortSide } from "../../graphics/geometry.ts";
import { MAX_FURNITURE_SHARE, marginOf } from "../../graphics/margins.ts";
import { rectangleOf } from "../../graphics/rules.ts";
import { isThemeShape, liesInCorner, navigationButtons } from "../../graphics/theme.ts";
import type { Frame } from "../../regions/frame.ts";
import { triangleOf } from "./forms.ts";
import { LEAST_PLOTTED_MARKS } from "./judge.ts";

const THINNEST_EMS = 0.12;
const BAR_EMS = 0.35;
/** In shares of the page. */
const LABEL = { narrowest: 0.25, tallest: 0.15 };
/** A title's bar or the background of a listing, in shares of the page. */
const BAND = { width: 0.6, height: 0.3 };

/** The shapes that may be part of a figure. None if a glance shows that there is no figure, as on most pages. */
export function shapesWorthALook(input: Frame, em: number): Shape[] {
  const { page } = input;
  // A form is all boxes.
  if (page.fields.some(({ kind }) => kind !== "free-text")) return [];
  const buttons = navigationButtons(input.shapes, page);
  const drawn = input.shapes.filter(
    (shape) => (!isThemeShape(shape, page) || isLabelAtSide(shape, page)) && !buttons.has(shape),
  );
  const counts = { ignored: 0, figure: 0, dot: 0, pane: 0, across: 0, upright: 0 };
  for (const shape of drawn) {
    const kind = marginOf(shape.box, page) || liesInCorner(shape.box, page) ? "ignored" : kindOf(shape, input, em);
    if (kind === "figure") return drawn;
    counts[kind] += kind === "pane" ? shape.subpaths.length : 1;
  }
  const { dot, pane, across, upright } = counts;
  const closesCells = upright > 1 && across > 1;
  return pane > 1 || dot >= LEAST_PLOTTED_MARKS || closesCells || (pane > 0 && across + upright > 1) ? drawn : [];
}

/** The box of a long label may reach the side of the page, as a theme's bars do. */
function isLabelAtSide({ box }: Shape, page: Frame["page"]): boolean {
  const [width, height] = [boxes.width(box) / page.width, boxes.height(box) / page.height];
  return (
    width > LABEL.narrowest && width < BAND.width && height < LABEL.tallest && !marginOf(box, page, MAX_FURNITURE_SHARE)
  );
}

/** One `figure` shape is reason enough to look closer; of the other kinds it takes several. */
type Kind = "ignored" | "figure" | "dot" | "pane" | "across" | "upright";

function kindOf({ box, subpaths, fill, stroke }: Shape, { page, settled }: Frame, em: number): Kind {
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
  if (settled.some((region) => boxes.touches(box, region))) return "ignored";
  if (shortSide(box) > BAR_EMS * em) return longSide(box) > em ? "pane" : "ignored";
  return boxes.width(box) > boxes.height(box) ? "across" : "upright";
}
