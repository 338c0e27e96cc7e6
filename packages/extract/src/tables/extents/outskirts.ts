// What is drawn of a table rarely ends where the table does.

import { type Box, boxes } from "@pdf/core";
import { median, share } from "../../collections/statistics.ts";
import { RULE_SNAP } from "../../graphics/rules.ts";
import { captionKind } from "../../text/captions.ts";
import { intoRows, type Line } from "../../text/lines/line.ts";
import { textOf } from "../../text/lines/spans.ts";
import { type Boundary, slotOf } from "../boundaries.ts";
import { findColumns, MAX_HEAD_LINES } from "../columns.ts";
import type { Edges } from "../edges.ts";
import { looksAlike } from "../entries.ts";
import type { Columned } from "../read.ts";
import { isCaptionLine, isNumber } from "../values.ts";

type PhrasesAt = (box: Box) => Line[];

/** A further row lies no more than this from the table. */
const MAX_ROW_REACH_EMS = 1.6;
/** Row labels stand no further than this to the left of a grid. */
const MAX_STUB_REACH_EMS = 20;
const MAX_LINE_GAP_EMS = 0.5;
const MAX_SIZE_DIFFERENCE = 0.25;
/** In characters. A longer text across the foot of a table is a note. */
const MAX_FOOT_LENGTH = 150;
/** The share of the columns that a further row fills. Over two rows of heads, it takes more. */
const MIN_OUTER_FILL = { near: 0.5, far: 0.9 };
const MIN_NOTE_WIDTH_SHARE = 0.8;
const MAX_STUBS_PER_ROW = 1.3;
const MIN_STUBS_PER_ROW = 0.65;
const MAX_OFF_BASELINE_EMS = 0.15;
/** A grid of so many figures, in more than so many rows, needs its labels wherever they were painted. */
const MIN_FIGURES_SHARE = 0.6;
const FEW_ROWS = 3;
const MAX_NUMBERED_STUBS_SHARE = 0.5;

/** The extent without the caption and notes that its frame takes in, and with the rows and labels that it leaves out. */
export function adjustExtent(
  extent: Box,
  { phrases: inside, columns: own }: Columned,
  edgesAt: (box: Box) => Edges,
  phrasesAt: PhrasesAt,
): Box {
  const lines = intoRows(inside);
  const trimmed = withoutCaptions(extent, lines, edgesAt);
  if (trimmed !== extent) return trimmed;
  const size = median(inside.map((phrase) => phrase.size)) ?? 0;
  const { horizontal, vertical } = edgesAt(boxes.grow(extent, RULE_SNAP, -RULE_SNAP));
  const stubs = horizontal.length > 0 ? findStubs(extent, lines, size, phrasesAt) : [];
  const wide = boxes.around([{ box: extent }, ...stubs]);
  const columns = stubs.length > 0 ? findColumns([...inside, ...stubs], vertical) : own;
  if (columns.length === 0) return extent;
  const title = findTitle(extent, lines, columns, edgesAt);
  if (title) return { ...extent, top: title.bottom };
  const outer = [true, false].flatMap((upwards) => findOuterRows(wide, columns, size, upwards, phrasesAt));
  const tall = boxes.around([{ box: wide }, ...outer]);
  const rest = findRunOns(tall, [...inside, ...outer], columns, edgesAt, phrasesAt);
  return stubs.length + outer.length + rest.length > 0 ? boxes.around([{ box: tall }, ...rest]) : extent;
}

function withoutCaptions(extent: Box, lines: readonly Line[][], edgesAt: (box: Box) => Edges): Box {
  const isRow = (line: readonly Line[]): boolean => line.length > 1 && !isCaptionLine(line);
  const [start, end] = [lines.findIndex(isRow), lines.findLastIndex(isRow)];
  if (start < 0 || start === end) return extent;
  const isCaption = (line: Line): boolean => captionKind(textOf(line)) !== undefined;
  const rulesBetween = (upper: Box, lower: Box): number[] =>
    edgesAt({ ...extent, top: boxes.center(upper).y, bottom: boxes.center(lower).y }).horizontal.map(
      ({ box }) => box.top,
    );
  const [over, under] = [lines.slice(0, start).flat(), lines.slice(end + 1).flat()];
  let { top, bottom } = extent;
  const caption = over.find(isCaption);
  if (caption) {
    const first = boxes.around(lines[start] as Line[]);
    top = Math.min(first.top, ...rulesBetween(caption.box, first));
  }
  const isAcross = ({ box }: Line): boolean => boxes.width(box) > MIN_NOTE_WIDTH_SHARE * boxes.width(extent);
  const note =
    under.find(isCaption) ?? (under.map(textOf).join(" ").length > MAX_FOOT_LENGTH ? under.find(isAcross) : undefined);
  if (note) {
    const rules = rulesBetween(boxes.around(lines[end] as Line[]), note.box);
    bottom = rules.length > 0 ? Math.max(...rules) : note.box.top;
  }
  return caption || note ? { ...extent, top, bottom } : extent;
}

/** A letterhead or a title may happen to line up with the columns, but runs from the stub across them. */
function findTitle(
  extent: Box,
  lines: readonly Line[][],
  columns: readonly Boundary[],
  edgesAt: (box: Box) => Edges,
): Box | undefined {
  const head = lines.findIndex((line) => line.length > (columns.length + 1) / 2 && line.length > 2);
  const title = lines
    .slice(0, head > MAX_HEAD_LINES ? 0 : Math.max(0, head))
    .findLast(([first]) => first && slotOf(columns, first.box.left) === 0 && slotOf(columns, first.box.right) > 0);
  if (!title) return undefined;
  const box = boxes.around(title);
  return edgesAt({ ...extent, top: extent.top - RULE_SNAP, bottom: box.top }).horizontal.length > 0 ? undefined : box;
}

/** The phrases above or below a table that fit its columns: many have no rule over their first row or under their last. */
function findOuterRows(
  extent: Box,
  columns: readonly Boundary[],
  size: number,
  upwards: boolean,
  phrasesAt: PhrasesAt,
): Line[] {
  const outer: Line[] = [];
  let edge = upwards ? extent.top : extent.bottom;
  for (let count = 0; ; count++) {
    const reach = edge + (upwards ? -1 : 1) * MAX_ROW_REACH_EMS * size;
    const strip = { ...extent, top: Math.min(edge, reach), bottom: Math.max(edge, reach) };
    const beyond = phrasesAt(strip).filter(({ box }) =>
      upwards ? boxes.center(box).y < edge : boxes.center(box).y > edge,
    );
    const row = intoRows(beyond).at(upwards ? -1 : 0);
    if (!row || isCaptionLine(row)) return outer;
    const isInside = ({ box, size: own }: Line): boolean =>
      box.left > extent.left - size &&
      box.right < extent.right + size &&
      Math.abs(own / size - 1) < MAX_SIZE_DIFFERENCE;
    const slots = row.map(({ box }) => [slotOf(columns, box.left + 1), slotOf(columns, box.right - 1)] as const);
    const isInColumns = slots.every(([first, last], i) => first === last && first !== slots[i - 1]?.[0]);
    const isFull =
      row.length >= Math.max(2, MIN_OUTER_FILL[upwards && count > 1 ? "far" : "near"] * (columns.length + 1));
    const isTier =
      upwards && count < 2 && row.length > 1 && slots.every(([first], i) => first > (slots[i - 1]?.[1] ?? 0));
    if (!row.every(isInside) || !((isInColumns && isFull) || isTier)) return outer;
    outer.push(...row);
    edge = boxes.around(row)[upwards ? "top" : "bottom"];
  }
}

/** The further lines of the cells in the first and the last row. A text at the table's left side may as well be prose. */
function findRunOns(
  extent: Box,
  text: readonly Line[],
  columns: readonly Boundary[],
  edgesAt: (box: Box) => Edges,
  phrasesAt: PhrasesAt,
): Line[] {
  const atEdge = text.filter(({ box, size }) => Math.min(box.top - extent.top, extent.bottom - box.bottom) < size / 2);
  const found = new Set(atEdge);
  for (const line of found) {
    const column = slotOf(columns, boxes.center(line.box).x);
    for (const other of column === 0 ? [] : phrasesAt(boxes.grow(line.box, 0, MAX_LINE_GAP_EMS * line.size))) {
      const { left, right } = other.box;
      const between = {
        left,
        right,
        top: Math.min(line.baseline, other.baseline),
        bottom: Math.max(line.box.top, other.box.top) + line.size / 2,
      };
      const isInColumn =
        slotOf(columns, left) === column && slotOf(columns, right) === column && right < extent.right + line.size;
      const isOutside = !boxes.contains(extent, boxes.center(other.box));
      if (
        isOutside &&
        isInColumn &&
        looksAlike(line, other) &&
        !isCaptionLine([other]) &&
        edgesAt(between).horizontal.length === 0
      )
        found.add(other);
    }
  }
  return [...found].slice(atEdge.length);
}

/** The labels beside a grid that frames only its values: one on the baseline of nearly every row. */
function findStubs(extent: Box, rows: readonly Line[][], size: number, phrasesAt: PhrasesAt): Line[] {
  const { left } = extent;
  const beside = phrasesAt({ ...extent, left: left - MAX_STUB_REACH_EMS * size, right: left - 1 }).filter(
    ({ box }) => box.right < left + 1,
  );
  if (rows.length < 2 || intoRows(beside).length < beside.length || beside.length > MAX_STUBS_PER_ROW * rows.length)
    return [];
  const labelOf = ([first]: readonly Line[]): Line | undefined =>
    beside.find((label) => Math.abs(label.baseline - (first?.baseline ?? 0)) < MAX_OFF_BASELINE_EMS * size);
  const labelled = rows.filter(labelOf);
  // Prose in the next column may share the baselines, but is not painted between the rows.
  const turns = labelled.flatMap((row) => [(labelOf(row) as Line).order, (row[0] as Line).order]);
  const isPaintedInTurn = labelled.length > 1 && turns.every((order, i) => order > (turns[i - 1] ?? -1));
  const holdsFigures =
    rows.length > FEW_ROWS &&
    share(rows.flat(), (phrase) => isNumber(textOf(phrase))) > MIN_FIGURES_SHARE &&
    share(beside, (label) => isNumber(textOf(label))) < MAX_NUMBERED_STUBS_SHARE;
  return labelled.length >= MIN_STUBS_PER_ROW * rows.length && (isPaintedInTurn || holdsFigures) ? beside : [];
}
