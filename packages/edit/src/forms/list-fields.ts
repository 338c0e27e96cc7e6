import { type Box, openPdf, type PdfSource, readPdfBytes, type Warning } from "@pdf/core";
import { type EditOptions, nameOf, readDraft, saveDraft } from "../draft.ts";
import { frameOf, invert, rectangleAt, transformRectangle } from "../drawing/frame.ts";
import { dictAt, textAt } from "../objects/access.ts";
import { pause } from "../pause.ts";
import {
  exportOf,
  type Field,
  type FieldType,
  hasFlag,
  maxLengthOf,
  optionsOf,
  readFields,
  valuesOf,
  type Widget,
} from "./fields.ts";
import { printedLabels } from "./printed-labels.ts";
import type { FieldValue } from "./values.ts";

export interface FormField {
  name: string;
  /** What the form calls it, or else the words printed beside it. */
  label: string | null;
  type: FieldType;
  value: FieldValue;
  /** The values that it takes, unless it takes text. */
  options?: string[];
  /** What the reader sees for each option, where that differs. */
  optionLabels?: string[];
  /** Where it first shows: in points, from the top left corner of the page as it is displayed. */
  page: number | null;
  box: Box | null;
  maxLength?: number;
  /** These are present only if true. `editable`: a choice that takes other text too. */
  comb?: true;
  multiline?: true;
  multiple?: true;
  editable?: true;
  required?: true;
  readOnly?: true;
}

const FLAGS = ["comb", "multiline", "multiple", "editable", "required", "readOnly"] as const;

export async function listFields(
  source: PdfSource,
  options: Omit<EditOptions, "voidSignatures" | "onProgress"> = {},
): Promise<{ fields: FormField[]; pageCount: number; warnings: Warning[] }> {
  const named = { ...options, name: nameOf(source, options) };
  const bytes = await readPdfBytes(source, named.name, named.limits);
  const draft = await readDraft(bytes, named);
  const found = await readFields(draft);
  const { readXfaLabels, xfaNameOf } = await import("./xfa-labels.ts");
  const xfaLabels = readXfaLabels(draft.catalog);
  const statedLabel = ({ name, dicts: [dict], type, widgets }: Field): string | undefined =>
    textAt(dict, "TU")?.trim() ||
    xfaLabels.get(xfaNameOf(name)) ||
    (type === "button" ? textAt(dictAt(widgets[0]?.dict, "MK"), "CA") : undefined);
  // PDFium may not open a file that had to be repaired.
  const sound = draft.warnings.some(({ code }) => code === "repaired") ? (await saveDraft(draft)).bytes : bytes;
  const printed = await readPrintedLabels(sound, found, (field) => !statedLabel(field) || isGroup(field), named);

  const fields: FormField[] = [];
  for (const field of found) {
    await pause(options.signal);
    const { name, type } = field;
    const widget = field.widgets.find(({ page }) => page);
    const choices = optionsOf(field);
    const buttons = new Map(isGroup(field) ? field.widgets.toReversed().map((each) => [exportOf(each), each]) : []);
    const labels = choices.map(({ value, label }) => printed.get(buttons.get(value)) ?? label);
    const label = statedLabel(field) ?? (isGroup(field) || type === "button" ? undefined : printed.get(widget));
    fields.push({
      name,
      label: label?.replace(/\s+/g, " ") ?? null,
      type,
      value: currentValue(field),
      ...(choices.length > 0 && { options: choices.map(({ value }) => value) }),
      ...(labels.some((each, i) => each !== choices[i]?.value) && { optionLabels: labels }),
      page: widget?.page?.number ?? null,
      box: (widget && boxOf(widget)) ?? null,
      ...(maxLengthOf(field) && { maxLength: maxLengthOf(field) }),
      ...Object.fromEntries(FLAGS.filter((flag) => hasFlag(field, flag)).map((flag) => [flag, true])),
    });
  }
  const none = { code: "no_fields", message: "it has no fields that can be filled" };
  return { fields, pageCount: draft.pages.length, warnings: [...draft.warnings, ...(fields.length > 0 ? [] : [none])] };
}

function currentValue(field: Field): FieldValue {
  const values = valuesOf(field);
  if (field.type === "checkbox" && !isGroup(field)) return values.length > 0;
  if (field.type === "choice" && hasFlag(field, "multiple")) return values;
  return values[0] ?? (field.type === "text" ? "" : null);
}

/** Buttons of which one is chosen. Some forms make such a group of check boxes. */
function isGroup(field: Field): boolean {
  return field.type === "radio" || (field.type === "checkbox" && optionsOf(field).length > 1);
}

function boxOf({ dict, page }: Widget): Box | undefined {
  const rectangle = rectangleAt(dict, "Rect");
  if (!rectangle || !page) return undefined;
  const { height, matrix } = frameOf(page.dict);
  const [left, bottom, right, top] = transformRectangle(rectangle, invert(matrix));
  const round = (value: number): number => Number(value.toFixed(2));
  return { left: round(left), top: round(height - top), right: round(right), bottom: round(height - bottom) };
}

async function readPrintedLabels(
  bytes: Uint8Array,
  fields: Field[],
  isWanted: (field: Field) => boolean,
  options: EditOptions,
): Promise<Map<Widget | undefined, string | undefined>> {
  const labels = new Map<Widget | undefined, string | undefined>();
  const pages = fields.filter(isWanted).flatMap(({ widgets }) => widgets.flatMap(({ page }) => page?.number ?? []));
  if (pages.length === 0) return labels;
  const placed = await placesByPage(fields, options.signal);
  const document = await openPdf(bytes, options);
  try {
    for await (const result of document.readPages({ pages, internalLinks: false })) {
      if (!result.ok) continue;
      const here = [...(placed.get(result.number) ?? [])];
      const all = here.flatMap(([, own]) => [...own.values()]);
      const labelsOf = printedLabels(result.value, all, options.signal);
      for (const [{ type }, own] of here) {
        const found = await labelsOf([...own.values()], type === "checkbox" || type === "radio");
        for (const [i, widget] of [...own.keys()].entries()) labels.set(widget, found[i]);
      }
    }
  } finally {
    await document.close();
  }
  return labels;
}

type Places = Map<Field, Map<Widget, Box>>;

async function placesByPage(fields: Field[], signal: AbortSignal | undefined): Promise<Map<number, Places>> {
  const pages = new Map<number, Places>();
  for (const field of fields) {
    for (const widget of field.widgets) {
      await pause(signal);
      const box = boxOf(widget);
      if (!box || !widget.page) continue;
      const places: Places = pages.get(widget.page.number) ?? new Map();
      pages.set(widget.page.number, places.set(field, (places.get(field) ?? new Map()).set(widget, box)));
    }
  }
  return pages;
}
