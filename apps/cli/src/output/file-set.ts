import { readFile } from "node:fs/promises";
import { writeFilesTogether } from "@pdf/workdir-guard";
import { CommandError } from "../reporting/failure.ts";
import type { FileResult } from "../running/run-files.ts";

export type Write = (path: string, content: string | Uint8Array) => Promise<void>;

/** Writes the files that one input gives, all or none, and adds to the result what became of them. */
export async function writeFileSet(
  overwrite: boolean | undefined,
  make: (write: Write) => Promise<FileResult>,
): Promise<FileResult> {
  let isEmpty = true;
  const { value: result, outcome } = await writeFilesTogether(
    (write) =>
      make(async (path, content) => {
        isEmpty = false;
        if (overwrite) await refuseToLoseNotes(path);
        await write(path, content);
      }),
    { overwrite },
  );
  if (isEmpty) return { ...result, files: [] };
  const summary = outcome === "unchanged" ? `${result.summary}, already up to date` : result.summary;
  return { ...result, summary, details: { ...result.details, outcome } };
}

/** A transcript has the name that other Markdown gets too, and only `pdf transcribe` carries its notes over. */
export async function refuseToLoseNotes(path: string): Promise<void> {
  if (!/\.md$/i.test(path)) return;
  const existing = await readFile(path).catch(() => undefined);
  if (!existing) return;
  const { validateTranscript } = await import("@pdf/transcribe-format");
  if (validateTranscript(existing).some(({ rule }) => rule === "note-filled")) {
    throw new CommandError(
      "output_conflict",
      `${path} is a transcript with your notes in it: choose another output, or remove it`,
    );
  }
}
