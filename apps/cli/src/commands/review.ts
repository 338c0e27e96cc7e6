import { basename } from "node:path";
import type { Command } from "commander";
import { type ReadFlags, withOcrOptions, withReadOptions } from "../arguments/options.ts";
import type { FileResult, FileTask } from "../running/run-files.ts";

interface ReviewFlags extends ReadFlags {
  transcript?: string;
}

const HELP = `
Lecture.pdf gives Lecture.review.html, which needs no other file. It shows
Lecture.md if that lies beside the PDF, and otherwise a new transcript.

Examples:
  pdf review Lecture.pdf
  pdf review Lecture.pdf --transcript notes.md -o review.html --force`;

export function addReview(program: Command): void {
  withOcrOptions(
    withReadOptions(
      program.command("review").description("write a web page to study from: the notes rendered, with their pages"),
    ),
  )
    .option("--transcript <file>", "the transcript to show (default: the one beside the PDF)")
    .addHelpText("after", HELP)
    .action(async (_files: string[], flags: ReviewFlags, command: Command) => {
      const { runFiles } = await import("../running/run-files.ts");
      await runFiles(command, { extension: ".review.html", beside: true }, (task) => reviewFile(task, flags));
    });
}

async function reviewFile(task: FileTask, flags: ReviewFlags): Promise<FileResult> {
  const [{ reviewTranscript, summarizeFindings }, { deliver }, { findBeside, readTranscript }] = await Promise.all([
    import("@pdf/transcribe"),
    import("../output/results.ts"),
    import("../transcripts/transcript-file.ts"),
  ]);
  const { source, options } = task;
  const file = flags.transcript ?? (typeof source === "string" ? await findBeside(source, ".md") : undefined);
  const shown = file === undefined ? "a new transcript" : basename(file);
  const { html, findings, warnings } = await reviewTranscript(source, {
    ...options,
    transcript: file === undefined ? undefined : await readTranscript(file),
    transcriptPath: file,
    title: `${basename(options.name ?? "")} and ${shown}`,
  });
  const summary = `${summarizeFindings(findings)} in ${shown}`;
  return deliver(task, html, { summary, details: { transcript: file, findings }, warnings }, flags.force);
}
