import { type Box, boxes } from "@pdf/core";
import { share } from "../collections/statistics.ts";
import { type Cell, plainText, type Table } from "../model/blocks.ts";
import type { Line } from "../text/lines/line.ts";
import { textOf } from "../text/lines/spans.ts";
import { type Boundary, slotOf } from "./columns.ts";
import { CAPTION, intoRows, type Region } from "./regions.ts";
import { isNumber } from "./rows.ts";

/** A further row lies no more than this from the table. */
const REACH_EMS = 1.6;
const MOST_ROWS = 60;

/** The phrases above and below a table that fit its columns: many tables have no rule over their first row or under their last. */
export function findOuterRows(
  region: Region,
  columns: readonly Boundary[],
  size: number,
  phrasesAt: (box: Box) => Line[],
): Line[] {
  const fits = (row: readonly Line[], least: number): boolean => {
    const slots = row.map(({ box }) => [slotOf(columns, box.left + 1), slotOf(columns, box.right - 1)]);
    const within = row.every(
      ({ box, size: own }) =>
        box.left > region.box.left - size && box.right < region.box.right + size && Math.abs(own / size - 1) < 0.25,
    );
    const filled = new Set(slots.map(([first]) => first)).size;
    return (
      within &&
      filled === row.length &&
      filled >= Math.max(2, least * (columns.length + 1)) &&
      slots.every(([first, last]) => first === last)
    );
  };
  const outer: Line[] = [];
  for (const upwards of [true, false]) {
    let edge = upwards ? region.box.top : region.box.bottom;
    for (let count = 0; count < MOST_ROWS; count++) {
      const strip = {
        ...region.box,
        top: upwards ? edge - REACH_EMS * size : edge,
        bottom: upwards ? edge : edge + REACH_EMS * size,
      };
      const rows = intoRows(phrasesAt(strip).filter(({ box }) => boxes.center(box).y < edge === upwards));
      const row = rows.at(upwards ? -1 : 0);
      if (!row || !fits(row, upwards ? (count < 2 ? 0.6 : 0.9) : 0.5)) break;
      outer.push(...row);
      edge = boxes.around(row)[upwards ? "top" : "bottom"];
    }
  }
  return outer;
}

/** Row labels stand no further than this to the left of a grid. */
const STUB_REACH_EMS = 20;

/** The labels beside a grid that frames only its figures: one on the baseline of nearly every row. */
export function findStubs(
  region: Region,
  inside: readonly Line[],
  size: number,
  phrasesAt: (box: Box) => Line[],
): Line[] {
  const { left } = region.box;
  const beside = phrasesAt({ ...region.box, left: left - STUB_REACH_EMS * size, right: left - 1 }).filter(
    ({ box }) => box.right < left + 1,
  );
  const rows = intoRows(inside);
  if (rows.length < 4 || intoRows(beside).length < beside.length || beside.length > 1.3 * rows.length) return [];
  const labelled = rows.filter(([first]) =>
    beside.some((label) => Math.abs(label.baseline - (first?.baseline ?? 0)) < 0.15 * size),
  );
  const figures = share(inside, (phrase) => isNumber(textOf(phrase))) > 0.6;
  return figures && labelled.length >= 0.65 * rows.length && share(beside, (label) => isNumber(textOf(label))) < 0.5
    ? beside
    : [];
}

/** A frame may take in the table's caption and its notes. This is the box without them, if it does. */
export function withoutCaptions({ box, cells, columnCount, rowCount }: Table): Box | undefined {
  const wide = cells.filter((cell) => cell.columnSpan === columnCount && columnCount > 1);
  const isCaption = ({ spans }: Cell): boolean => CAPTION.test(plainText(spans).split(/[\s:]/)[0] ?? "");
  const caption = wide.find((cell) => cell.row === 0 && isCaption(cell));
  const notes = wide.find(
    (cell) => cell.row + cell.rowSpan === rowCount && (isCaption(cell) || plainText(cell.spans).length > 150),
  );
  return (caption || notes) && rowCount > 3
    ? { ...box, top: caption?.box.bottom ?? box.top, bottom: notes?.box.top ?? box.bottom }
    : undefined;
}
