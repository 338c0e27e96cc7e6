import type { Box, Pixels } from "@pdf/core";
import type { Sharp } from "sharp";

/** A whole page in RGB. */
export interface Raster extends Pixels {
  /** Pixels for each point. */
  scale: number;
}

export interface Encoded {
  format: "png" | "jpeg";
  width: number;
  height: number;
  data: Uint8Array;
}

/** Of 255. Smaller differences are the noise of JPEG, or too faint to see. */
const NOISE = 6;
/** In pixels: what is left of a picture's own blank margins. */
const KEPT_MARGIN = 8;
/** Scaling down by less than this would blur more than it saves. */
const LEAST_REDUCTION = 0.9;
/** PNG keeps lines and letters exact. Only where it takes this many times the room, as for a photo, is JPEG better. */
const PNG_ALLOWANCE = 2.5;
const JPEG = { quality: 85, chromaSubsampling: "4:4:4" };

async function open({ data, width, height, channels }: Pixels): Promise<Sharp> {
  const { default: sharp } = await import("sharp");
  return sharp(data, { raw: { width, height, channels }, limitInputPixels: false });
}

export async function reduced(page: Raster, width: number): Promise<Raster> {
  const { data, info } = await (await open(page))
    .resize({ width, withoutEnlargement: true })
    .raw()
    .toBuffer({ resolveWithObject: true });
  return { ...page, data, width: info.width, height: info.height, scale: (page.scale * info.width) / page.width };
}

/** The whole pixels that hold a box of the page. */
export function pixelsOf({ left, top, right, bottom }: Box, { scale, width, height }: Raster): Box {
  return {
    left: Math.max(0, Math.floor(left * scale)),
    top: Math.max(0, Math.floor(top * scale)),
    right: Math.min(width, Math.ceil(right * scale)),
    bottom: Math.min(height, Math.ceil(bottom * scale)),
  };
}

/** A part of the page as a file, without its blank margins, and turned back by `angle`. Nothing if it is all blank. */
export async function cutOut(
  page: Raster,
  frame: Box,
  scale: number,
  angle = 0,
): Promise<(Encoded & { box: Box }) | undefined> {
  const inked = withoutBlankMargins(page, pixelsOf(frame, page));
  if (!inked) return undefined;
  const { left, top, right, bottom } = inked;
  const reduction = scale / page.scale < LEAST_REDUCTION ? scale / page.scale : 1;
  const [width, height] = [right - left, bottom - top].map((side) => Math.ceil(reduction * side)) as [number, number];
  const part = (await open(page))
    .extract({ left, top, width: right - left, height: bottom - top })
    .resize({ width, height, fit: "fill" });
  const { data: pixels } = await part.raw().toBuffer({ resolveWithObject: true });
  const crop = { data: pixels, width, height, channels: page.channels };
  const [png, jpeg] = await Promise.all([
    (await open(crop)).rotate(-angle).png({ adaptiveFiltering: true }).toBuffer(),
    (await open(crop)).rotate(-angle).jpeg(JPEG).toBuffer(),
  ]);
  const file = png.length > PNG_ALLOWANCE * jpeg.length ? { format: "jpeg", data: jpeg } : { format: "png", data: png };
  const box = {
    left: left / page.scale,
    top: top / page.scale,
    right: right / page.scale,
    bottom: bottom / page.scale,
  };
  const size = angle % 180 === 0 ? { width, height } : { width: height, height: width };
  return { ...(file as Pick<Encoded, "format" | "data">), ...size, box };
}

function withoutBlankMargins({ data, width, channels }: Raster, area: Box): Box | undefined {
  const ground = channels * (area.top * width + area.left);
  const ink = { left: area.right, top: area.bottom, right: area.left, bottom: area.top };
  for (let y = area.top; y < area.bottom; y++)
    for (let x = area.left, at = channels * (y * width + x); x < area.right; x++, at += channels) {
      let difference = 0;
      for (let c = 0; c < channels; c++)
        difference = Math.max(difference, Math.abs((data[at + c] as number) - (data[ground + c] as number)));
      if (difference <= NOISE) continue;
      ink.left = Math.min(ink.left, x);
      ink.right = Math.max(ink.right, x + 1);
      ink.top = Math.min(ink.top, y);
      ink.bottom = y + 1;
    }
  if (ink.right <= ink.left) return undefined;
  return {
    left: Math.max(area.left, ink.left - KEPT_MARGIN),
    top: Math.max(area.top, ink.top - KEPT_MARGIN),
    right: Math.min(area.right, ink.right + KEPT_MARGIN),
    bottom: Math.min(area.bottom, ink.bottom + KEPT_MARGIN),
  };
}
