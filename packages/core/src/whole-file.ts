import { setImmediate } from "node:timers/promises";
import { PdfError } from "./errors.ts";
import { checkSignature } from "./file-signature.ts";
import { type Limits, limitError, MILLION, resolveLimits } from "./limits.ts";
import { loadSource, type PdfSource, readInto } from "./source.ts";

/** More than `checkSignature` looks at. */
const SIGNATURE_BYTES = 4096;
/** Between pieces, the thread's other work gets its turn. */
const PIECE_BYTES = 16 * 1024 * 1024;

/** All of a PDF's bytes, unparsed. It fails as `openPdf` does on a file that is missing or is no PDF. */
export async function readPdfBytes(source: PdfSource, name: string, limits?: Partial<Limits>): Promise<Uint8Array> {
  const resolved = resolveLimits(limits);
  const isLoaded = source instanceof Uint8Array;
  if (isLoaded && source.length > resolved.megabytes * MILLION) throw limitError(resolved, "megabytes", name);
  // Loading copies, and of bytes that are in memory already only the signature is needed.
  const { bytes, release } = await loadSource(isLoaded ? source.subarray(0, SIGNATURE_BYTES) : source, name, resolved);
  try {
    checkSignature(bytes, name);
    if (isLoaded) return source;
    const data = new Uint8Array(bytes.size);
    for (let at = 0; at < data.length; at += PIECE_BYTES) {
      if (at > 0) await setImmediate();
      if (!readInto(bytes, at, data.subarray(at, at + PIECE_BYTES)))
        throw new PdfError("file_unreadable", `${name} changed while it was being read: try again`);
    }
    return data;
  } finally {
    await release();
  }
}
