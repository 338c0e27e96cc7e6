import { PdfError } from "./errors.ts";
import { checkSignature } from "./file-signature.ts";
import { type Limits, resolveLimits } from "./limits.ts";
import { loadSource, type PdfSource, readInto } from "./source.ts";

/** All of a PDF's bytes, unparsed. It fails as `openPdf` does on a file that is missing or is no PDF. */
export async function readPdfBytes(source: PdfSource, name: string, limits?: Partial<Limits>): Promise<Uint8Array> {
  const { bytes, release } = await loadSource(source, name, resolveLimits(limits));
  try {
    checkSignature(bytes, name);
    if (source instanceof Uint8Array) return source;
    const data = new Uint8Array(bytes.size);
    if (readInto(bytes, 0, data)) return data;
    throw new PdfError("file_unreadable", `${name} changed while it was being read: try again`);
  } finally {
    await release();
  }
}
