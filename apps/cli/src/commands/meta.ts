import type { MetadataChanges } from "@pdf/edit";
import type { Command } from "commander";
import type { ReadFlags } from "../arguments/options.ts";
import { hasOutput, runEdit, withEditOptions, withFiles } from "../output/writing.ts";
import { printable } from "../reporting/terminal.ts";
import type { FileResult, FileTask } from "../running/run-files.ts";

const KEYS = ["title", "author", "subject", "keywords", "creator"] as const;
const HELP = `
Without an entry to set, it shows them all. Empty text removes an entry.

Examples:
  pdf meta report.pdf
  pdf meta report.pdf --json
  pdf meta report.pdf --title "Annual report" --author "" -o titled.pdf`;

export function addMeta(program: Command): void {
  const command = withFiles(program.command("meta").description("show or set the title, author and the like"));
  for (const key of KEYS) command.option(`--${key} <text>`, `set the ${key}`);
  withEditOptions(command, HELP).action(async (_files: string[], flags: ReadFlags & MetadataChanges) => {
    const named = KEYS.filter((key) => flags[key] !== undefined);
    if (named.length === 0) {
      if (hasOutput(flags)) command.error("error: there is nothing to write: pass --title or another entry to set");
      const { runFiles } = await import("../running/run-files.ts");
      return runFiles(command, { extension: "", separator: "\n" }, show);
    }
    const { setMetadata } = await import("@pdf/edit");
    const changes = Object.fromEntries(named.map((key) => [key, flags[key]]));
    await runEdit(
      command,
      (source, options) => setMetadata(source, changes, options),
      () => `${named.join(", ")} set`,
    );
  });
}

async function show({ source, options }: FileTask): Promise<FileResult> {
  const { warnings, ...details } = await (await import("@pdf/edit")).readMetadata(source, options);
  const entries = Object.entries({ file: options.name, pages: details.pageCount, ...details.metadata });
  const text = entries.map(([key, value]) => `${`${key}:`.padEnd(10)}${printable(String(value))}\n`).join("");
  return { summary: "", details, text, warnings };
}
