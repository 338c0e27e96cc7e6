import { type PdfDocument, PdfError, type Warning } from "@pdf/core";
import type { PageLayout } from "@pdf/extract";
import type { Limits } from "@pdf/providers";
import { renderPages } from "@pdf/render";

/** What one PDF's images may take of a request. */
export interface Allowance extends Pick<Limits, "images" | "imageBytes" | "imageSide"> {
  bytes: number;
}

const DPI = 200;
const MOST_PIXELS = 4_000_000;
/** With fewer, the body text of a printed page cannot be read. */
const LEAST_PIXELS = 600_000;
/** A PNG's size falls a little slower than its pixels do. */
const SHRINK_MARGIN = 0.8;

/** PNGs of as many of the pages as the allowance takes, made smaller before any is left out. */
export async function drawPages(
  document: PdfDocument,
  pages: readonly PageLayout[],
  allowance: Allowance,
): Promise<{ images: Map<number, Uint8Array>; warnings: Warning[] }> {
  const wanted = pages.slice(0, allowance.images);
  const share = Math.min(allowance.imageBytes, allowance.bytes / wanted.length);
  const drawn = await Promise.all(wanted.map((page) => drawPage(document, page, allowance.imageSide, share)));
  const images = new Map<number, Uint8Array>();
  let room = allowance.bytes;
  for (const { page, data } of drawn) {
    if (!data || data.length > Math.min(room, allowance.imageBytes)) continue;
    images.set(page, data);
    room -= data.length;
  }
  return { images, warnings: drawn.flatMap(({ warnings }) => warnings) };
}

async function drawPage(
  document: PdfDocument,
  { number: page, width, height }: PageLayout,
  longestSide: number,
  maxBytes: number,
): Promise<{ page: number; data?: Uint8Array; warnings: Warning[] }> {
  // A side is rounded up to whole pixels.
  const dpi = Math.min(DPI, (72 * (longestSide - 1)) / Math.max(width, height));
  for (let maxPixels = MOST_PIXELS; ; ) {
    const files: { data: Uint8Array; width: number; height: number }[] = [];
    const { warnings } = await renderPages(document, (file) => files.push(file), {
      pages: [page],
      dpi,
      maxPixels,
    }).catch((error) => {
      if (!(error instanceof PdfError) || error.code === "document_closed") throw error;
      return { warnings: [{ code: error.code, message: `page ${page} cannot be drawn`, pages: [page] }] };
    });
    const [file] = files;
    const pixels = file ? file.width * file.height : 0;
    if (!file || file.data.length <= maxBytes || Math.min(pixels, maxPixels) <= LEAST_PIXELS)
      return { page, data: file?.data, warnings: warnings.filter(({ code }) => code !== "page_scaled") };
    maxPixels = Math.max(LEAST_PIXELS, Math.floor((SHRINK_MARGIN * pixels * maxBytes) / file.data.length));
  }
}
