import { spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { fixture, root, scratch } from "./support.ts";

test.for(readdirSync(join(root, "packages")))("the example in the README of %s runs", (name) => {
  const example = /^```ts\n(.*?)^```$/ms.exec(readFileSync(join(root, "packages", name, "README.md"), "utf8"))[1];
  const cwd = scratch();
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(join(root, "packages"), join(cwd, "node_modules/@pdf"), "junction");
  copyFileSync(fixture("lecture"), join(cwd, "Lecture.pdf"));
  writeFileSync(join(cwd, "example.mts"), example);
  const { status, stdout, stderr } = spawnSync(process.execPath, ["example.mts"], { cwd, encoding: "utf8" });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect(stdout).not.toBe("");
});
