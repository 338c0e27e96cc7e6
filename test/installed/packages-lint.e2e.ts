import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root, scratch } from "../support.ts";
import { succeed, tarball } from "./machine.ts";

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

test("the changesets can be read, and keep all packages at one version", async () => {
  const plan = join(scratch(), "plan.json");
  const first = await succeed(["git", "rev-list", "--max-parents=0", "-n", "1", "HEAD"], inCheckout);
  await succeed(["changeset", "status", "--since", first.trim(), "--output", plan], inCheckout);
  const { releases } = JSON.parse(readFileSync(plan, "utf8")) as { releases: { newVersion: string }[] };
  expect([0, foldersIn("packages").length + foldersIn("apps").length]).toContain(releases.length);
  expect(new Set(releases.map(({ newVersion }) => newVersion)).size).toBeLessThanOrEqual(1);
});
