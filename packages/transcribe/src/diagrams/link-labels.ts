import { type Box, boxes } from "@pdf/core";
import type { Canvas } from "../figures/canvas.ts";
import type { Step } from "./router.ts";

/** In columns, a row counting as two. */
const BESIDE = 2;

const gapTo = ({ left, top, right, bottom }: Box, way: readonly Step[]): number =>
  way.reduce(
    (least, { x, y }) => Math.min(least, Math.max(0, left - x, x - right) + 2 * Math.max(0, top - y, y - bottom)),
    Infinity,
  );

/** Where a link's label goes: its place on the page if that is beside its line, else a free place that is. */
export function placeLinkLabel(reserved: Box, way: readonly Step[], others: readonly Step[], canvas: Canvas): Box {
  if (gapTo(reserved, way) <= BESIDE) return reserved;
  const [width, height] = [boxes.width(reserved), boxes.height(reserved)];
  const at = (left: number, top: number): Box => ({ left, top, right: left + width, bottom: top + height });
  const places = way.flatMap(({ x, y, heading }) =>
    heading % 2
      ? [at(x + BESIDE, y - (height >> 1)), at(x - BESIDE - width, y - (height >> 1))]
      : [at(x - (width >> 1), y - 1 - height), at(x - (width >> 1), y + 1)],
  );
  const middle = way.slice(way.length >> 1, (way.length >> 1) + 1);
  const costOf = (place: Box): number => gapTo(place, middle) + (gapTo(place, others) <= BESIDE ? way.length : 0);
  return (
    places.filter((place) => canvas.isBlank(boxes.grow(place, 1, 0))).sort((a, b) => costOf(a) - costOf(b))[0] ??
    reserved
  );
}
