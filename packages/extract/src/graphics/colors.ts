import type { Color } from "@pdf/core";

const channelsOf = (color: Color): number[] =>
  [color >> 16, (color >> 8) & 0xff, color & 0xff].map((each) => each / 0xff);

/** From 0 for a gray to 1 for a pure hue. */
export function chromaOf(color: Color): number {
  const channels = channelsOf(color);
  return Math.max(...channels) - Math.min(...channels);
}

/** The largest difference in a channel, from 0 to 1. */
export function contrastOf(a: Color, b: Color): number {
  const other = channelsOf(b);
  return Math.max(...channelsOf(a).map((each, i) => Math.abs(each - (other[i] as number))));
}

const LEAST_CONTRAST = 0.25;
const LEAST_CHROMA = 0.3;
/** A red stands out of a dark blue too, which is nearly as far from gray. */
const CHROMA_SLACK = 0.1;

/** Whether text of one colour catches the eye among text of another. */
export function standsOut(color: Color, among: Color): boolean {
  return (
    contrastOf(color, among) > LEAST_CONTRAST &&
    chromaOf(color) > Math.max(LEAST_CHROMA, chromaOf(among) - CHROMA_SLACK)
  );
}
