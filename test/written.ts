// For judging the PDFs that the product writes.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { TestContext } from "vitest";
import { program, root, scratch } from "./support.ts";

/** Puts a result into a file for other programs to read. */
export function saved({ bytes }: { bytes: Uint8Array }): string {
  const path = join(scratch(), "result.pdf");
  writeFileSync(path, bytes);
  return path;
}

/** Skips the test unless qpdf and Poppler are there, for those that use `judges.ts`. */
export function needJudges(context: Pick<TestContext, "skip">): void {
  for (const name of ["qpdf", "pdftoppm"]) program(context, name);
}

export function textOf(context: Pick<TestContext, "skip">, path: string, ...options: string[]): string {
  return program(context, "pdftotext")(...options, path, "-");
}

/** A font with Latin, Greek and Cyrillic letters, but no others, which is there on any machine. */
export const ROBOTO = join(root, "packages/edit/node_modules/pdfmake/fonts/Roboto/Roboto-Regular.ttf");
