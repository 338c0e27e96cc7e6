import { type Box, boxes } from "@pdf/core";
import { type Blob, findBlobs } from "./image/blobs.ts";
import { findFigures } from "./image/figures.ts";
import { type Gray, inkThreshold, WHITE } from "./image/gray.ts";
import type { PanelEdges } from "./image/grounds.ts";
import { takeRules } from "./image/rules.ts";
import { findLetters, type Letter } from "./letters.ts";

/** A level image without its rules, and what was found in it. In pixels. */
export interface Sheet {
  image: Gray;
  /** All the ink, of which the letters are a part. */
  blobs: Blob[];
  letters: Letter[];
  letterHeight: number;
  figures: Box[];
  rules: Box[];
}

export function prepareSheet(image: Gray, letterHeight: number, edges: PanelEdges | undefined): Sheet {
  const threshold = inkThreshold(image);
  const rules = [...takeRules(image, threshold, letterHeight), ...(edges ? rulesOf(edges, image, letterHeight) : [])];
  const blobs = findBlobs(image, threshold);
  const figures = findFigures(blobs, image, letterHeight);
  // The grid of a chart is no table.
  const apart = rules.filter((rule) => figures.every((figure) => boxes.shareInside(boxes.grow(rule, 1), figure) < 0.6));
  return { image, blobs, letters: findLetters(blobs), letterHeight, figures, rules: apart };
}

/** Both images were levelled about their middles. */
function rulesOf({ image, side }: PanelEdges, sheet: Gray, letterHeight: number): Box[] {
  const x = (at: number): number => (at - image.width / 2) * side + sheet.width / 2;
  const y = (at: number): number => (at - image.height / 2) * side + sheet.height / 2;
  return takeRules(image, WHITE / 2, letterHeight / side).map(({ left, top, right, bottom }) => ({
    left: x(left),
    top: y(top),
    right: x(right),
    bottom: y(bottom),
  }));
}
