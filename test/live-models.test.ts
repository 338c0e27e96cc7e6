import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { MOCK_MODELS, startMockModels } from "./mock-models/server.ts";

test("the live test passes a mock that answers well, and fails one that does not", async () => {
  const { env } = await startMockModels(({ protocol, images, maxOutputTokens }) => {
    if (protocol === "google") return "No idea.";
    return maxOutputTokens < 100 ? { ending: "cut-off" } : images.length > 0 ? "Blue." : "7319";
  });
  const args = [join(import.meta.dirname, "live-models.ts"), MOCK_MODELS.anthropic, MOCK_MODELS.google];
  const { code, stdout } = await promisify(execFile)(process.execPath, args, { env }).catch((error) => error);
  expect(code).toBe(1);
  expect(stdout.match(/^\w+: \w+/gm)).toEqual([...Array(4).fill("ok: anthropic"), ...Array(4).fill("FAILED: google")]);
});
