import { fields, file, list, MOCK_USAGE, type MockPart, must, type Protocol, tokenLimit, words } from "./protocol.ts";

const common: Pick<Protocol, "keyOf" | "error"> = {
  keyOf: (headers) => /^Bearer (.+)/.exec(headers.authorization ?? "")?.[1],
  error: (status, message) => ({
    error: { message, type: status >= 500 ? "server_error" : "invalid_request_error", param: null, code: null },
  }),
};

function readImage(url: unknown): MockPart {
  const [, mediaType, data] = /^data:(image\/\w+);base64,(.*)$/.exec(words(url)) ?? [];
  return file(mediaType, data);
}

function readMessages(value: unknown, readPart: (part: unknown) => MockPart): { system: string; parts: MockPart[] } {
  const messages = list(value).map((message) => fields(message, "type", "role", "content"));
  const user = messages.pop();
  must(user?.role === "user", "the last message must be the user's");
  for (const { role } of messages) must(role === "system" || role === "developer", `unexpected role ${role}`);
  return {
    system: messages.map(({ content }) => words(content)).join("\n"),
    parts: Array.isArray(user.content)
      ? list(user.content).map(readPart)
      : [{ type: "text", text: words(user.content) }],
  };
}

export const openai: Protocol = {
  ...common,
  name: "openai",
  path: /^\/v1\/responses$/,
  read(body) {
    const request = fields(body, "model", "input", "max_output_tokens", "store", "include");
    // The real server takes this, and keeps the document.
    must(request.store === false, "store must be false");
    const messages = readMessages(request.input, (part) => {
      const { type, text, image_url } = fields(part, "type", "text", "image_url", "detail");
      must(type === "input_text" || type === "input_image", `unknown part ${type}`);
      return type === "input_text" ? { type: "text", text: words(text) } : readImage(image_url);
    });
    return { ...messages, model: words(request.model), maxOutputTokens: tokenLimit(request.max_output_tokens) };
  },
  reply: (text, ending) => ({
    id: "resp_1",
    object: "response",
    created_at: 1,
    model: "mock",
    status: ending === "complete" ? "completed" : "incomplete",
    incomplete_details:
      ending === "complete" ? null : { reason: ending === "refused" ? "content_filter" : "max_output_tokens" },
    output: [
      { type: "message", id: "msg_1", role: "assistant", content: [{ type: "output_text", text, annotations: [] }] },
    ],
    usage: { input_tokens: MOCK_USAGE.inputTokens, output_tokens: MOCK_USAGE.outputTokens },
  }),
};

/** Chat completions as Ollama and vLLM speak them: text and images, but no PDFs. */
export const compatible: Protocol = {
  ...common,
  name: "compatible",
  path: /^\/v1\/chat\/completions$/,
  read(body) {
    const request = fields(body, "model", "messages", "max_tokens");
    const messages = readMessages(request.messages, (part) => {
      const { type, text, image_url } = fields(part, "type", "text", "image_url");
      must(type === "text" || type === "image_url", `unknown part ${type}`);
      return type === "text" ? { type, text: words(text) } : readImage(fields(image_url, "url", "detail").url);
    });
    return { ...messages, model: words(request.model), maxOutputTokens: tokenLimit(request.max_tokens) };
  },
  reply: (content, ending) => ({
    id: "chatcmpl-1",
    object: "chat.completion",
    created: 1,
    model: "mock",
    choices: [
      {
        index: 0,
        message: { role: "assistant", content },
        finish_reason: { complete: "stop", "cut-off": "length", refused: "content_filter" }[ending],
      },
    ],
    usage: { prompt_tokens: MOCK_USAGE.inputTokens, completion_tokens: MOCK_USAGE.outputTokens },
  }),
};
