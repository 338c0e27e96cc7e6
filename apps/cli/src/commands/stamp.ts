import { basename } from "node:path";
import type { InPlaceResult, NumberOptions } from "@pdf/stamp";
import { type Command, Option } from "commander";
import type { ReadFlags } from "../arguments/options.ts";
import {
  deliverPdf,
  editOptions,
  hasOutput,
  numberWhere,
  PDF_FILES,
  positiveNumber,
  withEditOptions,
  withFiles,
  withFont,
  withPages,
} from "../output/writing.ts";
import { CommandError } from "../reporting/failure.ts";
import { counted } from "../reporting/terminal.ts";
import type { FileResult, FileTask } from "../running/run-files.ts";

type Look = Pick<NumberOptions, "position" | "format" | "size" | "margin" | "color" | "start" | "font" | "rasterize">;
interface StampFlags extends ReadFlags, Look {
  dryRun?: boolean;
}

const POSITIONS = ["bottom-left", "bottom-center", "bottom-right", "top-left", "top-center", "top-right"];
const HELP = `
The numbered file takes the name Lecture.pdf, and the original is kept as
Lecture_unnumbered.pdf. With -o or --output-dir the input is left alone.
A second run changes nothing; --force replaces the numbers with others.

Examples:
  pdf stamp Lecture.pdf
  pdf stamp slides/ --dry-run
  pdf stamp report.pdf -o numbered.pdf --position bottom-center --format "Page {n} of {total}"
  pdf stamp thesis.pdf --pages 3- --start 1`;

export function addStamp(program: Command): void {
  const command = withPages(withFiles(program.command("stamp").description("put page numbers on PDFs")))
    .addOption(new Option("--position <place>", "where on the page (default: bottom-left)").choices(POSITIONS))
    .option("--format <text>", "the text, with {n} and {total} (default: {n}/{total})")
    .option("--size <points>", "the font size (default: 9)", positiveNumber)
    .option("--color <color>", "a name, #rrggbb, or three numbers from 0 to 1 (default: 0.4,0.4,0.4)")
    .option(
      "--margin <points>",
      "from the page's edges (default: 15)",
      numberWhere((value) => value >= 0 && value < Infinity, "a number, 0 or more"),
    )
    .option(
      "--start <number>",
      "count the stamped pages from this number",
      numberWhere((value) => Number.isInteger(value) && value >= 0, "a whole number, 0 or more"),
    )
    .option("--dry-run", "say what would be done, and write nothing")
    .option("--rasterize", "replace the pages by pictures: the last resort for a damaged file");
  withEditOptions(withFont(command), HELP).action(async (_files: string[], flags: StampFlags) => {
    const { runFiles } = await import("../running/run-files.ts");
    // In place, the job's output is the backup: the one new name.
    const target = hasOutput(flags) ? PDF_FILES : { ...PDF_FILES, extension: "_unnumbered.pdf", beside: true };
    await runFiles(command, target, (task) => stamp(task, flags).catch(offerPictures));
  });
}

async function stamp(task: FileTask, flags: StampFlags): Promise<FileResult> {
  const { numberFileInPlace, numberPages } = await import("@pdf/stamp");
  const { position, format, size, margin, color, start, font, rasterize, dryRun = false } = flags;
  const options = { ...editOptions(task, flags), position, format, size, margin, color, start, font, rasterize };
  if (hasOutput(flags) || typeof task.source !== "string") {
    const { outcome, ...result } = await numberPages(task.source, options);
    const summary = summarize({ outcome, ...result }, dryRun);
    const { labels, pageCount, warnings } = result;
    if (!dryRun) return deliverPdf(task, result, summary, flags);
    return { summary, details: { pageCount, labels, dryRun }, warnings, files: [task.output ?? "standard output"] };
  }
  const result = await numberFileInPlace(task.source, { ...options, dryRun, renumber: flags.force });
  const { warnings, ...details } = result;
  return { summary: summarize(result, dryRun), details: { ...details, dryRun }, warnings, files: [task.source] };
}

function summarize({ outcome, labels, backup }: InPlaceResult, dryRun: boolean): string {
  if (outcome === "is_backup") return "a backup, left alone";
  if (outcome === "unchanged") return "already numbered";
  const ends = [...new Set([labels[0]?.text, labels.at(-1)?.text])].join(" to ");
  const kept = backup ? `; the original ${dryRun ? "would be" : "is"} ${basename(backup)}` : "";
  return `${counted(labels.length, "page")} ${dryRun ? "would be " : ""}${outcome}, ${ends}${kept}`;
}

function offerPictures(error: Partial<CommandError>): never {
  if (error.code !== "unrepairable_pdf" && error.code !== "check_failed") throw error;
  throw new CommandError(
    error.code,
    `${error.message}, or pass --rasterize to number pictures of its pages, without text or links`,
  );
}
