import { execSync } from "node:child_process";
import { copyFileSync, readdirSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, test } from "vitest";
import { prose, withOutline } from "../../../../test/long-pdf.ts";
import { cli, corpus, fixture, pdf, scratch } from "../../../../test/support.ts";

const inShell = (command, cwd) =>
  execSync(`pdf() { "${process.execPath}" "${cli}" "$@"; }; ${command}`, { cwd, encoding: "utf8", stdio: "pipe" });

test("the commands that probe and read print can be pasted, whatever the file's name", () => {
  const cwd = scratch();
  const name = "-it's $HOME --> `a`.pdf";
  copyFileSync(fixture("paper"), join(cwd, name));
  const whole = inShell(/^next: (.*)/m.exec(pdf(["probe", "--", name], { cwd }).stdout)[1], cwd);
  const first = pdf(["read", "--max-tokens", `${Math.round(whole.length / 4)}`, "--", name], { cwd }).stdout;
  const [, body, command] = /^(.*)\n<!-- Left out: .*? To go on: (.*?) -->\n$/s.exec(first);
  expect(command).not.toContain("-->");
  const rest = inShell(command, cwd).replace(/^<!-- page \d+, continued -->\n\n/, "");
  expect(`${body}\n${rest}`).toBe(whole);
});

test("probe stays under 1,000 tokens with a huge outline, unless asked for all of it", () => {
  const path = join(scratch(), "book.pdf");
  const marks = Array.from({ length: 400 }, (_, i) => ({
    title: `\x1b[2J "Entry" ${i} ${"long ".repeat(40)}`,
    page: 1 + (i >> 2),
  }));
  writeFileSync(
    path,
    withOutline(
      Array.from({ length: 100 }, (_, i) => prose(i, 2)),
      marks,
    ),
  );
  for (const flags of [[], ["--json"]]) expect(pdf(["probe", path, ...flags]).stdout.length).toBeLessThan(3000);
  const { stdout } = pdf(["probe", path, "--outline"]);
  expect(stdout.match(/Entry/g)).toHaveLength(400);
  expect(stdout).not.toContain("\x1b");
});

test("probe gets the kind of the corpus's decks, manuals and scans right", (context) => {
  const everyday = corpus(context, "everyday");
  const scans = readdirSync(everyday).flatMap((name) => (name.startsWith("scan-") ? join(everyday, name) : []));
  const sets = { slides: [corpus(context, "slides/pdfs")], "text-dense": [corpus(context, "long")], scanned: scans };
  for (const [kind, inputs] of Object.entries(sets)) {
    const { files } = JSON.parse(pdf(["probe", ...inputs, "--json"]).stdout);
    expect(files.length).toBeGreaterThan(1);
    expect(files.filter((file) => file.kind !== kind).map((file) => [basename(file.input), file.kind])).toEqual([]);
  }
});

test("chunk writes beside the PDF, and names the index", () => {
  const cwd = scratch();
  copyFileSync(fixture("paper"), join(cwd, "a.pdf"));
  expect(pdf(["chunk", "a.pdf", "--chunk-size", "3"], { cwd }).stdout).toMatch(/^a-chunks.index\.json: 2 chunks/);
  expect(readdirSync(join(cwd, "a-chunks"))).toEqual(["chunk_001.txt", "chunk_002.txt", "index.json"]);
  expect(pdf(["chunk", "a.pdf", "--chunk-size", "3", "--max-tokens", "500"], { cwd }).status).toBe(2);
});

test("search gives page and section, which read takes", () => {
  const { stdout } = pdf(["search", fixture("paper"), "geometric growth", "--limit", "1"]);
  expect(stdout).toMatch(/--offset 1 gives the next/);
  const section = /^page \d, (.*)/m.exec(stdout)[1];
  const [file] = JSON.parse(pdf(["read", fixture("paper"), "--section", section, "--json"]).stdout).files;
  expect(file.text).toMatch(/^<!-- page .*\n\n#+ 2\.2 Geometric growth\n/);
  expect(pdf(["search", fixture("paper")]).status).toBe(2);
});
