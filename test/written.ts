// For judging the PDFs that the product writes.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratch } from "./support.ts";

/** Puts a result into a file for other programs to read. */
export function saved({ bytes }: { bytes: Uint8Array }): string {
  const path = join(scratch(), "result.pdf");
  writeFileSync(path, bytes);
  return path;
}
