import type { MathOptions, PageLayout } from "@pdf/extract";
import { type Command, Option } from "commander";
import { mathOption, type ReadFlags, withOcrOptions, withReadOptions, withSkipping } from "../arguments/options.ts";
import { counted } from "../reporting/terminal.ts";
import type { FileResult, FileTask } from "../running/run-files.ts";

interface MarkdownFlags extends ReadFlags, MathOptions {
  pageMarkers?: boolean;
  keepFurniture?: boolean;
  charts?: "data" | "labels";
}

/** Of the blocks that `--json` stores in a file. */
const BLOCKS_VERSION = 1;

const HELP = `
With --json the result is typed blocks, each with its page and box.

Examples:
  pdf markdown paper.pdf
  pdf markdown papers/ --output-dir text/ --page-markers
  pdf markdown paper.pdf --pages 2 --json`;

export function addMarkdown(program: Command): void {
  withOcrOptions(withReadOptions(withSkipping(program.command("markdown")).description("convert PDFs to Markdown")))
    .option("--page-markers", "put <!-- page N --> before each page")
    .option("--keep-furniture", "keep headers, footers and page numbers that repeat")
    .addOption(mathOption())
    .addOption(
      new Option("--charts <form>", "charts as their data (the default), or only their labels").choices([
        "data",
        "labels",
      ]),
    )
    .addHelpText("after", HELP)
    .action(async (_files: string[], flags: MarkdownFlags, command: Command) => {
      const { runFiles } = await import("../running/run-files.ts");
      await runFiles(command, { extension: flags.json ? ".json" : ".md" }, (task) => convert(task, flags));
    });
}

function withoutChartData(page: PageLayout): PageLayout {
  return {
    ...page,
    blocks: page.blocks.map((block) => (block.kind === "diagram" ? { ...block, chart: undefined } : block)),
  };
}

async function convert(task: FileTask, flags: MarkdownFlags): Promise<FileResult> {
  const [{ deliver, layOut }, { toMarkdown, toRecords }] = await Promise.all([
    import("../output/results.ts"),
    import("@pdf/extract"),
  ]);
  const { pages: read, pageCount, warnings } = await layOut(task);
  const pages = flags.charts === "labels" ? read.map(withoutChartData) : read;
  const result = { summary: counted(pages.length, "page"), details: { pageCount }, warnings };
  if (!flags.json) return deliver(task, toMarkdown(pages, flags), result, flags.force);
  const content = {
    pageCount,
    pages: pages.map(({ number, width, height, ocr }) => ({ number, width, height, ocr })),
    blocks: toRecords(pages, flags),
  };
  if (task.output === undefined) return { ...result, details: content };
  return deliver(task, `${JSON.stringify({ version: BLOCKS_VERSION, ...content }, null, 2)}\n`, result, flags.force);
}
