import type { Command } from "commander";
import { type ReadFlags, withOcrOptions, withReadOptions } from "../options.ts";
import type { FileResult, FileTask } from "../run-files.ts";
import { counted } from "../terminal.ts";

interface TranscribeFlags extends ReadFlags {
  merge: boolean;
  dropFurniture?: boolean;
}

const HELP = `
Lecture.pdf becomes Lecture.md, beside it. With --force, what you wrote under
"## Note" moves to the new block of the same page.

Examples:
  pdf transcribe Lecture.pdf
  pdf transcribe course/ --output-dir notes/
  pdf transcribe Lecture.pdf --pages 1-10 --drop-furniture -o -`;

export function addTranscribe(program: Command): void {
  withOcrOptions(
    withReadOptions(program.command("transcribe").description("write per-page Markdown notes for each PDF")),
  )
    .option("--no-merge", "give each step of an animated slide a block of its own")
    .option("--drop-furniture", "leave out running headers, footers and page numbers")
    .addHelpText("after", HELP)
    .action(async (_files: string[], flags: TranscribeFlags, command: Command) => {
      const { runFiles } = await import("../run-files.ts");
      await runFiles(command, { extension: ".md", beside: true }, (task) => transcribeFile(task, flags));
    });
}

async function transcribeFile(
  { source, output, options }: FileTask,
  { merge, dropFurniture, force }: TranscribeFlags,
): Promise<FileResult> {
  const { saveTranscript, summarizeFindings, transcribe } = await import("@pdf/transcribe");
  const { blocks, pageCount, findings, warnings } = await transcribe(source, { ...options, merge, dropFurniture });
  const pages = blocks.reduce((sum, block) => sum + block.lastPage - block.firstPage + 1, 0);
  const details = { pageCount, pages, blocks: blocks.length, findings };
  const summary = `${counted(pages, "page")} in ${counted(blocks.length, "block")}`;
  const checked = `; checked: ${summarizeFindings(findings)}`;
  // Faults must show also where no summary is printed.
  if (findings.some(({ severity }) => severity === "error"))
    warnings.push({ code: "check_failed", message: "the transcript differs from the pages: pdf check shows where" });
  if (output === undefined) {
    const { printTranscript } = await import("@pdf/transcribe-format");
    return { summary, details, text: printTranscript(blocks), warnings };
  }
  const { outcome, notesKept, warnings: saving } = await saveTranscript(output, blocks, { force });
  const remark =
    outcome === "unchanged" ? ", already up to date" : notesKept > 0 ? `, ${counted(notesKept, "note")} kept` : "";
  return {
    summary: summary + remark + checked,
    details: { ...details, outcome, notesKept },
    warnings: [...warnings, ...saving],
  };
}
