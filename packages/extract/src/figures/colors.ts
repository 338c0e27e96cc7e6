import type { Color, Pixels } from "@pdf/core";

/** Bits kept of each channel. Shades nearer than that are one colour. */
const BITS = 3;
const MOST_COLORS = 16;

/** The commonest colours of RGB pixels, each with its share, the largest first. */
export function mainColors({ data }: Pixels): { color: Color; share: number }[] {
  const bins = new Map<number, [count: number, red: number, green: number, blue: number]>();
  for (let at = 0; at < data.length; at += 3) {
    const [red, green, blue] = [data[at] as number, data[at + 1] as number, data[at + 2] as number];
    const key = ((red >> (8 - BITS)) << 16) | ((green >> (8 - BITS)) << 8) | (blue >> (8 - BITS));
    const bin = bins.get(key) ?? [0, 0, 0, 0];
    bins.set(key, [bin[0] + 1, bin[1] + red, bin[2] + green, bin[3] + blue]);
  }
  return [...bins.values()]
    .sort(([a], [b]) => b - a)
    .slice(0, MOST_COLORS)
    .map(([count, ...channels]) => ({
      color: channels.reduce((color, total) => (color << 8) | Math.round(total / count), 0),
      share: Math.round((300 * count) / data.length) / 100,
    }));
}
