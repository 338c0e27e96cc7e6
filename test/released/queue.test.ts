import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { withRedis } from "../redis.ts";
import { pdf, program, root } from "../support.ts";
import { stored } from "./stored.ts";

/** Where the job's files were when it was queued. */
const OLD_FOLDER = "/tmp/pdf-stored/queue";

test("a job that the released worker queued is counted, and done with its settings", async (context) => {
  program(context, "redis-server");
  const redis = program(context, "redis-cli");
  const { cwd, read } = stored("queue");
  await withRedis(async (url) => {
    for (const command of JSON.parse(read("redis.json").replaceAll(OLD_FOLDER, cwd)))
      redis("-u", url, "-e", ...command);
    const worker = (line) => {
      const args = [join(root, "apps/worker/dist/pdf-worker.js"), ...line.split(" "), "--redis", url];
      return spawnSync(process.execPath, args, { cwd, encoding: "utf8", timeout: 90_000 });
    };
    const counts = () => JSON.parse(worker("status --json").stdout).counts;
    expect(counts()).toMatchObject({ waiting: 1, done: 0 });
    expect(worker("work --root . --jobs 1 --until-empty")).toMatchObject({ status: 0, stderr: "" });
    expect(counts()).toMatchObject({ waiting: 0, done: 1, failed: 0 });
  });
  expect(read("out/form.md")).toContain("<!-- page 1 -->");
  expect(read("out/form.md")).toBe(pdf(["markdown", "form.pdf", "--page-markers", "--ocr", "off"], { cwd }).stdout);
});
