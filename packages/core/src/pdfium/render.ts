import type { Drawing, DrawRequest } from "../engine.ts";
import { fitGrid } from "../raster/budget.ts";
import { findMissingFonts } from "./missing-fonts.ts";
import type { PageHandles } from "./page.ts";
import type { Pdfium } from "./runtime.ts";

const FORMAT_BGR = 2;
export const FLAG = { annotations: 0x01, rgbOrder: 0x10, noSmoothing: 0x2000 };
const WHITE = 0xff;

export function drawPage(pdfium: Pdfium, { page, form }: PageHandles, request: DrawRequest): Drawing {
  const { api } = pdfium;
  // This also makes the appearances of fields that have a value and none of their own.
  if (form) api.FORM_OnAfterLoadPage(page, form);
  try {
    const missingFonts = findMissingFonts(pdfium, page);
    if (missingFonts.length > 0 && request.onlyWithAllFonts) return { missingFonts };

    const { width, height, dpi } = fitGrid(api.FPDF_GetPageWidthF(page), api.FPDF_GetPageHeightF(page), request);
    const data = drawOnWhite(pdfium, { width, height, into: request.into }, (bitmap) => {
      const placement = [0, 0, width, height, 0, FLAG.annotations | FLAG.rgbOrder];
      api.FPDF_RenderPageBitmap(bitmap, page, ...placement);
      if (form) api.FPDF_FFLDraw(form, bitmap, page, ...placement);
    });
    return { missingFonts, pixels: { width, height, channels: 3, data, dpi } };
  } finally {
    if (form) api.FORM_OnBeforeClosePage(page, form);
  }
}

/** The RGB pixels that `draw` leaves in a white bitmap. */
export function drawOnWhite(
  pdfium: Pdfium,
  { width, height, into }: { width: number; height: number } & Pick<DrawRequest, "into">,
  draw: (bitmap: number) => void,
): Uint8Array {
  const size = 3 * width * height;
  return pdfium.withMemory(size, (buffer) => {
    pdfium.bytes.fill(WHITE, buffer, buffer + size);
    const bitmap = pdfium.api.FPDFBitmap_CreateEx(width, height, FORMAT_BGR, buffer, 3 * width);
    if (!bitmap) throw new RangeError("PDFium is out of memory");
    draw(bitmap);
    pdfium.api.FPDFBitmap_Destroy(bitmap);
    if (!into) return pdfium.bytes.slice(buffer, buffer + size);
    const shared = new Uint8Array(into.byteLength >= size ? into : new SharedArrayBuffer(size), 0, size);
    // `set` and `copy` write shared memory word by word, which takes three times as long.
    Buffer.from(shared.buffer, 0, size).fill(pdfium.bytes.subarray(buffer, buffer + size));
    return shared;
  });
}
