import type { MathOptions } from "@pdf/extract";
import { type Command, Option } from "commander";
import { type ModelFlags, withModelOptions } from "../arguments/model-options.ts";
import {
  annotationsOption,
  type FigureFlags,
  mathOption,
  positive,
  type ReadFlags,
  withFigureOptions,
  withOcrOptions,
  withReadOptions,
  withSkipping,
} from "../arguments/options.ts";

export interface TranscribeFlags extends ReadFlags, ModelFlags, MathOptions, FigureFlags {
  merge: boolean;
  dropFurniture?: boolean;
  tables?: "grid" | "markdown";
  modelPages?: "auto" | "all";
  modelJobs?: number;
  dryRun?: boolean;
}

const HELP = `
Lecture.pdf becomes Lecture.md, beside it. With --force, what you wrote under
"## Note" moves to the new block of the same page. Nothing leaves the machine
unless you name a model.

Examples:
  pdf transcribe Lecture.pdf
  pdf transcribe Lecture.pdf --figures --annotations
  pdf transcribe course/ --output-dir notes/
  pdf transcribe Lecture.pdf --pages 1-10 --drop-furniture -o -
  pdf transcribe Lecture.pdf --model google/gemini-3.8-flash --dry-run`;

export function addTranscribe(program: Command): void {
  const transcribe = withOcrOptions(
    withReadOptions(
      withSkipping(program.command("transcribe")).description("write per-page Markdown notes for each PDF"),
    ),
  )
    .option("--no-merge", "give each step of an animated slide a block of its own")
    .option("--drop-furniture", "leave out running headers, footers and page numbers")
    .addOption(
      new Option("--tables <style>", "character grids (the default) or pipe tables").choices(["grid", "markdown"]),
    )
    .addOption(annotationsOption())
    .addOption(mathOption());
  withModelOptions(withFigureOptions(transcribe))
    .addOption(
      new Option("--model-pages <which>", "send the pages that need eyes (the default), or all").choices([
        "auto",
        "all",
      ]),
    )
    .option("--model-jobs <count>", "requests at once (default: 3)", positive(Number.isInteger, "a whole number"))
    .option("--dry-run", "only print what would be sent to the model")
    .addHelpText("after", HELP)
    .action(run);
}

async function run(_files: string[], flags: TranscribeFlags, command: Command): Promise<void> {
  const { model, modelPages, modelJobs, dryRun } = flags;
  if (model === undefined && (modelPages ?? modelJobs ?? dryRun))
    command.error("error: --dry-run, --model-pages and --model-jobs need --model");
  const { runFiles } = await import("../running/run-files.ts");
  await runFiles(command, { extension: ".md", beside: true }, async (task) =>
    model === undefined
      ? (await import("../transcripts/transcript-result.ts")).transcribeOffline(task, flags)
      : (await import("../transcripts/transcribe-by-model.ts")).transcribeByModel(task, { ...flags, model }),
  );
}
