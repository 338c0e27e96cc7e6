import { join } from "node:path";
import { defineConfig } from "vitest/config";
import shared from "../../vitest.config.ts";

/** These tests install the tarballs in release/ and what those need from the npm registry, which may be slow. */
export default defineConfig({
  root: join(import.meta.dirname, "../.."),
  test: {
    ...shared.test,
    // npm needs the real home folder, which the set-up of the fonts replaces.
    globalSetup: [],
    include: ["test/installed/**/*.e2e.ts"],
    testTimeout: 900_000,
    hookTimeout: 900_000,
  },
});
