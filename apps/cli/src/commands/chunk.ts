import type { MathOptions } from "@pdf/extract";
import { type Command, Option } from "commander";
import {
  mathOption,
  positive,
  type ReadFlags,
  withFolderOptions,
  withOcrOptions,
  withSkipping,
} from "../arguments/options.ts";
import { counted } from "../reporting/terminal.ts";
import type { FileResult, FileTask } from "../running/run-files.ts";

interface ChunkFlags extends ReadFlags, MathOptions {
  chunkSize?: number;
  maxTokens?: number;
}

const HELP = `
Writes chunk_001.txt, ... and index.json, by default into NAME-chunks/ beside the PDF. Read the index first.

Examples:
  pdf chunk manual.pdf --output-dir chunks/
  pdf chunk manual.pdf --output-dir chunks/ --max-tokens 6000`;

export function addChunk(program: Command): void {
  const whole = positive(Number.isInteger, "a whole number");
  withOcrOptions(
    withFolderOptions(withSkipping(program.command("chunk")).description("cut a PDF's text into files, with an index")),
  )
    .addOption(
      new Option("--chunk-size <pages>", "pages in each chunk (default: 15)").argParser(whole).conflicts("maxTokens"),
    )
    .option("--max-tokens <count>", "cut at the ends of sections instead, into chunks of at most so many", whole)
    .addOption(mathOption())
    .addHelpText("after", HELP)
    .action(async (_files: string[], flags: ChunkFlags, command: Command) => {
      const { runFiles } = await import("../running/run-files.ts");
      await runFiles(command, { extension: "-chunks", folder: true }, (task) => chunk(task, flags));
    });
}

async function chunk(task: FileTask, { chunkSize, maxTokens, math, force }: ChunkFlags): Promise<FileResult> {
  const [{ withDocument }, { chunkPdf }] = await Promise.all([import("../output/results.ts"), import("@pdf/read")]);
  const { index, indexPath, outcome, pageCount, warnings } = await withDocument(task, (document) =>
    chunkPdf(document, task.output as string, { ...task.options, chunkSize, maxTokens, math, overwrite: force }),
  );
  const largest = Math.max(...index.chunks.map(({ estimatedTokens }) => estimatedTokens));
  const size = `${counted(index.chunks.length, "chunk")} of up to ${largest} tokens`;
  return {
    summary: outcome === "unchanged" ? `${size}, already up to date` : size,
    details: { pageCount, outcome, chunks: index.chunks },
    files: [indexPath],
    warnings,
  };
}
