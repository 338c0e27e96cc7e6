import type { Pixels } from "../pixels.ts";

/** Where each channel of the result lies in an RGBA pixel. */
const SOURCES = { 1: [0], 2: [0, 3], 3: [0, 1, 2], 4: [0, 1, 2, 3] } as const;

export function hasAlpha({ channels }: Pixels): boolean {
  return channels % 2 === 0;
}

/** Copies RGBA pixels, keeping only so many channels. */
export function keepChannels(rgba: Pixels, channels: Pixels["channels"]): Pixels {
  const source = rgba.data;
  const data = new Uint8Array((source.length / 4) * channels);
  for (const [channel, offset] of SOURCES[channels].entries()) {
    for (let from = offset, to = channel; from < source.length; from += 4, to += channels)
      data[to] = source[from] as number;
  }
  return { width: rgba.width, height: rgba.height, channels, data };
}

/** The fewest channels that hold these RGBA pixels without loss. */
export function channelsNeeded({ data }: Pixels): Pixels["channels"] {
  let grey = true;
  let opaque = true;
  for (let i = 0; i < data.length && (grey || opaque); i += 4) {
    if (data[i] !== data[i + 1] || data[i] !== data[i + 2]) grey = false;
    if (data[i + 3] !== 255) opaque = false;
  }
  if (grey) return opaque ? 1 : 2;
  return opaque ? 3 : 4;
}
