import { randomBytes } from "node:crypto";
import { constants } from "node:fs";
import { appendFile, lstat, mkdir, readdir, realpath, rmdir } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { explainWriteFailure, WriteError } from "../errors.ts";
import type { WriteOptions } from "../stage.ts";
import { writeFileSafely } from "../write-file.ts";
import {
  LEDGER_FILE,
  MARKER_FILE,
  MARKER_VERSION,
  type Marker,
  NAME_INFIX,
  PICTURE_FOLDERS,
  readMarker,
  readPlainFile,
} from "./marker.ts";

/** A folder for the files of one run. Names are those of files in it, or in its `lr/` or `hr/`. */
export interface WorkingFolder {
  readonly path: string;
  /** Like `writeFileSafely`. Only a file that was written this way can be removed with the folder. Gives its path. */
  write(name: string, content: string | Uint8Array, options?: WriteOptions): Promise<string>;
  /** Missing if there is no such file. */
  read(name: string): Promise<string | undefined>;
}

/** File systems take 255 bytes in a name. */
const LONGEST_STEM_BYTES = 200;
const FILE_NAME = /^(?:[lh]r\/)?\w[\w.-]*$/;
const APPEND = constants.O_WRONLY | constants.O_APPEND | constants.O_CREAT | (constants.O_NOFOLLOW ?? 0);

/** Makes a new `NAME__working.RANDOM/` beside the PDF, with `lr/`, `hr/` and its marker. */
export async function createWorkingFolder(pdf: string, purpose: string): Promise<WorkingFolder> {
  const stem = [...basename(pdf).replace(/\.pdf$/i, "")];
  while (Buffer.byteLength(stem.join("")) > LONGEST_STEM_BYTES) stem.pop();
  const name = stem.join("") + NAME_INFIX + randomBytes(4).toString("hex");
  const path = join(dirname(pdf), name);
  try {
    const home = await realpath(dirname(pdf));
    await mkdir(path);
    for (const folder of PICTURE_FOLDERS) await mkdir(join(path, folder));
    const marker: Marker = { version: MARKER_VERSION, name, pdf: join(home, basename(pdf)), purpose };
    await writeFileSafely(join(path, MARKER_FILE), `${JSON.stringify(marker)}\n`);
  } catch (error) {
    // Without its marker nothing could remove it later.
    for (const folder of [...PICTURE_FOLDERS, ""]) await rmdir(join(path, folder)).catch(() => {});
    throw explainWriteFailure(error, path);
  }
  return folderAt(path);
}

/** The folder that an earlier run made for this PDF and purpose. Of several, always the same. */
export async function findWorkingFolder(pdf: string, purpose: string): Promise<WorkingFolder | undefined> {
  const entries = await readdir(dirname(pdf), { withFileTypes: true }).catch(() => []);
  const names = entries
    .filter((entry) => entry.isDirectory() && entry.name.includes(NAME_INFIX))
    .map(({ name }) => name);
  for (const path of names.sort().map((name) => join(dirname(pdf), name))) {
    const marker = await readMarker(path);
    // macOS may give the same name in two Unicode forms.
    if (marker?.purpose === purpose && basename(marker.pdf).normalize() === basename(pdf).normalize())
      return folderAt(path);
  }
  return undefined;
}

function folderAt(path: string): WorkingFolder {
  const pathOf = (name: string): string => {
    if (!FILE_NAME.test(name)) throw new RangeError(`${JSON.stringify(name)} is no name for a working file`);
    return join(path, name);
  };
  return {
    path,
    read: async (name) => readPlainFile(pathOf(name)),
    async write(name, content, options) {
      const file = pathOf(name);
      for (const part of [dirname(file), file])
        if ((await lstat(part).catch(() => undefined))?.isSymbolicLink())
          throw new WriteError("output_unwritable", `${file} cannot be written: ${part} is a link`);
      // The name goes first, and on a line of its own, so that no kill leaves a file that is not listed.
      await appendFile(join(path, LEDGER_FILE), `\n${name}`, { flag: APPEND }).catch((error: unknown) => {
        throw explainWriteFailure(error, file);
      });
      await writeFileSafely(file, content, options);
      return file;
    },
  };
}
