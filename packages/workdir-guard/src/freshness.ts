import { createHash } from "node:crypto";
import type { BigIntStats } from "node:fs";
import { readdir, readFile, stat } from "node:fs/promises";
import { basename, dirname, join, relative, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { writeFileSafely } from "./write-file.ts";

/** All that decides what an output holds. */
export interface Recipe {
  /** The files, or folders of files, that it is made from. */
  inputs: readonly string[];
  /** Anything else, as JSON can hold it. Only a hash is stored. */
  settings: unknown;
  output: string;
  /** The output is a folder of files. */
  folder?: boolean;
}

export interface Freshness {
  /** An earlier run recorded this recipe, and neither its inputs nor its outputs have been touched since. */
  upToDate: boolean;
  /** Call it when the work is done, with the files that it wrote if they are not just `output`. */
  record(files?: readonly string[]): Promise<void>;
}

interface Done {
  version: typeof RECORD_VERSION;
  files: string[];
  hash: string;
}

const RECORD_VERSION = 1;
/** A record for each output, so that runs on several machines never write the same file. */
const RECORDS_FOLDER = ".pdf-done";
/** How far apart two changes must be to get different times: FAT counts in two seconds, the others in clock ticks. */
const TICK_MS = { coarse: 2000, fine: 20 };

/** Call it before the inputs are read. It opens none of them: it goes by what the file system says about each. */
export async function checkFreshness({ inputs, settings, output, folder }: Recipe): Promise<Freshness> {
  const home = folder ? output : dirname(output);
  const path = join(home, RECORDS_FOLDER, `${hashOf(folder ? "" : basename(output)).slice(0, 24)}.json`);
  const sources = await statAll(inputs);
  const hashWith = async (files: readonly string[]): Promise<string> =>
    hashOf([settings, sources.map(stampOf), (await statAll(files.map((file) => resolve(home, file)))).map(stampOf)]);

  const done = await readRecord(path);
  const upToDate = done !== undefined && done.hash === (await hashWith(done.files));
  if (!upToDate) await outlastTick(sources);
  return {
    upToDate,
    async record(written = [output]) {
      const files = (folder ? [output] : written).map((file) => relative(home, file));
      const record: Done = { version: RECORD_VERSION, files, hash: await hashWith(files) };
      await writeFileSafely(path, `${JSON.stringify(record)}\n`, { overwrite: true });
    },
  };
}

async function readRecord(path: string): Promise<Done | undefined> {
  try {
    const done = JSON.parse(await readFile(path, "utf8")) as Done;
    return done.version === RECORD_VERSION && done.files.every((file) => typeof file === "string") ? done : undefined;
  } catch {
    return undefined;
  }
}

/** A folder stands for the files in it that are not hidden. */
async function statAll(paths: readonly string[]): Promise<(BigIntStats | undefined)[]> {
  const statOf = (path: string): Promise<BigIntStats | undefined> =>
    stat(path, { bigint: true }).catch(() => undefined);
  const lists = paths.map(async (path) => {
    const own = await statOf(path);
    if (!own?.isDirectory()) return [own];
    const names = (await readdir(path).catch(() => [])).filter((name) => !name.startsWith(".")).sort();
    return (await Promise.all(names.map((name) => statOf(join(path, name))))).filter((each) => !each?.isDirectory());
  });
  return (await Promise.all(lists)).flat();
}

/** A copy can keep the size and the time of writing, but no program can set the time of the last change of status. */
function stampOf(file: BigIntStats | undefined): string {
  return file ? [file.ino, file.size, file.mtimeNs, file.ctimeNs].join() : "missing";
}

/** A file that was written just now could be written again with the same times. After this wait, that would show. */
async function outlastTick(files: readonly (BigIntStats | undefined)[]): Promise<void> {
  const waits = files.map((file) => {
    if (!file) return 0;
    const tick = file.mtimeNs % 1_000_000_000n === 0n ? TICK_MS.coarse : TICK_MS.fine;
    return Math.min(tick, Number(file.ctimeMs) + tick - Date.now());
  });
  const longest = Math.max(0, ...waits);
  if (longest > 0) await sleep(longest);
}

function hashOf(value: unknown): string {
  return createHash("sha256").update(JSON.stringify(value)).digest("hex");
}
