// What a slide's theme draws, as far as one page can tell. `document/furniture.ts` knows what the pages repeat.
import { type Box, boxes, type Shape } from "@pdf/core";
import { MAX_FURNITURE_SHARE, marginOf } from "./margins.ts";

interface Size {
  width: number;
  height: number;
}

/** In points. */
const BLEED = 1;
/** A shape that covers so much of the page's width or height runs from side to side. */
const FULL_SHARE = 0.87;
/** A logo lies within this share of the page's width and height from a corner. */
const CORNER_SHARE = 0.22;
/** Of the page's height. Footers and navigation bars are set smaller, and a slide's content larger. */
const MAX_SMALL_PRINT_SHARE = 0.027;

/** Of the page's height. */
const MAX_BUTTON_SHARE = 0.025;
const MIN_BUTTONS = 8;

export const isLandscape = ({ width, height }: Size): boolean => width > height;

/** A background, or a bar or ornament that runs off the page. */
export function isThemeShape({ box, stroke }: Pick<Shape, "box"> & Partial<Shape>, { width, height }: Size): boolean {
  const [wide, tall] = [boxes.width(box) > FULL_SHARE * width, boxes.height(box) > FULL_SHARE * height];
  if (wide && tall) return true;
  const bleeds = box.left < BLEED || box.top < BLEED || box.right > width - BLEED || box.bottom > height - BLEED;
  return bleeds && (!stroke || wide || tall);
}

/** Where logos stand. */
export function liesInCorner(box: Box, { width, height }: Size): boolean {
  return (
    Math.min(box.right, width - box.left) < CORNER_SHARE * width &&
    Math.min(box.bottom, height - box.top) < CORNER_SHARE * height
  );
}

/** Beamer draws a row of tiny buttons at the foot of a slide, on the right. */
export function navigationButtons(shapes: readonly Shape[], page: Size): Set<Shape> {
  const isButton = ({ box }: Shape): boolean =>
    marginOf(box, page) === "bottom" && box.left > page.width / 2 && boxes.height(box) < MAX_BUTTON_SHARE * page.height;
  const buttons = isLandscape(page) ? shapes.filter(isButton) : [];
  return new Set(buttons.length >= MIN_BUTTONS ? buttons : []);
}

/** Gives the test for the small print on a theme's bars: the footer, and the list of sections along the top. */
export function themeTextTest(shapes: readonly Shape[], page: Size): (text: { box: Box; size: number }) => boolean {
  const isBar = (shape: Shape): boolean =>
    marginOf(shape.box, page, MAX_FURNITURE_SHARE) !== undefined && isThemeShape(shape, page);
  const barsAt = boxes.neighbours(isLandscape(page) ? shapes.filter(isBar) : []);
  return ({ box, size }) =>
    size < MAX_SMALL_PRINT_SHARE * page.height && barsAt(box).some((bar) => boxes.contains(bar.box, boxes.center(box)));
}
