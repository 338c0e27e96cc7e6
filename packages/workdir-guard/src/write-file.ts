import { randomBytes } from "node:crypto";
import { constants } from "node:fs";
import { copyFile, link, mkdir, open, readFile, realpath, rename, rm, stat } from "node:fs/promises";
import { dirname, join } from "node:path";
import { errnoOf, explainWriteFailure, WriteError } from "./errors.ts";

export interface WriteOptions {
  /** Replace a file that holds something else. */
  overwrite?: boolean;
}

export type WriteOutcome = "created" | "replaced" | "unchanged";

/**
 * Writes a whole file or nothing, and makes its folder if need be. A file that already holds exactly this is left
 * alone. A replaced file keeps its permissions, and a link to it stays a link.
 */
export async function writeFileSafely(
  path: string,
  content: string | Uint8Array,
  options: WriteOptions = {},
): Promise<WriteOutcome> {
  const data = Buffer.from(content);
  try {
    const target = await realpath(path).catch(() => path);
    const existing = await stat(target).catch(() => undefined);
    if (existing && !existing.isFile()) {
      throw new WriteError(
        "output_unwritable",
        `${path} cannot be written: it is a ${existing.isDirectory() ? "folder" : "device or pipe"}, not a file`,
      );
    }
    if (existing?.size === data.length && data.equals(await readFile(target))) return "unchanged";
    if (existing && !options.overwrite) throw existsError(path);

    await mkdir(dirname(target), { recursive: true });
    const temporary = join(dirname(target), `.pdf-${randomBytes(6).toString("hex")}.tmp`);
    try {
      await writeDurably(temporary, data, existing?.mode);
      if (options.overwrite) await rename(temporary, target);
      else if (!(await publishNew(temporary, target))) {
        if (data.equals(await readFile(target))) return "unchanged";
        throw existsError(path);
      }
    } finally {
      await rm(temporary, { force: true });
    }
    return existing ? "replaced" : "created";
  } catch (error) {
    throw explainWriteFailure(error, path);
  }
}

function existsError(path: string): WriteError {
  return new WriteError("output_exists", `${path} already exists`);
}

async function writeDurably(path: string, data: Uint8Array, mode: number | undefined): Promise<void> {
  const file = await open(path, "wx", mode);
  try {
    await file.writeFile(data);
    if (mode !== undefined) await file.chmod(mode);
    await file.sync();
  } finally {
    await file.close();
  }
}

/** Unlike a rename, a hard link fails if another process took the name meanwhile. FAT and some shares have none. */
async function publishNew(temporary: string, target: string): Promise<boolean> {
  try {
    await link(temporary, target).catch(() => copyFile(temporary, target, constants.COPYFILE_EXCL));
    return true;
  } catch (error) {
    if (errnoOf(error) === "EEXIST") return false;
    throw error;
  }
}
