import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { setImmediate } from "node:timers/promises";
import { readPdfBytes, resolveSourcePath, type Warning } from "@pdf/core";
import { EditError } from "@pdf/edit";
import { checkBackup, replaceKeepingOriginal, writeFileSafely } from "@pdf/workdir-guard";
import { type NumberOptions, type NumberResult, numberBytes } from "./page-numbers.ts";

export interface InPlaceOptions extends NumberOptions {
  /** Replace or add to the numbers of an earlier run. */
  renumber?: boolean;
  /** Do all but write. */
  dryRun?: boolean;
}

export interface InPlaceResult {
  /** `is_backup`: the file is the original of another, and was left alone. */
  outcome: NumberResult["outcome"] | "is_backup";
  /** Where the original is, if this run put it there. */
  backup?: string;
  pageCount?: number;
  labels: NumberResult["labels"];
  warnings: Warning[];
}

const SUFFIX = "_unnumbered";
const EXTENSION = /(?:\.pdf)?$/i;
const BACKUP_ENDING = new RegExp(`${SUFFIX}(?=${EXTENSION.source})`, "i");
const PIECE_BYTES = 16 * 1024 * 1024;

/** In pieces, between which an abort is heard. */
async function sha256Of(bytes: Uint8Array, signal: AbortSignal | undefined): Promise<string> {
  const hash = createHash("sha256");
  for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
    await setImmediate();
    signal?.throwIfAborted();
    hash.update(bytes.subarray(at, at + PIECE_BYTES));
  }
  return hash.digest("hex");
}

function backupPathOf(path: string): string {
  return path.replace(EXTENSION, `${SUFFIX}$&`);
}

/** Gives the numbered file the name of the original, and keeps that as `NAME_unnumbered.pdf`. */
export async function numberFileInPlace(file: string | URL, options: InPlaceOptions = {}): Promise<InPlaceResult> {
  const path = resolveSourcePath(file);
  const { name = path, renumber, dryRun, signal } = options;
  const original = await readPdfBytes(path, name, options.limits);
  // A second run over a folder meets the backups of the first.
  if (BACKUP_ENDING.test(path) && existsSync(path.replace(BACKUP_ENDING, "")))
    return { outcome: "is_backup", labels: [], warnings: [] };

  const sha256 = await sha256Of(original, signal);
  const { bytes, ...result } = await numberBytes(original, true, { ...options, name });
  if (result.outcome === "unchanged") return result;
  if (result.outcome === "renumbered" && !renumber)
    throw new EditError("already_numbered", `${name} already has other page numbers`);
  signal?.throwIfAborted();

  const backup = backupPathOf(path);
  if (result.outcome === "renumbered" && existsSync(backup)) {
    if (!dryRun) await writeFileSafely(path, bytes, { overwrite: true });
    return result;
  }
  if (dryRun) await checkBackup(backup, sha256);
  else await replaceKeepingOriginal(path, bytes, { backup, sha256 });
  return { ...result, backup };
}
