import type { Pdfium } from "./runtime.ts";

/** The document as PDFium understood it, with new cross-references and the encryption that it had. */
export function saveCopy(pdfium: Pdfium, document: number): Uint8Array {
  const { api } = pdfium;
  const writer = api.PDFiumExt_OpenFileWriter();
  try {
    if (!api.PDFiumExt_SaveAsCopy(document, writer)) throw new Error("PDFium cannot save it");
    const size = api.PDFiumExt_GetFileWriterSize(writer);
    return pdfium.withMemory(size, (buffer) => {
      api.PDFiumExt_GetFileWriterData(writer, buffer, size);
      return pdfium.bytes.slice(buffer, buffer + size);
    });
  } finally {
    api.PDFiumExt_CloseFileWriter(writer);
  }
}
