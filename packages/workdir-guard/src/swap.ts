import { chown, link, lstat, readFile, realpath, rename, rm, stat, utimes, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { errnoOf, explainWriteFailure, WriteError } from "./errors.ts";
import { type Litter, stage, tidy } from "./stage.ts";
import { temporaryIn } from "./temporary.ts";

export interface SwapOptions {
  /** The name that the original takes. */
  backup: string;
  /** What the file held when the new content was made from it. */
  original: Uint8Array;
}

/**
 * Replaces a file and keeps the original under another name, which is never overwritten. The original gets its second
 * name first, and the new file then takes the first in one step: a kill at any moment leaves a whole file at `path`,
 * and a second try finishes the work.
 */
export async function replaceKeepingOriginal(path: string, content: Uint8Array, options: SwapOptions): Promise<void> {
  const { backup, original } = options;
  let madeBackup = false;
  const litter: Litter = { files: [], folders: [] };
  try {
    const { uid, gid } = await stat(path);
    // First, so that a full disk never takes back a backup on which a second run already relies.
    const publish = await stage(path, content, { overwrite: true }, litter);
    if (!(await holds(path, original)))
      throw new WriteError("output_unwritable", `${path} was changed by another program meanwhile: try again`);
    if (!(await checkBackup(backup, original))) madeBackup = await giveSecondName(path, options);
    await publish();
    // Only an administrator can give a file away, and only then is there a need to.
    await chown(path, uid, gid).catch(() => {});
  } catch (error) {
    // Unless `path` still holds the original, the backup may be its only copy.
    if (madeBackup && (await holds(path, original))) await rm(backup, { force: true });
    throw explainWriteFailure(error, path);
  } finally {
    await tidy(litter);
  }
}

/** Whether the backup is there already. Throws if something else has its name. */
export async function checkBackup(backup: string, original: Uint8Array): Promise<boolean> {
  const existing = await lstat(backup).catch(() => undefined);
  if (!existing) return false;
  // A symbolic link may lead to the very file that is about to be replaced.
  if (existing.isFile() && (await holds(backup, original))) return true;
  throw new WriteError(
    "backup_exists",
    `${backup} holds another file, and a backup is never overwritten: move it away`,
  );
}

function holds(path: string, content: Uint8Array): Promise<boolean> {
  return readFile(path).then(
    (found) => found.equals(content),
    () => false,
  );
}

/** A hard link keeps all about the file. FAT and some shares have none, and get a copy. False if another was quicker. */
async function giveSecondName(path: string, { backup, original }: SwapOptions): Promise<boolean> {
  try {
    await link(await realpath(path), backup);
    return true;
  } catch (error) {
    if (errnoOf(error) === "EEXIST") return !(await checkBackup(backup, original));
  }
  const { mode, atime, mtime } = await stat(path);
  const temporary = temporaryIn(dirname(backup));
  try {
    await writeFile(temporary, original, { mode, flush: true });
    await utimes(temporary, atime, mtime).catch(() => {});
    if (await checkBackup(backup, original)) return false;
    await rename(temporary, backup);
    return true;
  } finally {
    await rm(temporary, { force: true });
  }
}
