import type { Box } from "@pdf/core";
import { splitWhere } from "../collections/statistics.ts";

type Axis = { start: "left" | "top"; end: "right" | "bottom" };
export const ACROSS: Axis = { start: "left", end: "right" };
export const DOWN: Axis = { start: "top", end: "bottom" };

/** Blocks may overlap by this many points and still count as apart. */
const TOUCH = 1.5;

/** Splits blocks at every gap along an axis that none of them crosses. */
export function cut<T extends { box: Box }>(items: readonly T[], { start, end }: Axis): T[][] {
  let reach = -Infinity;
  return splitWhere(
    items.toSorted((a, b) => a.box[start] - b.box[start]),
    (item, previous) => {
      reach = Math.max(reach, previous.box[end]);
      return item.box[start] >= reach - TOUCH;
    },
  );
}
