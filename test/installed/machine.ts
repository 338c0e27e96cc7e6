// A user's machine: a Node of some version, npm, and nothing of the checkout.
import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, realpathSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { text } from "node:stream/consumers";
import { afterAll } from "vitest";
import { readManifest, tarballName } from "../../scripts/manifest.ts";
import { type Run, root } from "../support.ts";

export type Env = Record<string, string | undefined>;

export interface Place {
  cwd: string;
  env: Env;
}

/** The oldest release of each line that the packages claim; for 24, the oldest that OpenClaw takes. */
export const NODES = { 20: "20.16.0", 22: "22.13.0", 24: "24.16.0" };

export const tarball = (folder: string): string => join(root, "release", tarballName(readManifest(join(root, folder))));

/** A folder outside the checkout that lasts for the file's tests. Call it at the top of the file. */
export function sharedScratch(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "pdf-installed-")));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function emptyProject(folder: string): string {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, type: "module" }));
  return folder;
}

/** No key, base URL or proxy is inherited, and no program of the checkout is on the path. */
export function bareEnv(...programFolders: string[]): Env {
  const inherited = (process.env.PATH ?? "").split(delimiter).filter((folder) => !folder.startsWith(root));
  return { PATH: [...programFolders, ...inherited].join(delimiter), HOME: process.env.HOME, TMPDIR: tmpdir() };
}

/** The user's own way to the registry, without what `npm run` adds about the checkout. */
export function npmEnv(...programFolders: string[]): Env {
  const kept = /^(npm_config_(registry|cache|userconfig|globalconfig)|(https?|no)_proxy|node_extra_ca_certs)$/i;
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => kept.test(name))),
    ...bareEnv(...programFolders),
    npm_config_prefer_offline: "true",
    npm_config_audit: "false",
    npm_config_fund: "false",
    npm_config_update_notifier: "false",
  };
}

export async function outcome(child: ChildProcessWithoutNullStreams): Promise<Run> {
  child.stdin.end();
  const [stdout, stderr] = await Promise.all([text(child.stdout), text(child.stderr), once(child, "close")]);
  return { status: child.exitCode, stdout, stderr };
}

/** Gives the standard output of a program that has to succeed. */
export async function succeed([program = "", ...args]: string[], place: Place): Promise<string> {
  const { status, stdout, stderr } = await outcome(spawn(program, args, place));
  if (status !== 0) throw new Error(`${program} ${args.join(" ")} ended with ${status}\n${stdout}\n${stderr}`);
  return stdout;
}

/** Installs a program that is too large to be everyone's dependency, once, and gives the folder of its commands. */
export async function pinned(name: string, version: string, ...programFolders: string[]): Promise<string> {
  const folder = join(root, ".toolchain", `${name}-${version}`);
  if (!existsSync(folder)) {
    const cwd = mkdtempSync(`${folder}-`);
    const manifest = { private: true, dependencies: { [name]: version }, allowScripts: { [name]: true } };
    writeFileSync(join(cwd, "package.json"), JSON.stringify(manifest));
    await succeed(["npm", "install"], { cwd, env: npmEnv(...programFolders) });
    if (existsSync(folder)) rmSync(cwd, { recursive: true });
    else renameSync(cwd, folder);
  }
  return join(folder, "node_modules/.bin");
}
