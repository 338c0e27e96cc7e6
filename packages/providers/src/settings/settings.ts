import type { Limits, ModelRequest, Usage } from "../model.ts";

/** The protocols, under OpenClaw's names. */
export type Api = "anthropic-messages" | "google-generative-ai" | "openai-responses" | "openai-completions";

export type ModelChoice = string | { primary?: string; fallbacks?: readonly string[] };

/** What came back, before it is judged. */
export interface RawReply {
  text: string;
  /** `complete` by default. */
  ending?: "complete" | "cut-off" | "refused";
  /** The provider's own word for how it ended. */
  reason?: string;
  usage?: Usage;
}

export interface ProviderSettings {
  /** An `Api`. For a provider that is not built in, `openai-completions` by default. */
  api?: Api | (string & {});
  baseUrl?: string;
  /** In it, in `baseUrl` and in `headers`, `${NAME}` stands for that variable. */
  apiKey?: string;
  headers?: Record<string, string>;
  /** `input` lists `text`, `image` and `pdf`. A model that is not listed is taken to see images. */
  models?: readonly { id: string; input?: readonly string[]; maxTokens?: number }[];
  limits?: Partial<Limits>;
  /** A host's own way to the model, in place of HTTP. It needs no key, and is not retried. */
  complete?(model: string, request: ModelRequest): Promise<RawReply>;
}

export interface ModelSettings {
  /** The model that the user asked for. No other is tried. */
  model?: string;
  pdfModel?: ModelChoice;
  imageModel?: ModelChoice;
  /** The model of the host's session, which stands in for `defaultModel`. */
  sessionModel?: string;
  defaultModel?: ModelChoice;
  /** Adds providers, or changes those that are built in. */
  providers?: Record<string, ProviderSettings>;
  /** A host's store of keys. It is asked first. */
  resolveApiKey?(provider: string): string | undefined | Promise<string | undefined>;
  /** Where keys, base URLs and proxies are looked up. `process.env` by default. */
  env?: Record<string, string | undefined>;
  /** For each request. 10 minutes by default. */
  timeoutMs?: number;
  /** Further tries after a failure that may pass. 3 by default. */
  maxRetries?: number;
  onRetry?(retry: { model: string; delayMs: number; reason: string }): void;
}

/** What a configuration can hold. */
export interface Settings extends ModelSettings {
  pdfMaxBytesMb?: number;
  pdfMaxPages?: number;
}
