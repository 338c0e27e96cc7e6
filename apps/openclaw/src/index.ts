import { tools } from "@pdf/tools";
import { definePluginEntry } from "openclaw/plugin-sdk/plugin-entry";
import manifest from "../openclaw.plugin.json" with { type: "json" };
import { configuredContext } from "./config.ts";
import { toolsFor } from "./offer.ts";

async function resolveInbound(id: string): Promise<string | undefined> {
  const { resolveMediaBufferPath } = await import("openclaw/plugin-sdk/media-store");
  return resolveMediaBufferPath(id, "inbound").catch(() => undefined);
}

export default definePluginEntry({
  id: manifest.id,
  name: manifest.name,
  description: manifest.description,
  register(api) {
    const shared = { resolveInbound, ...configuredContext(api) };
    api.registerTool((session) => toolsFor(session, api.runtime, shared), { names: tools.map(({ name }) => name) });
  },
});
