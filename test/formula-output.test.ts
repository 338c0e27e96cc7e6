import { copyFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { workspace } from "./agent-tools.ts";
import { fixture, pdf, scratch } from "./support.ts";

const ROOT = /\$\\sqrt\{x ?\+ ?1\}\$/;
const TYPED_ROOT = /^[^$]*√\(x ?\+ ?1\)[^$]*$/;

function run(line: string, file?: string): string {
  const cwd = scratch();
  for (const name of ["maths", "logic"]) copyFileSync(fixture(name), join(cwd, `${name}.pdf`));
  const { status, stdout, stderr } = pdf(line.split(" "), { cwd });
  expect(status, stderr).toBe(0);
  return file ? readFileSync(join(cwd, file), "utf8") : stdout;
}

describe.each([
  ["markdown maths.pdf", undefined],
  ["read maths.pdf", undefined],
  ["chunk maths.pdf", "maths-chunks/chunk_001.txt"],
  ["transcribe maths.pdf", "maths.md"],
  ["batch next maths.pdf", undefined],
])("pdf %s", (line, file) => {
  test("writes LaTeX", () => {
    const text = run(line, file);
    expect(text).toMatch(ROOT);
    expect(text).toMatch(/^\$\$\nA = \\begin\{pmatrix\} ?1 & 2 \\\\\n3 & 4 ?\\end\{pmatrix\}\n\$\$$/m);
  });

  test("writes the typed form with --math text", () => {
    expect(run(`${line} --math text`, file)).toMatch(TYPED_ROOT);
  });
});

test.each(["text maths.pdf", "search maths.pdf ratio"])("pdf %s keeps the typed form", (line) => {
  expect(run(line)).toMatch(TYPED_ROOT);
});

test("a slide's formulas are read, and no warning doubts them", () => {
  const [file] = JSON.parse(run("markdown logic.pdf --json")).files;
  const { text, latex } = file.blocks.find(({ text }) => text.includes("De Morgan"));
  expect(latex).toMatch(/^By De Morgan, \$\\overline\{A \\cup B\}.*\$a \\notin B\$/);
  expect(text).toContain("a ∉ B");
  expect(file.warnings).toEqual([]);
});

test("the first batch settles --math for those that follow", () => {
  const cwd = scratch();
  copyFileSync(fixture("maths"), join(cwd, "maths.pdf"));
  pdf(["batch", "next", "maths.pdf", "--math", "text"], { cwd });
  expect(pdf(["batch", "next", "maths.pdf"], { cwd }).stdout).toMatch(TYPED_ROOT);
});

test("the command that goes on reading repeats --math", () => {
  const { stdout } = pdf(["read", fixture("paper"), "--max-tokens", "300", "--math", "text"]);
  expect(stdout).toMatch(/To go on: pdf read .* --math text -->/);
});

test.each([
  ["pdf_read", {}, undefined],
  ["pdf_transcribe", {}, "maths.md"],
  ["pdf_edit", { action: "chunk" }, "maths-chunks/chunk_001.txt"],
])("%s writes LaTeX, or the typed form", async (tool, input, file) => {
  const written = async (math?: string) => {
    const { folder, call } = workspace();
    copyFileSync(fixture("maths"), join(folder, "maths.pdf"));
    const { text } = await call(tool, { pdf: "maths.pdf", ...input, math });
    return file ? readFileSync(join(folder, file), "utf8") : text;
  };
  expect(await written()).toMatch(ROOT);
  expect(await written("text")).toMatch(TYPED_ROOT);
});
