import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { pdf, root, scratch } from "../../../../test/support.ts";

const skillIn = (folder: string, name = "pdf"): string => readFileSync(join(folder, name, "SKILL.md"), "utf8");
const SOURCE = join(root, "skills");

function install(dir: string, ...flags: string[]): { status: number | null; results: string[] } {
  const { status, stdout } = pdf(["skills", "install", "--dir", dir, "--json", ...flags]);
  return { status, results: JSON.parse(stdout).files.map(({ outcome, error }) => outcome ?? error.code) };
}

test("installs both skills in the home folder, and a second run changes nothing", () => {
  const home = scratch();
  const dir = join(home, ".agents/skills");
  const { status, stdout } = pdf(["skills", "install"], { env: { HOME: home, USERPROFILE: home } });
  expect([status, stdout]).toEqual([0, `${dir}/pdf/SKILL.md: installed\n${dir}/pdf-transcribe/SKILL.md: installed\n`]);
  for (const name of ["pdf", "pdf-transcribe"]) expect(skillIn(dir, name)).toBe(skillIn(SOURCE, name));
  writeFileSync(join(dir, "pdf/SKILL.md"), `\ufeff${skillIn(SOURCE).replaceAll("\n", "\r\n")}`);
  expect(install(dir)).toEqual({ status: 0, results: ["unchanged", "unchanged"] });
});

test("keeps an edited copy, unless it is forced", () => {
  const dir = scratch();
  install(dir);
  const edited = `${skillIn(SOURCE)}\nAlways use A4.\n`;
  writeFileSync(join(dir, "pdf/SKILL.md"), edited);
  expect(install(dir)).toEqual({ status: 1, results: ["skill_edited", "unchanged"] });
  expect(skillIn(dir)).toBe(edited);
  expect(install(dir, "--force")).toEqual({ status: 0, results: ["replaced", "unchanged"] });
  expect(skillIn(dir)).toBe(skillIn(SOURCE));
});

test("keeps another skill of the same name, but updates an older release's copy", () => {
  const dir = scratch();
  mkdirSync(join(dir, "pdf"));
  writeFileSync(join(dir, "pdf/SKILL.md"), "Older.\n");
  expect(install(dir)).toEqual({ status: 1, results: ["skill_edited", "created"] });
  const sha256 = createHash("sha256").update("Older.\n").digest("hex");
  writeFileSync(join(dir, "pdf/.installed.json"), JSON.stringify({ version: 1, sha256 }));
  expect(install(dir)).toEqual({ status: 0, results: ["replaced", "unchanged"] });
});

test("says so if the folder cannot be written", () => {
  const file = join(scratch(), "file");
  writeFileSync(file, "");
  expect(install(file)).toEqual({ status: 1, results: ["output_unwritable", "output_unwritable"] });
});
