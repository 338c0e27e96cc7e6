import type { Limits } from "./model.ts";
import type { Api } from "./settings/settings.ts";

const MB = 1_000_000;

interface ApiFacts {
  /** PDFs go to the model as they are. */
  native: boolean;
  limits: Limits;
  imageTokens(width: number, height: number): number;
}

const patches = (width: number, height: number, side: number): number =>
  Math.ceil(width / side) * Math.ceil(height / side);

/**
 * The vendors' documented limits, as of December 2026. Where a limit depends on the model or the route, this has the
 * lowest, so that no request is refused for it. `limits` in a provider's settings overrides any of them.
 * `outputTokens` is our own choice.
 */
export const APIS: Record<Api, ApiFacts> = {
  // https://platform.claude.com/docs/en/build-with-claude/pdf-support and /vision
  "anthropic-messages": {
    native: true,
    limits: {
      requestBytes: 32 * MB,
      pdfBytes: 32 * MB,
      pdfPages: 100,
      images: 100,
      imageBytes: 7.5 * MB,
      imageSide: 2000,
      outputTokens: 16_000,
    },
    imageTokens: (width, height) => patches(width, height, 28),
  },
  // https://ai.google.dev/gemini-api/docs/document-processing
  "google-generative-ai": {
    native: true,
    limits: {
      requestBytes: 20 * MB,
      pdfBytes: 50 * MB,
      pdfPages: 1000,
      images: 3600,
      imageBytes: 15 * MB,
      imageSide: 3072,
      outputTokens: 32_000,
    },
    imageTokens: () => 1120,
  },
  // https://developers.openai.com/api/docs/guides/file-inputs and /images-vision
  "openai-responses": {
    native: false,
    limits: {
      requestBytes: 50 * MB,
      pdfBytes: 0,
      pdfPages: 0,
      images: 1500,
      imageBytes: 20 * MB,
      imageSide: 2048,
      outputTokens: 16_000,
    },
    imageTokens: (width, height) => Math.ceil(1.2 * patches(width, height, 32)),
  },
  // Compatible servers state no limits, so these are cautious guesses.
  "openai-completions": {
    native: false,
    limits: {
      requestBytes: 20 * MB,
      pdfBytes: 0,
      pdfPages: 0,
      images: 100,
      imageBytes: 7.5 * MB,
      imageSide: 2000,
      outputTokens: 8192,
    },
    imageTokens: (width, height) => patches(width, height, 28),
  },
};

export interface KnownProvider {
  api: Api;
  baseUrl: string;
  baseUrlVariable: string;
  /** The first that is set counts. */
  keyVariables: string[];
  /** It runs on one's own machine, where a key is the exception. */
  keyless?: boolean;
  defaultModel?: string;
}

/** Sent as a bearer token, where Anthropic's keys have a header of their own. */
export const ANTHROPIC_TOKEN = "ANTHROPIC_AUTH_TOKEN";

/** In the order in which their defaults are tried: those that take PDFs natively first. */
export const KNOWN_PROVIDERS: ReadonlyMap<string, KnownProvider> = new Map(
  Object.entries<KnownProvider>({
    anthropic: {
      api: "anthropic-messages",
      baseUrl: "https://api.anthropic.com",
      baseUrlVariable: "ANTHROPIC_BASE_URL",
      keyVariables: ["ANTHROPIC_API_KEY", ANTHROPIC_TOKEN],
      defaultModel: "claude-sonnet-5-5",
    },
    google: {
      api: "google-generative-ai",
      baseUrl: "https://generativelanguage.googleapis.com",
      baseUrlVariable: "GOOGLE_GEMINI_BASE_URL",
      keyVariables: ["GOOGLE_API_KEY", "GEMINI_API_KEY", "GOOGLE_GENERATIVE_AI_API_KEY"],
      defaultModel: "gemini-3.8-flash",
    },
    openai: {
      api: "openai-responses",
      baseUrl: "https://api.openai.com/v1",
      baseUrlVariable: "OPENAI_BASE_URL",
      keyVariables: ["OPENAI_API_KEY"],
      defaultModel: "gpt-6.2-sol",
    },
    openrouter: {
      api: "openai-completions",
      baseUrl: "https://openrouter.ai/api/v1",
      baseUrlVariable: "OPENROUTER_BASE_URL",
      keyVariables: ["OPENROUTER_API_KEY"],
    },
    ollama: {
      api: "openai-completions",
      baseUrl: "http://127.0.0.1:11434",
      baseUrlVariable: "OLLAMA_BASE_URL",
      keyVariables: ["OLLAMA_API_KEY"],
      keyless: true,
    },
    vllm: {
      api: "openai-completions",
      baseUrl: "http://127.0.0.1:8000",
      baseUrlVariable: "VLLM_BASE_URL",
      keyVariables: ["VLLM_API_KEY"],
      keyless: true,
    },
  }),
);
