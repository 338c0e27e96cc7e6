import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { withContentBomb, withGiantPicture, withNestedBookmarks, withNestedForms } from "../../../../test/bombs.ts";
import { fixture, pdf, scratch } from "../../../../test/support.ts";

function saved(bytes: Uint8Array): string {
  const path = join(scratch(), "in.pdf");
  writeFileSync(path, bytes);
  return path;
}

test.each([
  ["megabytes", () => ["text", fixture("paper"), "--max", "megabytes=0.1"]],
  ["pages", () => ["markdown", fixture("paper"), "--max", "pages=1", "--max", "depth=9"]],
  ["objects", () => ["transcribe", fixture("paper"), "-o", "-", "--max", "objects=1"]],
  ["megapixels", () => ["render", saved(withGiantPicture(30_000)), "--pages", "2", "--output-dir", scratch()]],
  ["depth", () => ["text", saved(withNestedForms(9)), "--pages", "2", "--max", "depth=8"]],
])("a refusal for %s is one line that names the flag", (name, args) => {
  const { status, stderr } = pdf(args());
  expect(status).toBe(1);
  expect(stderr.trim().split("\n")).toEqual([expect.stringContaining(`pass a larger --max ${name}=N`)]);
});

test.each([
  ["stamp", "memory=80"],
  ["decrypt", "pages=1"],
  ["merge", "megabytes=0.001"],
])("%s writes nothing past the limit %s", (command, limit) => {
  const input = saved(withContentBomb(900));
  const { status, stderr } = pdf([command, input, "-o", `${input}.out`, "--max", limit]);
  expect([status, existsSync(`${input}.out`)]).toEqual([1, false]);
  expect(stderr).toContain(`--max ${limit.split("=")[0]}=N`);
});

test("merge refuses bookmarks that are too deep to walk", () => {
  const input = saved(withNestedBookmarks(20_000));
  expect(pdf(["merge", input, "-o", `${input}.out`]).stderr).toContain("--max depth=N");
});

test("standard input is refused as soon as it is too long", () => {
  const { stderr } = pdf(["text", "-", "--max", "megabytes=0.01"], { input: new Uint8Array(20_000) });
  expect(stderr).toContain("standard input is larger than 0.01 MB");
});

test("an outline that is too deep costs a warning, and no text", () => {
  const { status, stdout, stderr } = pdf(["markdown", saved(withNestedBookmarks(300))]);
  expect([status, stdout]).toEqual([0, expect.stringContaining("A good page")]);
  expect(stderr).toContain("--max depth=N");
});

test.each(["page=5", "pages=0", "pages"])("--max %s is wrong usage", (limit) => {
  expect(pdf(["text", fixture("paper"), "--max", limit]).status).toBe(2);
});
