import type { CreateOptions } from "@pdf/edit";
import { type Command, Option } from "commander";
import { PDF_FILES, runEdit, withFont, withReporting } from "../output/writing.ts";
import { counted } from "../reporting/terminal.ts";

const HELP = `
It sets headings, paragraphs, lists, quotes, code, tables, links and local
pictures. A line that holds only \\newpage or <!-- pagebreak --> starts a page.

Examples:
  pdf create notes.md -o notes.pdf
  pdf create notes.md -o notes.pdf --paper a4 --font NotoSerif-Regular.ttf`;

export function addCreate(program: Command): void {
  const command = program
    .command("create")
    .description("make a PDF from Markdown")
    .argument("<file>", "a Markdown file; - for standard input")
    .requiredOption("-o, --output <file>", "write to this file; - for standard output")
    .addOption(new Option("--paper <size>", "letter or a4 (default: letter)").argParser((text) => text.toLowerCase()))
    .option("--force", "replace an existing file");
  withReporting(withFont(command), HELP).action(async (_file: string, { paper, font }: CreateOptions) => {
    if (paper !== undefined && paper !== "letter" && paper !== "a4") command.error("error: --paper takes letter or a4");
    const { createPdf } = await import("@pdf/edit");
    await runEdit(
      command,
      (source, options) => createPdf(source, { ...options, paper, font }),
      ({ pageCount }) => counted(pageCount, "page"),
      { ...PDF_FILES, together: true },
    );
  });
}
