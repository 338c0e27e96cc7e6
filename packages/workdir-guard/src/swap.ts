import { chown, link, lstat, realpath, rename, rm, stat, utimes } from "node:fs/promises";
import { dirname } from "node:path";
import { piecesOf, sha256Of } from "./compare.ts";
import { errnoOf, explainWriteFailure, WriteError } from "./errors.ts";
import { type Litter, stage, tidy, writeDurably } from "./stage.ts";
import { temporaryIn } from "./temporary.ts";

interface SwapOptions {
  /** The name that the original takes. */
  backup: string;
  /** The SHA-256, in hex, of what the file held when the new content was made from it. */
  sha256: string;
}

/**
 * Replaces a file and keeps the original under another name, which is never overwritten. The original gets its second
 * name first, and the new file then takes the first in one step: a kill at any moment leaves a whole file at `path`,
 * and a second try finishes the work.
 */
export async function replaceKeepingOriginal(path: string, content: Uint8Array, options: SwapOptions): Promise<void> {
  const { backup, sha256 } = options;
  let madeBackup = false;
  const litter: Litter = { files: [], folders: [] };
  try {
    const { uid, gid } = await stat(path);
    // First, so that a full disk never takes back a backup on which a second run already relies.
    const publish = await stage(path, content, { overwrite: true }, litter);
    if (!(await holds(path, sha256))) throw changedError(path);
    if (!(await checkBackup(backup, sha256))) madeBackup = await giveSecondName(path, options);
    await publish();
    // Only an administrator can give a file away, and only then is there a need to.
    await chown(path, uid, gid).catch(() => {});
  } catch (error) {
    // Unless `path` still holds the original, the backup may be its only copy.
    if (madeBackup && (await holds(path, sha256))) await rm(backup, { force: true });
    throw explainWriteFailure(error, path);
  } finally {
    await tidy(litter);
  }
}

/** Whether the backup is there already. Throws if something else has its name. */
export async function checkBackup(backup: string, sha256: string): Promise<boolean> {
  const existing = await lstat(backup).catch(() => undefined);
  if (!existing) return false;
  // A symbolic link may lead to the very file that is about to be replaced.
  if (existing.isFile() && (await holds(backup, sha256))) return true;
  throw new WriteError(
    "backup_exists",
    `${backup} holds another file, and a backup is never overwritten: move it away`,
  );
}

function holds(path: string, sha256: string): Promise<boolean> {
  return sha256Of(path).then(
    (found) => found === sha256,
    () => false,
  );
}

function changedError(path: string): WriteError {
  return new WriteError("output_unwritable", `${path} was changed by another program meanwhile: try again`);
}

/** A hard link keeps all about the file. FAT and some shares have none, and get a copy. False if another was quicker. */
async function giveSecondName(path: string, { backup, sha256 }: SwapOptions): Promise<boolean> {
  try {
    await link(await realpath(path), backup);
    return true;
  } catch (error) {
    if (errnoOf(error) === "EEXIST") return !(await checkBackup(backup, sha256));
  }
  const { mode, atime, mtime } = await stat(path);
  const temporary = temporaryIn(dirname(backup));
  try {
    await writeDurably(temporary, piecesOf(path), mode);
    if (!(await holds(temporary, sha256))) throw changedError(path);
    await utimes(temporary, atime, mtime).catch(() => {});
    if (await checkBackup(backup, sha256)) return false;
    await rename(temporary, backup);
    return true;
  } finally {
    await rm(temporary, { force: true });
  }
}
