import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { compareCommands, describeCommands } from "./commands.ts";
import { compareTypes } from "./compare-types.ts";
import { compareJson, describeJson, type JsonFields } from "./json-output.ts";
import { compareSchemas, describeSchemas } from "./schemas.ts";

/** Writes the report of a built checkout's public API into `folder`. */
export async function recordReport(checkout: string, folder: string): Promise<void> {
  const { rollUpTypes } = await import("./roll-up-types.ts");
  const write = (name: string, value: object): void =>
    writeFileSync(join(folder, name), `${JSON.stringify(value, null, 2)}\n`);
  rollUpTypes(checkout, join(folder, "types"));
  write("commands.json", describeCommands(checkout));
  write("tools.json", await describeSchemas(checkout));
  write("json-output.json", describeJson(checkout));
}

/** Each way in which a built checkout breaks what the report in `folder` promises. */
export async function findBreaks(checkout: string, folder: string): Promise<string[]> {
  const read = <T>(name: string): T => JSON.parse(readFileSync(join(folder, name), "utf8"));
  const json = read<JsonFields>("json-output.json");
  return [
    ...compareTypes(join(folder, "types"), (name) => join(checkout, "packages", name, "dist/index.d.ts")),
    ...compareCommands(read("commands.json"), describeCommands(checkout)),
    ...compareSchemas(read("tools.json"), await describeSchemas(checkout)),
    ...compareJson(json, describeJson(checkout, Object.keys(json))),
  ];
}
