import type { Hit } from "@pdf/read";
import { type Command, InvalidArgumentError } from "commander";
import { positive, type ReadFlags, withOcrOptions, withPdfOptions } from "../arguments/options.ts";
import { counted, printable } from "../reporting/terminal.ts";
import type { FileResult, FileTask } from "../running/run-files.ts";

interface SearchFlags extends ReadFlags {
  limit?: number;
  offset?: number;
}

const HELP = `
The query is the last argument. Words in double quotes within it must occur as a phrase.

Examples:
  pdf search manual.pdf "exit status of a pipeline"
  pdf search manual.pdf '"here document" tabs' --limit 3
  pdf search manual.pdf -- --posix`;

export function addSearch(program: Command): void {
  const search = program.command("search").description("find the passages that best match a query");
  withOcrOptions(withPdfOptions(search))
    .argument("<words...>", "PDF files or folders of them, or - for standard input; then the query")
    .usage("[options] <files...> <query>")
    .option("--limit <count>", "show so many passages (default: 10)", positive(Number.isInteger, "a whole number"))
    .option("--offset <count>", "pass over so many of the best", count)
    .addHelpText("after", HELP)
    .action(async (_words: string[], flags: SearchFlags, command: Command) => {
      const query = command.args.pop() ?? "";
      if (command.args.length === 0 || query.trim() === "")
        command.error("error: give a file, then what to search for");
      const { runFiles } = await import("../running/run-files.ts");
      await runFiles(command, { extension: ".txt", separator: "\n" }, (task) => find(task, query, flags));
    });
}

function count(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError("It must be a whole number.");
  return Number(text);
}

async function find(task: FileTask, query: string, { limit, offset = 0, json }: SearchFlags): Promise<FileResult> {
  const [{ withDocument }, { searchPdf }] = await Promise.all([import("../output/results.ts"), import("@pdf/read")]);
  const { warnings, ...details } = await withDocument(task, (document) =>
    searchPdf(document, query, { ...task.options, limit, offset }),
  );
  const { hits, total, next } = details;
  const summary = `${counted(total, "passage")} found`;
  const shown = hits.length > 0 && hits.length < total ? `; these are ${offset + 1} to ${offset + hits.length}` : "";
  const head = `${task.options.name}: ${summary}${shown}${next ? ` (--offset ${next.offset} gives the next)` : ""}`;
  const text = json ? undefined : `${[printable(head), ...hits.map(describe)].join("\n\n")}\n`;
  return { summary, details, text, warnings };
}

function describe({ page, section, text }: Hit): string {
  return `${printable(`page ${page}${section ? `, ${section}` : ""}`)}\n  ${printable(text)}`;
}
