import { lstat, readFile } from "node:fs/promises";
import { basename, join } from "node:path";

export const MARKER_FILE = ".pdf-working.json";
/** The names of the files that were written into the folder, one on a line. */
export const LEDGER_FILE = ".pdf-files";
export const PICTURE_FOLDERS = ["lr", "hr"] as const;
export const NAME_INFIX = "__working.";
export const MARKER_VERSION = 1;

export interface Marker {
  version: typeof MARKER_VERSION;
  /** The folder's own name, so that a copy of the marker proves nothing. */
  name: string;
  /** The PDF's real folder and its name, when the folder was made. */
  pdf: string;
  purpose: string;
}

/** Missing unless the folder has a marker that was written for it. */
export async function readMarker(folder: string): Promise<Marker | undefined> {
  try {
    const marker = JSON.parse((await readPlainFile(join(folder, MARKER_FILE))) ?? "") as Marker;
    const isOwn = marker.version === MARKER_VERSION && marker.name === basename(folder);
    return isOwn && typeof marker.pdf === "string" ? marker : undefined;
  } catch {
    return undefined;
  }
}

/** Missing if there is no such file, or a link in its place. */
export async function readPlainFile(path: string): Promise<string | undefined> {
  return (await lstat(path).catch(() => undefined))?.isFile() ? readFile(path, "utf8") : undefined;
}
