import { readFile } from "node:fs/promises";
import { decodeText } from "@pdf/transcribe-format";
import { ModelError } from "../errors.ts";
import type { Settings } from "./settings.ts";

/** The settings in a configuration of OpenClaw's shape: the path of a JSON5 file, or the object itself. */
export async function readSettings(config: string | object): Promise<Settings> {
  const name = typeof config === "string" ? config : "the configuration";
  const { configSchema } = await import("./schema.ts");
  const { data, error } = configSchema.safeParse(typeof config === "string" ? await readJson5(config) : config);
  if (error) {
    const faults = error.issues.map(({ path, message }) => `${path.join(".") || "its top level"}: ${message}`);
    throw new ModelError("invalid_config", `${name} has a wrong setting: ${faults.join("; ")}`);
  }
  // A comment in another encoding does no harm, but a name or a key would be misread.
  if (JSON.stringify(data).includes("\ufffd"))
    throw new ModelError("invalid_config", `${name} has a setting that is not in UTF-8: save the file as UTF-8`);
  const { model, pdfMaxMb, pdfMaxBytesMb, ...rest } = data.agents?.defaults ?? {};
  return { ...rest, defaultModel: model, pdfMaxBytesMb: pdfMaxBytesMb ?? pdfMaxMb, providers: data.models?.providers };
}

async function readJson5(path: string): Promise<unknown> {
  const bytes = await readFile(path).catch(({ code }: NodeJS.ErrnoException) => {
    const cause = code === "ENOENT" ? "does not exist" : `cannot be read (${code})`;
    throw new ModelError("invalid_config", `${path} ${cause}: check the path`);
  });
  const { default: json5 } = await import("json5");
  try {
    return json5.parse(decodeText(bytes).text);
  } catch (error) {
    const cause = (error as Error).message.replace(/^JSON5: /, "");
    throw new ModelError("invalid_config", `${path} is not valid JSON5: ${cause}`);
  }
}
