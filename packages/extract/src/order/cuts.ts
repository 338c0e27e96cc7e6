import { type Box, boxes } from "@pdf/core";
import type { Placed } from "../blocks.ts";
import { splitWhere, sum } from "../statistics.ts";

type Axis = { start: "left" | "top"; end: "right" | "bottom" };
const ACROSS: Axis = { start: "left", end: "right" };
const DOWN: Axis = { start: "top", end: "bottom" };

/** Blocks may overlap by this many points and still count as apart. */
const TOUCH = 1.5;

/**
 * Orders blocks by cutting the page along its white space: into bands from top to bottom, and those into columns.
 * Bands through which one gutter runs are read as columns together, unless the producer painted them row by row.
 */
export function inReadingOrder(blocks: readonly Placed[], rightToLeft: boolean): Placed[] {
  const order = (items: readonly Placed[]): Placed[] => {
    if (items.length <= 1) return [...items];
    const bands = cut(items, DOWN);
    const sections = bands.length > 1 ? groupIntoSections(bands) : [bands];
    if (sections.length > 1) return sections.flatMap((section) => order(section.flat()));
    const columns = cut(items, ACROSS);
    if (columns.length > 1 && !runsByRows(bands, columns)) return splitAtGutter(columns, rightToLeft).flatMap(order);
    return bands.length > 1 ? bands.flatMap(order) : untangle(items, order);
  };

  // A picture behind text, or a line that runs up the page, would stand in the way of every cut.
  const textAt = boxes.index(blocks.filter(({ block }) => block.kind !== "picture"));
  const isBackdrop = ({ block, box }: Placed): boolean =>
    block.turned === true ||
    (block.kind === "picture" && textAt(box).some((text) => boxes.shareInside(text.box, box) > 0.2));
  const backdrops = new Set(blocks.filter(isBackdrop));
  const ordered = order(blocks.filter((placed) => !backdrops.has(placed)));
  for (const backdrop of backdrops) {
    const beside = ({ box }: Placed): boolean => boxes.overlapY(box, backdrop.box) > 0 && box.left > backdrop.box.left;
    const inMargin = ordered.every(({ box }) => box.left > backdrop.box.left);
    const next = backdrop.block.turned
      ? inMargin
        ? 0
        : ordered.findIndex(beside)
      : ordered.findLastIndex(({ box }) => boxes.shareInside(box, backdrop.box) > 0.2) + 1;
    ordered.splice(next < 0 ? ordered.length : next, 0, backdrop);
  }
  return ordered;
}

/** Splits blocks at every gap along an axis that none of them crosses. */
function cut<T extends { box: Box }>(items: readonly T[], { start, end }: Axis): T[][] {
  let reach = -Infinity;
  return splitWhere(
    items.toSorted((a, b) => a.box[start] - b.box[start]),
    (item, previous) => {
      reach = Math.max(reach, previous.box[end]);
      return item.box[start] >= reach - TOUCH;
    },
  );
}

/** The stretches from left to right that blocks occupy. */
function lanesOf(items: readonly { box: Box }[]): { box: Box }[] {
  return cut(items, ACROSS).map((lane) => ({ box: boxes.around(lane) }));
}

/** Joins consecutive bands for as long as a gutter runs through them all. */
function groupIntoSections(bands: readonly Placed[][]): Placed[][][] {
  const sections: Placed[][][] = [];
  let lanes: { box: Box }[] = [];
  for (const band of bands) {
    const joined = lanesOf([...lanes, ...band]);
    const section = sections.at(-1);
    const own = lanesOf(band);
    if (
      section &&
      joined.length > 1 &&
      (lanes.length > 1 || own.length > 1) &&
      flowsOn(section, band, joined, band === bands.at(-1))
    ) {
      section.push(band);
      lanes = joined;
    } else {
      sections.push([band]);
      lanes = own;
    }
  }
  return sections;
}

/** White space across the whole width that is wider than this many lines ends the columns above it. */
const SECTION_GAP_LINES = 2.2;
const MOST_BANDS_BACK = 12;

function flowsOn(
  section: readonly Placed[][],
  band: readonly Placed[],
  lanes: readonly { box: Box }[],
  isLast: boolean,
): boolean {
  const laneOf = ({ box }: Placed): number => lanes.findIndex((lane) => boxes.overlapX(lane.box, box) > 0);
  const above = section.at(-1) as Placed[];
  const gap = -boxes.overlapY(boxes.around(above), boxes.around(band));
  const line = Math.min(...[...above, ...band].map(({ block, box }) => boxes.height(box) / (block.lines.length || 1)));
  if (gap < SECTION_GAP_LINES * line && (section.length > 1 || above.length > 1)) return true;
  // Columns that are well under way go on after a figure. Only a footer stands so far off.
  const isFooter = isLast && band.every(({ block }) => block.lines.length === 1);
  const underWay =
    new Set(
      section
        .flat()
        .filter(({ block }) => block.lines.length > 1)
        .map(laneOf),
    ).size > 1;
  if (gap < 3 * SECTION_GAP_LINES * line && underWay && !isFooter) return true;
  if (gap < 3 * SECTION_GAP_LINES * line && headsColumns(section[0] as Placed[], [...section.slice(1).flat(), ...band]))
    return true;
  // Otherwise only the producer can tell: it painted the band before it had finished with another column above.
  const earlier = section
    .slice(-MOST_BANDS_BACK)
    .flat()
    .filter(({ block }) => block.kind !== "picture");
  if (band.some((item) => earlier.some((other) => other.order > item.order && laneOf(other) !== laneOf(item))))
    return true;
  // A heading over one column only, when the column beside it starts lower and was painted first.
  return section.length === 1 && above.length === 1 && laneOf(above[0] as Placed) > 0 && gap < SECTION_GAP_LINES * line;
}

/** A row of short texts in one style, which nothing under them shares, heads columns. */
function headsColumns(heads: readonly Placed[], below: readonly Placed[]): boolean {
  const styleOf = ({ block }: Placed): string =>
    "typography" in block
      ? `${Math.round(block.typography.size)} ${block.typography.bold} ${block.typography.color}`
      : block.kind;
  const style = styleOf(heads[0] as Placed);
  return (
    heads.length > 1 &&
    heads.every((head) => head.block.lines.length <= 3 && styleOf(head) === style) &&
    below.every((other) => styleOf(other) !== style)
  );
}

const LABEL_CHARACTERS = 12;

function runsByRows(bands: readonly Placed[][], columns: readonly Placed[][]): boolean {
  if (bands.length === 1) return false;
  // Short labels in rows, as over and in the cells of an array, are read across.
  const isLabel = ({ block }: Placed): boolean =>
    block.lines.length === 1 && (block.lines[0]?.text.length ?? 0) <= LABEL_CHARACTERS;
  if (columns.length > 3 && bands.every((band) => band.every(isLabel))) return true;
  if (headsColumns(bands[0] as Placed[], bands.slice(1).flat())) return false;
  const returns = (groups: readonly Placed[][]): number => {
    const sequence = groups
      .flatMap((group, index) =>
        group.filter(({ block }) => block.kind !== "picture").map(({ order }) => ({ order, index })),
      )
      .sort((a, b) => a.order - b.order);
    return (
      sum(sequence, ({ index }, i) => Number(i > 0 && sequence[i - 1]?.index !== index)) -
      (new Set(sequence.map(({ index }) => index)).size - 1)
    );
  };
  return returns(bands) < returns(columns);
}

/** Cuts at the widest gap alone: a narrower one may only part labels from their text. */
function splitAtGutter(columns: readonly Placed[][], rightToLeft: boolean): Placed[][] {
  const lanes = columns.map(boxes.around);
  const gaps = lanes.slice(1).map((lane, i) => lane.left - (lanes[i] as Box).right);
  const widest = Math.max(...gaps);
  const parts = splitWhere(columns.entries(), ([i]) => (gaps[i - 1] as number) >= widest - 0.2 * Math.abs(widest));
  const sides = parts.map((part) => part.flatMap(([, column]) => column));
  return rightToLeft ? sides.reverse() : sides;
}

/** More overlapping blocks than this are a drawing, for which no order is better than the producer's. */
const MOST_TANGLED = 40;

/** Where no cut is clean, sets aside the block that alone prevents one, and puts it back by its height on the page. */
function untangle(items: readonly Placed[], order: (items: readonly Placed[]) => Placed[]): Placed[] {
  const candidates = items.length <= MOST_TANGLED ? items.toSorted((a, b) => weightOf(a) - weightOf(b)) : [];
  for (const obstacle of items.length > 2 ? candidates : []) {
    const others = items.filter((item) => item !== obstacle);
    if (cut(others, ACROSS).length === 1 && cut(others, DOWN).length === 1) continue;
    const ordered = order(others);
    const before = ordered.findLastIndex(
      ({ box }) => box.top <= obstacle.box.top && boxes.overlapX(box, obstacle.box) > 0,
    );
    return ordered.toSpliced(before + 1, 0, obstacle);
  }
  return items.toSorted((a, b) => (items.length > 2 ? a.order - b.order : a.box.top - b.box.top));
}

function weightOf({ block }: Placed): number {
  return sum(block.lines, (line) => line.text.length);
}
