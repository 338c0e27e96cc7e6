import type { Drawing, DrawRequest } from "../engine.ts";
import { fitGrid } from "../raster/budget.ts";
import type { Canvas } from "./canvas.ts";
import { findMissingFonts } from "./missing-fonts.ts";
import type { PageHandles } from "./page.ts";
import type { Pdfium } from "./runtime.ts";

const FORMAT_BGR = 2;
export const FLAG = { annotations: 0x01, rgbOrder: 0x10, noSmoothing: 0x2000 };
const WHITE = 0xff;

export function drawPage(pdfium: Pdfium, { page, form, canvas }: PageHandles, request: DrawRequest): Drawing {
  const { api } = pdfium;
  // This also makes the appearances of fields that have a value and none of their own.
  if (form) api.FORM_OnAfterLoadPage(page, form);
  const missingFonts = findMissingFonts(pdfium, page);
  const grid = fitGrid(api.FPDF_GetPageWidthF(page), api.FPDF_GetPageHeightF(page), request);
  const leaveForm = (): void => {
    if (form) api.FORM_OnBeforeClosePage(page, form);
  };
  if (missingFonts.length > 0 && request.onlyWithAllFonts) {
    leaveForm();
    return { missingFonts };
  }
  const data = drawOnWhite(pdfium, canvas, grid, (bitmap) => {
    const placement = [0, 0, grid.width, grid.height, 0, FLAG.annotations | FLAG.rgbOrder];
    api.FPDF_RenderPageBitmap(bitmap, page, ...placement);
    if (form) api.FPDF_FFLDraw(form, bitmap, page, ...placement);
    leaveForm();
  });
  return { missingFonts, pixels: { ...grid, channels: 3, data } };
}

/** Lets `draw` paint into a white RGB bitmap in PDFium's memory, and gives a view of that, which the next call spoils. */
export function drawOnWhite(
  pdfium: Pdfium,
  canvas: Canvas,
  { width, height }: { width: number; height: number },
  draw: (bitmap: number) => void,
): Uint8Array {
  const size = 3 * width * height;
  const buffer = canvas.reserve(size);
  pdfium.bytes.fill(WHITE, buffer, buffer + size);
  const bitmap = pdfium.api.FPDFBitmap_CreateEx(width, height, FORMAT_BGR, buffer, 3 * width);
  if (!bitmap) throw new RangeError("PDFium is out of memory");
  draw(bitmap);
  pdfium.api.FPDFBitmap_Destroy(bitmap);
  return pdfium.bytes.subarray(buffer, buffer + size);
}
