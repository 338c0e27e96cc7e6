import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { serve } from "../../../../test/loopback.ts";
import { pdfWithModels } from "../../../../test/mock-models/cli.ts";
import { MOCK_KEY, MOCK_MODELS, startMockModels } from "../../../../test/mock-models/server.ts";
import { fixture, scratch } from "../../../../test/support.ts";

const paper = fixture("paper");

test.for(Object.values(MOCK_MODELS))("%s answers on standard output, without escape codes", async (model) => {
  const { env, requests } = await startMockModels(["One.\n\tTwo\u001b[2J"]);
  const run = await pdfWithModels(["ask", paper, "--prompt", "Why?", "--model", model], { env });
  expect(run).toMatchObject({ status: 0, stdout: "One.\n\tTwo\ufffd[2J\n" });
  expect(run.stderr).toMatch(/: 120 tokens in, 30 out\n$/);
  expect(requests[0].text).toMatch(/Why\?$/);
});

test("files, folders, standard input and a typed private URL go into one question", async () => {
  const { env, requests } = await startMockModels();
  const url = await serve((_request, response) => response.end(readFileSync(paper)));
  const [cwd, folder] = [scratch(), scratch()];
  for (const path of [join(cwd, "re:view.pdf"), join(folder, "a.pdf")]) copyFileSync(paper, path);
  const args = ["ask", "re:view.pdf", folder, "-", `${url}/b.pdf`, "--json"];
  const report = JSON.parse((await pdfWithModels(args, { env, cwd, input: readFileSync(paper) })).stdout);
  expect(report).toMatchObject({ version: 1, ok: true, text: "An answer.", native: true, pdfs: { length: 4 } });
  expect(requests[0].pdfs).toHaveLength(4);
});

test("--config names the models and the cap, and fallbacks and retries are reported", async () => {
  const busy = { status: 429, headers: { "retry-after-ms": "1" } };
  const { url, baseUrls, requests } = await startMockModels([{ status: 404 }, busy, "Done."]);
  const config = join(scratch(), "openclaw.json");
  writeFileSync(
    config,
    `{ agents: { defaults: { pdfModel: { primary: "own/a", fallbacks: ["own/b"] }, pdfMaxPages: 1 } },
       models: { providers: { own: { baseUrl: "${url}", apiKey: "${MOCK_KEY}" } } } }`,
  );
  const { stdout, stderr } = await pdfWithModels(["ask", paper, "--config", config], { env: baseUrls });
  expect(stdout).toBe("Done.\n");
  expect(requests.map(({ model }) => model)).toEqual(["a", "b", "b"]);
  expect(stderr).toMatch(/own\/b: rate limited.*own\/a was not found.*did not see pages 2-4.*--max-pages/s);
});

test.for([
  [["--pages", "1"], "An answer.", /^error: pages is not supported with native PDF providers: pass --extract\n$/],
  [["--max-bytes-mb", "0.01"], "An answer.", /larger than the limit.*--max-bytes-mb/],
  [["--model", MOCK_MODELS.google], { text: "Half", ending: "cut-off" }, /was cut off/],
  [["--model", MOCK_MODELS.google, "--model-timeout", "0.2"], { fault: "stall" }, /--model-timeout/],
  [["ftp://127.0.0.1/a.pdf"], "An answer.", /not a reference that can be read/],
])("%j fails in one line, with no answer", async ([args, reply, message]) => {
  const { env } = await startMockModels([reply]);
  const run = await pdfWithModels(["ask", paper, ...args], { env });
  expect(run).toEqual({ status: 1, stdout: "", stderr: expect.stringMatching(message) });
  expect(run.stderr.split("\n")).toHaveLength(2);
});

test("without a key, the error names the variables", async () => {
  const { baseUrls } = await startMockModels();
  const { stdout } = await pdfWithModels(["ask", paper, "--json"], { env: baseUrls });
  expect(JSON.parse(stdout)).toMatchObject({
    ok: false,
    error: { code: "no_credentials", message: expect.stringContaining("ANTHROPIC_API_KEY") },
  });
});

test("an interrupt ends the wait for a reply", async () => {
  let child = null;
  const { env } = await startMockModels(() => child.kill("SIGINT") && { fault: "silence" });
  const run = await pdfWithModels(["ask", paper], { env, onStart: (started) => (child = started) });
  expect(run).toEqual({ status: 130, stdout: "", stderr: "error: interrupted\n" });
});
