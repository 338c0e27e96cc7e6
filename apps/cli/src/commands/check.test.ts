import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { fixture, pdf, scratch } from "../../../../test/support.ts";

function transcribed(...flags) {
  const cwd = scratch();
  copyFileSync(fixture("lecture"), join(cwd, "Lecture.pdf"));
  const { stdout } = pdf(["transcribe", "Lecture.pdf", ...flags], { cwd });
  return { cwd, stdout, markdown: readFileSync(join(cwd, "Lecture.md"), "utf8") };
}

test("transcribing ends with the check, and a fault fails with its place", () => {
  const { cwd, stdout, markdown } = transcribed();
  expect(stdout).toMatch(/; checked: no faults; /);
  expect(pdf(["check", "."], { cwd })).toMatchObject({
    status: 0,
    stdout: "Lecture.md: no faults, checked against Lecture.pdf\n",
  });

  writeFileSync(join(cwd, "Lecture.md"), markdown.replace("Lecture 4", "Lecture 4\nBeep \u001b[2J"));
  const { status, stdout: report } = pdf(["check", "Lecture.md"], { cwd });
  expect(status).toBe(1);
  expect(report).toMatch(/^Lecture.md:8: fault: page 1: not on the page: "Beep \ufffd\[2J"\nLecture.md: 1 fault, /);
  expect(JSON.parse(pdf(["check", "Lecture.md", "--json"], { cwd }).stdout).files).toMatchObject([
    { ok: true, passed: false, pdf: "Lecture.pdf", findings: [{ rule: "invented-text", line: 8, pages: [1] }] },
  ]);
});

test("a part of the pages passes only with --pages, also from standard input in UTF-16", () => {
  const { cwd, markdown } = transcribed("--pages", "7-8");
  expect(pdf(["check", "Lecture.md"], { cwd }).stdout).toContain("fault: no block holds pages 9-14");
  const input = Buffer.from(`\ufeff${markdown.replaceAll("\n", "\r\n")}`, "utf16le");
  expect(pdf(["check", "-", "--pdf", "Lecture.pdf", "--pages", "7-8"], { cwd, input }).status).toBe(0);
});

test("without a PDF it says that only the format was checked, and a missing file is an error", () => {
  const cwd = scratch();
  writeFileSync(join(cwd, "notes.md"), "# PAGE_1:\n## Title\nA\n## Content\n## Note\nMine\n\n---\n");
  const { status, stdout, stderr } = pdf(["check", "notes.md"], { cwd });
  expect(status).toBe(0);
  expect(stdout).toMatch(/^notes.md:6: doubt: the note is not empty/);
  expect(stderr).toContain("only the format was checked");
  expect(pdf(["check", "notes.md", "--no-pdf"], { cwd }).stderr).toBe("");
  expect(pdf(["check", "notes.md", "--pdf", "gone.pdf"], { cwd })).toMatchObject({
    status: 1,
    stderr: "error: gone.pdf does not exist: check the path\n",
  });
  expect(pdf(["check", "gone.md"], { cwd }).stderr).toMatch(/^error: gone.md does not exist/);
});
