import { fields, file, list, MOCK_USAGE, type MockPart, must, type Protocol, tokenLimit, words } from "./protocol.ts";

function readPart(value: unknown): MockPart {
  const { type, text, source } = fields(value, "type", "text", "source", "title");
  if (type === "text") return { type, text: words(text) };
  const { type: encoding, media_type, data } = fields(source, "type", "media_type", "data");
  const part = file(media_type, data);
  must(encoding === "base64" && type === (part.type === "pdf" ? "document" : "image"), `wrong source for ${type}`);
  return part;
}

export const anthropic: Protocol = {
  name: "anthropic",
  path: /^\/v1\/messages$/,
  keyOf: (headers) => headers["x-api-key"] ?? headers.authorization?.replace(/^Bearer /, ""),
  read(body, headers) {
    must(headers["anthropic-version"], "anthropic-version: header is required");
    const { model, max_tokens, system, messages } = fields(body, "model", "max_tokens", "system", "messages");
    must(max_tokens, "max_tokens: field required");
    const { role, content } = fields(list(messages)[0], "role", "content");
    must(role === "user", "the first message must be the user's");
    return {
      model: words(model),
      system: system ? words(fields(list(system)[0], "type", "text").text) : "",
      parts: list(content).map(readPart),
      maxOutputTokens: tokenLimit(max_tokens),
    };
  },
  reply: (text, ending) => ({
    id: "msg_1",
    type: "message",
    role: "assistant",
    model: "mock",
    content: text ? [{ type: "text", text }] : [],
    stop_reason: { complete: "end_turn", "cut-off": "max_tokens", refused: "refusal" }[ending],
    stop_sequence: null,
    usage: { input_tokens: MOCK_USAGE.inputTokens, output_tokens: MOCK_USAGE.outputTokens },
  }),
  error: (status, message) => ({
    type: "error",
    error: { type: status >= 500 ? "api_error" : "invalid_request_error", message },
  }),
};
