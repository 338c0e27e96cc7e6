import { spawnSync } from "node:child_process";
import {
  copyFileSync,
  existsSync,
  globSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { fixture, pdf, root, scratch } from "./support.ts";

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

test("the README shows what its slide really becomes", () => {
  const [, shown] = /^````markdown\n(.*?)^````$/ms.exec(readFileSync(join(root, "README.md"), "utf8"));
  expect(pdf(["transcribe", fixture("showcase"), "-o", "-"]).stdout).toBe(shown);
});

test("the links of the manual lead to files", () => {
  const pages = globSync(["README.md", "docs/*.md", "{packages,apps}/*/README.md"], { cwd: root });
  const broken = pages.flatMap((page) =>
    [
      ...readFileSync(join(root, page), "utf8")
        .replace(/^(`{3,}).*?^\1$|`.*?`/gms, "")
        .matchAll(/\]\((?!\w+:|#)([^)#]+)/g),
    ]
      .filter(([, target]) => !existsSync(join(root, dirname(page), target)))
      .map(([, target]) => `${page}: ${target}`),
  );
  expect(pages.length).toBeGreaterThan(20);
  expect(broken).toEqual([]);
});
