// What the commands that write PDFs share.
import type { EditOptions, EditResult } from "@pdf/edit";
import { type Command, InvalidArgumentError, Option } from "commander";
import type { Target } from "../arguments/inputs.ts";
import { limitOption, positive, type ReadFlags } from "../arguments/options.ts";
import type { FileResult, FileTask } from "../running/run-files.ts";

export const PDF_FILES: Target = { extension: ".pdf", binary: true };

function withOutput(command: Command): Command {
  return command
    .addOption(new Option("-o, --output <file>", "write to this file; - for standard output").conflicts("outputDir"))
    .option("--output-dir <folder>", "write a file for each input into this folder");
}

export function withFiles(command: Command): Command {
  return withOutput(command.argument("<files...>", "PDF files or folders of them; - for standard input"));
}

export function withPages(command: Command): Command {
  return command.option("--pages <range>", "only these pages, such as 1-5, 1,3,7-9 or 5-");
}

export function withFont(command: Command): Command {
  return command.option(
    "--font <file>",
    "a .ttf or .otf font (default: one that is built in, and for what that lacks, one on this machine)",
  );
}

export function withReporting(command: Command, help: string): Command {
  // Writing happens in the main thread. One worker is enough for checks and repairs, and a second slows the start.
  return command
    .setOptionValue("jobs", 1)
    .option("--json", "report results, warnings and errors as JSON")
    .option("--quiet", "print only errors")
    .addHelpText("after", help);
}

export function withEditOptions(command: Command, help: string): Command {
  command
    .addOption(new Option("--password <password>", "the password of an encrypted PDF").env("PDF_PASSWORD"))
    .option("--force", "replace an existing file; change a signed one")
    .option("--page-timeout <seconds>", "give up on a repair or a page after this long (default: 30)", positiveNumber)
    .addOption(limitOption());
  return withReporting(command, help);
}

export const positiveNumber = positive(Number.isFinite, "a number");

export function numberWhere(isValid: (value: number) => boolean, kind: string): (text: string) => number {
  return (text) => {
    if (text.trim() === "" || !isValid(Number(text))) throw new InvalidArgumentError(`It must be ${kind}.`);
    return Number(text);
  };
}

export function hasOutput({ output, outputDir }: ReadFlags): boolean {
  return output !== undefined || outputDir !== undefined;
}

export function requireOutput(command: Command): void {
  if (!hasOutput(command.opts())) command.error("error: pass -o with the file to write; the input is never changed");
}

export function editOptions({ options }: FileTask, { force }: ReadFlags): FileTask["options"] & EditOptions {
  return { ...options, voidSignatures: force };
}

/** Writes a library's result where the task wants it. Its other fields are reported under `--json`. */
export async function deliverPdf(
  task: FileTask,
  { bytes, warnings, ...details }: EditResult,
  summary: string,
  { force }: ReadFlags,
): Promise<FileResult> {
  const { deliver } = await import("./results.ts");
  return deliver(task, bytes, { summary, details, warnings }, force);
}

/** Runs a command that makes a new PDF of each input. */
export async function runEdit<T extends EditResult>(
  command: Command,
  edit: (source: FileTask["source"], options: ReturnType<typeof editOptions>) => Promise<T>,
  summarize: (result: T) => string,
  target: Target = PDF_FILES,
): Promise<void> {
  requireOutput(command);
  const flags = command.opts<ReadFlags>();
  const { runFiles } = await import("../running/run-files.ts");
  await runFiles(command, target, async (task) => {
    const result = await edit(task.source, editOptions(task, flags));
    return deliverPdf(task, result, summarize(result), flags);
  });
}
