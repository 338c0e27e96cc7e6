import { engineLimitError, type Limits, limitError, MILLION } from "../limits.ts";
import type { PageHandles } from "./page.ts";
import type { Pdfium } from "./runtime.ts";

/** PDFium leaves a form that lies within so many others empty, without a word. */
const DEEPEST_FORM = 40;
const [IMAGE, FORM] = [3, 5];

/** Refuses a form that lies within `depth` others, if that is too many. */
export function checkFormDepth(depth: number, limits: Limits): void {
  if (depth >= limits.depth) throw limitError(limits, "depth");
  if (depth >= DEEPEST_FORM) throw engineLimitError(`PDFium reads only ${DEEPEST_FORM} levels of its nested drawings`);
}

/** Refuses a page that is past a limit, before any of its pictures is decoded. */
export function checkDrawable(pdfium: Pdfium, { page, limits }: PageHandles): void {
  const { api, out } = pdfium;
  let objects = 0;
  const visit = (object: number, depth: number): void => {
    if (++objects > limits.objects) throw limitError(limits, "objects");
    const type = api.FPDFPageObj_GetType(object);
    if (type === FORM) {
      checkFormDepth(depth, limits);
      for (let i = 0, count = api.FPDFFormObj_CountObjects(object); i < count; i++)
        visit(api.FPDFFormObj_GetObject(object, i), depth + 1);
    } else if (type === IMAGE && api.FPDFImageObj_GetImagePixelSize(object, out, out + 4)) {
      if (pdfium.int(0) * pdfium.int(1) > limits.megapixels * MILLION) throw limitError(limits, "megapixels");
    }
  };
  for (let i = 0, count = api.FPDFPage_CountObjects(page); i < count; i++) visit(api.FPDFPage_GetObject(page, i), 0);
}
