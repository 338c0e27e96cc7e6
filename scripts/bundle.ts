// How the apps are built.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { cp } from "node:fs/promises";
import { join } from "node:path";
import type { Options } from "tsup";
import shared from "../tsup.config.ts";

type Plugin = NonNullable<Options["esbuildPlugins"]>[number];

/** tsup runs in the app's folder. */
const PACKAGES = "../../packages";
const THREADS = "threads";

/** Importing node:process opens standard input, which makes a pipe that others share non-blocking. */
const globalProcess: Plugin = {
  name: "global-process",
  setup(build) {
    build.onResolve({ filter: /^node:process$/ }, ({ path }) => ({ path, namespace: "global" }));
    build.onLoad({ filter: /./, namespace: "global" }, () => ({ contents: "export default process" }));
  },
};

/** The package does not say that its modules are free of side effects. Without the unused ones it is a third. */
const leanPdfLib: Plugin = {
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
};

/** Other people's code may be passed on only with its licence. */
const licences: Plugin = {
  name: "licences",
  setup(build) {
    build.onEnd(({ metafile }) => {
      const inputs = Object.keys(metafile?.inputs ?? {});
      const folders = new Set(inputs.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []));
      if (folders.size === 0) return;
      const { outdir = "dist" } = build.initialOptions;
      mkdirSync(outdir, { recursive: true });
      writeFileSync(join(outdir, "LICENSES.txt"), [...folders].sort().map(noticeOf).join("\n\n"));
    });
  },
};

function noticeOf(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
  const texts = files.map((file) => readFileSync(join(folder, file), "utf8"));
  return [`${name} ${version} (${license})`, ...texts].join("\n\n");
}

/** The libraries find their threads' modules as `#NAME`, which an app's `imports` maps to `dist/threads/NAME.js`. */
function workerEntries(): Record<string, string> {
  const entries = readdirSync(PACKAGES).flatMap((name) => {
    const { imports = {} } = JSON.parse(readFileSync(join(PACKAGES, name, "package.json"), "utf8"));
    return Object.entries<string>(imports).map(([key, file]) => [key.slice(1), `${PACKAGES}/${name}/${file}`]);
  });
  return Object.fromEntries(entries);
}

/**
 * An app carries the skills, and all but its `dependencies`, inside it: a few files start faster than many. The threads'
 * modules are built apart, or each thread would load all that shares a file with what it needs.
 */
export function bundle(entry: Record<string, string>): Options[] {
  return [
    {
      ...shared,
      entry,
      clean: [`!${THREADS}/**`],
      esbuildPlugins: [globalProcess, leanPdfLib, licences],
      onSuccess: () => cp("../../skills", "dist/skills", { recursive: true }),
    },
    { ...shared, entry: workerEntries(), outDir: `dist/${THREADS}`, esbuildPlugins: [globalProcess, licences] },
  ];
}
