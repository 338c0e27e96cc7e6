import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { chmodSync, copyFileSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { text as textOf } from "node:stream/consumers";
import { describe, expect, test } from "vitest";
import { prose } from "./long-pdf.ts";
import { makePdf, text } from "./make-pdf.ts";
import { cli, fixture, program, root, scratch } from "./support.ts";

/** Its first page gives a file that fits under `FULL_DISK`, and its second does not. */
const DOCUMENT = makePdf([text("Short", 50, 300), prose(2, 25, 700)], { size: [612, 792] });

const inShell = (line) => ["sh", "-c", line, "sh"];
const FULL_DISK = inShell('ulimit -f 1; exec "$@"');
/** Root may write anywhere until it gives up that right. */
const UNPRIVILEGED =
  process.getuid() === 0 ? ["setpriv", "--bounding-set=-dac_override", "--inh-caps=-dac_override"] : [];

/** `write` is the file in which a signal strikes: where there are several, not the first. */
const COMMANDS = [
  { line: "transcribe a.pdf" },
  { line: "markdown a.pdf --output-dir out/deep" },
  { line: "markdown pictures.pdf --pages 2-3 --figures --output-dir out", write: 2 },
  { line: "render a.pdf --output-dir out --dpi 30", write: 2 },
  { line: "chunk a.pdf --chunk-size 1", write: 2 },
  { line: "stamp a.pdf" },
  { line: "merge a.pdf form.pdf -o out.pdf" },
  { line: "split a.pdf", write: 2 },
  { line: "form form.pdf --flatten -o out.pdf" },
  { line: "ocr a.pdf -o out.pdf" },
  { line: "create text.md -o out.pdf" },
];

/** These would start a second thread, which costs more than all their work here. */
const READS_PAGES = /^(transcribe|markdown|render|chunk|ocr|batch) /;

function desk() {
  const cwd = scratch();
  writeFileSync(join(cwd, "a.pdf"), DOCUMENT);
  writeFileSync(join(cwd, "text.md"), "# Title\n\nText.\n");
  copyFileSync(fixture("form"), join(cwd, "form.pdf"));
  copyFileSync(fixture("illustrated"), join(cwd, "pictures.pdf"));
  const start = (line, { under = [], signal, write = 1 } = {}) => {
    const node = [process.execPath, ...(signal ? ["--import", join(root, "test/faults-signal.mjs")] : [])];
    const [command, ...args] = [
      ...under,
      ...node,
      cli,
      ...line.split(" "),
      ...(READS_PAGES.test(line) ? ["--jobs", "1"] : []),
    ];
    const env = { ...process.env, SIGNAL: signal, AT_WRITE: `${write}` };
    return spawn(command, args, { cwd, env });
  };
  const files = () =>
    Object.fromEntries(
      readdirSync(cwd, { recursive: true }).map((name) => [
        name,
        statSync(join(cwd, name)).isFile()
          ? createHash("sha1")
              .update(readFileSync(join(cwd, name)))
              .digest("hex")
          : "folder",
      ]),
    );
  return { cwd, start, files, before: files(), run: (line, options) => ended(start(line, options)) };
}

async function ended(child) {
  const [stdout, stderr, [status, signal]] = await Promise.all([
    textOf(child.stdout),
    textOf(child.stderr),
    once(child, "close"),
  ]);
  return { status, signal, stdout, stderr };
}

const refusal = (cause) => ({
  status: 1,
  stderr: expect.stringMatching(`^error: \\S+ cannot be written: .*${cause}.*\n$`),
});
const INTERRUPTED = { status: 130, stderr: expect.stringMatching(/^error: interrupted: \d of 1 files done\n$/) };

async function expectNoRoomToChangeNothing({ cwd, run, files }, line) {
  const before = files();
  expect(await run(line, { under: FULL_DISK })).toMatchObject(refusal("file size limit"));
  expect(files()).toEqual(before);
  const folders = [".", ...Object.keys(before).filter((name) => before[name] === "folder")];
  for (const folder of folders) chmodSync(join(cwd, folder), 0o555);
  const readOnly = await run(line, { under: UNPRIVILEGED });
  for (const folder of folders) chmodSync(join(cwd, folder), 0o755);
  expect(readOnly).toMatchObject(refusal("permission denied"));
  expect(files()).toEqual(before);
}

describe.for(COMMANDS)("pdf $line", ({ line, write }) => {
  test("changes nothing on a full disk or in a read-only folder", () => expectNoRoomToChangeNothing(desk(), line));

  test("leaves all or nothing after Ctrl-C or a kill in mid-write, and two runs at once finish the work", async () => {
    const { run, files, before } = desk();
    expect((await run(line, { signal: "SIGKILL", write })).signal).toBe("SIGKILL");
    const shown = Object.entries(files()).filter(([name, hash]) => !name.endsWith(".tmp") && hash !== "folder");
    expect(Object.fromEntries(shown)).toEqual(before);

    const both = await Promise.all([run(line), run(line)]);
    for (const { status, stderr } of both.filter(({ status }) => status !== 0))
      expect([status, stderr]).toEqual([1, expect.stringMatching(/^error: a.pdf was changed by another program/)]);
    const done = files();
    expect(done).not.toEqual(before);
    expect(Object.values(done)).toEqual(expect.arrayContaining(Object.values(before)));

    const other = desk();
    expect(await other.run(line, { signal: "SIGINT", write })).toMatchObject(INTERRUPTED);
    expect([before, done]).toContainEqual(other.files());
    expect(Object.keys(done).filter((name) => name.endsWith(".tmp"))).toEqual([]);
  });
});

test("a failed --force leaves the old set of files whole", async () => {
  const place = desk();
  await place.run("chunk a.pdf");
  await expectNoRoomToChangeNothing(place, "chunk a.pdf --chunk-size 1 --force");
});

test("a working folder that cannot be filled, or even marked, is taken away", async () => {
  const place = desk();
  await expectNoRoomToChangeNothing(place, "render a.pdf --pages 1");
  expect(await place.run("render a.pdf", { under: inShell('ulimit -f 0; exec "$@"') })).toMatchObject(refusal("limit"));
  expect(await place.run("render a.pdf", { signal: "SIGINT" })).toMatchObject(INTERRUPTED);
  expect(place.files()).toEqual(place.before);
});

test("batch mode goes on after a fault at each step, and takes the same blocks only once", async () => {
  const { cwd, run, files, before } = desk();
  const survives = async (line) => {
    expect(await run(line, { under: FULL_DISK })).toMatchObject(refusal("file size limit"));
    expect(Object.keys(files()).filter((name) => name.endsWith(".tmp"))).toEqual([]);
    expect((await run(line, { signal: "SIGKILL" })).signal).toBe("SIGKILL");
  };
  chmodSync(cwd, 0o555);
  const readOnly = await run("batch next a.pdf", { under: UNPRIVILEGED });
  chmodSync(cwd, 0o755);
  expect(readOnly).toMatchObject(refusal("permission denied"));
  await survives("batch next a.pdf");
  expect(await run("batch next a.pdf", { signal: "SIGINT" })).toMatchObject(INTERRUPTED);
  const [{ draft, draftFile }] = JSON.parse((await run("batch next a.pdf --json")).stdout).files;
  const add = `batch add a.pdf --blocks ${draftFile}`;
  await survives(add);
  expect(await Promise.all([run(add), run(add)])).toMatchObject([{ status: 0 }, { status: 0 }]);
  await survives("batch finish a.pdf");
  expect(await run("batch finish a.pdf")).toMatchObject({ status: 0, stderr: "" });
  expect(readFileSync(join(cwd, "a.md"), "utf8")).toBe(draft);
  expect(files()).toEqual({ ...before, "a.md": expect.any(String) });
});

test("of two runs that number one file differently, one wins, and the original is kept", async (context) => {
  const { cwd, run, files, before } = desk();
  const both = await Promise.all(["left", "right"].map((word) => run(`stamp a.pdf --format ${word}{n}`)));
  expect(both.map(({ status }) => status)).toContain(0);
  expect(files()).toEqual({ ...before, "a.pdf": expect.any(String), "a_unnumbered.pdf": before["a.pdf"] });
  expect(program(context, "pdftotext")(join(cwd, "a.pdf"), "-")).toMatch(/left1.*left2|right1.*right2/s);
});

test.for(["markdown a.pdf", "merge a.pdf -o -"])("pdf %s says that standard output is full", async (line) => {
  expect(await desk().run(line, { under: inShell('exec "$@" > /dev/full') })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^error: standard output cannot be written: .*no space.*\n$/),
  });
});

test.for(["markdown - -o a.md", "merge a.pdf - -o out.pdf"])(
  "Ctrl-C ends pdf %s while it waits for input",
  async (line) => {
    const { start, files, before } = desk();
    const child = start(line);
    // More than a pipe holds, so the command is reading by the time it is taken.
    await new Promise((taken) => child.stdin.write(Buffer.alloc(2 ** 22), taken));
    child.kill("SIGINT");
    expect(await ended(child)).toMatchObject(INTERRUPTED);
    expect(files()).toEqual(before);
  },
);
