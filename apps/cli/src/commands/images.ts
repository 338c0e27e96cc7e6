import { join } from "node:path";
import type { Command } from "commander";
import { type ReadFlags, withFolderOptions, withSkipping } from "../arguments/options.ts";
import type { Write } from "../output/file-set.ts";
import { counted } from "../reporting/terminal.ts";
import type { FileResult, FileTask } from "../running/run-files.ts";

const HELP = `
Pictures go into NAME_images/ beside the PDF. page-3-2.png is the second picture
of page 3. JPEGs are copied byte for byte; one that the PDF makes partly
transparent also comes as a PNG.

Examples:
  pdf images Lecture.pdf
  pdf images Lecture.pdf --pages 4-6 --output-dir figures/
  pdf images papers/ --json`;

export function addImages(program: Command): void {
  withFolderOptions(
    withSkipping(program.command("images")).description("save the pictures that are embedded in PDFs, each once"),
  )
    .addHelpText("after", HELP)
    .action(async (_files: string[], flags: ReadFlags, command: Command) => {
      const [{ runFiles }, { writeFileSet }] = await Promise.all([
        import("../running/run-files.ts"),
        import("../output/file-set.ts"),
      ]);
      await runFiles(command, { extension: "_images", folder: true }, (task) =>
        writeFileSet(flags.force, (write) => saveImages(task, write)),
      );
    });
}

async function saveImages(task: FileTask, write: Write): Promise<FileResult> {
  const [{ withDocument }, { extractImages }] = await Promise.all([
    import("../output/results.ts"),
    import("@pdf/render"),
  ]);
  const pathOf = (name: string): string => join(task.output as string, name);
  const { images, pageCount, warnings } = await withDocument(task, (document) =>
    extractImages(document, ({ name, data }) => write(pathOf(name), data), task.options),
  );
  if (images.length === 0) warnings.push({ code: "no_images", message: "no embedded pictures found" });
  const listed = images.map(({ name, original, ...facts }) => ({
    file: pathOf(name),
    ...facts,
    original: original && pathOf(original),
  }));
  const twins = images.filter((image) => image.original).length;
  const remark = twins > 0 ? ` (${counted(twins, "JPEG")} also as PNG, with transparency)` : "";
  const summary = counted(images.length - twins, "picture") + remark;
  return { summary, details: { pageCount, images: listed }, warnings };
}
