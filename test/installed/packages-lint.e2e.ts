import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readManifest } from "../../scripts/manifest.ts";
import { root, scratch } from "../support.ts";
import { bareEnv, succeed, tarball } from "./machine.ts";

const foldersIn = (group: string): string[] => readdirSync(join(root, group)).map((name) => `${group}/${name}`);
const inCheckout = { cwd: root, env: process.env };

test.for([...foldersIn("packages"), ...foldersIn("apps")])("%s passes publint, and is complete", async (folder) => {
  await succeed(["publint", "run", tarball(folder), "--strict"], inCheckout);
  const files = (await succeed(["tar", "-tzf", tarball(folder)], inCheckout)).split("\n");
  expect(files).toEqual(expect.arrayContaining(["package/README.md", "package/LICENSE"]));
  expect(files.filter((file) => /\.test\.|\/src\//.test(file))).toEqual([]);
});

test.concurrent.for(foldersIn("packages"))("%s passes attw", async (folder) => {
  await succeed(["attw", tarball(folder), "--profile", "esm-only", "--no-definitely-typed"], inCheckout);
});

test("changesets move all packages to one new version, in a copy of the manifests", async () => {
  const folders = [...foldersIn("packages"), ...foldersIn("apps")];
  const cwd = scratch();
  for (const path of [
    ".changeset",
    "package.json",
    "pnpm-workspace.yaml",
    ...folders.map((folder) => `${folder}/package.json`),
  ])
    cpSync(join(root, path), join(cwd, path), { recursive: true });
  writeFileSync(join(cwd, ".changeset/trial.md"), '---\n"@pdf/core": patch\n---\n\nA trial.\n');
  await succeed(["git", "init"], { cwd, env: bareEnv() });
  await succeed(["changeset", "version"], { cwd, env: process.env });
  const versions = new Set(folders.map((folder) => readManifest(join(cwd, folder)).version));
  expect(versions.size).toBe(1);
  expect(versions).not.toContain(readManifest(join(root, "apps/cli")).version);
  expect(readFileSync(join(cwd, "packages/core/CHANGELOG.md"), "utf8")).toContain("A trial.");
});
