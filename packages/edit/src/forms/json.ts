import { EditError } from "../errors.ts";
import { type FileSource, labelOf, readTextFile } from "../side-file.ts";
import type { PlacedText } from "./place.ts";
import type { FieldValue } from "./values.ts";

const STRING_OR_NUMBER = /("(?:\\.|[^"\\])*")(\s*:)?|-?\d[\d.eE+-]*/gs;

/** Values from JSON: an object of names and values, or a list of fields as `listFields` gives it. */
export async function readValues(source: FileSource): Promise<Record<string, FieldValue>> {
  const name = labelOf(source, "JSON");
  const text = await readTextFile(source, name);
  parse(text, name);
  // A number is taken as it was typed: 12.50 keeps its zero, and a long account number its digits.
  const data = parse(
    text.replace(STRING_OR_NUMBER, (token, string?: string) => (string ? token : `"${token}"`)),
    name,
  );
  const list = isRecord(data) && "version" in data && Array.isArray(data.fields) ? data.fields : data;
  const isField = (item: unknown): item is { name: string; value: FieldValue } =>
    isRecord(item) && typeof item.name === "string" && "value" in item;
  if (Array.isArray(list) && list.every(isField)) {
    refuseRepeats(
      list.map((field) => field.name),
      name,
    );
    return Object.fromEntries(list.map((field) => [field.name, field.value]));
  }
  if (!isRecord(list)) throw new EditError("invalid_values", `${name} must hold an object such as {"Name": "Ada"}`);
  const keys = [...text.matchAll(STRING_OR_NUMBER)].flatMap(([, key, colon]) =>
    colon ? JSON.parse(key as string) : [],
  );
  if (!Object.values(list).some(isRecord)) refuseRepeats(keys, name);
  return list as Record<string, FieldValue>;
}

/** A list of texts and their places, from JSON. `fillForm` checks each. */
export async function readPlacedTexts(source: FileSource): Promise<PlacedText[]> {
  const name = labelOf(source, "JSON");
  const data = parse(await readTextFile(source, name), name);
  // PowerShell writes a list of one as that one alone.
  const list: unknown[] = Array.isArray(data) ? data : [data];
  if (list.every(isRecord)) return list as unknown as PlacedText[];
  throw new EditError(
    "invalid_values",
    `${name} must hold a list such as [{"page": 1, "x": 72, "y": 100, "text": "Ada"}]`,
  );
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function refuseRepeats(keys: string[], name: string): void {
  const repeated = keys.find((key, i) => keys.indexOf(key) < i);
  if (repeated !== undefined)
    throw new EditError("invalid_values", `${name} gives ${JSON.stringify(repeated)} twice: remove one`);
}

function parse(text: string, name: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    const position = /position (\d+)/.exec((cause as Error).message)?.[1];
    const line = position ? ` at line ${text.slice(0, Number(position)).split("\n").length}` : "";
    const reason = (cause as Error).message.replace(/ in JSON at position.*|, \.*".*/s, "");
    throw new EditError("invalid_values", `${name} is not valid JSON${line}: ${reason}`, { cause });
  }
}
