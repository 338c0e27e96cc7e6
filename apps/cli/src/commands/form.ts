import type { Command } from "commander";
import type { ReadFlags } from "../arguments/options.ts";
import { runEdit, withEditOptions, withFiles, withFont } from "../output/writing.ts";
import { counted, JSON_VERSION } from "../reporting/terminal.ts";
import type { FileResult, FileTask } from "../running/run-files.ts";

interface FormFlags extends ReadFlags {
  fill?: string;
  place?: string;
  flatten?: boolean;
  font?: string;
}

const HELP = `
Alone, it lists the fields as JSON. --fill takes that list with other values, or
an object such as {"Name": "Ada", "Agree": true, "Size": "M"}.

--place takes a list such as [{"page": 1, "x": 72, "y": 100, "text": "Ada"}].
x and y are where the baseline starts, in points from the top left of the page.
An entry may also have a "size", a "color", and a "width" to wrap at.

Examples:
  pdf form f1040.pdf
  pdf form f1040.pdf --fill values.json -o filled.pdf
  pdf form filled.pdf --flatten -o final.pdf
  pdf form scan.pdf --place texts.json -o filled.pdf`;

export function addForm(program: Command): void {
  const command = withFiles(program.command("form").description("list or fill the fields of a form"))
    .option("--fill <file>", "set the values in this JSON file")
    .option("--flatten", "make the fields part of the pages")
    .option("--place <file>", "write the texts in this JSON file at their positions");
  withEditOptions(withFont(command), HELP).action(async (_files: string[], flags: FormFlags) => {
    const { fill, place, flatten, font } = flags;
    if (fill === undefined && place === undefined && !flatten) {
      const { runFiles } = await import("../running/run-files.ts");
      return runFiles(command, { extension: ".json" }, (task) => list(task, flags));
    }
    const { fillForm, readPlacedTexts, readValues } = await import("@pdf/edit");
    const done = [place !== undefined && "text placed", flatten && "flattened"];
    await runEdit(
      command,
      async (source, options) => {
        const values = fill === undefined ? undefined : await readValues(fill);
        const texts = place === undefined ? undefined : await readPlacedTexts(place);
        return fillForm(source, { ...options, values, place: texts, flatten, font });
      },
      ({ filled }) =>
        [fill !== undefined && `${counted(filled.length, "field")} changed`, ...done].filter(Boolean).join(", "),
    );
  });
}

async function list(task: FileTask, { force, json }: FormFlags): Promise<FileResult> {
  const [{ deliver }, { listFields }] = await Promise.all([import("../output/results.ts"), import("@pdf/edit")]);
  const { warnings, ...details } = await listFields(task.source, task.options);
  const result = { summary: counted(details.fields.length, "field"), details, warnings };
  if (json && task.output === undefined) return result;
  // A field to a line. JSON leaves the control characters above ASCII as they are, and terminals obey them.
  const lines = details.fields.map((field) =>
    JSON.stringify(field).replace(
      /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu,
      (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
    ),
  );
  const text = `{"version":${JSON_VERSION},"fields":[${lines.map((line) => `\n  ${line}`).join(",")}\n]}\n`;
  return deliver(task, text, result, force);
}
