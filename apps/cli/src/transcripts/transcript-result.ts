import {
  type Saved,
  saveTranscript,
  summarizeFindings,
  type TranscribeOptions,
  type Transcript,
  transcribe,
} from "@pdf/transcribe";
import { printTranscript, type TranscriptBlock } from "@pdf/transcribe-format";
import type { TranscribeFlags } from "../commands/transcribe.ts";
import { figureTarget, wayToFigures, withFigures } from "../output/figures.ts";
import { counted } from "../reporting/terminal.ts";
import type { FileResult, FileTask } from "../running/run-files.ts";

export async function transcribeOffline(task: FileTask, flags: TranscribeFlags): Promise<FileResult> {
  const transcript = await transcribe(task.source, transcribeOptions(task, flags));
  return reportTranscript(task, transcript, await saveTo(task, transcript.blocks, transcript.figures, flags));
}

export function transcribeOptions(task: FileTask, flags: TranscribeFlags): TranscribeOptions {
  const { merge, dropFurniture, tables, math } = flags;
  return { ...task.options, merge, dropFurniture, tables, math, figures: figureTarget(task, flags) };
}

/** Gives nothing if the transcript goes to standard output. */
export async function saveTo(
  { output }: FileTask,
  blocks: TranscriptBlock[],
  figureFiles: Transcript["figures"],
  { force }: TranscribeFlags,
): Promise<Saved | undefined> {
  return output === undefined ? undefined : saveTranscript(output, blocks, { force, figureFiles });
}

export function reportTranscript(task: FileTask, transcript: Transcript, saved: Saved | undefined): FileResult {
  const shown = { ...transcript, files: saved?.files };
  return withFigures(reportText(transcript, saved), shown, wayToFigures(task));
}

function reportText({ blocks, pageCount, findings, ...transcript }: Transcript, saved: Saved | undefined): FileResult {
  const pages = blocks.reduce((sum, block) => sum + block.lastPage - block.firstPage + 1, 0);
  const details = { pageCount, pages, blocks: blocks.length, findings };
  const summary = `${counted(pages, "page")} in ${counted(blocks.length, "block")}`;
  const warnings = [...transcript.warnings, ...(saved?.warnings ?? [])];
  // Faults must show also where no summary is printed.
  if (findings.some(({ severity }) => severity === "error"))
    warnings.push({ code: "check_failed", message: "the transcript differs from the pages: pdf check shows where" });
  if (!saved) return { summary, details, text: printTranscript(blocks), warnings };
  const { outcome, notesKept } = saved;
  const remark =
    outcome === "unchanged" ? ", already up to date" : notesKept > 0 ? `, ${counted(notesKept, "note")} kept` : "";
  return {
    summary: `${summary}${remark}; checked: ${summarizeFindings(findings)}`,
    details: { ...details, outcome, notesKept },
    warnings,
  };
}
