import type { Command } from "commander";
import { type ReadFlags, withOcrOptions, withReadOptions, withSkipping } from "../arguments/options.ts";
import { counted } from "../reporting/terminal.ts";
import type { FileResult, FileTask } from "../running/run-files.ts";

interface TextFlags extends ReadFlags {
  layout?: boolean;
}

const PAGE_BREAK = "\f";

const HELP = `
A form feed stands between pages.

Examples:
  pdf text paper.pdf
  pdf text invoice.pdf --layout
  pdf text papers/ --output-dir text/`;

export function addText(program: Command): void {
  withOcrOptions(
    withReadOptions(
      withSkipping(program.command("text")).description("print the plain text of PDFs, in reading order"),
    ),
  )
    .option("--layout", "keep the arrangement of each page, with spaces")
    .addHelpText("after", HELP)
    .action(async (_files: string[], flags: TextFlags, command: Command) => {
      const { runFiles } = await import("../running/run-files.ts");
      await runFiles(command, { extension: ".txt", separator: PAGE_BREAK }, (task) => readText(task, flags));
    });
}

async function readText(task: FileTask, { layout, force }: TextFlags): Promise<FileResult> {
  const [{ deliver, layOut, withDocument }, { arrangeText, toText }] = await Promise.all([
    import("../output/results.ts"),
    import("@pdf/extract"),
  ]);
  const { text, pages, pageCount, warnings } = layout
    ? await withDocument(task, (document) => arrangeText(document, task.options)).then((arranged) => ({
        ...arranged,
        text: arranged.pages.map((page) => page.text).join(PAGE_BREAK),
      }))
    : await layOut(task).then((laidOut) => ({ ...laidOut, text: toText(laidOut.pages) }));
  return deliver(task, text, { summary: counted(pages.length, "page"), details: { pageCount }, warnings }, force);
}
