import { onTestFinished } from "vitest";
import { openPdf, type PdfDocument, type PdfSource } from "../packages/core/dist/index.js";

/** A document that is closed after the test. */
export async function opened(source: PdfSource): Promise<PdfDocument> {
  const document = await openPdf(source);
  onTestFinished(() => document.close());
  return document;
}
