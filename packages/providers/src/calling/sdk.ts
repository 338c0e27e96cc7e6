import type { LanguageModelV4, LanguageModelV4FilePart, LanguageModelV4TextPart } from "@ai-sdk/provider";
import type { ModelRequest, Part } from "../model.ts";
import type { Connection } from "../provider.ts";
import type { RawReply } from "../settings/settings.ts";
import { createFetch, type Environment } from "./transport.ts";

/** Given no key, the SDK would send the vendor's key from the environment to whichever server this is. */
const NO_KEY = "none";

/** One request through the AI SDK's provider for the protocol. */
export async function send(
  connection: Connection,
  name: string,
  request: ModelRequest,
  env: Environment,
): Promise<RawReply> {
  try {
    return await generate(await createModel(connection, name, createFetch(env)), request);
  } catch (error) {
    const { statusCode = 0 } = error as { statusCode?: number };
    if (!connection.mayLackResponses || ![404, 405, 501].includes(statusCode)) throw error;
    return send({ ...connection, api: "openai-completions", mayLackResponses: false }, name, request, env);
  }
}

async function createModel(
  { api, baseUrl, key, bearer, headers }: Connection,
  name: string,
  fetch: typeof globalThis.fetch,
): Promise<LanguageModelV4> {
  const common = { baseURL: baseUrl, headers, fetch };
  const apiKey = key ?? NO_KEY;
  switch (api) {
    case "anthropic-messages": {
      const { createAnthropic } = await import("@ai-sdk/anthropic");
      return createAnthropic({ ...common, ...(bearer ? { authToken: apiKey } : { apiKey }) })(name);
    }
    case "google-generative-ai": {
      const { createGoogle } = await import("@ai-sdk/google");
      return createGoogle({ ...common, apiKey })(name);
    }
    case "openai-responses": {
      const { createOpenAI } = await import("@ai-sdk/openai");
      return createOpenAI({ ...common, apiKey }).responses(name);
    }
    case "openai-completions": {
      const { createOpenAICompatible } = await import("@ai-sdk/openai-compatible");
      return createOpenAICompatible({ ...common, name: "compatible", apiKey: key }).chatModel(name);
    }
  }
}

async function generate(model: LanguageModelV4, request: ModelRequest): Promise<RawReply> {
  const { system, parts, maxOutputTokens, signal } = request;
  // Anthropic rejects a text part that is blank.
  const said = parts.filter((part) => part.type !== "text" || part.text.trim() !== "");
  const { content, finishReason, usage } = await model.doGenerate({
    prompt: [
      ...(system ? [{ role: "system" as const, content: system }] : []),
      { role: "user", content: said.map(toSdkPart) },
    ],
    maxOutputTokens,
    abortSignal: signal,
    // Or OpenAI keeps the request.
    providerOptions: { openai: { store: false } },
  });
  const text = content.map((part) => (part.type === "text" ? part.text : "")).join("");
  const { unified, raw } = finishReason;
  // Some compatible servers say "eos" for a natural end. Any other unknown end is not taken for one.
  const ended = unified === "stop" || /^(?:eos|eos_token|end_turn)$/.test(raw ?? "") || (!raw && text === "");
  return {
    text,
    ending: unified === "content-filter" ? "refused" : ended ? "complete" : "cut-off",
    reason: raw,
    usage: { inputTokens: usage.inputTokens.total ?? 0, outputTokens: usage.outputTokens.total ?? 0 },
  };
}

function toSdkPart(part: Part): LanguageModelV4TextPart | LanguageModelV4FilePart {
  if (part.type === "text") return part;
  // The SDK's own encoder builds its string a byte at a time.
  const base64 = Buffer.from(part.data.buffer, part.data.byteOffset, part.data.length).toString("base64");
  const data = { type: "data" as const, data: base64 };
  return part.type === "pdf"
    ? { type: "file", mediaType: "application/pdf", filename: part.name, data }
    : { type: "file", mediaType: part.mediaType, data };
}
