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

/**
 * Where a link's label goes: beside its line and nearer to it than to any other, as on the page if that is so, or else
 * into the line. Nothing if there is no such place.
 */
export function placeLinkLabel(
  reserved: Box,
  way: readonly Step[],
  others: readonly Step[],
  canvas: Canvas,
): Box | undefined {
  const own = way.filter((step) => !others.some(({ x, y }) => x === step.x && y === step.y));
  const isPlain = (place: Box): boolean =>
    gapTo(place, own) <= BESIDE && gapTo(place, others) > BESIDE && canvas.isBlank(boxes.grow(place, 1, 0));
  if (isPlain(reserved)) return reserved;
  const [width, height] = [boxes.width(reserved), boxes.height(reserved)];
  const at = (left: number, top: number): Box => ({ left, top, right: left + width, bottom: top + height });
  const places = own.flatMap(({ x, y, heading }) =>
    heading % 2
      ? [at(x + BESIDE, y - (height >> 1)), at(x - BESIDE - width, y - (height >> 1))]
      : [at(x - (width >> 1), y - 1 - height), at(x - (width >> 1), y + 1)],
  );
  const inLine = own.flatMap(({ x, y }, i) => {
    const run = own.slice(Math.max(0, i - 1), i + width + 2);
    const isStraight = run.length === width + 3 && run.every((step) => step.y === y && canvas.at(step.x, y) === "-");
    return height === 0 && isStraight ? at(Math.min(x, (run.at(-2) as Step).x), y) : [];
  });
  const middle = way.slice(way.length >> 1, (way.length >> 1) + 1);
  const nearest = (all: Box[]): Box | undefined => all.sort((a, b) => gapTo(a, middle) - gapTo(b, middle))[0];
  return nearest(places.filter(isPlain)) ?? nearest(inLine);
}
