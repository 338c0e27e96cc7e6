import { height, width } from "../page/box.ts";
import type { GlyphPicture } from "../page/close-up.ts";
import type { Box } from "../page/content.ts";
import type { Pdfium } from "./runtime.ts";

/** In pixels. */
const SIDE = 64;

/** Draws one code of a font, so that its ink fills a square. `ink` is in ems. */
export function drawGlyph(
  pdfium: Pdfium,
  document: number,
  font: number,
  code: number,
  ink: Box,
): GlyphPicture | undefined {
  const { api, out } = pdfium;
  const object = width(ink) > 0 && height(ink) > 0 ? api.FPDFPageObj_CreateTextObj(document, font, 1) : 0;
  if (!object) return undefined;
  pdfium.view.setUint32(out, code, true);
  api.FPDFText_SetCharcodes(object, out, 1);
  api.FPDFPageObj_Transform(object, SIDE / width(ink), 0, 0, SIDE / height(ink), 0, 0);
  const bitmap = api.FPDFTextObj_GetRenderedBitmap(document, 0, object, 1);
  api.FPDFPageObj_Destroy(object);
  if (!bitmap) return undefined;
  const [columns, rows] = [api.FPDFBitmap_GetWidth(bitmap), api.FPDFBitmap_GetHeight(bitmap)];
  const start = api.FPDFBitmap_GetBuffer(bitmap) >>> 0;
  const { bytes } = pdfium;
  const coverage = new Uint8Array(columns * rows);
  for (let i = 0; i < coverage.length; i++) coverage[i] = bytes[start + 4 * i + 3] as number;
  api.FPDFBitmap_Destroy(bitmap);
  return { width: columns, height: rows, coverage };
}
