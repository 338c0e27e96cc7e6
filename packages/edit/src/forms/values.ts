import type { PDFObject } from "@cantoo/pdf-lib";
import { EditError } from "../errors.ts";
import { setAt } from "../objects/access.ts";
import { textString } from "../objects/strings.ts";
import { exportOf, type Field, hasFlag, maxLengthOf, OFF, onStateOf, optionsOf, valuesOf } from "./fields.ts";

/** Text; true or false for a check box; an option, or a list where several may be chosen; null for nothing. */
export type FieldValue = string | number | boolean | readonly string[] | null;

/** More names, options or faults would not be read in one line. */
const MOST_NAMES = 20;
const MOST_OPTIONS = 60;
const MOST_FAULTS = 5;

/** The fields that change, and their new values. Throws with all that is wrong, before anything is set. */
export function checkValues(
  fields: readonly Field[],
  values: Readonly<Record<string, FieldValue>>,
  file: string,
): Map<Field, string[]> {
  const byName = new Map(fields.map((field) => [field.name.normalize("NFC"), field]));
  const changes = new Map<Field, string[]>();
  const unknown: string[] = [];
  const faults: string[] = [];
  for (const [name, value] of Object.entries(values)) {
    const field = byName.get(name.normalize("NFC"));
    // A list of fields that was edited and handed back holds the old values too, even those that could not be set.
    if (field && (Array.isArray(value) ? value : [value ?? ""]).join("\n") === valuesOf(field).join("\n")) continue;
    const verdict = field && interpret(field, value);
    if (!field) unknown.push(name);
    else if (!Array.isArray(verdict)) faults.push(`${JSON.stringify(name)} ${verdict}`);
    else if (verdict.join("\n") === valuesOf(field).join("\n")) continue;
    else if (hasFlag(field, "readOnly")) faults.push(`${JSON.stringify(name)} is read-only`);
    else changes.set(field, verdict);
  }
  const shown =
    faults.length > MOST_FAULTS ? [...faults.slice(0, MOST_FAULTS), `and ${faults.length - MOST_FAULTS} more`] : faults;
  if (unknown[0] !== undefined) {
    const valid = closestFirst(
      unknown[0],
      fields.map(({ name }) => name),
    );
    shown.push(`there is no field ${listed(unknown, MOST_FAULTS)}: the fields are ${listed(valid, MOST_NAMES)}`);
  }
  if (shown.length > 0)
    throw new EditError(unknown.length > 0 ? "unknown_field" : "invalid_values", `${file}: ${shown.join("; ")}`);
  return changes;
}

/** The values to store, or what is wrong. */
function interpret(field: Field, value: FieldValue): string[] | string {
  if (field.type === "button" || field.type === "signature") return `is a ${field.type}, which takes no value`;
  if (value === null || value === "") return [];
  const given = JSON.stringify(value);
  const isText = (item: unknown): boolean => typeof item === "string" || typeof item === "number";
  if (field.type === "text") {
    if (!isText(value)) return `takes text, not ${given}`;
    const text = String(value).normalize("NFC").replace(/\r\n?/g, "\n");
    const [length, most = length] = [[...text].length, maxLengthOf(field)];
    if (length > most) return `takes at most ${most} characters, and ${given} has ${length}`;
    return text.includes("\n") && !hasFlag(field, "multiline") ? `takes one line, and ${given} has more` : [text];
  }

  const options = optionsOf(field);
  const match = (item: unknown): string | undefined => {
    const text = isText(item) ? String(item).normalize("NFC") : undefined;
    const find = (key: "value" | "label"): string | undefined =>
      options.find((each) => each[key].normalize("NFC") === text)?.value;
    return find("value") ?? find("label") ?? (field.type === "choice" && hasFlag(field, "editable") ? text : undefined);
  };
  const isSwitch = field.type === "checkbox" && options.length === 1;
  if (field.type !== "choice" && match(value) === undefined) {
    if (/^(?:false|Off)$/.test(String(value))) return [];
    if (isSwitch && String(value) === "true") return options.map((option) => option.value);
  }
  const wanted = (Array.isArray(value) ? value : [value]).map(match);
  if (wanted.length > 1 && !hasFlag(field, "multiple")) return `takes one value, not ${given}`;
  if (wanted.every((each) => each !== undefined)) return [...new Set(wanted)];
  return `takes ${
    isSwitch
      ? "true or false"
      : `one of ${listed(
          options.map((option) => option.value),
          MOST_OPTIONS,
        )}`
  }, not ${given}`;
}

export function storeValues(field: Field, values: readonly string[]): void {
  const { context } = field.dicts[0];
  let value: PDFObject | undefined;
  if (field.type === "checkbox" || field.type === "radio") {
    const chosen = field.widgets.find((widget) => exportOf(widget) === values[0]);
    value = chosen ? onStateOf(chosen) : OFF;
    for (const widget of field.widgets) setAt(widget.dict, "AS", onStateOf(widget) === value ? value : OFF);
  } else value = values.length > 1 ? context.obj(values.map(textString)) : textString(values[0] ?? "");

  const indices = optionsOf(field).flatMap((option, i) => (values.includes(option.value) ? i : []));
  for (const { dict } of field.widgets) setAt(dict, "V", undefined);
  for (const dict of field.dicts) {
    setAt(dict, "V", value);
    // Acrobat would show the rich text, and the old selection, in place of the new value.
    setAt(dict, "RV", undefined);
    setAt(dict, "I", field.type === "choice" && hasFlag(field, "multiple") ? context.obj(indices) : undefined);
  }
}

function listed(items: readonly string[], most: number): string {
  const shown = items.slice(0, most).map((item) => JSON.stringify(item));
  return shown.join(", ") + (items.length > most ? ` and ${items.length - most} more` : "");
}

/** By how many of the typed name's stretches of three characters each has. */
function closestFirst(typed: string, names: string[]): string[] {
  const stretches = Array.from({ length: typed.length - 2 }, (_, i) => typed.slice(i, i + 3).toLowerCase());
  const score = (name: string): number => stretches.filter((stretch) => name.toLowerCase().includes(stretch)).length;
  return names.toSorted((a, b) => score(b) - score(a));
}
