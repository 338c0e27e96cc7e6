import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratch } from "../../test/support.ts";

test.for([
  ["3", "chromium is not on the PATH: install it"],
  ["1", "soffice is not on the PATH: install it"],
  ["2", "pdflatex is not on the PATH: install it"],
  ["9-2", '--seeds takes a range such as 1-300, not "9-2"'],
])("seeds %s without any program end in: %s", ([seeds, message]) => {
  const folder = scratch();
  const args = [join(import.meta.dirname, "generate.ts"), "--seeds", seeds, "--output-dir", folder];
  const { status, stderr } = spawnSync(process.execPath, args, { env: { PATH: folder }, encoding: "utf8" });
  expect([status, readdirSync(folder)]).toEqual([1, []]);
  expect(stderr).toContain(message);
});
