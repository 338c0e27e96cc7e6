import { boxes } from "@pdf/core";
import { sum } from "../../collections/statistics.ts";
import { gapBetween } from "../../graphics/geometry.ts";
import { sameSize } from "../../text/lines/line.ts";
import type { Contents } from "./contents.ts";
import type { Label } from "./labels.ts";
import type { Plot } from "./plots.ts";
import { MIN_TICKS } from "./scales.ts";
import { Unreadable } from "./traces.ts";

/** So much of the plot in a picture may hold its data. One that fills the plot is its background. */
const MIN_PICTURE_SHARE = 0.03;
/** A direct label or a printed value stands so far outside the plot at most. */
export const MAX_OVERHANG_EMS = 3;

/** Throws `Unreadable` if the plot has anything that could change what its heights mean. `loose` are the labels left over. */
export function checkScale(
  { scene, area, reach, axes, em }: Plot,
  { unexplained }: Contents,
  loose: readonly Label[],
): void {
  if (unexplained.length > 0) throw new Unreadable("it has shapes that are neither bars, lines nor points");
  const covered = sum(scene.pictures, ({ box }) =>
    boxes.shareInside(box, area) > 0.5 && boxes.shareInside(area, box) < 0.9 ? boxes.area(box) : 0,
  );
  if (covered > MIN_PICTURE_SHARE * boxes.area(area)) throw new Unreadable("a part of it is a picture");
  const isPower = ({ text, box, angle }: Label): boolean =>
    angle === 0 &&
    /10[⁻⁰¹²³⁴-⁹^]|\de[-−+]?\d/.test(text) &&
    !boxes.touches(box, boxes.grow(area, -em / 2)) &&
    axes.some(({ scale }) =>
      scale.labels.slice(-1).some((tick) => gapBetween({ ...tick.box, top: reach.top }, box) < MAX_OVERHANG_EMS * em),
    );
  if (loose.some(isPower)) throw new Unreadable("a power of ten at its axis was not understood");
  const beside = loose.filter(
    ({ quantity, middle, size }) =>
      quantity &&
      sameSize(size, em) &&
      middle.y > area.top - em / 2 &&
      middle.y < area.bottom + em / 4 &&
      (middle.x < area.left || middle.x > area.right),
  );
  const isInColumn = ({ box }: Label): boolean =>
    axes.some(({ scale }) => scale.labels.some((tick) => boxes.overlapX(tick.box, box) > 0));
  if (beside.some(isInColumn)) throw new Unreadable("its axis is broken, or its numbers are not evenly spaced");
  const gaps = beside
    .map(({ middle }) => middle.y)
    .sort((a, b) => a - b)
    .map((y, i, all) => y - (all[i - 1] ?? Number.NaN))
    .slice(1);
  if (beside.length >= MIN_TICKS && Math.max(...gaps) - Math.min(...gaps) < em / 2)
    throw new Unreadable("it has a second axis whose scale is not clear");
}
