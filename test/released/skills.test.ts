import { cpSync, rmSync } from "node:fs";
import { expect, test } from "vitest";
import { stored } from "./stored.ts";

test("a released receipt tells an old skill from an edited one", () => {
  const { at, run } = stored("skills");
  // A skill that equals today's needs no receipt. Under the other's name, each differs from today's.
  cpSync(at("pdf-transcribe"), at("swapped/pdf"), { recursive: true });
  cpSync(at("pdf"), at("swapped/pdf-transcribe"), { recursive: true });
  rmSync(at("swapped/pdf-transcribe/.installed.json"));
  const outcomes = run("skills install --dir swapped").map(({ input, outcome, error }) => [
    input,
    outcome ?? error.code,
  ]);
  expect(Object.fromEntries(outcomes)).toMatchObject({ pdf: "replaced", "pdf-transcribe": "skill_edited" });
});
