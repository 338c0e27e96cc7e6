import { ModelError } from "./errors.ts";

export interface Reference {
  provider: string;
  model: string;
}

/** Only the first slash divides: `openrouter/meta/llama` names the model `meta/llama`. */
export function parseReference(reference: string): Reference {
  const [, provider, model] = /^([^/\s]+)\/(\S+)$/.exec(reference.trim()) ?? [];
  if (provider && model) return { provider: provider.toLowerCase(), model };
  throw new ModelError(
    "invalid_model",
    `${JSON.stringify(reference)} does not name a model: write provider/model, such as anthropic/claude-sonnet-5-5`,
  );
}
