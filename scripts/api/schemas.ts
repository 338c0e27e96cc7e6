import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

/** The JSON Schema of an input. */
export interface Schema {
  properties?: Record<string, Schema>;
  required?: string[];
  items?: Schema;
  enum?: unknown[];
  [keyword: string]: unknown;
}

export type Schemas = Record<string, Schema>;

/** The parameters of each agent tool, and the settings of the OpenClaw plugin. */
export async function describeSchemas(checkout: string): Promise<Schemas> {
  const entry = pathToFileURL(join(checkout, "packages/tools/dist/index.js"));
  const { tools }: { tools: { name: string; parameters: Schema }[] } = await import(entry.href);
  const plugin = JSON.parse(readFileSync(join(checkout, "apps/openclaw/openclaw.plugin.json"), "utf8"));
  const schemas = Object.fromEntries(tools.map(({ name, parameters }) => [name, parameters]));
  const text = JSON.stringify({ ...schemas, [`plugin ${plugin.id}`]: plugin.configSchema });
  return JSON.parse(text, (key, value: unknown) =>
    key === "description" && typeof value === "string" ? undefined : value,
  );
}

export function compareSchemas(before: Schemas, after: Schemas, prefix = ""): string[] {
  return Object.entries(before).flatMap(([name, schema]) => compareSchema(schema, after[name], prefix + name));
}

function compareSchema(was: Schema, is: Schema | undefined, where: string): string[] {
  if (!is) return [`${where} is gone`];
  const { properties = {}, required = [], items, enum: choices, ...rules } = is;
  const lost = choices && (was.enum?.filter((choice) => !choices.includes(choice)) ?? ["any value"]);
  return [
    ...compareSchemas(was.properties ?? {}, properties, `${where}.`),
    ...(items ? compareSchema(was.items ?? {}, items, `${where}[]`) : []),
    ...required.filter((name) => !was.required?.includes(name)).map((name) => `${where}.${name} is now required`),
    ...(lost ?? []).map((choice) => `${where} no longer takes ${choice}`),
    ...Object.entries(rules)
      .filter(([keyword, value]) => !isAsLenient(keyword, was[keyword], value))
      .map(([keyword, value]) => `${where} now has the ${keyword} ${JSON.stringify(value)}`),
  ];
}

/** A keyword that is not understood must stay as it is. */
function isAsLenient(keyword: string, was: unknown, is: unknown): boolean {
  if (typeof was === "number" && typeof is === "number") {
    if (/^(exclusive)?min/i.test(keyword)) return is <= was;
    if (/^(exclusive)?max/i.test(keyword)) return is >= was;
  }
  return JSON.stringify(was) === JSON.stringify(is) || (keyword === "type" && was === "integer" && is === "number");
}
