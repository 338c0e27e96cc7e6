import { multiply } from "../page/matrix.ts";
import type { PageImages, Pixels } from "../pixels.ts";
import { POINTS_PER_INCH } from "../raster/budget.ts";
import { hasAlpha } from "../raster/channels.ts";
import { collectImages, DAMAGED_IMAGE, type FoundImage } from "../raster/collect-images.ts";
import { hasFinerMask } from "../raster/mask-detail.ts";
import { drawImage, isolateImage } from "./image-pixels.ts";
import { type FoundObject, objectsOfType } from "./objects.ts";
import { OBJECT, type PageHandles } from "./page.ts";
import type { Pdfium } from "./runtime.ts";

/** PDFium holds a picture several times over while it draws it, in a memory of 2 GB. */
const MOST_PIXELS = 100_000_000;
/** PDFium does not tell a mask's size, so a picture with a finer one is drawn as sharp as the page would print. */
const PRINT_DPI = 300;
const MOST_ENLARGED_PIXELS = 16_000_000;
/** Enough to see whether the mask of a tiny picture has any detail. */
const PROBE_PIXELS = 250_000;

export function readImages(pdfium: Pdfium, handles: PageHandles): PageImages {
  function* each(): Generator<FoundImage> {
    for (const found of objectsOfType(pdfium, handles.page, OBJECT.image)) yield readImage(pdfium, handles, found);
  }
  return collectImages(each());
}

function readImage(pdfium: Pdfium, handles: PageHandles, { object, outer }: FoundObject): FoundImage {
  const { api, out } = pdfium;
  if (!api.FPDFImageObj_GetImagePixelSize(object, out, out + 4)) return { warning: DAMAGED_IMAGE };
  const [width, height] = [pdfium.int(0), pdfium.int(1)];
  if (width <= 0 || height <= 0) return { warning: DAMAGED_IMAGE };
  api.FPDFPageObj_GetMatrix(object, out);
  const [a, b, c, d] = multiply(pdfium.matrix(), outer);
  const toPrint = (Math.max(Math.hypot(a, b) / width, Math.hypot(c, d) / height) * PRINT_DPI) / POINTS_PER_INCH;
  const scaleFor = (pixels: number): number => Math.sqrt(pixels / (width * height));
  const draw = (scale: number): Pixels | undefined =>
    drawImage(pdfium, handles, object, Math.ceil(width * scale), Math.ceil(height * scale));

  isolateImage(pdfium, object);
  const jpeg = readJpeg(pdfium, object);
  const pixels = draw(Math.min(1, scaleFor(MOST_PIXELS)));
  if (jpeg && !(pixels && hasAlpha(pixels))) return { image: { width, height, jpeg } };
  if (!pixels) return { warning: DAMAGED_IMAGE };
  const image = { width, height, jpeg, pixels };
  if (width * height > MOST_PIXELS) {
    const message = `a picture of ${width} x ${height} pixels is too large to decode whole, and was scaled down`;
    return { image, warning: { code: "image_scaled", message } };
  }

  const factor = Math.floor(Math.min(toPrint + 0.5, scaleFor(MOST_ENLARGED_PIXELS)));
  if (!hasAlpha(pixels) || factor < 2) return { image };
  const probe = draw(Math.max(2, Math.min(factor, Math.floor(scaleFor(PROBE_PIXELS)))));
  if (!probe || !hasAlpha(probe) || !hasFinerMask(pixels, probe)) return { image };
  return {
    image: { ...image, pixels: draw(factor) ?? probe },
    warning: { code: "image_scaled", message: "a picture was enlarged, to keep the detail of its finer mask" },
  };
}

/** PDFium's "decoded" data is decrypted, and has passed every filter but the picture's own codec. */
function readJpeg(pdfium: Pdfium, object: number): Uint8Array | undefined {
  const { api } = pdfium;
  const last = api.FPDFImageObj_GetImageFilterCount(object) - 1;
  const codec = pdfium.string((buffer, size) => api.FPDFImageObj_GetImageFilter(object, last, buffer, size), "utf8");
  if (codec !== "DCTDecode" && codec !== "DCT") return undefined;
  const size = api.FPDFImageObj_GetImageDataDecoded(object, 0, 0);
  const data = pdfium.withMemory(size + 1, (pointer) => {
    api.FPDFImageObj_GetImageDataDecoded(object, pointer, size);
    return pdfium.bytes.slice(pointer, pointer + size);
  });
  return data[0] === 0xff && data[1] === 0xd8 ? data : undefined;
}
