import type { Command } from "commander";
import { type ReadFlags, withLanguageOptions, withPdfOptions, withSkipping } from "../arguments/options.ts";
import { deliverPdf, editOptions, PDF_FILES, requireOutput, withFiles } from "../output/writing.ts";
import { counted } from "../reporting/terminal.ts";
import type { FileResult, FileTask } from "../running/run-files.ts";

const HELP = `
Scanned pages, text that is drawn as curves and pictures of text get invisible
text that can be searched and copied. They look as before. No text is doubled.

Examples:
  pdf ocr scan.pdf -o searchable.pdf
  pdf ocr letters/ --lang eng+fra --output-dir searchable/`;

export function addOcr(program: Command): void {
  const command = withFiles(withSkipping(program.command("ocr")).description("make scanned PDFs searchable"));
  withPdfOptions(withLanguageOptions(command).option("--force", "replace an existing file; change a signed one"))
    .addHelpText("after", HELP)
    .action(async (_files: string[], flags: ReadFlags) => {
      requireOutput(command);
      const { runFiles } = await import("../running/run-files.ts");
      await runFiles(command, PDF_FILES, (task) => makeSearchable(task, flags));
    });
}

async function makeSearchable(task: FileTask, flags: ReadFlags): Promise<FileResult> {
  const [{ withDocument }, { recognizeWords }, { addTextLayer }] = await Promise.all([
    import("../output/results.ts"),
    import("@pdf/extract"),
    import("@pdf/edit"),
  ]);
  const options = editOptions(task, flags);
  // A signed or locked file is refused now, not after minutes of OCR.
  await addTextLayer(task.source, [], options);
  const { pages, warnings } = await withDocument(task, (document) => recognizeWords(document, task.options));
  const written = await addTextLayer(task.source, pages, options);
  const result = {
    ...written,
    warnings: [...warnings, ...written.warnings.filter(({ code }) => !warnings.some((other) => other.code === code))],
    pages: pages.map(({ number, confidence, words }) => ({ number, confidence, words: words.length })),
  };
  const summary =
    pages.length > 0
      ? `text added to ${pages.length} of ${counted(written.pageCount, "page")}`
      : "no text to add, so only copied";
  return deliverPdf(task, result, summary, flags);
}
