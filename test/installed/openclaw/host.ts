// The real OpenClaw, in a home folder of its own, offline.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { onTestFinished } from "vitest";
import { bareEnv, emptyProject, NODES, npmEnv, outcome, type Place, pinned, succeed } from "../machine.ts";

const VERSION = "2026.9.6";
const TOKEN = "test";
const START_LIMIT_MS = 600_000;
/** On a busy machine the host gives up on a thread of its own that takes five seconds to start. */
const START_TRIES = 3;
const POLL_MS = 250;

const OFFLINE_ENV = {
  OPENCLAW_NO_AUTO_UPDATE: "1",
  OPENCLAW_DISABLE_BONJOUR: "1",
  OPENCLAW_OFFLINE: "1",
  DO_NOT_TRACK: "1",
};
const OFFLINE_CONFIG = {
  update: { checkOnStart: false, auto: { enabled: false } },
  telemetry: { enabled: false },
  discovery: { mdns: { mode: "off" } },
  gateway: {
    mode: "local",
    bind: "loopback",
    auth: { mode: "token", token: TOKEN },
    controlUi: { enabled: false },
    http: { endpoints: { chatCompletions: { enabled: true } } },
  },
  models: { catalogRefresh: { enabled: false } },
  agents: { defaults: { skipBootstrap: true, heartbeat: { every: "0m" } } },
  // After a long turn the host would put questions of its own to the model.
  skills: { workshop: { autonomous: { mode: "off" } } },
  plugins: { slots: { memory: "none" } },
};

/** Sends a request to the gateway, which runs until the test ends. */
export type Post = (path: string, body: object) => Promise<{ status: number; body: unknown }>;

export interface Host {
  state: string;
  /** The folders of `node` and of `openclaw`. */
  programs: [string, string];
  workspace: string;
  install(tarball: string): Promise<void>;
  /** Replaces the settings of the last call. Those that keep the host offline, and the plugin's entry, stay. */
  configure(...settings: object[]): void;
  run(args: string[], env?: Record<string, string>): Promise<string>;
  startGateway(env?: Record<string, string>): Promise<Post>;
}

export async function createHost(home: string): Promise<Host> {
  const node = await pinned("node", NODES[24]);
  const programs: Host["programs"] = [node, await pinned("openclaw", VERSION, node)];
  const state = join(home, ".openclaw");
  const workspace = join(state, "workspace");
  const configPath = join(state, "openclaw.json");
  const temporary = join(home, "tmp");
  const env = { ...bareEnv(...programs), ...OFFLINE_ENV, HOME: home, TMPDIR: temporary };
  let base: object = { ...OFFLINE_CONFIG, logging: { file: join(home, "openclaw.log") } };
  const configure = (...settings: object[]): void =>
    writeFileSync(configPath, JSON.stringify(settings.reduce<unknown>(merge, base)));
  const run: Host["run"] = (args, more) =>
    succeed([join(programs[1], "openclaw"), ...args], { cwd: home, env: { ...env, ...more } });
  for (const folder of [workspace, temporary]) mkdirSync(folder, { recursive: true });
  configure({});

  return {
    state,
    programs,
    workspace,
    configure,
    run,
    async install(tarball) {
      // The host is offline, so the plugin's dependencies have to be in npm's cache before it asks for them.
      const place = { cwd: emptyProject(join(home, "warm-up")), env: npmEnv(node) };
      await succeed(["npm", "install", "--ignore-scripts", tarball], place);
      const setting = async (name: string): Promise<string> =>
        (await succeed(["npm", "config", "get", name], place)).trim();
      writeFileSync(
        join(home, ".npmrc"),
        `offline=true\ncache=${await setting("cache")}\nregistry=${await setting("registry")}\n`,
      );
      await run(["plugins", "install", tarball, "--force", "--accept-capabilities"]);
      base = JSON.parse(readFileSync(configPath, "utf8"));
    },
    startGateway: (more) => startGateway({ cwd: home, env: { ...env, ...more } }),
  };
}

async function startGateway(place: Place, tries = START_TRIES): Promise<Post> {
  const port = await freePort();
  const child = spawn("openclaw", ["gateway", "run", "--port", `${port}`], place);
  const ended = outcome(child);
  onTestFinished(async ({ task }) => {
    child.kill();
    const { stdout, stderr } = await ended;
    if (task.result?.state === "fail") console.log(stdout, stderr);
  });
  const url = `http://127.0.0.1:${port}`;
  const deadline = Date.now() + START_LIMIT_MS;
  while (!(await fetch(`${url}/readyz`).catch(() => undefined))?.ok) {
    if (child.exitCode !== null && tries > 1 && (await ended).stderr.includes("trigger=timeout"))
      return startGateway(place, tries - 1);
    if (child.exitCode !== null || Date.now() > deadline) throw new Error("the gateway did not start");
    await sleep(POLL_MS);
  }
  return async (path, body) => {
    const headers = { authorization: `Bearer ${TOKEN}`, "content-type": "application/json" };
    const response = await fetch(url + path, { method: "POST", headers, body: JSON.stringify(body) });
    return { status: response.status, body: await response.json() };
  };
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

function merge(under: unknown, over: unknown): unknown {
  if (!isRecord(under) || !isRecord(over)) return over;
  return {
    ...under,
    ...Object.fromEntries(Object.entries(over).map(([key, value]) => [key, merge(under[key], value)])),
  };
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
