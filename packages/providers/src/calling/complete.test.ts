import { inspect } from "node:util";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { serve } from "../../../../test/loopback.ts";
import { makePdf, text } from "../../../../test/make-pdf.ts";
import { MOCK_KEY, MOCK_MODELS, MOCK_USAGE, startMockModels } from "../../../../test/mock-models/server.ts";
import { resolveModels } from "../index.ts";

const PNG = Buffer.from("\x89PNG\r\n\x1a\n", "latin1");
const PDF = makePdf([text("Confidential", 50, 700)]);
const hello = { parts: [{ type: "text", text: "Hello" }] };
const now = { "retry-after-ms": "1" };

async function setUp(id, replies, settings = {}) {
  const mock = await startMockModels(replies);
  const retries = [];
  const onRetry = (retry) => retries.push(retry);
  const { models } = await resolveModels({ model: id, onRetry, ...settings, env: { ...mock.env, ...settings.env } });
  return { ...mock, model: models[0], retries };
}

describe.for(Object.entries(MOCK_MODELS))("%s", ([protocol, id]) => {
  test("sends text and images in order, and gives the reply with its usage", async () => {
    const { model, requests } = await setUp(id, ["Seen."]);
    const parts = [{ type: "image", data: PNG, mediaType: "image/png" }, { type: "text", text: " " }, ...hello.parts];
    const reply = await model.complete({ system: "Be brief.", parts, maxOutputTokens: 500 });
    expect(reply).toEqual({ text: "Seen.", usage: MOCK_USAGE });
    expect(requests).toMatchObject([
      { protocol, model: id.replace(/^.*?\//, ""), system: "Be brief.", maxOutputTokens: 500 },
    ]);
    expect(requests[0].parts).toEqual([parts[0], parts[2]]);
  });

  test.for([
    ["reply_cut_off", { text: "The first half", ending: "cut-off" }],
    ["reply_cut_off", { ending: "cut-off" }],
    ["reply_refused", { text: "The first half", ending: "refused" }],
    ["reply_refused", { ending: "refused" }],
    ["reply_empty", ""],
    ["reply_empty", " \n"],
  ])("throws %s, with what it cost", async ([code, reply]) => {
    const { model, requests } = await setUp(id, [reply]);
    await expect(model.complete(hello)).rejects.toMatchObject({ code, usage: MOCK_USAGE });
    expect(requests).toHaveLength(1);
  });

  test("a wrong key is not retried, and not shown though the server quotes it", async () => {
    const key = "wrong-secret";
    const env = { ANTHROPIC_API_KEY: key, GOOGLE_API_KEY: key, OPENAI_API_KEY: key, OLLAMA_API_KEY: key };
    const { model, retries } = await setUp(id, [], { env });
    const error = await model.complete(hello).catch((error) => error);
    expect(error).toMatchObject({ code: "auth_failed", message: expect.stringMatching(/401.*check [A-Z]+_API_KEY$/) });
    expect(inspect(error, { depth: null, showHidden: true })).not.toContain(key);
    expect(retries).toEqual([]);
  });

  test("429 and 500 are retried, but not for ever", async () => {
    const failures = [429, 500].map((status) => ({ status, headers: now }));
    const { model, requests } = await setUp(id, [...failures, "At last.", failures[1]], { maxRetries: 2 });
    expect((await model.complete(hello)).text).toBe("At last.");
    await expect(model.complete(hello)).rejects.toMatchObject({ code: "provider_unavailable" });
    expect(requests).toHaveLength(6);
  });

  test.for(["silence", "stall"])("%s ends in a time-out", async (fault) => {
    const { model } = await setUp(id, [{ fault }], { timeoutMs: 150 });
    await expect(model.complete(hello)).rejects.toMatchObject({ code: "model_timeout" });
  });
});

test.for([MOCK_MODELS.anthropic, MOCK_MODELS.google])("%s gets a PDF's bytes, and no error holds them", async (id) => {
  const base64 = Buffer.from(PDF).toString("base64");
  const { model, requests } = await setUp(id, [{ status: 400, message: `Bad input ${base64} from ${MOCK_KEY}` }]);
  const error = await model.complete({ parts: [{ type: "pdf", data: PDF }, ...hello.parts] }).catch((error) => error);
  expect(requests[0].pdfs).toEqual([PDF]);
  expect(error.message).toContain("Bad input [hidden] from [hidden]");
  expect(inspect(error, { depth: null, showHidden: true })).not.toMatch(/JVBER|Confidential|mock-key/);
});

test.for([
  [{ headers: { "retry-after-ms": "40", "retry-after": "9" } }, 40],
  [{ headers: { "retry-after": "0.06" } }, 60],
  [{ headers: { "retry-after": new Date(0).toUTCString() } }, 0],
  [{ body: { error: { code: 429, message: "Slow", status: "X", details: [{ retryDelay: "0.08s" }] } } }, 80],
])("waits as long as the server asks: %j", async ([failure, delayMs]) => {
  const arrivals = [];
  const { model, retries } = await setUp(MOCK_MODELS.google, () =>
    arrivals.push(performance.now()) === 1 ? { status: 429, ...failure } : "Now.",
  );
  await model.complete(hello);
  expect(retries).toEqual([{ model: MOCK_MODELS.google, delayMs, reason: "rate_limited" }]);
  expect(arrivals[1] - arrivals[0]).toBeGreaterThanOrEqual(delayMs - 2);
});

test.for([
  ["rate_limited", { status: 429, headers: { "retry-after": "3600" } }],
  ["rate_limited", { status: 429, message: "insufficient_quota" }],
  ["reply_refused", { status: 400, message: "Output blocked by content filtering policy" }],
  ["request_too_large", { status: 400, message: "prompt is too long: 250000 tokens" }],
  ["request_too_large", { status: 413, body: "<html>nginx</html>" }],
  ["images_unsupported", { status: 500, message: "this model is missing data required for image input" }],
  ["model_not_found", { status: 404 }],
  ["provider_unavailable", { status: 200, body: "<html>Sign in</html>" }],
  ["provider_unavailable", { status: 307, headers: { location: "/v1/messages" } }],
])("gives up at once with %s on %j", async ([code, reply]) => {
  const { model, requests } = await setUp(MOCK_MODELS.anthropic, [reply]);
  await expect(model.complete(hello)).rejects.toMatchObject({ code });
  expect(requests).toHaveLength(1);
});

test("a prompt that Gemini blocks is a refusal", async () => {
  const body = { promptFeedback: { blockReason: "SAFETY" } };
  const { model } = await setUp(MOCK_MODELS.google, [{ status: 200, body }]);
  await expect(model.complete(hello)).rejects.toMatchObject({ code: "reply_refused" });
});

test("a connection that breaks in mid-reply is tried again", async () => {
  const { model } = await setUp(MOCK_MODELS.openai, [{ fault: "hang-up" }, "Whole."]);
  expect((await model.complete(hello)).text).toBe("Whole.");
});

test.for([{ fault: "silence" }, { status: 429, headers: { "retry-after": "50" } }])("abort ends %j", async (reply) => {
  const controller = new AbortController();
  const reason = new Error("stop");
  const { model, requests } = await setUp(MOCK_MODELS.anthropic, () => {
    setTimeout(() => controller.abort(reason), 50);
    return reply;
  });
  await expect(model.complete({ ...hello, signal: controller.signal })).rejects.toBe(reason);
  expect(requests).toHaveLength(1);
});

test("what is over a limit is not uploaded", async () => {
  const providers = { anthropic: { limits: { images: 1, requestBytes: 400 } } };
  const { model, requests } = await setUp(MOCK_MODELS.anthropic, [], { providers });
  const image = { type: "image", data: PNG, mediaType: "image/png" };
  for (const parts of [[image, image], [{ type: "pdf", data: PDF }]])
    await expect(model.complete({ parts })).rejects.toMatchObject({ code: "request_too_large" });
  expect(requests).toEqual([]);
});

test("a base URL works with and without its version, and Anthropic's token goes as a bearer", async () => {
  const { url, requests } = await startMockModels();
  const env = { ANTHROPIC_BASE_URL: `${url}/v1/`, ANTHROPIC_AUTH_TOKEN: MOCK_KEY, OPENAI_BASE_URL: url };
  const more = { GOOGLE_GEMINI_BASE_URL: `${url}/v1beta`, GEMINI_API_KEY: MOCK_KEY, OPENAI_API_KEY: MOCK_KEY };
  for (const model of (await resolveModels({ env: { ...env, ...more } })).models) await model.complete(hello);
  expect(requests.map(({ protocol }) => protocol)).toEqual(["anthropic", "google", "openai"]);
  expect(requests[0].headers.authorization).toBe(`Bearer ${MOCK_KEY}`);
});

test("a server at OPENAI_BASE_URL may know only chat completions", async () => {
  const { model } = await setUp(MOCK_MODELS.openai, ({ protocol }) =>
    protocol === "openai" ? { status: 404 } : "Chat.",
  );
  expect((await model.complete(hello)).text).toBe("Chat.");
});

test("a vendor's key never goes to another provider that speaks its protocol", async () => {
  vi.stubEnv("ANTHROPIC_API_KEY", MOCK_KEY);
  onTestFinished(() => vi.unstubAllEnvs());
  const keys = [];
  const baseUrl = await serve(({ headers }, response) => {
    keys.push(headers["x-api-key"]);
    response.writeHead(401).end();
  });
  const { model } = await setUp("other/m", [], { providers: { other: { api: "anthropic-messages", baseUrl } } });
  await expect(model.complete(hello)).rejects.toMatchObject({ code: "auth_failed" });
  expect(keys).toEqual(["none"]);
});

test("the mock server rejects malformed requests", async () => {
  const { model, malformed, url } = await setUp(MOCK_MODELS.anthropic, []);
  const parts = [{ type: "image", data: PNG, mediaType: "image/jpeg" }];
  await expect(model.complete({ parts })).rejects.toMatchObject({ code: "request_rejected" });
  const post = { method: "POST", headers: { "content-type": "application/json" }, body: '{"prompt":"x"}' };
  for (const path of ["/v1beta/models/m:generateContent", "/v1/responses", "/v1/chat/completions"])
    expect((await fetch(url + path, post)).status).toBe(400);
  expect(malformed.splice(0)).toEqual(["the data is not image/jpeg", ...Array(3).fill("unknown field prompt")]);
});
