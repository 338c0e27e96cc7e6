import { type Tool, type ToolContext, type ToolResult, tools } from "@pdf/tools";
import type { HostTool, Runtime, Session } from "./host.ts";
import { hasModel, settingsFor } from "./models.ts";
import { allowedRoots, fileAccess } from "./policy.ts";

const ANALYZE = "pdf_analyze";
/** The host sends each update on to its clients, and pages are done by the hundred in a second. */
const UPDATE_INTERVAL_MS = 1000;

/** The tools that this session may use, in the host's shape. */
export function toolsFor(session: Session, runtime: Runtime, shared: ToolContext = {}): HostTool[] {
  const access = fileAccess(session, runtime);
  return tools
    .filter(({ readOnly }) => access === "write" || (access === "read" && readOnly))
    .filter(({ name }) => name !== ANALYZE || hasModel(session, runtime))
    .map((tool) => ({
      name: tool.name,
      label: tool.title,
      description: tool.description,
      parameters: tool.parameters,
      // Through the host's Tool Search, pictures would reach the model as base64 text.
      ...(tool.returnsImages && { catalogMode: "direct-only" }),
      execute: (_, input, signal, onUpdate) =>
        call(tool, input, session, runtime, { ...shared, signal, onProgress: onUpdate && updates(onUpdate) }),
    }));
}

async function call(
  tool: Tool,
  input: unknown,
  session: Session,
  runtime: Runtime,
  context: ToolContext,
): Promise<ToolResult> {
  const { workspaceDir, sandboxed } = session;
  const confined = { ...context, workspaceDir, sandboxed, allowedRoots: allowedRoots(tool, session) };
  const { mode, model } = Object(input) as Record<string, unknown>;
  // Fetching a credential may renew it over the network, which offline work must not cause.
  if (tool.name !== ANALYZE && mode !== "model") return tool.run(input, confined);
  try {
    const settings = await settingsFor(session, runtime, typeof model === "string" ? model : undefined);
    return await tool.run(input, { ...confined, settings });
  } catch (error) {
    // Thrown, it would be a bare 500 under /tools/invoke.
    const { code = "internal_error", message } = error as Error & { code?: string };
    return { content: [{ type: "text", text: `Error (${code}): ${message}` }], details: { error: code, message } };
  }
}

function updates(onUpdate: (part: ToolResult) => void): ToolContext["onProgress"] {
  let last = Date.now();
  return ({ done, total }) => {
    if (Date.now() - last < UPDATE_INTERVAL_MS) return;
    last = Date.now();
    onUpdate({ content: [{ type: "text", text: `${done} of ${total} pages` }], details: { done, total } });
  };
}
