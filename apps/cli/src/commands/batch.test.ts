import { spawn } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, readdirSync, readFileSync, watch } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cli, fixture, pdf, scratch } from "../../../../test/support.ts";

test("the drafts go through next, add and finish, in spite of a fault and a kill in mid-write", async () => {
  const cwd = scratch();
  copyFileSync(fixture("lecture"), join(cwd, "My L.pdf"));
  const batch = (step, input, ...flags) => pdf(["batch", step, "My L.pdf", ...flags], { cwd, input });
  const { stdout } = batch("next", undefined, "--pages", "2-13");
  expect(stdout).toMatch(/^Next: pages 2-11\. 0 of 12 pages done\./);
  const first = stdout.slice(stdout.indexOf("# PAGE_"));

  const rejected = batch("add", first.replace("  - Arguments come from the caller\n", ""));
  expect(rejected.status).toBe(1);
  expect(rejected.stdout).toMatch(/^blocks:1: fault: pages 3-4: missing: "Arguments .*\nNothing was added: 1 fault/);
  expect(batch("add", first).stdout).toBe("Added pages 2-11. 2 pages left. Go on with: pdf batch next 'My L.pdf'\n");

  const [{ draft, folder }] = JSON.parse(batch("next", undefined, "--json").stdout).files;
  const child = spawn(process.execPath, [cli, "batch", "add", "My L.pdf"], { cwd });
  const watcher = watch(join(cwd, folder), (_, name) => name?.endsWith(".tmp") && child.kill("SIGKILL"));
  child.stdin.end(draft);
  await once(child, "exit");
  watcher.close();

  expect(batch("add", draft).stdout).toContain("0 pages left. Go on with: pdf batch finish");
  expect(batch("finish")).toMatchObject({
    status: 0,
    stdout:
      "My L.md: 12 pages in 9 blocks; checked: no faults; 1 figure is not in its words: --figures would show them\n",
  });
  expect(readdirSync(cwd).sort()).toEqual(["My L.md", "My L.pdf"]);
  expect(readFileSync(join(cwd, "My L.md"), "utf8")).toBe(`${first}\n${draft}`);
});

test.for([[["batch"]], [["batch", "next", "."]], [["batch", "add", "a.pdf", "--pages", "1"]]])(
  "%j is wrong usage",
  ([args]) => expect(pdf(args).status).toBe(2),
);
