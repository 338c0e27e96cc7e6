// What each fixture becomes, so that a change of the layout analysis shows as a diff. `npm run record-golden` rewrites it.
import { readdirSync } from "node:fs";
import { join, parse } from "node:path";
import { expect, test } from "vitest";
import { fixture, pdf, root } from "./support.ts";

const namesIn = (folder: string, extension: string): string[] =>
  readdirSync(join(root, folder))
    .filter((file) => file.endsWith(extension))
    .map((file) => parse(file).name)
    .sort();

const FIXTURES = namesIn("fixtures", ".pdf");

test.for(FIXTURES)("%s.pdf gives its golden Markdown", async (name) => {
  const { status, stdout, stderr } = pdf(["markdown", fixture(name), "--page-markers"]);
  expect(status, stderr).toBe(0);
  await expect(stdout).toMatchFileSnapshot(join(root, "fixtures/golden", `${name}.md`));
});

test("no golden file has outlived its PDF", () => {
  expect(namesIn("fixtures/golden", ".md").filter((name) => !FIXTURES.includes(name))).toEqual([]);
});
