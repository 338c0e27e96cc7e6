import { boxes, type Shape } from "@pdf/core";
import { rectangleOf } from "../tables/rules.ts";
import { isTheme, liesInMargin } from "./decoration.ts";
import { triangleOf } from "./forms.ts";
import { longSide, shortSide } from "./geometry.ts";
import type { SceneInput } from "./scene.ts";

const THINNEST_EMS = 0.12;
const BAR_EMS = 0.35;
/** A logo lies within this share of the page's width and height from a corner. */
const CORNER_SHARE = 0.22;
/** Beamer draws its rows of tiny buttons at the very bottom. */
const NAVIGATION_SHARE = 0.09;
const PANEL_SHARE = 0.6;
const LEAST_DOTS = 12;

/** The shapes that may be part of a figure. None if a glance shows that there is no figure, as on most pages. */
export function shapesWorthALook({ page, tables }: SceneInput, em: number): Shape[] {
  // A form is all boxes.
  if (page.fields.some(({ kind }) => kind !== "free-text")) return [];
  const { width, height } = page;
  const inCorner = ({ box }: Shape): boolean =>
    Math.min(box.right, width - box.left) < CORNER_SHARE * width &&
    Math.min(box.bottom, height - box.top) < CORNER_SHARE * height;
  const isNavigation = ({ box }: Shape): boolean =>
    box.top > (1 - NAVIGATION_SHARE) * height && boxes.height(box) < em / 2 && width > height;
  const drawn = page.shapes.filter((shape) => !isTheme(shape, page) && !isNavigation(shape));
  let [panes, across, upright, dots] = [0, 0, 0, 0];
  for (const shape of drawn) {
    const { box, subpaths, fill, stroke } = shape;
    if (liesInMargin(box, page) || inCorner(shape) || (!stroke && fill?.color === undefined)) continue;
    const isPlain = subpaths.every((path) =>
      path.points.length === 2
        ? shortSide(boxes.aroundPoints(path.points)) < THINNEST_EMS * em
        : rectangleOf(path) && !(longSide(box) < em && triangleOf(path.points, box)),
    );
    if (subpaths.length === 0) dots++;
    else if (
      !stroke &&
      boxes.width(box) > PANEL_SHARE * width &&
      subpaths.length === 1 &&
      boxes.height(box) < 0.3 * height
    )
      continue;
    else if (!isPlain) return drawn;
    else if (tables.some((table) => table.rowCount > 3 && table.columnCount > 3 && boxes.touches(box, table.box)))
      continue;
    else if (shortSide(box) > BAR_EMS * em) panes += subpaths.length * Number(longSide(box) > em);
    else if (boxes.width(box) > boxes.height(box)) across++;
    else upright++;
  }
  return panes > 1 ||
    dots > LEAST_DOTS ||
    (upright > 1 && (across > 1 || panes > 0)) ||
    (panes > 0 && across + upright > 1)
    ? drawn
    : [];
}
