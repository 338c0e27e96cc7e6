import { boxes } from "@pdf/core";
import type { Line } from "../lines/line.ts";
import { type Boundary, slotOf } from "./columns.ts";
import { intoRows, type Region } from "./regions.ts";

/** A further row lies no more than this from the table. */
const REACH_EMS = 1.6;
const MOST_ROWS = 12;

/** The phrases above and below a table that fit its columns: many tables have no rule over their first row or under their last. */
export function findOuterRows(
  region: Region,
  columns: readonly Boundary[],
  size: number,
  phrasesAt: (box: Region["box"]) => Line[],
): Line[] {
  const fits = (row: readonly Line[]): boolean => {
    const slots = row.map(({ box }) => [slotOf(columns, box.left + 1), slotOf(columns, box.right - 1)]);
    const within = row.every(
      ({ box, size: own }) =>
        box.left > region.box.left - size && box.right < region.box.right + size && Math.abs(own / size - 1) < 0.25,
    );
    const filled = new Set(slots.map(([first]) => first)).size;
    return (
      within &&
      filled === row.length &&
      filled >= Math.max(2, 0.6 * (columns.length + 1)) &&
      slots.every(([first, last]) => first === last)
    );
  };
  const outer: Line[] = [];
  for (const upwards of [true, false]) {
    let edge = upwards ? region.box.top : region.box.bottom;
    for (let count = 0; count < (upwards ? 2 : MOST_ROWS); count++) {
      const strip = {
        ...region.box,
        top: upwards ? edge - REACH_EMS * size : edge,
        bottom: upwards ? edge : edge + REACH_EMS * size,
      };
      const rows = intoRows(phrasesAt(strip).filter(({ box }) => boxes.center(box).y < edge === upwards));
      const row = rows.at(upwards ? -1 : 0);
      if (!row || !fits(row)) break;
      outer.push(...row);
      edge = boxes.around(row)[upwards ? "top" : "bottom"];
    }
  }
  return outer;
}
