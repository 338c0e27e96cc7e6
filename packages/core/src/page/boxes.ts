import {
  area,
  around,
  aroundPoints,
  center,
  contains,
  grow,
  height,
  intersection,
  move,
  overlapX,
  overlapY,
  shareInside,
  touches,
  width,
} from "./box.ts";
import { index, neighbours } from "./box-index.ts";

/** Geometry on the page model's boxes. A plain object: a bundled namespace would cost a getter call for each use. */
export const boxes = {
  area,
  around,
  aroundPoints,
  center,
  contains,
  grow,
  move,
  height,
  index,
  intersection,
  neighbours,
  overlapX,
  overlapY,
  shareInside,
  touches,
  width,
} as const;
