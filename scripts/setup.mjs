// Brings a checkout from "only Node 20 and npm" to installed and built. Plain JavaScript, since it runs first.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = dirname(dirname(fileURLToPath(import.meta.url)));
const toolchain = join(root, ".toolchain");
const onWindows = process.platform === "win32";

/** The build tools need a newer Node than the product does. Unless this is it, it comes from the npm registry. */
const NODE_MAJOR = 24;
const ownNode = join(toolchain, "node_modules/node/bin", onWindows ? "node.exe" : "node");
const needsNode = Number.parseInt(process.versions.node, 10) < NODE_MAJOR || existsSync(ownNode);

export const node = needsNode ? ownNode : process.execPath;

const env = {
  ...process.env,
  PATH: [join(toolchain, "node_modules/.bin"), join(root, "node_modules/.bin"), process.env.PATH].join(delimiter),
  TURBO_TELEMETRY_DISABLED: "1",
};

/**
 * Runs a program with the toolchain on its path, and ends this process if it fails.
 * @param {string} program
 * @param {string[]} args
 * @param {import("node:child_process").SpawnSyncOptions} [options]
 * @returns {void}
 */
export function run(program, args, options = {}) {
  // On Windows, programs from npm are batch files, which only a shell starts.
  const shell = onWindows && program !== node;
  const { status, error } = spawnSync(program, args, { cwd: root, env, stdio: "inherit", shell, ...options });
  if (error) console.error(`cannot run ${program}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * Runs a set-up command unless it already succeeded for this state. Its output stays off standard output.
 * @param {{ name: string, state: string, makes: string[], command: string[], cwd?: string }} step
 * @returns {void}
 */
function runOnce({ name, state, makes, command: [program = "", ...args], cwd = root }) {
  const stamp = join(toolchain, `${name}.stamp`);
  const digest = createHash("sha256").update(state).digest("hex");
  if ([stamp, ...makes].every(existsSync) && readFileSync(stamp, "utf8") === digest) return;
  console.error(`Setting up: ${name}`);
  run(program, args, { cwd, stdio: ["ignore", 2, 2] });
  writeFileSync(stamp, digest);
}

/** @returns {string[]} */
export function workspaceFolders() {
  return ["packages", "apps"]
    .flatMap((group) => readdirSync(join(root, group)).map((name) => join(root, group, name)))
    .filter((folder) => existsSync(join(folder, "package.json")));
}

/**
 * @param {string} folder
 * @returns {string[]}
 */
export function sourceFiles(folder) {
  return readdirSync(join(folder, "src"), { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".ts") && !file.endsWith(".test.ts"))
    .map((file) => join(folder, "src", file));
}

/**
 * @param {string[]} files
 * @returns {string}
 */
function stateOf(files) {
  return files.map((file) => `${file} ${statSync(file, { throwIfNoEntry: false })?.mtimeMs}`).join("\n");
}

/** @returns {void} */
export function installToolchain() {
  const pnpm = JSON.parse(readFileSync(join(root, "package.json"), "utf8")).packageManager.split("@")[1];
  const manifest = JSON.stringify({
    private: true,
    dependencies: needsNode ? { node: `${NODE_MAJOR}`, pnpm } : { pnpm },
    allowScripts: { node: true, pnpm: true },
  });
  mkdirSync(toolchain, { recursive: true });
  writeFileSync(join(toolchain, "package.json"), manifest);
  runOnce({
    name: "toolchain",
    state: manifest,
    makes: [node, join(toolchain, "node_modules/pnpm")],
    command: ["npm", "install", "--prefix", ".", "--no-package-lock", "--no-audit", "--no-fund", "--loglevel=error"],
    cwd: toolchain,
  });
}

/** @returns {void} */
export function install() {
  installToolchain();
  const manifests = [root, ...workspaceFolders()].map((folder) => join(folder, "package.json"));
  runOnce({
    name: "dependencies",
    state: stateOf([...manifests, join(root, "pnpm-lock.yaml")]),
    makes: [join(root, "node_modules")],
    command: ["pnpm", "install", "--frozen-lockfile"],
  });
}

/** @returns {void} */
export function build() {
  install();
  const folders = workspaceFolders();
  const sources = folders.flatMap((folder) => [join(folder, "package.json"), ...sourceFiles(folder)]);
  const settings = ["pnpm-lock.yaml", "tsconfig.base.json", "tsup.config.ts", "scripts/bundle.ts"].map((file) =>
    join(root, file),
  );
  const skills = readdirSync(join(root, "skills"), { recursive: true, encoding: "utf8" });
  runOnce({
    name: "build",
    state: stateOf([...sources, ...settings, ...skills.map((file) => join(root, "skills", file))]),
    makes: folders.map((folder) => join(folder, "dist")),
    command: ["turbo", "run", "build", "--output-logs=errors-only"],
  });
}
