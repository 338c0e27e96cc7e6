import { type Box, boxes, type PageContent, type Picture, type Shape } from "@pdf/core";
import type { Rules } from "../graphics/rules.ts";
import type { Line } from "../text/lines/line.ts";

/** What the detectors look at: the text of a page that runs at one angle, turned upright with the ink around it. */
export interface Frame {
  page: PageContent;
  angle: number;
  shapes: readonly Shape[];
  pictures: readonly Picture[];
  rules: Rules;
  /** In painting order. */
  phrases: readonly Line[];
  /** The boxes of the regions that are decided. Their text and ink are no longer to be had. */
  settled: readonly Box[];
  /** Only the main frame has it. For each phrase that stands in for one at another angle: that phrase, upright in its own frame. */
  turned?: ReadonlyMap<Line, { phrase: Line; angle: number }>;
}

/** The things whose middles lie in a box, of those that a look-up finds there. */
export function centredIn<T extends { box: Box }>(box: Box, lookUp: (box: Box) => T[]): T[] {
  return lookUp(box).filter((item) => boxes.contains(box, boxes.center(item.box)));
}
