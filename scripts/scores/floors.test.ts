import { expect, test } from "vitest";
import { judgeScores } from "./floors.ts";

test("a score holds at its floor and above it, and fails under it", () => {
  const floors = { overall: 0.9, nid: 0.9, teds: 0.9 };
  expect(judgeScores("pages", { overall: 0.95, nid: 0.9, teds: 0.8999, mhs: 0 }, floors)).toEqual([
    { holds: true, line: "pages overall: 0.95000, floor 0.9" },
    { holds: true, line: "pages nid: 0.90000, floor 0.9" },
    { holds: false, line: "pages teds: 0.89990, UNDER its floor of 0.9" },
  ]);
});

test("a measure that the scorer does not give fails", () => {
  const verdicts = judgeScores("slides", { builds: null }, { builds: 0, titles: 0 });
  expect(verdicts.map(({ holds }) => holds)).toEqual([false, false]);
});
