// The root npm scripts. Each does the set-up that it needs first.
import { join } from "node:path";
import { build, install, installToolchain, node, root, run } from "./setup.mjs";

const [name = "", ...args] = process.argv.slice(2);
const INSTALLED = "test/installed/vitest.config.ts";

/** @returns {void} */
function pack() {
  if (process.env.ALREADY_PACKED) return;
  build();
  run(node, ["scripts/pack.ts"]);
}

/**
 * @param {string} script
 * @returns {void}
 */
function runGenerator(script) {
  run(node, [join(root, "bench/generator", script), ...args], { cwd: process.env.INIT_CWD ?? "." });
}

/** @type {Record<string, [setUp: () => void, task: () => void]>} */
const tasks = {
  // npm moves to the root; paths are meant from where the user typed them.
  start: [build, () => run(node, [join(root, "apps/cli/dist/pdf.js"), ...args], { cwd: process.env.INIT_CWD ?? "." })],
  build: [build, () => {}],
  test: [build, () => run("vitest", ["run", ...args])],
  "test:install": [pack, () => run("vitest", ["run", "--config", INSTALLED, "installed/packages", ...args])],
  "test:openclaw": [pack, () => run("vitest", ["run", "--config", INSTALLED, "installed/openclaw", ...args])],
  pack: [pack, () => {}],
  // npm runs this to install from a git URL. pnpm runs it too, as a part of the very set-up that it would start.
  prepare: [process.env.npm_config_user_agent?.startsWith("pnpm/") ? () => {} : build, () => {}],
  lint: [install, () => run("biome", ["check", "--error-on-warnings", ...args])],
  format: [install, () => run("biome", ["check", "--write", ...args])],
  typecheck: [build, () => run("tsc", ["--project", "tsconfig.json"])],
  "check-order": [installToolchain, () => run(node, ["scripts/check-package-order.ts"])],
  "check-dependencies": [build, () => run(node, ["scripts/check-dependencies.ts"])],
  "check-api": [build, () => run(node, ["scripts/check-api.ts"])],
  "record-api": [build, () => run(node, ["scripts/check-api.ts", "--record"])],
  "check-scores": [build, () => run(node, ["scripts/check-scores.ts", ...args])],
  "record-golden": [build, () => run("vitest", ["run", "test/golden.test.ts", "--update"])],
  bench: [
    build,
    () => {
      run("pnpm", ["install", "--frozen-lockfile", "--silent"], { cwd: join(root, "bench") });
      run(node, ["bench/run.ts", ...args]);
    },
  ],
  "bench:handouts": [build, () => run(node, ["bench/handouts/score.ts", ...args])],
  generate: [install, () => runGenerator("generate.ts")],
  "generate:report": [build, () => runGenerator("report.ts")],
  screenshots: [build, () => runGenerator("screenshots/run.ts")],
  "train-glyphs": [install, () => runGenerator("screenshots/glyphs/train.ts")],
  changeset: [install, () => run("changeset", args)],
  pnpm: [installToolchain, () => run("pnpm", args)],
};

const steps = tasks[name];
if (!steps) {
  console.error(`unknown task "${name}": use one of ${Object.keys(tasks).join(", ")}`);
  process.exit(2);
}
for (const step of steps) step();
