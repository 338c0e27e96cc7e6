import { parsePageRange } from "@pdf/core";
import type { FieldValue, FormField } from "@pdf/edit";
import { z } from "zod";
import { defineTool } from "../define.ts";
import { findInput, findOutput, findSource, optionsFor, save, shownPath } from "../files.ts";
import { flag, PDF, required, text, WRITING, warnOfUnused } from "../parameters.ts";
import type { Reply } from "../results/reply.ts";
import { callOf, counted, oneLine, wordCall } from "../results/wording.ts";
import type { Tool } from "../types.ts";

const VALUE = z.strictObject({
  name: z.string().describe("The field's full name, from the list."),
  value: z.string().describe('Text, one of the options, or "true" or "false" for a checkbox. "" clears it.'),
});
const PLACED_TEXT = z.strictObject({
  page: z.int().optional().describe("Default: 1."),
  x: z.number().describe("Where the text starts, in points from the left."),
  y: z.number().describe("Its baseline, in points from the top."),
  text: z.string(),
  size: z.number().optional().describe("Default: 10."),
  width: z.number().optional().describe("Wrap at this many points."),
  color: text("A name, or #rrggbb."),
});

export const formTool: Tool = defineTool({
  name: "pdf_form",
  title: "List or fill a form",
  description:
    "With only pdf, list a form's fields: name, label, type, value, options and place. With values, place or flatten, write a filled copy to output. One wrong name or value refuses all. Look at the copy with pdf_view.",
  parameters: {
    ...PDF,
    pages: text('List only the fields on these pages, such as "1-2".'),
    values: z.array(VALUE).optional().describe("Fields to fill. To pick several options of a list, repeat its name."),
    place: z.array(PLACED_TEXT).optional().describe("Text to write where there is no field."),
    flatten: flag("Make the fields part of the pages, so that they can no longer be changed."),
    output: text("The path of the filled copy."),
    ...WRITING,
  },
  async handle(input, context) {
    const { fillForm, listFields } = await import("@pdf/edit");
    const { pdf, password, pages, flatten, voidSignatures } = input;
    const file = await findInput(pdf, context);
    const options = optionsFor(pdf, password, context);
    const values = input.values?.length ? byName(input.values) : undefined;
    const place = input.place?.length ? input.place : undefined;
    if (!values && !place && !flatten) {
      const { fields, pageCount, warnings } = await listFields(file.source, options);
      const wanted = pages === undefined ? undefined : parsePageRange(pages, pageCount);
      const shown = fields.filter(({ page }) => !wanted || wanted.includes(page ?? 0));
      const unused = warnOfUnused(input, ["pdf", "password", "pages"], "listing, without values,");
      return { ...list(shown, fields.length), warnings: [...warnings, ...unused] };
    }

    const output = await findOutput(required(input.output, "output, the path of the copy", "filling"), [file], context);
    const font = await findSource(input.font, context);
    const result = await fillForm(file.source, { ...options, values, place, flatten, font, voidSignatures });
    const outcome = await save(output, result.bytes, input.force, context);
    const filled = result.filled.length;
    const done = [
      values && `${counted(filled, "field")} changed`,
      place && `${counted(place.length, "text")} placed`,
      flatten && "flattened",
    ];
    const look = wordCall(callOf("pdf_view", { pdf: shownPath(output, context), resolution: "high" }));
    return {
      text: `${oneLine(shownPath(output, context))}: ${done.filter(Boolean).join(", ")}.\nTo see it: ${look}`,
      details: { output, outcome, filled },
      warnings: [...result.warnings, ...warnOfUnused({ pages }, [], "filling")],
    };
  },
});

function byName(values: readonly z.output<typeof VALUE>[]): Record<string, FieldValue> {
  const lists = new Map<string, string[]>();
  for (const { name, value } of values) lists.set(name, [...(lists.get(name) ?? []), value]);
  return Object.fromEntries([...lists].map(([name, list]) => [name, list.length > 1 ? list : list[0] || null]));
}

function list(fields: readonly FormField[], total: number): Reply {
  const head =
    total === 0
      ? "It has no fields. To write on it, find the places with pdf_view, and pass place."
      : `${fields.length < total ? `${fields.length} of ` : ""}${counted(total, "field")}. One without a value is empty. A box is left, top, right and bottom, in points from the top left.`;
  // A tax form has hundreds, so what is empty goes unsaid.
  const lines = fields.map(({ value, label, box, ...field }) =>
    JSON.stringify({
      label: label ?? undefined,
      ...field,
      value: value || undefined,
      box: box ? [box.left, box.top, box.right, box.bottom].map(Math.round) : undefined,
    }),
  );
  return { text: [head, ...lines].join("\n"), details: { fields: fields.length, total } };
}
