import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{packages,apps}/*/src/**/*.test.ts", "{scripts,test,bench/generator}/**/*.test.ts"],
    globalSetup: ["./test/fonts.ts"],
    reporters: ["default", "./scripts/skipped-tests-reporter.ts"],
    // Built packages start worker threads from their own files, so Node has to load them, not Vite.
    server: { deps: { external: [/\/dist\//] } },
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
