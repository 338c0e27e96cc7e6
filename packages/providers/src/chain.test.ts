import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { MOCK_KEY, MOCK_MODELS, startMockModels } from "../../../test/mock-models/server.ts";
import { scratch } from "../../../test/support.ts";
import { describeModel, readSettings, resolveModels, tryModels } from "./index.ts";

const { anthropic, google, openai } = MOCK_MODELS;
const hello = { parts: [{ type: "text", text: "Hello" }] };
const ask = (model) => model.complete(hello);
const variable = (name) => `\${${name}}`;

async function chainOf(settings, ...keys) {
  const env = { ...(await startMockModels()).baseUrls, ...Object.fromEntries(keys.map((key) => [key, MOCK_KEY])) };
  const { models, warnings } = await resolveModels({ ...settings, env });
  return { ids: models.map(({ id }) => id), warnings };
}

const all = {
  model: "openai/explicit",
  pdfModel: { primary: "openai/pdf", fallbacks: ["google/second", anthropic] },
  imageModel: "openai/image",
  sessionModel: "openai/session",
  defaultModel: { primary: "openai/default" },
};

test.for([
  [0, ["openai/explicit"]],
  [1, ["openai/pdf", "google/second", anthropic, google, openai]],
  [2, ["openai/image", anthropic, google, openai]],
  [3, ["openai/session", anthropic, google, openai]],
  [4, ["openai/default", anthropic, google, openai]],
  [5, [anthropic, google, openai]],
])("without the first %i settings, the chain is %j", async ([dropped, ids]) => {
  const settings = Object.fromEntries(Object.entries(all).slice(dropped));
  const chain = await chainOf(settings, "OPENAI_API_KEY", "GEMINI_API_KEY", "ANTHROPIC_API_KEY");
  expect(chain).toEqual({ ids, warnings: [] });
});

test("a model counts only if its provider can be authenticated", async () => {
  const pdfModel = { primary: "anthropic/a", fallbacks: ["nowhere/b"] };
  const { ids, warnings } = await chainOf({ pdfModel, imageModel: "openai/image" }, "OPENAI_API_KEY");
  expect(ids).toEqual(["openai/image", openai]);
  expect(warnings.map(({ message }) => message)).toEqual([
    expect.stringMatching(/^anthropic\/a .*set ANTHROPIC_API_KEY/),
    expect.stringMatching(/^nowhere\/b .*no provider/),
  ]);
});

test("PDFs that are kept to a local model do not fall back to a vendor", async () => {
  expect((await chainOf({ pdfModel: "ollama/m" }, "OPENAI_API_KEY")).ids).toEqual(["ollama/m"]);
});

test.for([
  [{}, "no_credentials", /ANTHROPIC_API_KEY.*GEMINI_API_KEY.*OPENAI_API_KEY/],
  [{ model: "google/g" }, "no_credentials", /set GOOGLE_API_KEY or GEMINI_API_KEY$/],
  [{ model: "gpt" }, "invalid_model", /provider\/model/],
  [{ model: "constructor/x" }, "invalid_model", /use one of anthropic/],
  [{ model: "own/x", providers: { own: { baseUrl: "localhost:80" } } }, "invalid_config", /http:\/\//],
  [{ model: "own/x", providers: { own: { api: "smoke" } } }, "invalid_model", /openai-completions/],
  [{ model: "own/x", providers: { own: { apiKey: variable("OWN_KEY") } } }, "no_credentials", /set OWN_KEY/],
])("%j is refused with %s", async ([settings, code, message]) => {
  await expect(chainOf(settings)).rejects.toMatchObject({ code, message: expect.stringMatching(message) });
});

test("the next model answers when one fails, and the failures are listed", async () => {
  const replies = [{ status: 401 }, { ending: "refused" }, "Third.", { status: 400 }];
  const { models } = await resolveModels({ env: (await startMockModels(replies)).env });
  expect(await tryModels(models, ask)).toMatchObject({
    value: { text: "Third." },
    model: { id: openai },
    attempts: [
      { provider: "anthropic", model: "claude-sonnet-5-5", code: "auth_failed" },
      { provider: "google", code: "reply_refused" },
    ],
  });
  await expect(tryModels(models, ask)).rejects.toMatchObject({ code: "all_models_failed", attempts: { length: 3 } });
});

test("a host supplies keys, providers and the session's model", async () => {
  const { url, baseUrls, requests } = await startMockModels();
  const { models } = await resolveModels({
    env: { ...baseUrls, TEAM: "blue" },
    sessionModel: "Hub/meta/llama",
    providers: { hub: { baseUrl: url, headers: { "x-team": variable("TEAM") } } },
    resolveApiKey: async (provider) => (provider === "hub" ? MOCK_KEY : Promise.reject(new Error("none"))),
  });
  expect(models.map(({ id }) => id)).toEqual(["hub/meta/llama"]);
  await ask(models[0]);
  expect(requests).toMatchObject([
    { model: "meta/llama", headers: { authorization: `Bearer ${MOCK_KEY}`, "x-team": "blue" } },
  ]);
});

test.for([
  ["reply_cut_off", async () => ({ text: "Half", ending: "cut-off" })],
  ["reply_empty", async () => ({ text: "" })],
  ["provider_unavailable", () => Promise.reject(new Error("down"))],
  ["model_timeout", () => new Promise(() => {})],
])("a host's own function is judged like any other: %s", async ([code, complete]) => {
  const { models } = await resolveModels({
    model: "host/m",
    providers: { host: { complete } },
    env: {},
    timeoutMs: 50,
  });
  await expect(ask(models[0])).rejects.toMatchObject({ code });
});

test("a model's facts need no key", () => {
  const facts = Object.values(MOCK_MODELS).map((id) => describeModel(id, { env: {} }));
  expect(facts.map(({ accepts }) => accepts.pdf)).toEqual([true, true, false, false]);
  expect(facts.map((each) => each.estimateImageTokens(560, 280))).toEqual([200, 1120, 195, 200]);
  const own = { api: "anthropic-messages", models: [{ id: "m", input: ["text"], maxTokens: 99 }] };
  expect(describeModel("own/m", { providers: { own } })).toMatchObject({
    accepts: { image: false, pdf: false },
    limits: { outputTokens: 99 },
  });
});

const CONFIG = `// OpenClaw's shape
{ gateway: { mode: "local" },
  agents: { defaults: { model: 'a/b', pdfModel: { primary: "c/d", }, pdfMaxMb: 2.5, pdfMaxPages: 7, heartbeat: {} } },
  models: { providers: { c: { apiKey: { source: "env", provider: "default", id: "C_KEY" } } } } }`;

test.for(["utf8", "utf16le"])("settings come from JSON5 in %s", async (encoding) => {
  const path = join(scratch(), "openclaw.json");
  writeFileSync(path, `\ufeff${CONFIG}`, encoding);
  expect(await readSettings(path)).toEqual({
    defaultModel: "a/b",
    pdfModel: { primary: "c/d" },
    pdfMaxBytesMb: 2.5,
    pdfMaxPages: 7,
    providers: { c: { apiKey: variable("C_KEY") } },
  });
});

test.for([
  [undefined, /does not exist/],
  ["{ agents: { defaults: { model: 'a/caf\xe9' } } }", /save the file as UTF-8/],
  ["{ agents: ", /not valid JSON5.*1:11/],
  ["{ agents: { defaults: { pdfMaxPages: 0 } } }", /agents\.defaults\.pdfMaxPages/],
  ["{ agents: { defaults: { pdfModel: ['a/b'] } } }", /pdfModel: expected "provider\/model"/],
])("a configuration of %j is refused", async ([content, message]) => {
  const path = join(scratch(), "openclaw.json");
  if (content) writeFileSync(path, content, "latin1");
  await expect(readSettings(path)).rejects.toMatchObject({
    code: "invalid_config",
    message: expect.stringMatching(message),
  });
});
