import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { Queue } from "bullmq";
import { Redis } from "ioredis";
import { expect, onTestFinished, test, vi } from "vitest";
import { withNestedForms } from "../../../test/bombs.ts";
import { prose } from "../../../test/long-pdf.ts";
import { makePdf, stream, text } from "../../../test/make-pdf.ts";
import { fixture, pdf, program, root, scratch } from "../../../test/support.ts";

const bin = join(root, "apps/worker/dist/pdf-worker.js");
const env = { ...process.env, PDF_REDIS_URL: undefined };
const until = (check) => vi.waitUntil(check, { timeout: 90_000, interval: 10 });

/** The process is killed when the test ends. */
function start(command, args, cwd) {
  const child = spawn(command, args, { cwd, env });
  const run = { child, log: "", ended: once(child, "close").then(([status]) => status) };
  for (const pipe of [child.stdout, child.stderr]) pipe.on("data", (data) => (run.log += data));
  onTestFinished(async () => {
    child.kill("SIGKILL");
    await run.ended;
  });
  return run;
}

async function site(context) {
  program(context, "redis-server");
  const cwd = scratch();
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  const startRedis = async () => {
    const args = ["--bind", "127.0.0.1", "--port", `${port}`, "--save", "", "--requirepass", "sesame"];
    const server = start("redis-server", args, cwd);
    await until(() => server.log.includes("Ready to accept connections"));
    return server;
  };
  const url = `redis://:sesame@127.0.0.1:${port}`;
  const argsOf = (line, redis = url) => [bin, ...line.split(" "), "--redis", redis];
  const run = (line, redis) => spawnSync(process.execPath, argsOf(line, redis), { cwd, env, encoding: "utf8" });
  const at = (name) => join(cwd, name);
  mkdirSync(at("in/sub"), { recursive: true });
  return {
    cwd,
    at,
    url,
    run,
    startRedis,
    server: await startRedis(),
    status: () => JSON.parse(run("status --json").stdout),
    worker: (flags = "") => start(process.execPath, argsOf(`work --root in out --jobs 1 ${flags}`.trim()), cwd),
  };
}

function queueAt(url) {
  const connection = new Redis(url);
  const queue = new Queue("pdf", { connection });
  onTestFinished(() => queue.close().then(() => connection.disconnect()));
  return queue;
}

/** Its only page has forms within forms, each drawn nine times, and is never read to its end. */
function endless() {
  const resources = (level) => `/XObject << /F ${10 + level} 0 R >>`;
  const form = (_, i) =>
    stream("/F Do ".repeat(9), `/Subtype /Form /BBox [0 0 9 9] /Resources << ${resources(i + 1)} >>`);
  const objects = [...Array.from({ length: 30 }, form), stream("", "/Subtype /Form /BBox [0 0 9 9]")];
  return makePdf([{ content: "/F Do", resources: resources(0) }], { objects });
}

const filesIn = (folder) =>
  Object.fromEntries(
    readdirSync(folder, { recursive: true })
      .filter((name) => name.endsWith(".md") || name.endsWith(".tmp"))
      .map((name) => [name, readFileSync(join(folder, name), "utf8")]),
  );

test("of two workers one is killed in mid-job: every file is done, and each is what the CLI writes", async (context) => {
  const { cwd, at, url, run, status, worker } = await site(context);
  writeFileSync(at("in/long.pdf"), makePdf(Array.from({ length: 150 }, (_, i) => prose(i + 1, 30))));
  for (const name of ["lecture", "letter", "paper"]) copyFileSync(fixture(name), at(`in/sub/${name}.pdf`));
  const queue = queueAt(url);

  const workers = [worker("--lease 3"), worker("--lease 3")];
  await until(async () => (await queue.getWorkersCount()) === 2);
  await queue.pause();
  expect(run("enqueue markdown in --output-dir out")).toMatchObject({ status: 0, stdout: "4 queued\n" });
  await queue.resume();
  const job = await until(async () => (await queue.getActive()).find(({ data }) => data.input.endsWith("long.pdf")));
  const victim = workers.find(({ child }) => job.processedBy.endsWith(`-${child.pid}`));
  victim.child.kill("SIGKILL");
  await victim.ended;
  expect(existsSync(at("out/long.md"))).toBe(false);

  await until(async () => (await queue.getCompletedCount()) === 4);
  expect(status()).toMatchObject({ counts: { waiting: 0, active: 0, done: 4, failed: 0 }, workers: 1 });
  const survivor = workers.find((each) => each !== victim);
  survivor.child.kill("SIGTERM");
  expect(await survivor.ended).toBe(0);
  expect(survivor.log).toContain("long.md: created");
  pdf(["markdown", "in", "--output-dir", "expected"], { cwd });
  expect(Object.keys(filesIn(at("out")))).toHaveLength(4);
  expect(filesIn(at("out"))).toEqual(filesIn(at("expected")));
});

test("a job keeps its --math, which plain text does not take", async (context) => {
  const { at, run, worker } = await site(context);
  copyFileSync(fixture("maths"), at("in/maths.pdf"));
  expect(run("enqueue text in --output-dir out --math text").stderr).toContain("--math is for");
  for (const task of ["markdown", "transcribe"]) run(`enqueue ${task} in --output-dir out/${task} --math text`);
  expect(await worker("--until-empty").ended).toBe(0);
  for (const task of ["markdown", "transcribe"])
    expect(readFileSync(at(`out/${task}/maths.md`), "utf8")).toMatch(/^[^$]*√[^$]*$/);
});

test("a bad file is named, a second round does only what changed, and notes are kept", async (context) => {
  const { at, run, status, worker } = await site(context);
  const round = async (flags) => {
    run(`enqueue ${flags}`);
    const one = worker("--until-empty");
    expect(await one.ended).toBe(0);
    return [...one.log.matchAll(/(\w+)\.md: (\w+)/g)].map(([, name, outcome]) => `${name} ${outcome}`);
  };
  for (const name of ["a", "sub/b"]) writeFileSync(at(`in/${name}.pdf`), makePdf([text("First", 72, 300)]));
  writeFileSync(at("in/bad.pdf"), "no PDF");
  expect(await round("transcribe in --output-dir out")).toEqual(["a created", "b created"]);
  expect(run("status")).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(
      /^0 waiting, 0 active, 2 done, 1 failed; 0 workers\nfailed: .*bad.pdf is not a PDF.*\n$/,
    ),
  });

  writeFileSync(at("out/a.md"), readFileSync(at("out/a.md"), "utf8").replace("## Note\n", "$&Mine\n"));
  for (const name of ["a", "bad"]) writeFileSync(at(`in/${name}.pdf`), makePdf([text("First of all", 72, 300)]));
  expect(await round("transcribe in --output-dir out --force")).toEqual(["a replaced", "bad created", "b skipped"]);
  expect(status().counts).toEqual({ waiting: 0, active: 0, done: 3, failed: 0 });

  run("enqueue text in/sub --output-dir elsewhere");
  await round("markdown in --output-dir out --force");
  expect(
    status()
      .failures.map(({ error }) => error.code)
      .sort(),
  ).toEqual(["output_exists", "path_not_allowed"]);
  expect(readFileSync(at("out/a.md"), "utf8")).toMatch(/First of all.*Mine/s);
  expect(existsSync(at("elsewhere"))).toBe(false);
});

test("a worker waits for a server that went away; the other commands say so at once", async (context) => {
  const { at, url, run, server, startRedis, status, worker } = await site(context);
  writeFileSync(at("in/a.pdf"), makePdf([text("First", 72, 300)]));
  const refusal = (cause) => ({
    status: 1,
    stderr: expect.stringMatching(`^error: Redis at 127.0.0.1:\\d+ .*${cause}.*\n$`),
  });
  expect(run("status", url.replace("sesame", "barley"))).toMatchObject(refusal("WRONGPASS"));
  const patient = worker();
  await until(() => status().workers === 1);
  server.child.kill("SIGKILL");
  await until(() => patient.log.includes("is gone"));
  const lost = run("enqueue text in --output-dir out");
  expect(lost).toMatchObject(refusal("ECONNREFUSED"));
  expect(lost.stderr + patient.log).not.toContain("sesame");
  await startRedis();
  run("enqueue text in --output-dir out");
  await until(() => patient.log.includes("a.txt: created"));
  expect(readFileSync(at("out/a.txt"), "utf8")).toContain("First");
});

test("--max sets the limits, and following a refusal's advice gives the whole file", async (context) => {
  const { at, run, status } = await site(context);
  const work = (flags) => run(`work --root in out --jobs 1 --until-empty ${flags}`);
  writeFileSync(at("in/deep.pdf"), withNestedForms(9));
  writeFileSync(at("in/long.pdf"), makePdf([1, 2, 3].map((page) => prose(page, 3))));
  run("enqueue text in --output-dir out");
  const { stdout, stderr } = work("--max pages=2 --max depth=8");
  expect(stdout).toMatch(/warning: .*deep.pdf: page 2 .* a larger --max depth=N, and enqueue again with --force\n/);
  const message = `${at("in/long.pdf")} cannot be opened: it has more than 2 pages: start the workers with a larger --max pages=N, and enqueue again`;
  expect(stderr).toBe(`error: ${message}\n`);
  expect(status().failures).toMatchObject([{ error: { code: "too_many_pages", message } }]);

  run("enqueue text in --output-dir out --force");
  expect(work("--max pages=3").stdout).toMatch(/deep.txt: replaced\n.*long.txt: created/);
  expect(readFileSync(at("out/deep.txt"), "utf8")).toContain("Innermost");
  for (const wrong of ["--max page=5", "--max pages=0", "--max pages", "--page-timeout 0"])
    expect(work(wrong)).toMatchObject({ status: 2, stderr: expect.stringMatching(/^error: .*\n$/) });
});

test("a fault of the storage is tried twice more, and one of the PDF is not", async (context) => {
  const { at, url, run, status, worker } = await site(context);
  const queue = queueAt(url);
  for (const name of ["back", "gone", "sub/blocked"])
    writeFileSync(at(`in/${name}.pdf`), makePdf([text("First", 72, 300)]));
  writeFileSync(at("in/bad.pdf"), "no PDF");
  run("enqueue text in --output-dir out");
  renameSync(at("in/back.pdf"), at("back.pdf"));
  rmSync(at("in/gone.pdf"));
  mkdirSync(at("out"));
  writeFileSync(at("out/sub"), "a file in the folder's place");

  const only = worker("--until-empty");
  await until(() => only.log.includes("back.pdf"));
  renameSync(at("back.pdf"), at("in/back.pdf"));
  expect(await only.ended).toBe(0);
  expect(readFileSync(at("out/back.txt"), "utf8")).toContain("First");
  const failed = (await queue.getFailed()).map(({ data, attemptsMade }) => [data.input, attemptsMade]);
  expect(failed.sort()).toEqual([
    [at("in/bad.pdf"), 1],
    [at("in/gone.pdf"), 3],
    [at("in/sub/blocked.pdf"), 3],
  ]);
  const { counts, failures } = status();
  expect(counts).toEqual({ waiting: 0, active: 0, done: 1, failed: 3 });
  expect(failures.map(({ error }) => error.code).sort()).toEqual(["file_not_found", "not_a_pdf", "output_unwritable"]);
  expect(only.log.match(/(?<=gone.pdf.*; )trying again.*/g)).toEqual([
    "trying again (1 of 2)",
    "trying again (2 of 2)",
  ]);
});

test("a file that runs out of time is tried twice more, and then names --page-timeout", async (context) => {
  const { at, url, run, status, worker } = await site(context);
  const queue = queueAt(url);
  writeFileSync(at("in/a.pdf"), endless());
  run("enqueue text in --output-dir out");
  worker("--page-timeout 0.1");
  const [job] = await until(async () => {
    await queue.promoteJobs();
    return (await queue.getFailedCount()) > 0 && queue.getFailed();
  });
  expect(job.attemptsMade).toBe(3);
  expect(status().failures).toMatchObject([
    { error: { code: "timeout", message: expect.stringContaining("a larger --page-timeout") } },
  ]);
});

test("a file that loses three workers fails as worker_lost, until it is enqueued again", async (context) => {
  const { at, url, run, status, worker } = await site(context);
  const queue = queueAt(url);
  writeFileSync(at("in/a.pdf"), endless());
  run("enqueue text in --output-dir out");
  for (let lost = 0; lost < 3; lost++) {
    const { child, ended } = worker("--lease 2");
    await until(async () => (await queue.getActive()).some((job) => job?.processedBy?.endsWith(`-${child.pid}`)));
    child.kill("SIGKILL");
    await ended;
  }
  const last = worker("--lease 2 --until-empty");
  expect(await last.ended).toBe(0);
  const message = expect.stringMatching(/a.pdf was in hand each time a worker died: try it alone/);
  expect(status()).toMatchObject({ counts: { failed: 1 }, failures: [{ error: { code: "worker_lost", message } }] });
  expect(existsSync(at("out/a.txt"))).toBe(false);
  expect(last.log).toEqual(message);

  writeFileSync(at("in/a.pdf"), makePdf([text("First", 72, 300)]));
  run("enqueue text in --output-dir out");
  expect(await worker("--until-empty").ended).toBe(0);
  expect(status().counts).toEqual({ waiting: 0, active: 0, done: 1, failed: 0 });
});

test("installing the CLI installs nothing of the queue", () => {
  for (const folder of [".", "apps/cli"])
    expect(readFileSync(join(root, folder, "package.json"), "utf8")).not.toMatch(/bullmq|redis|@pdf\/worker/);
});
