import type { Settings } from "@pdf/providers";
import { type Command, Option } from "commander";
import { printWarning } from "../reporting/terminal.ts";
import { positive } from "./options.ts";

export interface ModelFlags {
  model?: string;
  config?: string;
  modelTimeout?: number;
  quiet?: boolean;
}

export function withModelOptions(command: Command): Command {
  return command
    .option("--model <provider/model>", "the model to use, such as anthropic/claude-sonnet-5-5 or ollama/NAME")
    .addOption(new Option("--config <file>", "a JSON5 file of model settings, in OpenClaw's shape").env("PDF_CONFIG"))
    .option(
      "--model-timeout <seconds>",
      "give up on a request after this long (default: 600)",
      positive(Number.isFinite, "a number"),
    );
}

export async function modelSettings({ model, config, modelTimeout, quiet }: ModelFlags): Promise<Settings> {
  const [{ readSettings }, { resolveSourcePath }] = await Promise.all([import("@pdf/providers"), import("@pdf/core")]);
  return {
    ...(config ? await readSettings(resolveSourcePath(config)) : {}),
    model,
    timeoutMs: modelTimeout && modelTimeout * 1000,
    onRetry({ model: id, reason, delayMs }) {
      if (!quiet) printWarning(`${id}: ${reason.replaceAll("_", " ")}; trying again in ${Math.ceil(delayMs / 1000)} s`);
    },
  };
}
