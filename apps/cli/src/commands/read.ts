import type { MathOptions } from "@pdf/extract";
import type { Continuation } from "@pdf/read";
import type { Command } from "commander";
import { commandLine } from "../arguments/command-line.ts";
import {
  annotationsOption,
  mathOption,
  positive,
  type ReadFlags,
  withOcrOptions,
  withPdfOptions,
} from "../arguments/options.ts";
import type { FileResult, FileTask } from "../running/run-files.ts";

interface ReadingFlags extends ReadFlags, MathOptions {
  section?: string;
  from?: string;
  maxTokens?: number;
}

const HELP = `
If the budget runs out, the last line says what was left out and gives the command that goes on.

Examples:
  pdf read manual.pdf --pages 20-35
  pdf read manual.pdf --section "Job Control"
  pdf read manual.pdf --section 3.5 --max-tokens 2000`;

export function addRead(program: Command): void {
  const read = program.command("read").description("read pages or a section as Markdown, within a token budget");
  withOcrOptions(withPdfOptions(read))
    .argument("<files...>", "PDF files or folders of them; - for standard input")
    .option("--section <title>", "the section with this title or number; with --pages, the one that starts on them")
    .option(
      "--max-tokens <count>",
      "print at most so many (default: 8000)",
      positive(Number.isInteger, "a whole number"),
    )
    .option("--from <place>", "go on from where a reading stopped")
    .addOption(annotationsOption())
    .addOption(mathOption())
    .addHelpText("after", HELP)
    .action(async (_files: string[], flags: ReadingFlags, command: Command) => {
      const { runFiles } = await import("../running/run-files.ts");
      await runFiles(command, { extension: ".md", separator: "\n" }, (task) => readPart(task, flags));
    });
}

async function readPart(task: FileTask, flags: ReadingFlags): Promise<FileResult> {
  const [{ withDocument }, { readPdf }] = await Promise.all([import("../output/results.ts"), import("@pdf/read")]);
  const { section, from, maxTokens, math } = flags;
  const describeNext = (next: Continuation): string => commandLine("read", task, flags, { ...next, math });
  const { text, warnings, ...details } = await withDocument(task, (document) =>
    readPdf(document, { ...task.options, section, from, maxTokens, math, describeNext }),
  );
  return { summary: `pages ${details.pages}`, details, text, warnings };
}
