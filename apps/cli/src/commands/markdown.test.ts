import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { fixture, pdf, scratch } from "../../../../test/support.ts";

test("prints Markdown, with page markers on request", () => {
  expect(pdf(["markdown", fixture("lecture"), "--pages", "13-", "--page-markers"])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(
      /^<!-- page 13 -->\n\n# Returning, step by step\n\n1\. Put .*\n\n<!-- page 14 -->\n\nQuestions\?\n$/s,
    ),
  });
});

test("--json gives typed blocks with page and box", () => {
  const [file] = JSON.parse(pdf(["markdown", fixture("paper"), "--pages", "3", "--json"]).stdout).files;
  expect(file.pages).toEqual([{ number: 3, width: expect.any(Number), height: expect.any(Number) }]);
  const heading = file.blocks.find(({ type }) => type === "heading");
  const table = file.blocks.find(({ type }) => type === "table");
  expect(heading).toMatchObject({ page: 3, text: "3 Comparison", level: 2 });
  expect(table.box.top).toBeGreaterThan(heading.box.bottom);
  expect(table.cells[4]).toMatchObject({ row: 1, column: 0, text: "Frugal" });
});

test("a paragraph that goes on in the next column has a box for each part", () => {
  const { blocks } = JSON.parse(pdf(["markdown", fixture("paper"), "--pages", "2", "--json"]).stdout).files[0];
  const [left, right] = blocks.find(({ text }) => text.includes("than its predecessor")).parts;
  expect(right.left).toBeGreaterThan(left.right);
});

test("writes a file for each input, and replaces none unasked", () => {
  const out = scratch();
  const run = (...flags) => pdf(["markdown", fixture("form"), fixture("paper"), "--output-dir", out, ...flags]);
  expect([run().status, run().status, run("--page-markers").status, run("--json").status]).toEqual([0, 0, 1, 0]);
  expect(readFileSync(join(out, "paper.md"), "utf8")).toMatch(/^# Efficient/);
  expect(JSON.parse(readFileSync(join(out, "form.json"), "utf8"))).toMatchObject({ version: 1, pageCount: 1 });
});

test("never replaces a transcript that has notes", () => {
  const path = join(scratch(), "form.md");
  const transcript = "# PAGE_1:\n## Title\nNo_Title\n## Content\n## Note\nMine\n\n---\n";
  writeFileSync(path, transcript);
  expect(pdf(["markdown", fixture("form"), "-o", path, "--force"])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("your notes"),
  });
  expect(readFileSync(path, "utf8")).toBe(transcript);
});

test("wrong usage has a code under --json", () => {
  expect(JSON.parse(pdf(["markdown", "a.pdf", "--json", "--bogus"]).stdout).error.code).toBe("usage");
});
