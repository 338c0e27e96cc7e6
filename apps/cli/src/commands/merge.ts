import type { MergeInput } from "@pdf/edit";
import type { Command } from "commander";
import { splitPageRange } from "../arguments/file-and-pages.ts";
import type { ReadFlags } from "../arguments/options.ts";
import { PDF_FILES, runEdit, withEditOptions } from "../output/writing.ts";
import { counted } from "../reporting/terminal.ts";
import { readStandardInput } from "../running/interrupt.ts";

const HELP = `
Bookmarks, links and form fields come along. A folder stands for its PDFs, in
the order of their names.

Examples:
  pdf merge a.pdf b.pdf -o both.pdf
  pdf merge cover.pdf report.pdf:2-9 appendix.pdf:5- -o out.pdf
  pdf merge scan.pdf:3,1,2 -o reordered.pdf`;

export function addMerge(program: Command): void {
  const command = program
    .command("merge")
    .description("join PDFs, or pages of them, in the order given")
    .argument("<files...>", "PDF files, each whole or as FILE:PAGES; - for standard input")
    .requiredOption("-o, --output <file>", "write to this file; - for standard output");
  withEditOptions(command, HELP).action(async (files: string[], flags: ReadFlags) => {
    const { mergePdfs } = await import("@pdf/edit");
    await runEdit(
      command,
      async (source, options) => mergePdfs(await inputsOf(files, flags, source, options.signal), options),
      ({ pageCount }) => counted(pageCount, "page"),
      { ...PDF_FILES, together: true },
    );
  });
}

async function inputsOf(
  files: string[],
  { output, max }: ReadFlags,
  source: MergeInput["source"],
  signal: AbortSignal | undefined,
): Promise<MergeInput[]> {
  const [{ planJobs, STANDARD_STREAM }, { refuseToReplaceInput }] = await Promise.all([
    import("../arguments/inputs.ts"),
    import("../running/run-files.ts"),
  ]);
  const inputs: MergeInput[] = [];
  // Where standard input is the only argument, it has been read already.
  let piped = source instanceof Uint8Array ? source : undefined;
  for (const { file, pages } of files.map(splitPageRange)) {
    if (file === STANDARD_STREAM) {
      piped ??= await readStandardInput(signal, max);
      inputs.push({ source: piped, pages, name: "standard input" });
      continue;
    }
    const jobs = await planJobs([file], {}, PDF_FILES);
    // As a file manager sorts them: part 2 before part 10.
    for (const job of jobs.sort((a, b) => a.input.localeCompare(b.input, "en", { numeric: true }))) {
      if (job.error) throw job.error;
      await refuseToReplaceInput({ input: job.input, output: output as string });
      inputs.push({ source: job.input, pages });
    }
  }
  return inputs;
}
