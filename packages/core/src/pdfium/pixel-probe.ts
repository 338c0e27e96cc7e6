import * as boxes from "../page/box.ts";
import type { Box, TextRun } from "../page/content.ts";
import { coreOf, SAME_COLOR } from "../page/visibility.ts";
import type { Placement } from "./graphics.ts";
import type { Pdfium } from "./runtime.ts";

/** At this size the thinnest stroke of a letter still tints its pixels. */
const PIXELS_PER_EM = 10;
const MAX_PIXELS = 2_000_000;

/** The suspects that make no difference to the picture of the page. */
export function findUnseenRuns(
  pdfium: Pdfium,
  page: number,
  texts: ReadonlyMap<number, Placement>,
  suspects: readonly TextRun[],
  size: { width: number; height: number },
): TextRun[] {
  const { api } = pdfium;
  const region = boxes.around(suspects);
  const smallest = suspects.reduce((least, run) => Math.min(least, run.style.size), Infinity);
  const scale = Math.min(PIXELS_PER_EM / smallest, Math.sqrt(MAX_PIXELS / boxes.area(region)));
  const toPixels = (box: Box): Box => ({
    left: Math.floor(box.left * scale),
    top: Math.floor(box.top * scale),
    right: Math.ceil(box.right * scale),
    bottom: Math.ceil(box.bottom * scale),
  });
  const window = toPixels(region);
  const [columns, rows] = [boxes.width(window), boxes.height(window)];
  const bitmap = api.FPDFBitmap_Create(columns, rows, 0);
  if (!bitmap) return [];
  const draw = (): Uint8Array => {
    api.FPDFBitmap_FillRect(bitmap, 0, 0, columns, rows, 0xffffffff);
    const [width, height] = [Math.round(size.width * scale), Math.round(size.height * scale)];
    api.FPDF_RenderPageBitmap(bitmap, page, -window.left, -window.top, width, height, 0, 0);
    const start = api.FPDFBitmap_GetBuffer(bitmap) >>> 0;
    return pdfium.bytes.slice(start, start + 4 * columns * rows);
  };

  const orders = new Set(suspects.map((run) => run.order));
  const objects = [...texts].filter(([, { drawn }]) => orders.has(drawn.order)).map(([handle]) => handle);
  const withText = draw();
  for (const object of objects) api.FPDFPageObj_SetIsActive(object, 0);
  const without = draw();
  for (const object of objects) api.FPDFPageObj_SetIsActive(object, 1);
  api.FPDFBitmap_Destroy(bitmap);

  return suspects.filter((run) => {
    const { left, top, right, bottom } = boxes.intersection(toPixels(coreOf(run)), window);
    for (let y = top; y < bottom; y++) {
      const row = (y - window.top) * columns - window.left;
      for (let i = 4 * (row + left); i < 4 * (row + right); i++) {
        if (Math.abs((withText[i] as number) - (without[i] as number)) >= SAME_COLOR) return false;
      }
    }
    return true;
  });
}
