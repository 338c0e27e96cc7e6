import type { Pixels } from "@pdf/core";

export type ImageFormat = "png" | "jpeg" | "webp";

/** Below this, the edges of small text start to ring. */
const QUALITY = 85;
/** What sharp will record. A giant page is drawn at less. */
const DENSITY = { least: 1, most: 100_000 };

export async function encode(pixels: Pixels, format: ImageFormat, dpi?: number): Promise<Uint8Array> {
  const { default: sharp } = await import("sharp");
  const { data, width, height, channels } = pixels;
  let image = sharp(data, { raw: { width, height, channels }, limitInputPixels: false });
  if (channels < 3) image = image.toColourspace("b-w");
  if (dpi !== undefined) image = image.withDensity(Math.min(Math.max(dpi, DENSITY.least), DENSITY.most));
  // Optimised coding saves a tenth of a JPEG's size, and takes three times as long.
  if (format === "jpeg") return image.jpeg({ quality: QUALITY, optimiseCoding: false }).toBuffer();
  return (format === "png" ? image.png() : image.webp({ quality: QUALITY })).toBuffer();
}
