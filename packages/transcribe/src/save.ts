import { readFile, stat } from "node:fs/promises";
import type { Warning } from "@pdf/core";
import { type Figure, writeWithFigures } from "@pdf/figures";
import {
  carryNotes,
  parseTranscript,
  printTranscript,
  type TranscriptBlock,
  TranscriptError,
} from "@pdf/transcribe-format";
import { WriteError, type WriteOutcome, writeFileSafely } from "@pdf/workdir-guard";

export interface SaveOptions {
  /** Replace an existing file, and carry its notes over. */
  force?: boolean;
  /** Those that the blocks link are written into `NAME.assets` beside the transcript: all of it, or nothing. */
  figureFiles?: readonly Figure[];
}

export interface Saved {
  outcome: WriteOutcome;
  /** How many blocks have a note from the existing file. */
  notesKept: number;
  /** The paths of the figures' files. */
  files: string[];
  warnings: Warning[];
}

/**
 * Writes a transcript without losing the reader's notes. A file that already holds this transcript is left alone,
 * notes or not. If some of an old file's text has no place in the new one, a copy of the old file is kept beside it.
 */
export async function saveTranscript(
  path: string,
  blocks: readonly TranscriptBlock[],
  { force = false, figureFiles = [] }: SaveOptions = {},
): Promise<Saved> {
  const previous = await readExisting(path);
  if (!previous) return { ...(await writeWithFigures(path, printTranscript(blocks), figureFiles)), notesKept: 0 };

  const carried = carryNotes(previous, blocks);
  const markdown = printTranscript(carried.blocks);
  const notesKept = carried.blocks.filter((block) => block.note !== "").length;
  if (reprint(previous) === markdown) return { ...(await writeWithFigures(path, previous, figureFiles)), notesKept };
  if (!force) throw new WriteError("output_exists", `${path} already exists`);

  const warnings: Warning[] = [];
  if (!carried.complete) {
    const message = `some text of the old ${path} has no place in the new one, so a copy is kept as ${await backUp(path, previous)}`;
    warnings.push({ code: "backup_kept", message });
  }
  const written = await writeWithFigures(path, markdown, figureFiles, { overwrite: true });
  return { ...written, notesKept, warnings: [...warnings, ...written.warnings] };
}

async function readExisting(path: string): Promise<Uint8Array | undefined> {
  if (!(await stat(path).catch(() => undefined))?.isFile()) return undefined;
  return readFile(path).catch((cause: unknown) => {
    throw new WriteError("output_unwritable", `${path} exists but cannot be read, so its notes could not be kept`, {
      cause,
    });
  });
}

/** The file as it would be without an editor's line ends and encoding. */
function reprint(file: Uint8Array): string | undefined {
  try {
    return printTranscript(parseTranscript(file));
  } catch (error) {
    if (error instanceof TranscriptError) return undefined;
    throw error;
  }
}

async function backUp(path: string, content: Uint8Array): Promise<string> {
  for (let attempt = 1; ; attempt++) {
    const backup = attempt === 1 ? `${path}.bak` : `${path}.${attempt}.bak`;
    try {
      await writeFileSafely(backup, content);
      return backup;
    } catch (error) {
      if (!(error instanceof WriteError && error.code === "output_exists")) throw error;
    }
  }
}
