import { join } from "node:path";
import type { Reading } from "@pdf/extract";
import type { ImageFormat } from "@pdf/render";
import { type Command, Option } from "commander";
import { positive, type ReadFlags, withFolderOptions, withSkipping } from "../arguments/options.ts";
import type { Write } from "../output/file-set.ts";
import { counted } from "../reporting/terminal.ts";
import type { FileResult, FileTask } from "../running/run-files.ts";
import { pathOf } from "../running/working-path.ts";

interface RenderFlags extends ReadFlags {
  dpi?: number;
  format: ImageFormat | "jpg";
  layout?: boolean;
}

const HELP = `
Makes a new folder NAME__working.RANDOM beside the PDF, with lr/page-N.jpg at
72 DPI and hr/page-N.jpg at 300 DPI, and prints its path. pdf clean deletes it.

With --output-dir, pages become page-1.png, page-2.png and so on. --layout
without --output-dir writes those into NAME_layout/ beside the PDF. A dashed
box such as "no table (0.62)" is a reading that was rejected, with its confidence
and the reason. --json lists all readings, with their evidence.

Examples:
  pdf render Lecture.pdf
  pdf render Lecture.pdf --output-dir pages/
  pdf render Lecture.pdf --output-dir pages/ --pages 1-3 --dpi 300 --format jpeg
  pdf render paper.pdf --layout`;

export function addRender(program: Command): void {
  withFolderOptions(withSkipping(program.command("render")).description("draw the pages of PDFs as pictures"))
    .option("--dpi <number>", "pixels to an inch (default: 150)", positive(Number.isFinite, "a number"))
    .addOption(new Option("--format <name>", "the file format").choices(["png", "jpeg", "jpg", "webp"]).default("png"))
    .option("--layout", "draw the blocks that were found, and the readings that were rejected, over each page")
    .addHelpText("after", HELP)
    .action(async (_files: string[], flags: RenderFlags, command: Command) => {
      const [{ runFiles }, { writeFileSet }] = await Promise.all([
        import("../running/run-files.ts"),
        import("../output/file-set.ts"),
      ]);
      if (flags.outputDir === undefined && !flags.layout) {
        if (flags.dpi !== undefined || command.getOptionValueSource("format") === "cli")
          command.error("error: a working folder has JPEG files at 72 and 300 DPI: pass --output-dir for others");
        return runFiles(command, { extension: "" }, (task) => renderBeside(task, flags));
      }
      await runFiles(command, { extension: flags.layout ? "_layout" : "", folder: true }, (task) =>
        writeFileSet(flags.force, (write) => render(task, flags, write)),
      );
    });
}

async function renderBeside(task: FileTask, { json }: RenderFlags): Promise<FileResult> {
  const { renderWorkingFolder } = await import("@pdf/render");
  const { warnings, ...details } = await renderWorkingFolder(pathOf(task), task.options);
  return { summary: "", details, text: json ? undefined : `${details.folder}\n`, warnings };
}

async function render(task: FileTask, flags: RenderFlags, write: Write): Promise<FileResult> {
  const [{ withDocument }, { renderPages }] = await Promise.all([
    import("../output/results.ts"),
    import("@pdf/render"),
  ]);
  const format = flags.format === "jpg" ? "jpeg" : flags.format;
  const pages: { page: number; file: string; width: number; height: number; dpi: number; readings?: Reading[] }[] = [];
  const { pageCount, warnings } = await withDocument(task, async (document) => {
    const layout = flags.layout
      ? await (await import("../output/layout-overlay.ts")).findOverlays(document, task.options)
      : undefined;
    const drawn = await renderPages(
      document,
      async ({ data, ...facts }) => {
        const file = join(task.output as string, `page-${facts.page}.${format === "jpeg" ? "jpg" : format}`);
        await write(file, data);
        pages.push({ file, ...facts, ...(layout ? { readings: layout.readings.get(facts.page) ?? [] } : {}) });
      },
      { ...task.options, dpi: flags.dpi, format, overlays: layout?.overlays },
    );
    // Both steps report a damaged file or page.
    const all = [...(layout?.warnings ?? []), ...drawn.warnings];
    return { warnings: [...new Map(all.map((warning) => [warning.message, warning])).values()] };
  });
  pages.sort((a, b) => a.page - b.page);
  return { summary: counted(pages.length, "page"), details: { pageCount, pages }, warnings };
}
