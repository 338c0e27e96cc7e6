import { openModel } from "./calling/open-model.ts";
import { KNOWN_PROVIDERS } from "./catalog.ts";
import { type Attempt, ModelError } from "./errors.ts";
import type { Model } from "./model.ts";
import { parseReference } from "./reference.ts";
import type { ModelChoice, ModelSettings } from "./settings/settings.ts";

export interface ModelChain {
  /** In the order in which to try them. */
  models: [Model, ...Model[]];
  /** About models in the settings that do not count. */
  warnings: { code: string; message: string }[];
}

const VENDORS = [...KNOWN_PROVIDERS].filter(([, { defaultModel }]) => defaultModel);
const DEFAULTS = VENDORS.map(([name, { defaultModel }]) => `${name}/${defaultModel}`);

/** The models that the settings lead to and that can be authenticated. Nothing is sent. */
export async function resolveModels(settings: ModelSettings = {}): Promise<ModelChain> {
  if (settings.model?.trim()) return { models: [await openModel(settings.model, settings)], warnings: [] };

  const skipped = new Set<string>();
  const usable = async (references: readonly string[]): Promise<Model[]> => {
    const models: Model[] = [];
    for (const reference of references) {
      try {
        models.push(await openModel(reference, settings));
      } catch (error) {
        if (!(error instanceof ModelError)) throw error;
        if (references !== DEFAULTS || error.code !== "no_credentials")
          skipped.add(`${reference} was passed over: ${error.message}`);
      }
    }
    return models;
  };

  let chosen = await usable(listOf(settings.pdfModel));
  if (chosen.length === 0) chosen = await usable(listOf(settings.imageModel));
  // Whoever keeps PDFs to a server of their own choosing does not want them sent to a vendor when it is down.
  const staysPrivate = chosen.length > 0 && !chosen.some(isVendors);
  if (chosen.length === 0) chosen = await usable(listOf(settings.sessionModel));
  if (chosen.length === 0) chosen = await usable(listOf(settings.defaultModel));
  const all = staysPrivate ? chosen : [...chosen, ...(await usable(DEFAULTS))];

  const [first, ...rest] = all.filter(({ id }, i) => all.findIndex((other) => other.id === id) === i);
  if (!first) {
    const variables = VENDORS.flatMap(([, { keyVariables }]) => keyVariables.slice(0, 2)).join(", ");
    const advice = `no model can be used: set one of ${variables}, or name a local model such as ollama/NAME`;
    throw new ModelError("no_credentials", [advice, ...skipped].join("; "));
  }
  return { models: [first, ...rest], warnings: [...skipped].map((message) => ({ code: "model_skipped", message })) };
}

function listOf(choice: ModelChoice | undefined): string[] {
  const all = typeof choice === "object" ? [choice.primary, ...(choice.fallbacks ?? [])] : [choice];
  return all.filter((reference): reference is string => Boolean(reference?.trim()));
}

function isVendors({ id }: Model): boolean {
  return VENDORS.some(([name]) => id.startsWith(`${name}/`));
}

/** Runs `use` with one model after another, until it does not throw a `ModelError`. Any other error ends it. */
export async function tryModels<T>(
  models: readonly Model[],
  use: (model: Model) => Promise<T>,
): Promise<{ value: T; model: Model; attempts: Attempt[] }> {
  const attempts: Attempt[] = [];
  for (const model of models) {
    try {
      return { value: await use(model), model, attempts };
    } catch (error) {
      if (!(error instanceof ModelError) || models.length === 1) throw error;
      attempts.push({ ...parseReference(model.id), code: error.code, error: error.message });
    }
  }
  const causes = attempts.map(({ error }) => error).join("; ");
  throw new ModelError("all_models_failed", `all ${models.length} models failed: ${causes}`, { attempts });
}
