import { fields, file, list, MOCK_USAGE, type MockPart, must, type Protocol, tokenLimit, words } from "./protocol.ts";

const PATH = /^\/v1beta\/models\/([^/:]+):generateContent$/;

function readPart(value: unknown): MockPart {
  const { text, inlineData } = fields(value, "text", "inlineData");
  if (!inlineData) return { type: "text", text: words(text) };
  const { mimeType, data } = fields(inlineData, "mimeType", "data");
  return file(mimeType, data);
}

export const google: Protocol = {
  name: "google",
  path: PATH,
  keyOf: (headers) => headers["x-goog-api-key"],
  read(body, _headers, path) {
    const request = fields(body, "contents", "systemInstruction", "generationConfig");
    const { role, parts } = fields(list(request.contents)[0], "role", "parts");
    must(role === "user", "the first turn must be the user's");
    const system = request.systemInstruction && list(fields(request.systemInstruction, "parts").parts)[0];
    return {
      model: words(PATH.exec(path)?.[1]),
      system: system ? words(fields(system, "text").text) : "",
      parts: list(parts).map(readPart),
      maxOutputTokens: tokenLimit(fields(request.generationConfig ?? {}, "maxOutputTokens").maxOutputTokens),
    };
  },
  reply: (text, ending) => ({
    candidates: [
      {
        ...(text ? { content: { role: "model", parts: [{ text }] } } : {}),
        finishReason: { complete: "STOP", "cut-off": "MAX_TOKENS", refused: "RECITATION" }[ending],
      },
    ],
    usageMetadata: { promptTokenCount: MOCK_USAGE.inputTokens, candidatesTokenCount: MOCK_USAGE.outputTokens },
  }),
  error: (code, message) => ({ error: { code, message, status: code >= 500 ? "INTERNAL" : "INVALID_ARGUMENT" } }),
};
