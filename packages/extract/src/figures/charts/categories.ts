import { boxes } from "@pdf/core";
import { median, sum } from "../../collections/statistics.ts";
import { intoParagraphs, joinLabels, type Label } from "./labels.ts";
import type { Plot } from "./plots.ts";
import { turnLabel } from "./scene.ts";
import type { Datum, Trace } from "./traces.ts";

/** A label along the base of a plot, and the place that it names. */
export interface Category {
  label: Label;
  x: number;
}

/** From the base of a plot to its labels. */
const MAX_ROW_GAP_EMS = { standing: 3.2, lying: 12 };
/** Printed values may stand between the bars and their labels. */
const MAX_ROWS = 3;
/** How far a label may stand from the middle of its data. The middle of a slanted one is less certain. */
const MAX_SHIFT_EMS = { level: 0.4, slanted: 1.1 };

/** A wider text, in steps from label to label, is a caption. */
const MAX_LABEL_PITCHES = 2;

const isSlanted = ({ angle }: Label): boolean => angle % 90 !== 0;

/**
 * The ways to read the labels under a height as a row of categories, the nearest row first. Close lines may be one
 * label or two, and a slanted label points at its place with its upper end, or is centred under it.
 * `groups` are the middles of the groups of bars.
 */
export function rowsUnder(
  y: number,
  { scene, area, em }: Plot,
  labels: readonly Label[],
  groups: readonly number[],
  gap = 0,
): Category[][] {
  const most = gap + em * MAX_ROW_GAP_EMS[scene.turned ? "lying" : "standing"];
  const below = labels.filter(
    ({ box, middle }) =>
      middle.y > y && box.top > y - em / 2 && box.right > area.left - em / 2 && box.left < area.right + em / 2,
  );
  const near = below.filter(({ box }) => box.top < y + most + MAX_ROWS * em);
  const paragraphs = intoParagraphs(
    near.flatMap(({ parts }) => parts),
    !scene.turned,
  );
  const ways = scene.turned
    ? [paragraphs, paragraphs.flatMap(({ parts }) => byGroups(parts, groups))].map((each) => each.map(turnLabel))
    : [paragraphs];
  const readings = [...ways, near].map((all) => {
    const rows: Label[][] = [];
    let left = all.toSorted((a, b) => a.box.top - b.box.top);
    for (let [first] = left; first && first.box.top < y + most && rows.length < MAX_ROWS; [first] = left) {
      const { box, angle } = first;
      const row = left.filter(
        (label) =>
          label.angle === angle &&
          (scene.turned || angle !== 0 || label.box.top - box.top < 0.7 * em) &&
          boxes.overlapY(label.box, box) > Math.min(em, boxes.height(box)) / 3,
      );
      rows.push(row);
      left = left.filter((label) => label !== first && !row.includes(label));
    }
    return rows;
  });
  const upperEnd = ({ ends: [a, b] }: Label): number => (a.y < b.y ? a.x : b.x);
  return Array.from({ length: MAX_ROWS }, (_, i) => readings.flatMap((rows) => (rows[i] ? [rows[i]] : [])))
    .flat()
    .flatMap((row) =>
      [...(row.some(isSlanted) ? [upperEnd] : []), ({ middle }: Label): number => middle.x].map((placeOf) =>
        row.map((label) => ({ label, x: placeOf(label) })).sort((a, b) => a.x - b.x),
      ),
    )
    .flatMap((row) => [...withoutHead(row), row])
    .filter(
      (row) =>
        row.length > 1 &&
        row.every(({ label }) => label.angle !== 0 || boxes.width(label.box) < MAX_LABEL_PITCHES * pitchOf(row)),
    );
}

/** The head of a column of names stands closer to the first than they do to one another. */
function withoutHead(row: readonly Category[]): Category[][] {
  const [head, first] = row;
  return head && first && !head.label.quantity && row.length > 3 && first.x - head.x < 0.8 * pitchOf(row.slice(1))
    ? [row.slice(1)]
    : [];
}

/** Parts the close lines beside lying bars so that each label is centred on a group of bars. */
function byGroups(lines: readonly Label[], groups: readonly number[]): Label[] {
  const isCentred = ({ middle, size }: Label): boolean =>
    groups.some((y) => Math.abs(y - middle.y) < MAX_SHIFT_EMS.level * size);
  const label = lines.map((_, i) => joinLabels(lines.slice(0, i + 1))).find(isCentred) ?? lines[0];
  return label ? [label, ...byGroups(lines.slice(label.parts.length), groups)] : [];
}

export function nearestCategory(x: number, row: readonly Category[]): Category {
  return row.reduce((a, b) => (Math.abs(b.x - x) < Math.abs(a.x - x) ? b : a));
}

export function pitchOf(row: readonly Category[]): number {
  return median(row.slice(1).map(({ x }, i) => x - (row[i] as Category).x)) ?? 0;
}

export function maxShiftIn(row: readonly Category[]): number {
  const { label } = row[0] as Category;
  return Math.min(pitchOf(row) / 3, label.size * MAX_SHIFT_EMS[isSlanted(label) ? "slanted" : "level"]);
}

export const ownData = ({ data }: Trace): Datum[] => data.filter(({ between }) => !between);

/**
 * Whether each bar and point has a label of its own. A series keeps its distance from the labels, and the bars of a
 * group stand around theirs.
 */
export function fitsRow(traces: readonly Trace[], row: readonly Category[], thickness = 0): boolean {
  const slack = maxShiftIn(row);
  const offsets: number[] = [];
  for (const trace of traces) {
    const data = ownData(trace);
    const categories = data.map(({ x }) => nearestCategory(x, row));
    if (new Set(categories).size < data.length) return false;
    const own = data.map(({ x }, i) => x - (categories[i] as Category).x);
    const offset = sum(own, (each) => each) / own.length;
    if (own.some((each) => Math.abs(each - offset) > slack) || Math.abs(offset) > pitchOf(row) / 2) return false;
    if (trace.kind === "bars") offsets.push(offset);
    else if (Math.abs(offset) > slack + thickness) return false;
  }
  const middle = offsets.length > 0 ? (Math.min(...offsets) + Math.max(...offsets)) / 2 : 0;
  return Math.abs(middle) <= slack + (offsets.length > 1 ? thickness / 2 : 0);
}
