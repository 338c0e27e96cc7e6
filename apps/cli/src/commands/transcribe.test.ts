import { spawn } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseTranscript } from "@pdf/transcribe-format";
import { describe, expect, test } from "vitest";
import { cli, fixture, pdf, program, scratch } from "../../../../test/support.ts";

function folderWith(files) {
  const cwd = scratch();
  for (const [name, source] of Object.entries(files)) {
    mkdirSync(join(cwd, name, ".."), { recursive: true });
    copyFileSync(fixture(source), join(cwd, name));
  }
  return {
    cwd,
    run: (...args) => pdf(["transcribe", ...args], { cwd }),
    read: (name) => readFileSync(join(cwd, name), "utf8"),
    write: (name, content) => writeFileSync(join(cwd, name), content),
  };
}

const withNote = (markdown, header, note) =>
  markdown.replace(new RegExp(`(# ${header}:.*?## Note\n)`, "s"), `$1${note}\n`);

test("writes beside the PDF, whatever its name, and can be run twice", () => {
  const { run, read } = folderWith({ "第 1 讲.PDF": "lecture" });
  expect(run("第 1 讲.PDF")).toMatchObject({
    status: 0,
    stdout: "第 1 讲.md: 14 pages in 11 blocks; checked: no faults; 1 figure is not in its words: pass --figures\n",
  });
  expect(parseTranscript(read("第 1 讲.md"))).toHaveLength(11);
  expect(run("第 1 讲.PDF", "--quiet")).toMatchObject({ status: 0, stdout: "", stderr: "" });
});

test("reads standard input, and writes standard output", () => {
  const { stdout } = pdf(["transcribe", "-", "--pages", "14", "--drop-furniture"], {
    input: readFileSync(fixture("lecture")),
  });
  expect(stdout).toBe(
    "# PAGE_14:\n## Title\nNo_Title\n## Content\nQuestions?\n\n[IMAGE] Bottom-right, small: a picture, mostly white with dark blue and blue.\n## Note\n\n---\n",
  );
});

test("is quiet about a closed pipe", async () => {
  const child = spawn(process.execPath, [cli, "transcribe", fixture("paper"), "-o", "-"]);
  child.stdout.destroy();
  const errors = child.stderr.toArray();
  expect([(await once(child, "close"))[0], await errors]).toEqual([0, []]);
});

describe("an existing transcript", () => {
  test("needs --force, which carries notes to the block of the same page", () => {
    const { run, read, write, cwd } = folderWith({ "a.pdf": "lecture" });
    run("a.pdf", "--no-merge");
    const edited = withNote(withNote(read("a.md"), "PAGE_3", "Ask about this"), "PAGE_4", "And this");
    write("a.md", Buffer.from(`\ufeff${edited.replaceAll("\n", "\r\n")}`, "utf16le"));
    const before = read("a.md");
    expect(run("a.pdf")).toMatchObject({
      status: 1,
      stderr: "error: a.md already exists: pass --force to replace it\n",
    });
    expect(read("a.md")).toBe(before);
    expect(run("a.pdf", "--force").stdout).toContain("1 note kept");
    expect(parseTranscript(read("a.md"))[1]).toMatchObject({
      firstPage: 2,
      lastPage: 4,
      note: "Ask about this\n\nAnd this",
    });
    expect(run("a.pdf").stdout).toContain("already up to date");
    expect(readdirSync(cwd)).toEqual(["a.md", "a.pdf"]);
  });

  test("is backed up when a note has no place, and no backup is replaced", () => {
    const { run, read, write } = folderWith({ "a.pdf": "lecture" });
    run("a.pdf");
    const edited = withNote(read("a.md"), "PAGE_9", "Precious");
    write("a.md", edited);
    write("a.md.bak", "an older backup");
    expect(run("a.pdf", "--pages", "1", "--force").stderr).toContain("a.md.2.bak");
    expect([read("a.md.bak"), read("a.md.2.bak")]).toEqual(["an older backup", edited]);
  });
});

describe("bad input", () => {
  const lecture = readFileSync(fixture("lecture"));
  test.for([
    ["missing", undefined, "does not exist"],
    ["empty", "", "is empty"],
    ["text", "Dear reader", "is not a PDF"],
    ["a web page", "\n<!DOCTYPE html><title>Sign in</title>", "is an HTML page"],
    ["truncated", lecture.subarray(0, lecture.length / 2), "is truncated"],
    ["hollow", "%PDF-1.4\nnothing\n%%EOF\n", "is damaged"],
  ])("%s: one line, exit 1, no file", ([, content, cause]) => {
    const { run, write, cwd } = folderWith({});
    if (content !== undefined) write("x.pdf", content);
    expect(run("x.pdf")).toMatchObject({
      status: 1,
      stdout: "",
      stderr: expect.stringMatching(new RegExp(`^error: x.pdf ${cause}[^\n]*\n$`)),
    });
    expect(readdirSync(cwd).filter((name) => name !== "x.pdf")).toEqual([]);
  });

  test("passwords", (context) => {
    const { run, cwd } = folderWith({});
    program(context, "qpdf")("--encrypt", "secret", "owner", "256", "--", fixture("form"), join(cwd, "x.pdf"));
    expect(run("x.pdf")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("needs a password: pass --password"),
    });
    expect(run("x.pdf", "--password", "guess")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("does not open with that password"),
    });
    expect(pdf(["transcribe", "x.pdf"], { cwd, env: { PDF_PASSWORD: "secret" } }).status).toBe(0);
  });

  test("pages that are not there, an unwritable folder, and the input as output", () => {
    const { run, cwd } = folderWith({ "a.pdf": "form" });
    expect(run("a.pdf", "--pages", "3")).toMatchObject({
      status: 1,
      stderr: "error: a.pdf: there is no page 3: the document has 1 page\n",
    });
    expect(run("a.pdf", "--output-dir", "a.pdf/out")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("cannot be written"),
    });
    expect(run("a.pdf", "-o", "./a.pdf", "--force")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("is the input itself"),
    });
    expect(readFileSync(join(cwd, "a.pdf"))).toEqual(readFileSync(fixture("form")));
  });

  test("a name cannot steer the terminal", () => {
    expect(pdf(["transcribe", "\u001b[2Jx\n.pdf"]).stderr).toBe(
      "error: \ufffd[2Jx .pdf does not exist: check the path\n",
    );
  });
});

test("a folder is mirrored, and a bad file or a clash of names does not stop the rest", () => {
  const { run, write, read } = folderWith({ "in/a.pdf": "form", "in/week 2/b.pdf": "impress", "other/a.pdf": "paper" });
  write("in/bad.pdf", "");
  const { status, stdout } = run("in", "other/a.pdf", "--output-dir", "out", "--json");
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({
    version: 1,
    files: [
      { input: "in/a.pdf", ok: true, output: "out/a.md", pageCount: 1 },
      { ok: false, error: { code: "empty_file" } },
      { ok: true, output: "out/week 2/b.md", warnings: [{ code: "hidden_text", pages: [7] }] },
      { ok: false, error: { code: "output_conflict" } },
    ],
  });
  expect(read("out/a.md")).toContain("Room booking");
});

test.for([
  [[]],
  [["transcribe"]],
  [["transcribe", "a", "--jobs", "0"]],
  [["transcribe", "a", "b", "-o", "c"]],
  [["transcribe", "a", "--what"]],
])("wrong usage %j exits 2", ([args]) => {
  expect(pdf(args)).toMatchObject({ status: 2, stdout: "" });
});
