import type { Command } from "commander";
import type { ReadFlags } from "../arguments/options.ts";
import { describeFailure } from "../reporting/failure.ts";
import { EXIT, JSON_VERSION, printError, printResult } from "../reporting/terminal.ts";

interface CleanFlags extends Pick<ReadFlags, "json" | "quiet"> {
  pdf?: string;
}

const HELP = `
Deletes only a folder that this program made, that lies beside its PDF, and that
holds nothing else. Otherwise it deletes nothing, and names the check that failed.

Examples:
  pdf clean Lecture__working.3fa9c2d1
  pdf clean "$folder" --pdf Lecture.pdf`;

export function addClean(program: Command): void {
  program
    .command("clean")
    .description("delete working folders, and nothing else")
    .argument("<folders...>", "folders named NAME__working.*")
    .option("--pdf <file>", "the PDF that they must lie beside (default: the one that they were made for)")
    .option("--json", "report results and errors as JSON")
    .option("--quiet", "print only errors")
    .addHelpText("after", HELP)
    .action(clean);
}

async function clean(folders: string[], { pdf, json, quiet }: CleanFlags): Promise<void> {
  const { CleanError, removeWorkingFolder } = await import("@pdf/workdir-guard");
  const files: Record<string, unknown>[] = [];
  for (const input of folders) {
    try {
      await removeWorkingFolder(input, { pdf });
      files.push({ input, ok: true });
      if (!json && !quiet) printResult(`${input}: deleted`);
    } catch (cause) {
      const error = { ...describeFailure(cause, input), check: cause instanceof CleanError ? cause.check : undefined };
      files.push({ input, ok: false, error });
      if (!json) printError(error.message);
      process.exitCode = EXIT.failed;
    }
  }
  if (json) process.stdout.write(`${JSON.stringify({ version: JSON_VERSION, files }, null, 2)}\n`);
}
