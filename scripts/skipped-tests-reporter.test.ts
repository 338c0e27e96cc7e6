import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root, scratch } from "../test/support.ts";
import { NO_CORPUS } from "./skipped-tests-reporter.ts";

test.for([
  { reason: NO_CORPUS, strict: "1", status: 0 },
  { reason: "needs the program qpdf", strict: "1", status: 1 },
  { reason: "needs the program qpdf", strict: "", status: 0 },
])("a test that $reason, with FAIL_ON_SKIP=$strict, ends the run with $status", ({ reason, strict, status }) => {
  const cwd = scratch();
  writeFileSync(join(cwd, "a.test.js"), `test("a", ({ skip }) => skip(${JSON.stringify(reason)}));`);
  const reporter = join(root, "scripts/skipped-tests-reporter.ts");
  const args = [join(root, "node_modules/vitest/vitest.mjs"), "run", "--globals", "--reporter", reporter];
  const env = { ...process.env, FAIL_ON_SKIP: strict };
  expect(spawnSync(process.execPath, args, { cwd, env, encoding: "utf8" })).toMatchObject({
    status,
    stdout: expect.stringContaining(`skipped: a: ${reason}`),
  });
});
