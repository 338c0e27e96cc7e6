import type { PdfDocument, RenderOptions, Warning } from "@pdf/core";
import { forEachPage, type PageOptions } from "./each-page.ts";
import { encode, type ImageFormat } from "./encode.ts";
import { drawOverlay, type OverlayBox } from "./overlay/overlay.ts";

export interface RenderPagesOptions extends Omit<RenderOptions, "spares">, PageOptions {
  /** PNG by default. */
  format?: ImageFormat;
  /** Boxes to draw over each page, by page number. */
  overlays?: ReadonlyMap<number, readonly OverlayBox[]>;
}

export interface PageFile {
  page: number;
  width: number;
  height: number;
  /** Less than was asked for if the page went over the pixel budget. */
  dpi: number;
  data: Uint8Array;
}

const POINTS_PER_INCH = 72;

/** Hands each page's picture to `save` as soon as it is ready, so that only a few are in memory, in no fixed order. */
export async function renderPages(
  document: PdfDocument,
  save: (file: PageFile) => unknown,
  options: RenderPagesOptions = {},
): Promise<{ warnings: Warning[] }> {
  const { format = "png", overlays } = options;
  const spares: SharedArrayBuffer[] = [];
  const drawn = document.renderPages({ ...options, spares });
  const warnings = await forEachPage(document, drawn, options, async (pixels, page) => {
    const { width, height, dpi } = pixels;
    drawOverlay(pixels, overlays?.get(page) ?? [], dpi / POINTS_PER_INCH);
    const data = await encode(pixels, format, dpi);
    if (pixels.data.buffer instanceof SharedArrayBuffer) spares.push(pixels.data.buffer);
    await save({ page, width, height, dpi, data });
  });
  return { warnings };
}
