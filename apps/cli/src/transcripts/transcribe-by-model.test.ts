import { spawn } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { expect, test } from "vitest";
import { fontEnv } from "../../../../test/fonts.ts";
import { MOCK_MODELS, startMockModels } from "../../../../test/mock-models/server.ts";
import { faithful, pagesIn, SEEN } from "../../../../test/mock-models/transcriber.ts";
import { cli, fixture, pdf, root, scratch } from "../../../../test/support.ts";

test("a dry run sends nothing, a killed run resumes, and the summary names the page that failed", async () => {
  const cwd = scratch();
  copyFileSync(fixture("lecture"), join(cwd, "L.pdf"));
  const children = [];
  const { env, baseUrls, requests } = await startMockModels((request, index) => {
    if (index === 1) children.at(-1).kill("SIGKILL");
    return faithful(request).replace("- Grows as memory allows\n", "");
  });
  const run = async (variables, ...flags) => {
    const args = ["transcribe", "L.pdf", "--model", MOCK_MODELS.openai, "--model-pages", "all", "--model-jobs", "1"];
    const child = spawn(process.execPath, [cli, ...args, "--ocr", "off", ...flags], {
      cwd,
      env: { ...fontEnv(), ...variables },
    });
    children.push(child);
    const [stdout, stderr] = await Promise.all([text(child.stdout), text(child.stderr), once(child, "exit")]);
    return { stdout, stderr, status: child.exitCode };
  };

  expect((await run(baseUrls, "--dry-run")).stdout).toMatch(
    /^L.pdf: would send 14 of 14 pages .* in 2 requests, about \d+ tokens in/,
  );
  expect((await run(baseUrls)).stderr).toContain("OPENAI_API_KEY");
  expect([requests, readdirSync(cwd)]).toEqual([[], ["L.pdf"]]);

  expect((await run(env)).status).toBe(null);
  const { stdout, stderr, status } = await run(env);
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /checked: no faults; 13 pages by openai\S+ \(2 requests, 240 tokens in and 60 out\); page 12 kept offline; /,
  );
  expect(stderr).toContain('missing: "Grows as memory allows"');
  expect(requests.map((request) => pagesIn(request)[0])).toEqual([1, 11, 11, 12]);
  expect(readdirSync(cwd).sort()).toEqual(["L.md", "L.pdf"]);
  expect(readFileSync(join(cwd, "L.md"), "utf8")).toContain(SEEN);

  expect((await run(env)).stderr).toBe("error: L.md already exists: pass --force to replace it\n");
  expect(requests).toHaveLength(4);
});

test("the live test passes a mock that transcribes well", async () => {
  const { env } = await startMockModels(faithful);
  const args = [join(root, "test/live-transcription.ts"), MOCK_MODELS.google];
  const child = spawn(process.execPath, args, { env });
  expect(await text(child.stdout)).toContain("14 of 14 pages passed in 2 requests; no faults");
});

test.for([["--dry-run"], ["--model-pages=all"]])("%s without --model is wrong usage", ([flag]) => {
  expect(pdf(["transcribe", "any.pdf", flag]).status).toBe(2);
});
