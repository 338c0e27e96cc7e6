import { aroundPoints } from "../page/box.ts";
import type { Box, Color } from "../page/content.ts";
import type { Markup, MarkupSubtype } from "../page/markup.ts";
import { type Matrix, transformBox, transformPoint } from "../page/matrix.ts";
import { textOfRichText } from "../page/rich-text.ts";
import type { Pdfium } from "./runtime.ts";

/** By `FPDF_ANNOT_*` number. */
export const MARKUP_SUBTYPES: Partial<Record<number, MarkupSubtype>> = {
  1: "Text",
  3: "FreeText",
  4: "Line",
  5: "Square",
  6: "Circle",
  7: "Polygon",
  8: "PolyLine",
  9: "Highlight",
  10: "Underline",
  11: "Squiggly",
  12: "StrikeOut",
  13: "Stamp",
  14: "Caret",
  15: "Ink",
  17: "FileAttachment",
  18: "Sound",
  28: "Redact",
};
/** `FPDFANNOT_COLORTYPE_Color`, which is the entry `C`. */
const MAIN_COLOR = 0;
const CORNERS = [0, 1, 2, 3];

/** Its `id` is its index among the page's annotations. */
export function readMarkup(
  pdfium: Pdfium,
  page: number,
  annotation: number,
  { id, subtype }: Pick<Markup, "id" | "subtype">,
  display: Matrix,
): Markup {
  const { api, out } = pdfium;
  const entry = (key: string): string => readEntry(pdfium, annotation, key);
  api.FPDFAnnot_GetRect(annotation, out);
  const box = transformBox(display, pdfium.rect());
  return {
    id,
    subtype,
    flags: api.FPDFAnnot_GetFlags(annotation),
    box,
    quads: readQuads(pdfium, annotation, display),
    author: entry("T"),
    text: readContents(pdfium, annotation),
    color: readColor(pdfium, annotation),
    parent: findParent(pdfium, page, annotation),
    grouped: entry("RT") === "Group",
    state: entry("State"),
    icon: entry("Name"),
  };
}

export function readEntry(pdfium: Pdfium, annotation: number, key: string): string {
  const pointer = pdfium.constant(key);
  return pdfium.string((buffer, size) => pdfium.api.FPDFAnnot_GetStringValue(annotation, pointer, buffer, size));
}

export function readContents(pdfium: Pdfium, annotation: number): string {
  const contents = readEntry(pdfium, annotation, "Contents");
  return contents.trim() ? contents : textOfRichText(readEntry(pdfium, annotation, "RC"));
}

function readQuads(pdfium: Pdfium, annotation: number, display: Matrix): Box[] {
  const { api, out } = pdfium;
  const quads: Box[] = [];
  for (let i = 0, count = api.FPDFAnnot_CountAttachmentPoints(annotation); i < count; i++) {
    if (!api.FPDFAnnot_GetAttachmentPoints(annotation, i, out)) continue;
    quads.push(aroundPoints(CORNERS.map((n) => transformPoint(display, pdfium.float(2 * n), pdfium.float(2 * n + 1)))));
  }
  return quads;
}

/** `FPDFAnnot_GetColor` refuses an annotation that has an appearance stream. */
function readColor(pdfium: Pdfium, annotation: number): Color | undefined {
  const { api, out } = pdfium;
  if (!api.FPDFAnnot_HasKey(annotation, pdfium.constant("C"))) return undefined;
  if (!api.EPDFAnnot_GetColor(annotation, MAIN_COLOR, out, out + 4, out + 8)) return undefined;
  return ((pdfium.int(0) & 0xff) << 16) | ((pdfium.int(1) & 0xff) << 8) | (pdfium.int(2) & 0xff);
}

function findParent(pdfium: Pdfium, page: number, annotation: number): number | undefined {
  const { api } = pdfium;
  const parent = api.FPDFAnnot_GetLinkedAnnot(annotation, pdfium.constant("IRT"));
  if (!parent) return undefined;
  const index = api.FPDFPage_GetAnnotIndex(page, parent);
  api.FPDFPage_CloseAnnot(parent);
  return index;
}
