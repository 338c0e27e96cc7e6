import { readFile } from "node:fs/promises";
import { type WriteOutcome, writeFileSafely } from "@pdf/workdir-guard";
import { CommandError } from "./failure.ts";
import type { FileResult } from "./run-files.ts";

/** The files that one input gives, where it gives several. */
export class FileSet {
  readonly paths: string[] = [];
  private readonly outcomes = new Set<WriteOutcome>();
  private readonly overwrite: boolean | undefined;

  constructor(overwrite: boolean | undefined) {
    this.overwrite = overwrite;
  }

  async write(path: string, content: string | Uint8Array): Promise<void> {
    if (this.overwrite && /\.md$/i.test(path)) await refuseToLoseNotes(path);
    this.outcomes.add(await writeFileSafely(path, content, { overwrite: this.overwrite }));
    this.paths.push(path);
  }

  /** Adds the weightiest thing that happened to any of the files. */
  report(result: FileResult): FileResult {
    const outcome = (["replaced", "created", "unchanged"] as const).find((each) => this.outcomes.has(each));
    if (!outcome) return { ...result, files: [] };
    const summary = outcome === "unchanged" ? `${result.summary}, already up to date` : result.summary;
    return { ...result, summary, details: { ...result.details, outcome } };
  }
}

/** A transcript has the name that other Markdown gets too, and only `pdf transcribe` carries its notes over. */
async function refuseToLoseNotes(path: string): Promise<void> {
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
