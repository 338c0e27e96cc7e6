import { openPdf, type PdfSource } from "../packages/core/dist/index.js";
import { type DocumentLayout, type LayoutOptions, layOutDocument } from "../packages/extract/dist/index.js";

export async function layOut(source: PdfSource, pages?: string, options: LayoutOptions = {}): Promise<DocumentLayout> {
  const document = await openPdf(source);
  return layOutDocument(document, { ...options, pages }).finally(() => document.close());
}
