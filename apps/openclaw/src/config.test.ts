import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { resolveLimits } from "../../../packages/core/dist/index.js";
import { workspace } from "../../../test/agent-tools.ts";
import { withNestedForms } from "../../../test/bombs.ts";
import manifest from "../openclaw.plugin.json" with { type: "json" };
import { configuredContext } from "./config.ts";

test("the manifest admits every limit, since the host rejects other settings", () => {
  expect(Object.keys(manifest.configSchema.properties.max.properties)).toEqual(Object.keys(resolveLimits()));
});

test("the settings set the limits, and a refusal names the setting", async () => {
  const { folder, call } = workspace();
  writeFileSync(join(folder, "endless.pdf"), withNestedForms(30, 9));
  const read = async (pdf, pluginConfig) =>
    (await call("pdf_read", { pdf }, configuredContext({ pluginConfig, resolvePath: (path) => path }))).text;
  expect(await read("lecture.pdf", undefined)).toContain("# The Call Stack");
  expect(await read("lecture.pdf", { max: { pages: 13 } })).toContain(
    "more than 13 pages: ask the user to raise plugins.entries.pdf-toolkit.config.max.pages in",
  );
  expect(await read("endless.pdf", { pageTimeout: 0.01 })).toMatch(/longer than 0.01 s.*config\.pageTimeout in/);
});
