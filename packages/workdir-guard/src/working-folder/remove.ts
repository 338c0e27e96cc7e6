import { lstat, readdir, realpath, rmdir, stat, unlink } from "node:fs/promises";
import { basename, dirname, join, resolve } from "node:path";
import { TEMPORARY_NAME } from "../temporary.ts";
import { LEDGER_FILE, MARKER_FILE, NAME_INFIX, PICTURE_FOLDERS, readMarker, readPlainFile } from "./marker.ts";

export type CleanCheck = "path" | "directory" | "name" | "pictures" | "marker" | "location" | "contents";

/** A folder was not removed. Under `clean_refused` it is untouched, and `check` names the check that it failed. */
export class CleanError extends Error {
  override readonly name = "CleanError";
  readonly code: "clean_refused" | "clean_failed";
  readonly check: CleanCheck | undefined;

  constructor(message: string, check?: CleanCheck) {
    super(message);
    this.code = check ? "clean_refused" : "clean_failed";
    this.check = check;
  }
}

/** What a kill in mid-write leaves. */

/**
 * Deletes a working folder, if it passes every check. With `pdf`, it has to lie beside that file; otherwise beside the
 * PDF that it was made for, or where it was made. Nothing here is recursive, so no link is ever followed.
 */
export async function removeWorkingFolder(path: string, { pdf }: { pdf?: string } = {}): Promise<void> {
  const refuse = (check: CleanCheck, cause: string): CleanError =>
    new CleanError(`${path.trim() || '""'} was not deleted (check "${check}"): ${cause}`, check);
  if (path.trim() === "") throw refuse("path", "the path is empty");
  // This also drops a final slash, through which a link would pass for its target.
  const folder = resolve(path);
  const stats = await lstat(folder).catch(() => undefined);
  if (!stats?.isDirectory())
    throw refuse("directory", !stats ? "it does not exist" : stats.isSymbolicLink() ? "it is a link" : "it is a file");
  if (!basename(folder).includes(NAME_INFIX)) throw refuse("name", `its name does not match *${NAME_INFIX}*`);
  for (const name of PICTURE_FOLDERS)
    if (!(await lstat(join(folder, name)).catch(() => undefined))?.isDirectory())
      throw refuse("pictures", `it has no real folder ${name}/`);
  const marker = await readMarker(folder);
  if (!marker) throw refuse("marker", `it lacks the marker ${MARKER_FILE} that was written for it`);
  if (!(await liesBeside(folder, pdf, marker.pdf)))
    throw refuse("location", `it does not lie directly in the folder of ${pdf ?? marker.pdf}`);

  try {
    const { own, foreign } = await listFiles(folder);
    if (foreign.length > 0) {
      const others = foreign.length > 1 ? ` and ${foreign.length - 1} more` : "";
      throw refuse("contents", `it holds ${foreign[0]}${others}, which this program did not put there: move that out`);
    }
    // What the checks need goes last, so that a removal that was cut short can be run again.
    const ledger = own.filter((name) => name === LEDGER_FILE);
    const rest = own.filter((name) => name !== LEDGER_FILE && name !== MARKER_FILE);
    for (const name of [...rest, ...ledger]) await unlink(join(folder, name));
    for (const name of PICTURE_FOLDERS) await rmdir(join(folder, name));
    await unlink(join(folder, MARKER_FILE));
    await rmdir(folder);
  } catch (error) {
    if (error instanceof CleanError) throw error;
    throw new CleanError(`${path} cannot be deleted: ${(error as Error).message}`);
  }
}

async function liesBeside(folder: string, named: string | undefined, original: string): Promise<boolean> {
  const parent = await realpath(dirname(folder));
  if (named !== undefined) return parent === (await realpath(dirname(named)).catch(() => undefined));
  if (parent === dirname(original)) return true;
  return (await stat(join(parent, basename(original))).catch(() => undefined))?.isFile() === true;
}

async function listFiles(folder: string): Promise<{ own: string[]; foreign: string[] }> {
  const listed = (await readPlainFile(join(folder, LEDGER_FILE)))?.split("\n") ?? [];
  const written = new Set([MARKER_FILE, LEDGER_FILE, ...listed]);
  const own: string[] = [];
  const foreign: string[] = [];
  for (const prefix of ["", ...PICTURE_FOLDERS.map((name) => `${name}/`)]) {
    for (const entry of await readdir(join(folder, prefix), { withFileTypes: true })) {
      const name = prefix + entry.name;
      if (PICTURE_FOLDERS.some((each) => each === name)) continue;
      (entry.isFile() && (written.has(name) || TEMPORARY_NAME.test(entry.name)) ? own : foreign).push(name);
    }
  }
  return { own, foreign };
}
