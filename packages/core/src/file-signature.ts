import { PdfError } from "./errors.ts";
import { readInto, type SharedBytes } from "./source.ts";

/** Viewers accept a header anywhere in the first kilobyte. */
const HEAD_BYTES = 1024 + "%PDF-".length;
/** The end marker is nearly always within the first of these. */
const TAIL_BYTES = [256, 64 * 1024];

const OTHER_FORMATS: [signature: RegExp, advice: string][] = [
  [/<!doctype html|<html|<head|<body/i, "is an HTML page, not a PDF: download the PDF itself, signing in if need be"],
  [/^PK/, "is a ZIP archive or an Office file, not a PDF: export it as PDF"],
  [/^(?:.PNG|\xff\xd8\xff|GIF8)/, "is a picture, not a PDF: convert it to PDF"],
  [/^%!PS/, "is PostScript, not a PDF: convert it to PDF"],
  [/^version https:\/\/git-lfs/, "is a Git LFS pointer, not a PDF: run git lfs pull"],
];

function readText(bytes: SharedBytes, position: number, length: number): string {
  const buffer = Buffer.alloc(Math.min(length, bytes.size - position));
  readInto(bytes, position, buffer);
  return buffer.toString("latin1");
}

/** Refuses what is no PDF, and says what it is instead. */
export function checkSignature(bytes: SharedBytes, name: string): void {
  if (bytes.size === 0) throw new PdfError("empty_file", `${name} is empty (0 bytes): download or export it again`);
  const head = readText(bytes, 0, HEAD_BYTES);
  if (head.includes("%PDF-")) return;
  const advice = OTHER_FORMATS.find(([signature]) => signature.test(head))?.[1];
  throw new PdfError("not_a_pdf", `${name} ${advice ?? "is not a PDF: it has no %PDF header"}`);
}

/** Whether the file stops before its end marker. Junk after the marker is harmless; further objects are not. */
export function lacksEnd(bytes: SharedBytes): boolean {
  for (const length of TAIL_BYTES) {
    const tail = readText(bytes, Math.max(0, bytes.size - length), length);
    const end = tail.lastIndexOf("%%EOF");
    if (end >= 0) return /\d \d+ obj/.test(tail.slice(end));
  }
  return true;
}
