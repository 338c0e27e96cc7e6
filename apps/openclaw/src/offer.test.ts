import { readFileSync } from "node:fs";
import { join } from "node:path";
import { tools } from "@pdf/tools";
import { expect, test, vi } from "vitest";
import { textOf, workspace } from "../../../test/agent-tools.ts";
import { MOCK_KEY, startMockModels } from "../../../test/mock-models/server.ts";
import { toolsFor } from "./offer.ts";

/** A host with credentials for the provider `own` alone. */
const runtimeWith = ({ auth = undefined, permissionMode = undefined, reply = {} } = {}) => ({
  agent: { session: { getSessionEntry: () => ({ permissionMode }) } },
  modelAuth: {
    isProviderApiKeyConfigured: ({ provider }) => Boolean(auth) && provider === "own",
    resolveApiKeyForProvider: vi.fn(async ({ provider }) => (provider === "own" ? auth : Promise.reject(new Error()))),
  },
  llm: { complete: vi.fn(async () => ({ text: "From the host.", stopReason: "stop", usage: {}, ...reply })) },
});

const config = { agents: { defaults: { model: "own/chat" } } };
const namesOf = (offered) => offered.map(({ name }) => name);
const call = (session, runtime, name, input) =>
  toolsFor(session, runtime)
    .find((tool) => tool.name === name)
    .execute("1", input);
const ask = (session, runtime) => call(session, runtime, "pdf_analyze", { pdf: "lecture.pdf", model: "own/chat" });

test("the manifest declares every tool, since the host drops the others", () => {
  const { contracts, toolMetadata } = JSON.parse(
    readFileSync(join(import.meta.dirname, "../openclaw.plugin.json"), "utf8"),
  );
  expect(contracts.tools).toEqual(namesOf(tools));
  for (const { name, readOnly } of tools)
    expect(toolMetadata[name]).toEqual({ profiles: ["coding", "full"], sideEffecting: readOnly ? undefined : true });
});

test("pdf_analyze alone needs a model with credentials", () => {
  const session = { config, workspaceDir: "." };
  expect(namesOf(toolsFor(session, runtimeWith()))).toEqual(namesOf(tools).filter((name) => name !== "pdf_analyze"));
  expect(namesOf(toolsFor(session, runtimeWith({ auth: {} })))).toEqual(namesOf(tools));
});

test("a read-only session gets no tool that writes", () => {
  const offered = toolsFor({ workspaceDir: ".", sessionKey: "main" }, runtimeWith({ permissionMode: "read-only" }));
  expect(namesOf(offered)).toEqual(["pdf_probe", "pdf_read", "pdf_search", "pdf_view", "pdf_check"]);
});

test.for([
  ["an open policy", () => ({ fsPolicy: { workspaceOnly: false } }), true, true],
  ["a sandbox under an open policy", () => ({ fsPolicy: { workspaceOnly: false }, sandboxed: true }), false, false],
  ["no policy", () => ({}), false, false],
  ["a wider root", (other) => ({ fsPolicy: { workspaceOnly: true, root: join(other, "..") } }), true, true],
  ["a read-only root", (other) => ({ fsPolicy: { workspaceOnly: true, readOnlyRoots: [other] } }), true, false],
])("another folder, with %s", async ([, policy, reads, writes]) => {
  const { folder, outside } = workspace();
  const session = { workspaceDir: folder, ...policy(outside) };
  const read = await call(session, runtimeWith(), "pdf_probe", { pdf: join(outside, "form.pdf") });
  const written = await call(session, runtimeWith(), "pdf_stamp", { pdf: "form.pdf", output: join(outside, "a.pdf") });
  expect([read.details.error, written.details.error]).toEqual(
    [reads, writes].map((may) => (may ? undefined : "path_not_allowed")),
  );
});

test("offline work fetches no credential", async () => {
  const runtime = runtimeWith({ auth: { mode: "oauth" } });
  const { details } = await call({ config, workspaceDir: workspace().folder }, runtime, "pdf_transcribe", {
    pdf: "form.pdf",
  });
  expect(details.error).toBeUndefined();
  expect(runtime.modelAuth.resolveApiKeyForProvider).not.toHaveBeenCalled();
});

test("the agent's own key goes before the host's", async () => {
  const { url } = await startMockModels(["Directly."]);
  const session = {
    config: { ...config, models: { providers: { own: { baseUrl: url } } } },
    workspaceDir: workspace().folder,
    resolveApiKeyForProvider: async (provider) => (provider === "own" ? MOCK_KEY : undefined),
  };
  const { content } = await ask(session, runtimeWith({ auth: { mode: "api-key", apiKey: "another" } }));
  expect(textOf(content)).toContain("Directly.");
});

test.for([
  ["a sign-in", { mode: "oauth", apiKey: "token" }],
  ["a sealed key", { mode: "api-key", apiKey: "oc-sent-v2.abc.end" }],
  ["a provider that only the host knows", { mode: "api-key", apiKey: "key" }],
])("with %s, the host asks the model", async ([, auth]) => {
  const runtime = runtimeWith({ auth });
  const { content } = await ask({ config, workspaceDir: workspace().folder }, runtime);
  expect(textOf(content)).toContain("From the host.");
  const [[{ model, messages }]] = runtime.llm.complete.mock.calls;
  expect([model, messages[0].content]).toEqual([undefined, expect.stringContaining("The Call Stack")]);
});

test("a reply of the host's that is cut off, and a wrong setting, come back as errors", async () => {
  const runtime = runtimeWith({ auth: { mode: "oauth" }, reply: { stopReason: "length" } });
  const workspaceDir = workspace().folder;
  expect((await ask({ config, workspaceDir }, runtime)).details.error).toBe("reply_cut_off");
  const wrong = { agents: { defaults: { model: "own/chat", pdfMaxPages: -1 } } };
  expect((await ask({ config: wrong, workspaceDir }, runtime)).details.error).toBe("invalid_config");
});
