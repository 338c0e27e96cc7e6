import { openPdf, type PdfSource } from "../packages/core/dist/index.js";
import { type DocumentLayout, layOutDocument } from "../packages/extract/dist/index.js";

export async function layOut(source: PdfSource, pages?: string): Promise<DocumentLayout> {
  const document = await openPdf(source);
  return layOutDocument(document, { pages }).finally(() => document.close());
}
