// The host leaves it to a plugin to keep its rules about files.
import type { Tool } from "@pdf/tools";
import { agentSetting, type Runtime, type Session } from "./host.ts";

/** What the session may do with files at all. */
export function fileAccess(session: Session, runtime: Runtime): "none" | "read" | "write" {
  const { sandboxed, fsPolicy, agentId, sessionKey } = session;
  const mounted = sandboxed ? (agentSetting(session, (agent) => agent.sandbox?.workspaceAccess) ?? "none") : "rw";
  // A turn in such a sandbox gets a folder of its own, but /tools/invoke gets the workspace that is meant to be hidden.
  if (mounted === "none" && !fsPolicy) return "none";
  const entry = sessionKey ? runtime.agent.session.getSessionEntry({ agentId, sessionKey }) : undefined;
  return mounted === "ro" || entry?.permissionMode === "read-only" ? "read" : "write";
}

/** Undefined where any path is allowed. A missing policy counts as the strict one, since the host may be hiding it. */
export function allowedRoots({ readOnly }: Tool, { fsPolicy, sandboxed, workspaceDir }: Session): string[] | undefined {
  if (sandboxed || !fsPolicy) return [workspaceDir];
  if (!fsPolicy.workspaceOnly) return undefined;
  return [fsPolicy.root ?? workspaceDir, ...((readOnly && fsPolicy.readOnlyRoots) || [])];
}
