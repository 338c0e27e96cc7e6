import { PDFBool } from "@cantoo/pdf-lib";
import type { PdfSource } from "@pdf/core";
import { type Draft, type EditOptions, type EditResult, openDraft, saveDraft } from "../draft.ts";
import { EditError } from "../errors.ts";
import type { FontOptions } from "../fonts/choose-faces.ts";
import { dictAt, itemsAt, setAt, valueAt } from "../objects/access.ts";
import { drawAppearances, lacksAppearance } from "./appearances.ts";
import { type Field, readFields, valuesOf } from "./fields.ts";
import { flatten, isShown } from "./flatten.ts";
import { type PlacedText, placeTexts } from "./place.ts";
import { checkValues, type FieldValue, storeValues } from "./values.ts";

export interface FillOptions extends EditOptions, FontOptions {
  /** By the fields' full names. Other fields keep their values. */
  values?: Readonly<Record<string, FieldValue>>;
  /** Text to write where there is no field. */
  place?: readonly PlacedText[];
  /** Make the fields part of the pages, so that they can no longer be changed. */
  flatten?: boolean;
}

/** Fills a form, with appearances that show in any viewer. One wrong name or value refuses all. */
export async function fillForm(source: PdfSource, options: FillOptions): Promise<EditResult & { filled: string[] }> {
  const { values, place } = options;
  const draft = await openDraft(source, options.flatten || place ? "content" : "fields", options);
  const fields = await readFields(draft);
  if (fields.length === 0 && (values || !place))
    throw new EditError("no_fields", `${draft.name} has no fields that can be filled`);

  const changes = checkValues(fields, values ?? {}, draft.name);
  for (const [field, texts] of changes) storeValues(field, texts);
  if (values || options.flatten) await redraw(draft, fields, changes, options);
  if (options.flatten) {
    const unseen = fields.filter(
      (field) => valuesOf(field).length > 0 && !field.widgets.some(({ dict, page }) => page && isShown(dict)),
    );
    warn(
      draft,
      "left_out",
      "hidden fields were removed with their values",
      unseen.map(({ name }) => name),
    );
    await flatten(draft);
  }
  if (place) await placeTexts(draft, place, options);
  return { ...(await saveDraft(draft)), filled: [...changes.keys()].map(({ name }) => name) };
}

async function redraw(
  draft: Draft,
  fields: Field[],
  changes: Map<Field, string[]>,
  options: FontOptions,
): Promise<void> {
  const form = dictAt(draft.catalog, "AcroForm");
  // Such a form leaves all drawing to the viewer, which would redraw ours too, in fonts that lack many characters.
  const isStale = valueAt(form, "NeedAppearances") === PDFBool.True;
  const needsDrawing = (field: Field): boolean => {
    if (field.type === "signature" || field.type === "button") return field.type === "button" && lacksAppearance(field);
    // A mark that was there before may need a font that this viewer lacks.
    const isMarked = (field.type === "checkbox" || field.type === "radio") && valuesOf(field).length > 0;
    return isStale || isMarked || changes.has(field) || lacksAppearance(field);
  };
  warn(
    draft,
    "clipped",
    "the text does not fit its box, and is cut off",
    await drawAppearances(draft, fields.filter(needsDrawing), options),
  );
  if (!form) return;
  setAt(form, "NeedAppearances", undefined);
  if (changes.size > 0 && itemsAt(form, "CO").length > 0)
    draft.warnings.push({
      code: "not_calculated",
      message: "the form's scripts are not run: fill in its calculated fields too",
    });
  if (changes.size > 0 && valueAt(form, "XFA")) {
    setAt(form, "XFA", undefined);
    setAt(draft.catalog, "NeedsRendering", undefined);
    draft.warnings.push({
      code: "xfa_removed",
      message: "its XFA copy of the form was removed, or Acrobat would show the old values",
    });
  }
}

function warn({ warnings }: Draft, code: string, what: string, names: string[]): void {
  if (names.length > 0) warnings.push({ code, message: `${what}: ${names.join(", ")}` });
}
