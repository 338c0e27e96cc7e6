import type { MathOptions } from "@pdf/extract";
import { type Command, Option } from "commander";
import {
  annotationsOption,
  type FigureFlags,
  mathOption,
  type ReadFlags,
  withFigureOptions,
  withOcrOptions,
  withReadOptions,
  withSkipping,
} from "../arguments/options.ts";

export interface MarkdownFlags extends ReadFlags, MathOptions, FigureFlags {
  pageMarkers?: boolean;
  keepFurniture?: boolean;
  charts?: "data" | "labels";
}

const HELP = `
With --json the result is typed blocks, each with its page and box.

Examples:
  pdf markdown paper.pdf
  pdf markdown paper.pdf -o paper.md --figures
  pdf markdown papers/ --output-dir text/ --page-markers
  pdf markdown paper.pdf --pages 2 --json`;

export function addMarkdown(program: Command): void {
  const markdown = withOcrOptions(
    withReadOptions(withSkipping(program.command("markdown")).description("convert PDFs to Markdown")),
  )
    .option("--page-markers", "put <!-- page N --> before each page")
    .option("--keep-furniture", "keep headers, footers and page numbers that repeat")
    .addOption(annotationsOption())
    .addOption(mathOption())
    .addOption(
      new Option("--charts <form>", "charts as their data (the default), or only their labels").choices([
        "data",
        "labels",
      ]),
    );
  withFigureOptions(markdown)
    .addHelpText("after", HELP)
    .action(async (_files: string[], flags: MarkdownFlags, command: Command) => {
      const { runFiles } = await import("../running/run-files.ts");
      await runFiles(command, { extension: flags.json ? ".json" : ".md" }, async (task) =>
        (await import("../output/markdown.ts")).convertToMarkdown(task, flags),
      );
    });
}
