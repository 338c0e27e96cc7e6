import { type Box, boxes } from "@pdf/core";
import type { Placed } from "../model/analysis.ts";
import { ACROSS, cut } from "./gaps.ts";

/** Columns that are under way go on across so many of those gaps. */
const MAX_BRIDGED_GAPS = 3;
const MAX_HEAD_LINES = 3;

/** The stretches from left to right that blocks occupy. */
function lanesOf(items: readonly { box: Box }[]): { box: Box }[] {
  return cut(items, ACROSS).map((lane) => ({ box: boxes.around(lane) }));
}

/** Joins consecutive bands for as long as a gutter runs through them all. */
export function groupIntoSections(bands: readonly Placed[][]): Placed[][][] {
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
  const laneOf = ({ box }: Placed): number => lanes.findIndex((lane) => lane.box.right >= boxes.center(box).x);
  const above = section.at(-1) as Placed[];
  const gap = -boxes.overlapY(boxes.around(above), boxes.around(band));
  const line = Math.min(...[...above, ...band].map(({ block, box }) => boxes.height(box) / (block.lines.length || 1)));
  // A centred title may miss a ragged first column, but it starts in the gutter.
  const [lone] = section.length === 1 && above.length === 1 ? above : [];
  const under = lone && band.filter((item) => laneOf(item) === laneOf(lone));
  if (lone && under?.length && laneOf(lone) > 0 && lone.box.left < boxes.around(under).left - 2 * line) return false;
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
  if (gap < MAX_BRIDGED_GAPS * SECTION_GAP_LINES * line && underWay && !isFooter) return true;
  if (
    gap < MAX_BRIDGED_GAPS * SECTION_GAP_LINES * line &&
    headsColumns(section[0] as Placed[], [...section.slice(1).flat(), ...band])
  )
    return true;
  // Otherwise only the producer can tell: it painted the band before it had finished with another column above.
  const earlier = section
    .slice(-MOST_BANDS_BACK)
    .flat()
    .filter(({ block }) => block.kind !== "picture");
  if (band.some((item) => earlier.some((other) => other.order > item.order && laneOf(other) !== laneOf(item))))
    return true;
  // A heading over one column only, when the column beside it starts lower and was painted first.
  return lone !== undefined && laneOf(lone) > 0 && gap < SECTION_GAP_LINES * line;
}

/** A row of short texts in one style, which nothing under them shares, heads columns. */
export function headsColumns(heads: readonly Placed[], below: readonly Placed[]): boolean {
  const styleOf = ({ block }: Placed): string =>
    "typography" in block
      ? `${Math.round(block.typography.size)} ${block.typography.bold} ${block.typography.color}`
      : block.kind;
  const style = styleOf(heads[0] as Placed);
  return (
    heads.length > 1 &&
    heads.every((head) => head.block.lines.length <= MAX_HEAD_LINES && styleOf(head) === style) &&
    below.every((other) => styleOf(other) !== style) &&
    heads.every((head) => below.some(({ box }) => boxes.overlapX(box, head.box) > 0))
  );
}
