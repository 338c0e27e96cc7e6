import { type Box, boxes } from "@pdf/core";
import { findBlobs } from "./image/blobs.ts";
import { findFigures } from "./image/figures.ts";
import { type Gray, inkThreshold } from "./image/gray.ts";
import { takeRules } from "./image/rules.ts";
import { findLetters, type Letter } from "./letters.ts";

/** A level image without its rules, and what was found in it. In pixels. */
export interface Sheet {
  image: Gray;
  /** All the ink, of which the letters are a part. */
  blobs: Letter[];
  letters: Letter[];
  letterHeight: number;
  figures: Box[];
  rules: Box[];
}

export function prepareSheet(image: Gray, letterHeight: number): Sheet {
  const threshold = inkThreshold(image);
  const rules = takeRules(image, threshold, letterHeight);
  const blobs = findBlobs(image, threshold);
  const figures = findFigures(blobs, image, letterHeight);
  // The grid of a chart is no table.
  const apart = rules.filter((rule) => figures.every((figure) => boxes.shareInside(boxes.grow(rule, 1), figure) < 0.6));
  return { image, blobs, letters: findLetters(blobs), letterHeight, figures, rules: apart };
}
