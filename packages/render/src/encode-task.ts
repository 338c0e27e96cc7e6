// The entry that worker threads load to turn the pixels that they drew into a file.
import type { Pixels } from "@pdf/core";
import { encode, type ImageFormat } from "./encode.ts";
import { drawOverlay, type OverlayBox } from "./overlay/overlay.ts";

export interface EncodeSettings {
  format: ImageFormat;
  overlay: readonly OverlayBox[];
}

const POINTS_PER_INCH = 72;

export default function encodePage(pixels: Pixels & { dpi: number }, settings: EncodeSettings): Promise<Uint8Array> {
  drawOverlay(pixels, settings.overlay, pixels.dpi / POINTS_PER_INCH);
  return encode(pixels, settings.format, pixels.dpi);
}
