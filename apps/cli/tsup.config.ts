import { defineConfig } from "tsup";
import shared from "../../tsup.config.ts";

/** The command carries the libraries inside it, as a few files start faster than many. The engines stay outside. */
export default defineConfig({
  ...shared,
  noExternal: ["commander"],
  esbuildPlugins: [
    {
      // Importing node:process opens standard input, which makes a pipe that others share non-blocking.
      name: "global-process",
      setup(build) {
        build.onResolve({ filter: /^node:process$/ }, ({ path }) => ({ path, namespace: "global" }));
        build.onLoad({ filter: /./, namespace: "global" }, () => ({ contents: "export default process" }));
      },
    },
    {
      // The package does not say that its modules are free of side effects. Without the unused ones it is a third.
      name: "lean-pdf-lib",
      setup(build) {
        build.onResolve({ filter: /./ }, async ({ path, importer, kind, resolveDir, pluginData }) => {
          if (pluginData || !/@cantoo[/\\]pdf-lib/.test(importer)) return undefined;
          return {
            ...(await build.resolve(path, { kind, resolveDir, pluginData: true })),
            sideEffects: false,
            pluginData: undefined,
          };
        });
      },
    },
  ],
  entry: {
    pdf: "src/pdf.ts",
    worker: "../../packages/core/dist/worker.js",
    "page-task": "../../packages/extract/dist/page-task.js",
    "ocr-task": "../../packages/extract/dist/ocr/task.js",
    "picture-task": "../../packages/extract/dist/pictures/task.js",
    "arrangement-task": "../../packages/extract/dist/arrangement/task.js",
  },
});
