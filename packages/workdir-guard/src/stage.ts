import { link, lstat, mkdir, open, realpath, rename, rmdir, stat, unlink } from "node:fs/promises";
import { dirname, resolve } from "node:path";
import { hasContent, sha256Of } from "./compare.ts";
import { errnoOf, explainWriteFailure, WriteError } from "./errors.ts";
import { sweep, temporaryIn } from "./temporary.ts";

export interface WriteOptions {
  /** Replace a file that holds something else. */
  overwrite?: boolean;
}

export type WriteOutcome = "created" | "replaced" | "unchanged";

/** Gives a staged file its name, in one step. */
export type Publish = () => Promise<WriteOutcome>;

/** What staging has put on the disk, whether or not it succeeded. `tidy` must follow. */
export interface Litter {
  files: string[];
  folders: string[];
}

const UNCHANGED: Publish = async () => "unchanged";

/** Writes a file under a temporary name. That is all that takes time or room, and so all that is likely to fail. */
export async function stage(
  path: string,
  content: string | Uint8Array,
  { overwrite }: WriteOptions,
  { files, folders }: Litter,
): Promise<Publish> {
  const data = typeof content === "string" ? Buffer.from(content) : content;
  const target = await realpath(path).catch(() => resolve(path));
  const folder = dirname(target);
  const temporary = temporaryIn(folder);
  try {
    const existing = await stat(target).catch(() => undefined);
    if (existing && !existing.isFile()) {
      const kind = existing.isDirectory() ? "folder" : "device or pipe";
      throw new WriteError("output_unwritable", `${path} cannot be written: it is a ${kind}, not a file`);
    }
    await sweep(folder);
    if (existing?.size === data.length && (await hasContent(target, data))) return UNCHANGED;
    if (existing && !overwrite) throw existsError(path);

    files.push(temporary);
    const write = async (): Promise<void> => {
      const first = await mkdir(folder, { recursive: true });
      // On Windows it has a prefix that the others lack.
      const outside = first && dirname(first.replace(/^\\\\\?\\/, ""));
      for (let made = folder; outside && made.length > outside.length; made = dirname(made)) folders.push(made);
      await writeDurably(temporary, data, existing?.mode);
    };
    // Another write that failed may have tidied the new folder away just now.
    await write().catch((error: unknown) => (errnoOf(error) === "ENOENT" ? write() : Promise.reject(error)));
    return publisher({ path, target, temporary, overwrite, replaces: existing !== undefined });
  } catch (error) {
    throw explainWriteFailure(error, path);
  }
}

/** Removes the temporary names, and then the folders that were made in vain. */
export async function tidy({ files, folders }: Litter): Promise<void> {
  for (const file of files) await unlink(file).catch(() => {});
  for (const folder of folders.toSorted((a, b) => b.length - a.length)) await rmdir(folder).catch(() => {});
}

interface Place extends WriteOptions {
  /** As the caller named it. */
  path: string;
  target: string;
  temporary: string;
  replaces: boolean;
}

/** Apart from `stage`, so that it does not keep the content in memory. */
function publisher({ path, target, temporary, overwrite, replaces }: Place): Publish {
  return async () => {
    try {
      if (overwrite) await rename(temporary, target);
      else if (!(await publishNew(temporary, target))) {
        if ((await sha256Of(temporary)) === (await sha256Of(target))) return "unchanged";
        throw existsError(path);
      }
      return replaces ? "replaced" : "created";
    } catch (error) {
      throw explainWriteFailure(error, path);
    }
  };
}

function existsError(path: string): WriteError {
  return new WriteError("output_exists", `${path} already exists`);
}

export async function writeDurably(
  path: string,
  data: Uint8Array | AsyncIterable<Uint8Array>,
  mode: number | undefined,
): Promise<void> {
  const file = await open(path, "wx", mode);
  try {
    for await (const piece of data instanceof Uint8Array ? [data] : data) await file.writeFile(piece);
    if (mode !== undefined) await file.chmod(mode);
    await file.sync();
  } finally {
    await file.close();
  }
}

/** Unlike a rename, a hard link fails if another process took the name meanwhile. FAT and some shares have none. */
async function publishNew(temporary: string, target: string): Promise<boolean> {
  try {
    await link(temporary, target);
  } catch (error) {
    if (errnoOf(error) === "EEXIST" || (await lstat(target).catch(() => undefined))) return false;
    await rename(temporary, target);
  }
  return true;
}
