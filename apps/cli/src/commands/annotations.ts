import type { Command } from "commander";
import { type ReadFlags, withOcrOptions, withReadOptions, withSkipping } from "../arguments/options.ts";
import { counted } from "../reporting/terminal.ts";
import type { FileResult, FileTask } from "../running/run-files.ts";

/** Of the list that `--json` stores in a file. */
const ANNOTATIONS_VERSION = 1;

const HELP = `
Each comes with its page, author, colour, the text that it marks, and its replies.
To have them at their places in the text, pass --annotations to transcribe or markdown.

Examples:
  pdf annotations paper.pdf
  pdf annotations paper.pdf --pages 1-5 --json
  pdf annotations papers/ --output-dir comments/`;

export function addAnnotations(program: Command): void {
  const annotations = program.command("annotations").description("list comments, speaker notes and highlights");
  withOcrOptions(withReadOptions(withSkipping(annotations)))
    .addHelpText("after", HELP)
    .action(async (_files: string[], flags: ReadFlags, command: Command) => {
      const { runFiles } = await import("../running/run-files.ts");
      await runFiles(command, { extension: flags.json ? ".json" : ".md", separator: "\n" }, (task) =>
        list(task, flags),
      );
    });
}

async function list(task: FileTask, { json, force }: ReadFlags): Promise<FileResult> {
  const [{ listAnnotations }, { deliver }] = await Promise.all([
    import("@pdf/transcribe"),
    import("../output/results.ts"),
  ]);
  const { annotations, markdown, pageCount, warnings } = await listAnnotations(task.source, task.options);
  const result = { summary: counted(annotations.length, "annotation"), details: { pageCount }, warnings };
  if (!json) return deliver(task, markdown || "No annotations.\n", result, force);
  if (task.output === undefined) return { ...result, details: { pageCount, annotations } };
  const stored = { version: ANNOTATIONS_VERSION, pageCount, annotations };
  return deliver(task, `${JSON.stringify(stored, null, 2)}\n`, result, force);
}
