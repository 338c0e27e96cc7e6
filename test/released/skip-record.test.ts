import { readdirSync } from "node:fs";
import { basename } from "node:path";
import { expect, test, vi } from "vitest";
import { checkFreshness } from "../../packages/workdir-guard/src/freshness.ts";
import { stored } from "./stored.ts";

/** By name, the inode and times that a file had when the record was made. No copy can be given those. */
const originals = vi.hoisted(() => new Map());

vi.mock("node:fs/promises", async (importOriginal) => {
  const fs = await importOriginal();
  const stat = async (path, options) => Object.assign(await fs.stat(path, options), originals.get(basename(path)));
  return { ...fs, stat };
});

test("a released skip record holds for the files and the settings that it was made of", async () => {
  const { at, read } = stored("skip");
  const isUpToDate = async (version) => {
    const settings = [version, "text", ".txt", [["ocr", "auto"]]];
    return (await checkFreshness({ inputs: [at("form.pdf")], settings, output: at("form.txt") })).upToDate;
  };
  expect(await isUpToDate("0.0.0")).toBe(false);
  const stats = JSON.parse(read("stats.json"), (_, value) => (typeof value === "string" ? BigInt(value) : value));
  for (const [name, each] of Object.entries(stats)) originals.set(name, each);
  expect([await isUpToDate("0.0.0"), await isUpToDate("0.0.1")]).toEqual([true, false]);
});

test("once it no longer holds, the work is done again and a new record takes its place", () => {
  const { at, run } = stored("skip");
  const records = readdirSync(at(".pdf-done"));
  const convert = () => run("text form.pdf -o form.txt --skip-unchanged --force")[0];
  expect(convert()).toMatchObject({ ok: true, pageCount: 1 });
  expect(convert()).toMatchObject({ outcome: "skipped" });
  expect(readdirSync(at(".pdf-done"))).toEqual(records);
});
