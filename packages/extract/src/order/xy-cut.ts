import { type Box, boxes } from "@pdf/core";
import { splitWhere, sum } from "../collections/statistics.ts";
import { marginOf } from "../graphics/margins.ts";
import type { Placed } from "../model/analysis.ts";
import { characterCount } from "../model/blocks.ts";
import { ACROSS, cut, DOWN } from "./gaps.ts";
import { acrossAndDown, areChartLabels } from "./labels.ts";
import { groupIntoSections, headsColumns } from "./sections.ts";

/** A picture with this much of a text on it is a backdrop. */
const MIN_BACKED_SHARE = 0.2;
/** Gutters within this share of the widest are cut with it. */
const GUTTER_TOLERANCE = 0.2;

/**
 * Orders blocks by cutting the page along its white space: into bands from top to bottom, and those into columns.
 * Bands through which one gutter runs are read as columns together, unless the producer painted them row by row.
 */
export function inReadingOrder(blocks: readonly Placed[], pageBox: Box, rightToLeft: boolean): Placed[] {
  const order = (items: readonly Placed[]): Placed[] => {
    if (items.length <= 1) return [...items];
    const bands = cut(items, DOWN);
    const captionedFigures = bands.length === 2 && headsColumns(bands[0] as Placed[], bands[1] as Placed[]);
    if (!captionedFigures && areChartLabels(items)) return acrossAndDown(items, rightToLeft);
    const sections = bands.length > 1 ? groupIntoSections(bands) : [bands];
    if (sections.length > 1) return sections.flatMap((section) => order(section.flat()));
    const columns = cut(items, ACROSS);
    if (columns.length > 1 && !runsByRows(bands, columns)) return splitAtGutter(columns, rightToLeft).flatMap(order);
    return bands.length > 1 ? bands.flatMap(order) : untangle(items, order);
  };

  // A picture behind text, or a line that runs up the page, would stand in the way of every cut.
  const textAt = boxes.neighbours(blocks.filter(({ block }) => block.kind !== "picture"));
  const isBackdrop = ({ block, box }: Placed): boolean =>
    block.turned === true ||
    (block.kind === "diagram" && block.nodes.length > 0 && block.nodes.every(({ quoted }) => quoted)) ||
    (block.kind === "picture" && textAt(box).some((text) => boxes.shareInside(text.box, box) > MIN_BACKED_SHARE));
  const backdrops = new Set(blocks.filter(isBackdrop));
  const ordered = splitOffMargins(
    blocks.filter((placed) => !backdrops.has(placed)),
    pageBox,
  ).flatMap(order);
  // Each is held against all other blocks. So many are the labels of a map, for which no order is better than any other.
  if (backdrops.size > MOST_BACKDROPS) return [...ordered, ...backdrops];
  for (const backdrop of backdrops) {
    const beside = ({ box }: Placed): boolean => boxes.overlapY(box, backdrop.box) > 0 && box.left > backdrop.box.left;
    const inMargin = ordered.every(({ box }) => box.left > backdrop.box.left);
    const next = backdrop.block.turned
      ? inMargin
        ? 0
        : ordered.findIndex(beside)
      : ordered.findLastIndex(({ box }) => boxes.shareInside(box, backdrop.box) > MIN_BACKED_SHARE) + 1;
    ordered.splice(next < 0 ? ordered.length : next, 0, backdrop);
  }
  return ordered;
}

const MOST_BACKDROPS = 1000;

/** The first and the last band, if they are single lines in the margin, belong to no column. */
function splitOffMargins(items: readonly Placed[], page: Box): Placed[][] {
  const marginOfBand = (band: readonly Placed[] = []): string | undefined => {
    const box = boxes.around(band);
    return marginOf({ ...box, top: box.top - page.top, bottom: box.bottom - page.top }, { height: boxes.height(page) });
  };
  const bands = cut(items, DOWN);
  const isSingleLines = (band: readonly Placed[] = []): boolean =>
    band.length > 0 && band.every(({ block }) => block.lines.length <= 1);
  const clear = (a: readonly Placed[] = [], b: readonly Placed[] = []): boolean =>
    -boxes.overlapY(boxes.around(a), boxes.around(b)) > boxes.height(boxes.around(a));
  const head =
    isSingleLines(bands[0]) && marginOfBand(bands[0]) === "top" && clear(bands[0], bands[1]) ? bands.shift() : [];
  const foot =
    isSingleLines(bands.at(-1)) && marginOfBand(bands.at(-1)) === "bottom" && clear(bands.at(-1), bands.at(-2))
      ? bands.pop()
      : [];
  return [head ?? [], bands.flat(), foot ?? []];
}

function runsByRows(bands: readonly Placed[][], columns: readonly Placed[][]): boolean {
  if (bands.length === 1) return false;
  if (headsColumns(bands[0] as Placed[], bands.slice(1).flat())) return false;
  // Charts that stand side by side under their own titles are columns, in whatever order they were painted.
  const isTitledChart = (column: readonly Placed[]): boolean =>
    column.some(
      ({ block, box }) =>
        block.kind === "diagram" && block.chart && column.some((above) => above.box.bottom <= box.top),
    );
  if (columns.some(isTitledChart) && columns.every((column) => column.some((item) => bands[0]?.includes(item))))
    return false;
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
  const parts = splitWhere(
    [...columns.entries()],
    ([i]) => (gaps[i - 1] as number) >= widest - GUTTER_TOLERANCE * Math.abs(widest),
  );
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
  return characterCount(block);
}
