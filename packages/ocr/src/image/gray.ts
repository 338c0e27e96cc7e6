import type { Box, Pixels } from "@pdf/core";
import { quantile } from "../statistics.ts";

/** One byte a pixel: dark ink on light paper. */
export interface Gray {
  width: number;
  height: number;
  data: Uint8Array;
}

export const WHITE = 255;
const SAMPLES = 5000;
/** A ground darker than this bears light text. */
const DARK_GROUND = 120;
/** Light text is rarely pure white, least of all highlighted code. */
const LIGHT_TEXT_GAIN = 1.3;

export function blank(width: number, height: number): Gray {
  return { width, height, data: new Uint8Array(width * height).fill(WHITE) };
}

/** On a dark ground, whatever differs from it in any channel is ink. What is transparent is white. */
export function toGray(pixels: Pixels): Gray {
  const { width, height, channels, data } = channelsOverWhite(pixels);
  const step = channels === 3 ? 1 : 0;
  const [red, green, blue] = [0, step, 2 * step].map((offset) => {
    const at = (i: number): number => channels * Math.floor(((i * Math.SQRT2) % 1) * width * height) + offset;
    return quantile(
      Array.from({ length: SAMPLES }, (_, i) => data[at(i)] as number),
      0.5,
    );
  }) as [number, number, number];
  const gray = new Uint8Array(width * height);
  if (0.3 * red + 0.59 * green + 0.11 * blue >= DARK_GROUND) {
    for (let i = 0, at = 0; i < gray.length; i++, at += channels)
      gray[i] =
        (77 * (data[at] as number) + 150 * (data[at + step] as number) + 29 * (data[at + 2 * step] as number)) >> 8;
  } else {
    for (let i = 0, at = 0; i < gray.length; i++, at += channels) {
      const distance = Math.max(
        Math.abs((data[at] as number) - red),
        Math.abs((data[at + step] as number) - green),
        Math.abs((data[at + 2 * step] as number) - blue),
      );
      gray[i] = Math.max(0, WHITE - LIGHT_TEXT_GAIN * distance);
    }
  }
  return { width, height, data: gray };
}

export function channelsOverWhite(pixels: Pixels): Pixels {
  if (pixels.channels % 2 === 1) return pixels;
  const channels = pixels.channels === 2 ? 1 : 3;
  const data = new Uint8Array(pixels.width * pixels.height * channels);
  for (let from = 0, to = 0; to < data.length; from++) {
    const alpha = (pixels.data[from + channels] as number) / 255;
    for (let i = 0; i < channels; i++) data[to++] = WHITE - alpha * (WHITE - (pixels.data[from++] as number));
  }
  return { ...pixels, channels, data };
}

/** A copy of a part, with a white margin. The box has whole numbers, and may reach past the image. */
export function cut(image: Gray, box: Box, margin: number): Gray {
  const part = blank(box.right - box.left + 2 * margin, box.bottom - box.top + 2 * margin);
  const [left, right] = [Math.max(0, box.left), Math.min(image.width, box.right)];
  for (let y = Math.max(0, box.top); y < Math.min(image.height, box.bottom); y++) {
    const row = image.data.subarray(y * image.width + left, y * image.width + right);
    part.data.set(row, (y - box.top + margin) * part.width + left - box.left + margin);
  }
  return part;
}

/** Whitens every pixel that the box touches. */
export function erase({ width, height, data }: Gray, box: Box): void {
  const [left, right] = [Math.max(0, Math.floor(box.left)), Math.min(width, Math.ceil(box.right))];
  for (let y = Math.max(0, Math.floor(box.top)); y < Math.min(height, box.bottom); y++)
    data.fill(WHITE, y * width + left, y * width + Math.max(left, right));
}

/** Paper is never taken for ink, however little ink there is. */
const LIGHTEST_INK = 205;
/** Otsu's threshold suits the darkest text. This much more takes in gray and coloured text too. */
const LENIENCE = 20;

/** The level below which a pixel is ink, by Otsu's method. */
export function inkThreshold({ data }: Gray): number {
  const counts = new Float64Array(256);
  for (let i = 0; i < data.length; i += 3) (counts[data[i] as number] as number)++;
  const all = counts.reduce((total, count) => total + count, 0);
  const mass = counts.reduce((total, count, level) => total + count * level, 0);
  let [dark, darkMass, most, first, last] = [0, 0, 0, 0, 0];
  for (const [level, count] of counts.entries()) {
    dark += count;
    darkMass += count * level;
    const spread = dark * (all - dark) * (darkMass / dark - (mass - darkMass) / (all - dark)) ** 2;
    if (spread > most) [most, first] = [spread, level];
    if (spread === most) last = level;
  }
  return Math.min(LIGHTEST_INK, (first + last) / 2 + LENIENCE);
}
