import type { ToolContext } from "@pdf/tools";
import manifest from "../openclaw.plugin.json" with { type: "json" };
import type { PluginApi } from "./host.ts";

/** The plugin's own settings, which the host has checked against the manifest's schema. */
export function configuredContext(api: Pick<PluginApi, "pluginConfig" | "resolvePath">): ToolContext {
  const { langData, max, pageTimeout } = api.pluginConfig ?? {};
  return {
    langData: langData && api.resolvePath(langData),
    limits: max,
    pageTimeoutMs: pageTimeout && pageTimeout * 1000,
    howToRaise(limit) {
      const key = limit === "pageTimeoutMs" ? "pageTimeout" : `max.${limit}`;
      return `raise plugins.entries.${manifest.id}.config.${key} in OpenClaw's settings`;
    },
  };
}
