import { ANTHROPIC_TOKEN, APIS, KNOWN_PROVIDERS, type KnownProvider } from "./catalog.ts";
import { ModelError } from "./errors.ts";
import type { ModelFacts } from "./model.ts";
import { parseReference } from "./reference.ts";
import type { Api, ModelSettings, ProviderSettings } from "./settings/settings.ts";

/** A provider: what is built in, under what the settings say. */
export interface Provider {
  name: string;
  api: Api;
  known: KnownProvider | undefined;
  own: ProviderSettings;
}

export interface Connection {
  api: Api;
  baseUrl: string;
  key: string | undefined;
  /** The key is one of Anthropic's bearer tokens. */
  bearer: boolean;
  headers: Record<string, string>;
  /** The server only claims to be OpenAI's, and may know no more than chat completions. */
  mayLackResponses: boolean;
  /** Where the key came from, or should come from. */
  keySource: string;
}

export function findProvider(name: string, { providers = {} }: ModelSettings): Provider {
  const known = KNOWN_PROVIDERS.get(name);
  const own = Object.entries(providers).find(([key]) => key.toLowerCase() === name)?.[1];
  if (!known && !own) {
    const names = [...new Set([...KNOWN_PROVIDERS.keys(), ...Object.keys(providers)])].join(", ");
    throw new ModelError(
      "invalid_model",
      `there is no provider "${name}": use one of ${names}, or define it under models.providers`,
    );
  }
  // Ollama speaks chat completions beside its own protocol.
  const api = (own?.api === "ollama" ? undefined : own?.api) ?? known?.api ?? "openai-completions";
  if (Object.hasOwn(APIS, api)) return { name, api: api as Api, known, own: own ?? {} };
  if (own?.complete) return { name, api: "openai-completions", known, own };
  throw new ModelError(
    "invalid_model",
    `the provider "${name}" has the api "${api}": use one of ${Object.keys(APIS).join(", ")}`,
  );
}

/** A model's limits and what it takes. It needs no key, so it serves to plan a run. */
export function describeModel(reference: string, settings: ModelSettings = {}): ModelFacts {
  const { provider, model } = parseReference(reference);
  const { api, known, own } = findProvider(provider, settings);
  const { native, limits, imageTokens } = APIS[api];
  const { input, maxTokens = limits.outputTokens } = own.models?.find(({ id }) => id === model) ?? {};
  const image = input?.includes("image") ?? true;
  // Other vendors borrow these protocols without taking PDFs, so they have to say that they do.
  const pdf = native && (input?.includes("pdf") || (image && known?.api === api && !own.complete));
  return {
    id: `${provider}/${model}`,
    accepts: { image, pdf },
    limits: { ...limits, outputTokens: maxTokens, ...own.limits },
    estimateImageTokens: imageTokens,
  };
}

/** Where a provider is reached, and with which key. Throws `no_credentials` if it cannot be authenticated. */
export async function connect({ name, api, known, own }: Provider, settings: ModelSettings): Promise<Connection> {
  const { env = process.env } = settings;
  const variable = (key: string): string | undefined => env[key]?.trim() || undefined;
  const expand = (text: string): string =>
    text.replace(/\$\{(\w+)\}/g, (_, key: string) => variable(key) ?? lacking(name, key)).trim();

  // A host's store throws where it has no key.
  const hosted = await (async () => settings.resolveApiKey?.(name))().catch(() => undefined);
  const given = hosted?.trim() || expand(own.apiKey ?? "");
  const keyVariable = given ? undefined : known?.keyVariables.find(variable);
  const key = given || (keyVariable && variable(keyVariable));
  if (!key && known && !known.keyless) lacking(name, known.keyVariables.slice(0, 2).join(" or "));

  const baseUrl = expand(own.baseUrl ?? "") || (known && (variable(known.baseUrlVariable) ?? known.baseUrl));
  return {
    api,
    baseUrl: withVersion(baseUrl, api, name),
    key,
    bearer: keyVariable === ANTHROPIC_TOKEN,
    headers: Object.fromEntries(Object.entries(own.headers ?? {}).map(([header, value]) => [header, expand(value)])),
    mayLackResponses: api === "openai-responses" && !own.api && baseUrl !== known?.baseUrl,
    keySource: keyVariable ?? `the key for ${name}`,
  };
}

function lacking(provider: string, variables: string): never {
  throw new ModelError("no_credentials", `there is no key for ${provider}: set ${variables}`);
}

/** The vendors' own SDKs add the API's version to a base URL, and the AI SDK does not. Both forms are in use. */
function withVersion(baseUrl: string | undefined, api: Api, provider: string): string {
  const url = baseUrl && URL.canParse(baseUrl) ? new URL(baseUrl) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password || url.search) {
    throw new ModelError(
      "invalid_config",
      `${provider} needs a base URL that starts with http:// or https://, without a password or a query`,
    );
  }
  const path = url.pathname.replace(/\/+$/, "");
  const isWhole = api.startsWith("openai") ? path !== "" : /\/v\d\w*$/.test(path);
  return url.origin + path + (isWhole ? "" : api === "google-generative-ai" ? "/v1beta" : "/v1");
}
