import { basename, join } from "node:path";
import type { SplitPart } from "@pdf/edit";
import { type Command, Option } from "commander";
import { positive, type ReadFlags } from "../arguments/options.ts";
import type { Write } from "../output/file-set.ts";
import { editOptions, runEdit, withEditOptions, withFiles, withPages } from "../output/writing.ts";
import { counted } from "../reporting/terminal.ts";
import type { FileResult, FileTask } from "../running/run-files.ts";

interface SplitFlags extends ReadFlags {
  every?: number;
  bookmarks?: boolean;
}

const HELP = `
Each page gets a file, in NAME_split/ beside the PDF unless --output-dir is
given. --pages alone gives one file of those pages, which -o can name.

Examples:
  pdf split report.pdf
  pdf split report.pdf --every 10 --output-dir parts/
  pdf split book.pdf --bookmarks
  pdf split report.pdf --pages 2-5 -o extract.pdf`;

export function addSplit(program: Command): void {
  const command = withPages(withFiles(program.command("split").description("cut PDFs into parts, or take pages out")))
    .addOption(
      new Option("--every <pages>", "a file for each run of so many pages")
        .argParser(positive(Number.isInteger, "a whole number"))
        .conflicts(["bookmarks", "output"]),
    )
    .addOption(new Option("--bookmarks", "a file for each top-level bookmark").conflicts("output"));
  withEditOptions(command, HELP).action(async (_files: string[], flags: SplitFlags) => {
    if (flags.output === undefined) {
      const [{ runFiles }, { writeFileSet }] = await Promise.all([
        import("../running/run-files.ts"),
        import("../output/file-set.ts"),
      ]);
      return runFiles(command, { extension: "_split", folder: true }, (task) =>
        writeFileSet(flags.force, (write) => split(task, flags, write)),
      );
    }
    if (flags.pages === undefined) command.error("error: -o takes one file: pass --pages, or use --output-dir");
    const { splitPdf } = await import("@pdf/edit");
    await runEdit(
      command,
      async (source, options) => {
        const { parts, ...rest } = await splitPdf(source, options);
        return { ...rest, ...(parts[0] as SplitPart) };
      },
      ({ pages }) => counted(pages.length, "page"),
    );
  });
}

async function split(task: FileTask, flags: SplitFlags, write: Write): Promise<FileResult> {
  const { splitPdf } = await import("@pdf/edit");
  const stem = typeof task.source === "string" ? basename(task.source).replace(/\.pdf$/i, "") : "stdin";
  const options = { ...editOptions(task, flags), every: flags.every, byBookmark: flags.bookmarks };
  const { parts, pageCount, warnings } = await splitPdf(task.source, options);
  const listed = [];
  for (const { bytes, suffix, pages, title } of parts) {
    const file = join(task.output as string, `${stem}-${suffix}.pdf`);
    task.options.signal?.throwIfAborted();
    await write(file, bytes);
    listed.push({ file, pages, title });
  }
  return { summary: counted(parts.length, "file"), details: { pageCount, parts: listed }, warnings };
}
