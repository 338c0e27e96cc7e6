import { readFile } from "node:fs/promises";
import { PdfError, resolveSourcePath } from "@pdf/core";
import { decodeText } from "@pdf/transcribe-format";
import { EditError } from "./errors.ts";

/** A file that is no PDF, such as a font or a picture: its path, or its bytes. */
export type FileSource = string | URL | Uint8Array;

export async function readSideFile(source: FileSource): Promise<Uint8Array> {
  if (source instanceof Uint8Array) return source;
  return readFile(resolveSourcePath(source)).catch((cause: NodeJS.ErrnoException) => {
    if (cause.code === "ENOENT") throw new PdfError("file_not_found", `${source} does not exist: check the path`);
    const reason = cause.code === "EISDIR" ? "it is a folder" : cause.message;
    throw new PdfError("file_unreadable", `${source} cannot be read: ${reason}`, { cause });
  });
}

/** What messages call a source. `kind` stands in for the name that bytes do not have. */
export function labelOf(source: FileSource, kind: string): string {
  return source instanceof Uint8Array ? `the ${kind}` : String(source);
}

/** Text in UTF-8 or UTF-16, as Windows saves it. Any other encoding would be a guess, and is refused. */
export async function readTextFile(source: FileSource, name: string): Promise<string> {
  const bytes = await readSideFile(source);
  if (Buffer.from(bytes.subarray(0, 5)).toString() === "%PDF-")
    throw new EditError("invalid_text", `${name} is a PDF, where a text file belongs`);
  const { text, badLines } = decodeText(bytes);
  if (badLines.length === 0) return text;
  throw new EditError("invalid_text", `${name} is not UTF-8 or UTF-16 text (line ${badLines[0]}): save it as UTF-8`);
}
