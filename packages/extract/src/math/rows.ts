// Which items stand on one baseline, with their scripts.
import { type Box, boxes } from "@pdf/core";
import { byLeft, gapBetween, type Item, paintedBetween, SCRIPT_SIZE } from "./item.ts";

/** Scripts lie further from the axis than this. */
const MAX_OFF_AXIS_EMS = 0.14;
/** Some producers centre a bracket on what it holds. The axis then lies within this share of its height from its middle. */
const MAX_OFF_CENTRE_SHARE = 0.25;
const MIN_BRACKET_EMS = 0.85;
const MAX_CARELESS_EMS = 0.4;
const MAX_GAP_EMS = 1.5;
/** From the end of its base, or of the script before it. A superscript's start lies over its subscript. */
const SCRIPT_GAP_EMS = { least: -0.9, most: 0.42 };
/** How far a script's axis lies from that of a plain letter, and beyond the ink of a taller base. */
const SCRIPT_REACH_EMS = { fromAxis: 0.8, fromInk: 0.3 };
/** In ems of distance: what it costs that two items were not painted in turn, and that one is the other's script. */
const COST = { stranger: 0.35, script: 0.1 };

export interface Baseline {
  axis: number;
  size: number;
  /** No letter has told its size yet. */
  centred: boolean;
}

export interface Row extends Baseline {
  /** From left to right. */
  items: Item[];
  box: Box;
}

export function isLevel(item: Item, line: Baseline): boolean {
  const size = Math.max(item.size, line.size);
  const off = Math.abs(item.axis - line.axis);
  const height = boxes.height(item.ink);
  const reach = MAX_OFF_CENTRE_SHARE * (item.term.kind === "scripts" ? line.size : height);
  if (item.centred && item.term.kind !== "fraction" && height > MIN_BRACKET_EMS * line.size && off < reach) return true;
  // A fraction in full size is no script, however carelessly it was placed.
  if (item.term.kind === "fraction" && item.size > SCRIPT_SIZE * line.size && !line.centred)
    return off < MAX_CARELESS_EMS * line.size;
  // A smaller letter on the same baseline has a lower axis.
  const drop = item.centred || line.centred ? 0 : (line.size - item.size) / 4;
  return (
    Math.min(off, Math.abs(item.axis - line.axis - drop) * 2) <
    MAX_OFF_AXIS_EMS * (line.centred ? size : Math.min(size, line.size))
  );
}

/** Sorts items into rows. Each joins the row to its left that it fits best, on the baseline or as a script. */
export function intoRows(items: readonly Item[]): Row[] {
  const sorted = items.toSorted(byLeft);
  const itemsAt = boxes.neighbours(sorted);
  const rowOf = new Map<Item, Row>();
  const rows: Row[] = [];
  for (const item of sorted) {
    const { box, size, axis } = item;
    const reach = {
      left: box.left - MAX_GAP_EMS * size,
      right: box.left + size / 2,
      top: axis - 1.5 * size,
      bottom: axis + 1.5 * size,
    };
    let [row, least]: [Row | undefined, number] = [undefined, Infinity];
    for (const other of itemsAt(reach)) {
      const own = rowOf.get(other);
      const cost = own ? costOfJoining(item, other, own) : Infinity;
      if (cost < least) [row, least] = [own, cost];
    }
    if (!row) {
      row = { axis, size, centred: item.centred, items: [], box };
      rows.push(row);
    } else if (!item.centred && (row.centred || SCRIPT_SIZE * size > row.size) && fitsOn(item, row))
      Object.assign(row, { axis, size, centred: false });
    row.items.push(item);
    row.box = boxes.around([row, item]);
    rowOf.set(item, row);
  }
  return rows;
}

function fitsOn(item: Item, row: Row): boolean {
  const first = row.items[0] as Item;
  return isLevel(item, row) || (row.centred && isLevel(first, item));
}

function costOfJoining(item: Item, other: Item, row: Row): number {
  const size = Math.max(row.size, item.size);
  const stranger = paintedBetween([item], [other]) > 0 ? COST.stranger : 0;
  if (fitsOn(item, row))
    return Math.max(0, item.box.left - row.box.right) / size + stranger + Math.abs(item.axis - row.axis) / size;
  const isSmaller =
    item.size < SCRIPT_SIZE * row.size ||
    (item.size <= row.size * 1.02 &&
      (row.centred || stranger === 0) &&
      !/^\p{L}{2}/u.test(item.term.kind === "name" ? item.term.text : ""));
  const gap = Math.min(gapBetween(other, item), Math.max(0, item.box.left - other.ink.right)) / size;
  if (
    !isSmaller ||
    gap < SCRIPT_GAP_EMS.least ||
    gap > SCRIPT_GAP_EMS.most ||
    item.box.left < other.box.left + (isLevel(other, row) ? boxes.width(other.box) / 4 : -size)
  )
    return Infinity;
  const off = Math.abs(item.axis - other.axis);
  const beyond = Math.max(other.ink.top - item.axis, item.axis - other.ink.bottom);
  const staggers = !isLevel(other, row) && Math.abs(item.axis - row.axis) < size / 2;
  if (!staggers && off > SCRIPT_REACH_EMS.fromAxis * other.size && beyond > SCRIPT_REACH_EMS.fromInk * other.size)
    return Infinity;
  return Math.max(0, gap) + Math.max(0, Math.min(off, beyond + size / 2)) / size / 2 + stranger + COST.script;
}

/** Rows that share a baseline, however far apart they stand, from top to bottom. */
export function intoLines(items: readonly Item[]): Item[][] {
  const lines: { axis: number; items: Item[] }[] = [];
  for (const row of intoRows(items).sort((a, b) => a.axis - b.axis)) {
    const last = lines.at(-1);
    if (last && row.axis - last.axis < 3 * MAX_OFF_AXIS_EMS * row.size) last.items.push(...row.items);
    else lines.push({ axis: row.axis, items: [...row.items] });
  }
  return lines.map((line) => line.items.sort(byLeft));
}
