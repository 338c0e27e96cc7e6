import { type Command, Option } from "commander";
import {
  annotationsOption,
  mathOption,
  withFigureOptions,
  withOcrOptions,
  withPdfOptions,
} from "../arguments/options.ts";

const HELP = `
For transcribing by eye, ten pages at a time. Repeat "next" and "add" until no
page is left, then "finish". A run that was stopped resumes with "next".

Examples:
  pdf batch next Lecture.pdf
  pdf batch add Lecture.pdf < blocks.md
  pdf batch finish Lecture.pdf`;

const NEXT_HELP = `
The first call settles the pages and the other options for all that follow.

Examples:
  pdf batch next Lecture.pdf
  pdf batch next Lecture.pdf --pages 1-40 --drop-furniture --json`;

const ADD_HELP = `
Takes all of the blocks, or rejects them all with the reasons and exits with 1.
To continue the last block, start with its first page: after "# PAGE_9-10:",
write "# PAGE_9-12:" with what is new, or with everything.

Examples:
  pdf batch add Lecture.pdf < blocks.md
  pdf batch add Lecture.pdf --blocks blocks.md`;

const FINISH_HELP = `
Examples:
  pdf batch finish Lecture.pdf
  pdf batch finish Lecture.pdf --figures
  pdf batch finish Lecture.pdf --draft-rest
  pdf batch finish Lecture.pdf -o notes/lecture.md --force`;

export function addBatch(program: Command): void {
  const batch = program.command("batch").description("transcribe a PDF by eye, in batches").addHelpText("after", HELP);
  const step = (name: "next" | "add" | "finish", description: string, help: string): Command =>
    withPdfOptions(batch.command(name).description(description).argument("<file>", "the PDF"), name === "next")
      .addHelpText("after", help)
      .action(async (_file: string, _flags: unknown, command: Command) =>
        (await import("../transcripts/batch-steps.ts")).runStep(name, command),
      );
  withFigureOptions(
    withOcrOptions(step("next", "start or resume: give the next ten pages' pictures and drafts", NEXT_HELP)),
  )
    .option("--no-merge", "give each step of an animated slide a draft of its own")
    .option("--drop-furniture", "leave running headers, footers and page numbers out of the drafts")
    .addOption(new Option("--tables <style>", "how the drafts show tables").choices(["grid", "markdown"]))
    .addOption(annotationsOption())
    .addOption(mathOption());
  step("add", "check blocks from standard input against their pages, and append them", ADD_HELP)
    .option("--blocks <file>", "read the blocks from this file instead")
    .option("--replace", "correct pages that were accepted before")
    .option("--accept-faults", "take them although their text differs from the pages'");
  withFigureOptions(step("finish", "check the whole, write NAME.md, and delete the working folder", FINISH_HELP))
    .option("--draft-rest", "give the pages that are left their offline blocks")
    .option("-o, --output <file>", "write to this file instead")
    .option("--force", "replace an existing file, and carry its notes over");
}
