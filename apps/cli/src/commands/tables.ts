import { extname } from "node:path";
import { type Command, Option } from "commander";
import { type ReadFlags, withOcrOptions, withReadOptions, withSkipping } from "../arguments/options.ts";

const EXTENSIONS = { csv: ".csv", xlsx: ".xlsx", json: ".json", markdown: ".md" };

export type TableFormat = keyof typeof EXTENSIONS;

export interface TablesFlags extends ReadFlags {
  format?: TableFormat;
  combine?: boolean;
}

const HELP = `
As CSV, --output-dir gets a file for each table, NAME-table-1.csv and so on.
Anywhere else, tables follow one another with an empty line between them.

Examples:
  pdf tables report.pdf --pages 3
  pdf tables report.pdf -o report.xlsx
  pdf tables statements/ --format xlsx --combine --output-dir sheets/`;

export function addTables(program: Command): void {
  withOcrOptions(withReadOptions(withSkipping(program.command("tables")).description("take the tables out of PDFs")))
    .addOption(
      new Option("--format <name>", "(default: by the extension of --output, or csv)").choices(Object.keys(EXTENSIONS)),
    )
    .option("--combine", "put all tables of a PDF on one sheet, or in one CSV file")
    .addHelpText("after", HELP)
    .action(async (_files: string[], flags: TablesFlags, command: Command) => {
      const format = chooseFormat(flags, command);
      const [{ runFiles }, { exportTables }] = await Promise.all([
        import("../running/run-files.ts"),
        import("../output/export-tables.ts"),
      ]);
      const target = { extension: EXTENSIONS[format], binary: format === "xlsx", separator: "\n" };
      await runFiles(command, target, (task) => exportTables(task, format, flags));
    });
}

function chooseFormat({ format, output = "", json }: TablesFlags, command: Command): TableFormat {
  const extension = extname(output).toLowerCase().replace(".markdown", ".md");
  const named = (Object.keys(EXTENSIONS) as TableFormat[]).find((each) => EXTENSIONS[each] === extension);
  if (format && named && format !== named)
    command.error(`error: --format ${format} does not fit the name ${output}: change one of them`);
  if (!format && !named && extension !== "")
    command.error(`error: the format cannot be told from the name ${output}: pass --format`);
  return format ?? named ?? (json ? "json" : "csv");
}
