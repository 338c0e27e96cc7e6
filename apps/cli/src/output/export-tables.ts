import { describePages } from "@pdf/core";
import {
  blocksToMarkdown,
  type DocumentTable,
  findTables,
  tablesToXlsx,
  tableToCsv,
  toTableRecord,
} from "@pdf/extract";
import type { TableFormat, TablesFlags } from "../commands/tables.ts";
import { counted } from "../reporting/terminal.ts";
import type { FileResult, FileTask } from "../running/run-files.ts";
import { writeFileSet } from "./file-set.ts";
import { deliver, layOut } from "./results.ts";
import { warnAboutStrayText } from "./stray-text.ts";

/** Of the tables that are stored as JSON. */
const TABLES_VERSION = 1;

export async function exportTables(task: FileTask, format: TableFormat, flags: TablesFlags): Promise<FileResult> {
  const { pages, pageCount, warnings: losses } = await layOut(task, { pictures: false });
  const tables = findTables(pages);
  const warnings = [...losses, ...warnAboutStrayText(tables, pages)];
  if (tables.length === 0) warnings.push({ code: "no_tables", message: "no tables found" });
  const result = {
    summary: counted(tables.length, "table"),
    details: { pageCount, tableCount: tables.length },
    warnings,
  };
  const send = (content: string | Uint8Array): Promise<FileResult> => deliver(task, content, result, flags.force);

  if (format === "json") {
    const content = { pageCount, tables: tables.map(toTableRecord) };
    if (flags.json && task.output === undefined) return { ...result, details: { ...result.details, ...content } };
    return send(`${JSON.stringify({ version: TABLES_VERSION, ...content }, null, 2)}\n`);
  }
  if (tables.length === 0) return task.output === undefined ? send("") : { ...result, files: [] };
  if (format === "xlsx") return send(await tablesToXlsx(tables, flags));
  if (format === "markdown") return send(tables.map(toMarkdownSection).join("\n"));

  const texts = tables.map(({ table }) => tableToCsv(table));
  const marked = (text: string): string => (task.output === undefined ? text : withByteOrderMark(text));
  if (flags.combine) return send(marked(texts.join("\n")));
  if (flags.outputDir !== undefined && task.output !== undefined) {
    const stem = task.output.replace(/\.csv$/, "");
    const files = texts.map((_, i) => `${stem}-table-${i + 1}.csv`);
    return writeFileSet(flags.force, async (write) => {
      for (const [i, file] of files.entries()) await write(file, marked(texts[i] as string));
      return { ...result, files };
    });
  }
  if (tables.length > 1) {
    const message = `${tables.length} tables follow one another, with an empty line between them: pass --output-dir for a file each, or --combine to keep it so`;
    warnings.push({ code: "several_tables", message });
  }
  return send(marked(texts.join("\n")));
}

/** Without the mark, Excel takes UTF-8 for a local encoding. Plain ASCII needs none, and some programs mind it. */
function withByteOrderMark(text: string): string {
  return /\P{ASCII}/u.test(text) ? `\ufeff${text}` : text;
}

function toMarkdownSection({ table, pages }: DocumentTable, index: number): string {
  return `<!-- table ${index + 1}, ${describePages(pages)} -->\n\n${blocksToMarkdown([table], { math: "text" })}\n`;
}
