import { join } from "node:path";
import { MOCK_KEY } from "../../mock-models/server.ts";

/** The variable that holds the key of the provider `lab`, which the settings only refer to. */
export const SECRET_ENV = { LAB_KEY: MOCK_KEY };

/** Without its own plugins the host starts sooner. */
export const ONLY_OUR_PLUGIN = { plugins: { allow: ["pdf-toolkit"] } };

export const PLUGIN_ENTRIES = { "pdf-toolkit": { llm: { allowModelOverride: true } } };

const strict = { fs: { workspaceOnly: true } };
const sandboxTools = { sandbox: { tools: { alsoAllow: ["pdf-toolkit"] } } };

/** Starting the host is slow, so each case is an agent of one host. `main` has the host's defaults. */
const AGENTS = {
  main: {},
  local: { tools: strict },
  served: { tools: { ...strict, profile: "coding", deny: ["pdf"] } },
  listed: { skills: ["pdf-transcribe"] },
  hidden: { sandbox: { mode: "all" }, tools: sandboxTools },
  mounted: { sandbox: { mode: "all", workspaceAccess: "rw" }, tools: sandboxTools },
  readonly: { sandbox: { mode: "all", workspaceAccess: "ro" }, tools: sandboxTools },
};

export type AgentId = keyof typeof AGENTS;
export const AGENT_IDS = Object.keys(AGENTS) as AgentId[];

export const workspaceOf = (home: string, agent: AgentId): string => join(home, `workspace-${agent}`);

/** `agentUrl` serves the agents' own model, and `modelsUrl` those that are asked about PDFs. */
export function hostSettings(home: string, agentUrl: string, modelsUrl: string): object {
  const chat = (baseUrl: string, id: string, apiKey: unknown = MOCK_KEY): object => ({
    baseUrl,
    apiKey,
    api: "openai-completions",
    models: [{ id, name: id, input: ["text", "image"], contextWindow: 1_000_000 }],
  });
  const entries = AGENT_IDS.map((id) => [id, { ...AGENTS[id], workspace: workspaceOf(home, id) }]);
  return {
    models: {
      providers: {
        mock: chat(agentUrl, "agent"),
        account: { ...chat(agentUrl, "chat"), auth: "token" },
        lab: chat(`${modelsUrl}/v1`, "vision", { source: "env", provider: "default", id: "LAB_KEY" }),
        anthropic: { ...chat(modelsUrl, "claude-sonnet-5-5"), api: "anthropic-messages" },
      },
    },
    agents: {
      ownership: "explicit",
      defaults: {
        systemAgent: { agentId: "main" },
        model: { primary: "mock/agent" },
        pdfModel: { primary: "lab/vision" },
        pdfMaxPages: 5,
      },
      entries: Object.fromEntries(entries),
    },
    plugins: { entries: PLUGIN_ENTRIES },
  };
}
