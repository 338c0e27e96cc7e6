import type { Pixels } from "../pixels.ts";
import { channelsNeeded, keepChannels } from "../raster/channels.ts";
import type { PageHandles } from "./page.ts";
import type { Pdfium } from "./runtime.ts";

/** Takes away the page's own effects on a picture. A stencil keeps the colour that it is painted in. */
export function isolateImage(pdfium: Pdfium, object: number): void {
  const { api, out } = pdfium;
  const known = api.FPDFPageObj_GetFillColor(object, out, out + 4, out + 8, out + 12);
  api.FPDFPageObj_SetFillColor(object, ...[0, 1, 2].map((slot) => (known ? pdfium.int(slot) : 0)), 255);
  pdfium.withString("Normal", (mode) => api.FPDFPageObj_SetBlendMode(object, mode));
}

/** A picture with its mask, in as few channels as it needs. Only drawing it applies every kind of mask. */
export function drawImage(
  pdfium: Pdfium,
  { document, page }: PageHandles,
  object: number,
  width: number,
  height: number,
): Pixels | undefined {
  const { api } = pdfium;
  api.FPDFImageObj_SetMatrix(object, width, 0, 0, height, 0, 0);
  const bitmap = withoutClip(pdfium, object, () => api.FPDFImageObj_GetRenderedBitmap(document, page, object));
  if (!bitmap) return undefined;
  const start = api.FPDFBitmap_GetBuffer(bitmap) >>> 0;
  const data = pdfium.bytes.subarray(start, start + 4 * width * height);
  let blank = true;
  for (let i = 0; i < data.length; i += 4) {
    const blue = data[i] as number;
    data[i] = data[i + 2] as number;
    data[i + 2] = blue;
    if (data[i + 3] !== 0) blank = false;
  }
  const rgba: Pixels = { width, height, channels: 4, data };
  const pixels = keepChannels(rgba, channelsNeeded(rgba));
  api.FPDFBitmap_Destroy(bitmap);
  return blank && !canDecode(pdfium, object) ? undefined : pixels;
}

/**
 * PDFium cuts a picture to its clip, and has no call that removes one. But a clip's handle is the address of a single
 * pointer to its paths, which is null for an object that has none.
 */
function withoutClip<T>(pdfium: Pdfium, object: number, use: () => T): T {
  const clip = pdfium.api.FPDFPageObj_GetClipPath(object) >>> 0;
  if (!clip) return use();
  const paths = pdfium.view.getUint32(clip, true);
  pdfium.view.setUint32(clip, 0, true);
  try {
    return use();
  } finally {
    pdfium.view.setUint32(clip, paths, true);
  }
}

function canDecode({ api }: Pdfium, object: number): boolean {
  const bitmap = api.FPDFImageObj_GetBitmap(object);
  if (bitmap) api.FPDFBitmap_Destroy(bitmap);
  return bitmap !== 0;
}
