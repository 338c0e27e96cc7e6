import type { Warning } from "@pdf/core";
import { z } from "zod";
import { ToolError } from "./results/failure.ts";
import type { Tool } from "./types.ts";

export const text = (description: string): z.ZodOptional<z.ZodString> => z.string().optional().describe(description);
export const flag = (description: string): z.ZodOptional<z.ZodBoolean> => z.boolean().optional().describe(description);

export const PDF = {
  pdf: z.string().describe("The path of the PDF."),
  password: text("For an encrypted PDF."),
};
export const PAGES = { pages: text('Physical page numbers from 1, such as "1-5", "1,3,7-9" or "5-". Default: all.') };
export const OCR = {
  ocr: z.enum(["auto", "off", "force"]).optional().describe("Default: auto, which reads scanned pages by OCR."),
  lang: text('OCR languages, such as "deu" or "eng+chi_sim". Default: eng.'),
};
export const ANNOTATIONS = {
  annotations: flag("Put comments and speaker notes at their places, and mark highlights."),
};

export const MATH = {
  math: z.enum(["latex", "text"]).optional().describe("How formulas are written. Default: latex."),
};
export const WRITING = {
  font: text("The path of a .ttf or .otf font, for text that the usual ones lack."),
  force: flag("Replace an existing output."),
  voidSignatures: flag("Change a signed PDF although that voids its signatures. Ask the user first."),
};

/** Keywords that some providers refuse. The handler enforces them all the same. */
const UNPORTABLE = ["$schema", "additionalProperties", "exclusiveMinimum"];

export function toJsonSchema(schema: z.ZodObject): Tool["parameters"] {
  return JSON.parse(JSON.stringify(z.toJSONSchema(schema)), (key, value: unknown) =>
    UNPORTABLE.includes(key) || (typeof value === "number" && Math.abs(value) === Number.MAX_SAFE_INTEGER)
      ? undefined
      : value,
  );
}

export function parseInput<Schema extends z.ZodObject>(schema: Schema, input: unknown, tool: string): z.output<Schema> {
  const { data, error } = schema.safeParse(tidy(input ?? {}, schema), { reportInput: true });
  if (!error) return data;
  const faults = error.issues.map((issue) => {
    const name = issue.path.join(".") || "the input";
    if (issue.code === "unrecognized_keys" && issue.path.length === 0)
      return `there is no ${issue.keys.join(" or ")}, only ${Object.keys(schema.shape).join(", ")}`;
    return issue.input === undefined
      ? `${name} is required`
      : `${name}: ${issue.message.replace("Invalid input: ", "")}`;
  });
  throw new ToolError("invalid_input", `${tool}: ${faults.join("; ")}`);
}

/** Models write null or "" for what they mean to leave out, 3 for "3", "3" for 3, and [1, 2] for "1,2". */
function tidy(value: unknown, wanted: unknown): unknown {
  if (wanted instanceof z.ZodOptional) return value === null || value === "" ? undefined : tidy(value, wanted.unwrap());
  if (wanted instanceof z.ZodString && (typeof value === "number" || typeof value === "boolean")) return String(value);
  if (wanted instanceof z.ZodNumber && typeof value === "string" && value.trim()) return Number(value);
  if (wanted instanceof z.ZodBoolean && (value === "true" || value === "false")) return value === "true";
  if (wanted instanceof z.ZodString && Array.isArray(value) && value.every(Number.isInteger))
    return value.join() || undefined;
  if (wanted instanceof z.ZodArray) return listOf(value, wanted.element).map((item) => tidy(item, wanted.element));
  if (wanted instanceof z.ZodObject && typeof value === "object" && value && !Array.isArray(value))
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, tidy(item, wanted.shape[key])]));
  return value;
}

/** For a list they also write its JSON as text, its one item alone, or an object in place of names and values. */
function listOf(value: unknown, item: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  if (typeof value === "string" && /^[[{]/.test(value)) {
    try {
      return listOf(JSON.parse(value), item);
    } catch {
      return [value];
    }
  }
  const takesPairs = item instanceof z.ZodObject && "name" in item.shape && "value" in item.shape;
  if (!takesPairs || typeof value !== "object" || !value || ("name" in value && "value" in value)) return [value];
  return Object.entries(value).flatMap(([name, all]) => [all].flat().map((each) => ({ name, value: each })));
}

/** A flat schema cannot say that one action needs a parameter. */
export function required<T>(value: T | undefined, name: string, action: string): T {
  if (value === undefined) throw new ToolError("invalid_input", `${action} needs ${name}`);
  return value;
}

/** Nor can it say that an action has no use for one. Some models fill in all, so this is no error. */
export function warnOfUnused(input: object, used: readonly string[], action: string): Warning[] {
  const unused = Object.entries(input).flatMap(([key, value]) =>
    used.includes(key) || !value || (Array.isArray(value) && value.length === 0) ? [] : key,
  );
  return unused.length > 0
    ? [{ code: "parameter_ignored", message: `${action} has no use for ${unused.join(", ")}` }]
    : [];
}
