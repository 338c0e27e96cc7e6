// The little that the plugin uses of OpenClaw's API. The host's own types would cost every checkout 650 MB.
import type { ToolContext, ToolResult } from "@pdf/tools";

interface Agent {
  model?: string | { primary?: string };
  sandbox?: { workspaceAccess?: "none" | "ro" | "rw" };
}

interface HostConfig {
  agents?: {
    defaults?: Agent & { pdfModel?: ModelChoice; imageModel?: ModelChoice };
    entries?: Record<string, Agent>;
  };
  models?: { providers?: Record<string, { apiKey?: unknown }> };
}

export type ModelChoice = string | { primary?: string; fallbacks?: string[] };

/** Under `/tools/invoke` there is no `fsPolicy` and no `activeModel`, and there are no functions for keys. */
export interface Session {
  config?: HostConfig;
  /** With its references to secrets resolved. */
  runtimeConfig?: HostConfig;
  agentId?: string;
  agentDir?: string;
  sessionKey?: string;
  workspaceDir: string;
  sandboxed?: boolean;
  fsPolicy?: { workspaceOnly: boolean; root?: string; readOnlyRoots?: string[] };
  activeModel?: { modelRef?: string };
  hasAuthForProvider?(provider: string): boolean;
  resolveApiKeyForProvider?(provider: string): Promise<string | undefined>;
}

export interface HostTool {
  name: string;
  label: string;
  description: string;
  parameters: object;
  catalogMode?: "direct-only";
  execute(id: string, input: unknown, signal?: AbortSignal, onUpdate?: (part: ToolResult) => void): Promise<ToolResult>;
}

interface AuthQuery {
  provider: string;
  cfg: HostConfig;
  agentDir?: string;
  workspaceDir?: string;
}

export interface Runtime {
  agent: {
    session: {
      getSessionEntry(key: { agentId?: string; sessionKey: string }): { permissionMode?: string } | undefined;
    };
  };
  modelAuth: {
    isProviderApiKeyConfigured(query: AuthQuery): boolean;
    /** Throws where there is no key. */
    resolveApiKeyForProvider(query: AuthQuery): Promise<{ apiKey?: string; mode: string }>;
  };
  llm: {
    complete(request: {
      model?: string;
      systemPrompt?: string;
      messages: { role: "user"; content: string }[];
      maxTokens?: number;
      signal?: AbortSignal;
      purpose: string;
    }): Promise<{ text: string; stopReason?: string; usage: { inputTokens?: number; outputTokens?: number } }>;
  };
}

export interface PluginApi {
  runtime: Runtime;
  pluginConfig?: { langData?: string; max?: ToolContext["limits"]; pageTimeout?: number };
  resolvePath(path: string): string;
  registerTool(create: (session: Session) => HostTool[], options: { names: string[] }): void;
}

export function configOf({ runtimeConfig, config }: Session): HostConfig {
  return runtimeConfig ?? config ?? {};
}

/** The agent's own setting, or else the default for all agents. */
export function agentSetting<T>(session: Session, pick: (agent: Agent) => T | undefined): T | undefined {
  const { entries = {}, defaults = {} } = configOf(session).agents ?? {};
  return pick(entries[session.agentId ?? "main"] ?? {}) ?? pick(defaults);
}
