import { readdir } from "node:fs/promises";
import { join } from "node:path";
import { PdfError } from "./errors.ts";

export interface FoundPdf {
  path: string;
  /** From the folder that was searched. */
  relative: string;
  /** This is a folder that cannot be listed. The search goes on. */
  error?: PdfError;
}

/**
 * The PDFs in a folder, to any depth and in the order of their names. Hidden entries, such as the `._` companions that
 * macOS writes, and links to folders are passed over.
 */
export function findPdfs(folder: string): AsyncGenerator<FoundPdf> {
  return search(folder, "");
}

async function* search(root: string, folder: string): AsyncGenerator<FoundPdf> {
  const path = join(root, folder);
  const entries = await readdir(path, { withFileTypes: true }).catch(() => undefined);
  if (!entries) {
    const error = new PdfError("file_unreadable", `${path} cannot be listed: check its permissions`);
    yield { path, relative: folder, error };
    return;
  }
  for (const entry of entries.filter(({ name }) => !name.startsWith(".")).sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const relative = join(folder, entry.name);
    if (entry.isDirectory()) yield* search(root, relative);
    else if (/\.pdf$/i.test(entry.name)) yield { path: join(root, relative), relative };
  }
}
