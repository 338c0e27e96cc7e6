import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import type { PageTask, PdfDocument, RenderOptions, Warning } from "@pdf/core";
import { forEachPage, type PageOptions } from "./each-page.ts";
import type { ImageFormat } from "./encode.ts";
import type { EncodeSettings } from "./encode-task.ts";
import type { OverlayBox } from "./overlay/overlay.ts";

export interface RenderPagesOptions extends Omit<RenderOptions, "encoder">, PageOptions {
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

/** Hands each page's picture to `save` as soon as it is ready, so that only a few are in memory, in no fixed order. */
export async function renderPages(
  document: PdfDocument,
  save: (file: PageFile) => unknown,
  options: RenderPagesOptions = {},
): Promise<{ warnings: Warning[] }> {
  const { format = "png", overlays } = options;
  const module = pathToFileURL(createRequire(import.meta.url).resolve("#encode-task"));
  const encoder = (page: number): PageTask<Uint8Array> => ({
    module,
    settings: { format, overlay: overlays?.get(page) ?? [] } satisfies EncodeSettings,
  });
  const drawn = document.renderPages({ ...options, encoder });
  const warnings = await forEachPage(document, drawn, options, async ({ width, height, dpi, data }, page) => {
    await save({ page, width, height, dpi, data });
  });
  return { warnings };
}
