import { expect, test } from "vitest";
import { range } from "../model.ts";
import { chartSheetOf } from "./produce.ts";
import { scoreSheet } from "./score.ts";

const sheet = range(100)
  .map(chartSheetOf)
  .find(
    ({ charts: [chart, other] }) =>
      chart.kind === "grouped" && chart.series.length === 2 && chart.look.legend !== "none" && !other,
  );
const [{ categories, series, axis }] = sheet.charts;
const names = series.map(({ name }) => name);

function score(heads, shift = 0) {
  const rows = categories.map((category, i) => [
    category,
    ...series.map(({ values }) => values[i] + shift * (axis.max - axis.min)),
  ]);
  const table = [["Category", ...heads], ["---"], ...rows].map((row) => `| ${row.join(" | ")} |`);
  return scoreSheet(sheet, `${table.join("\n")}\n\n[DESCRIPTION] A grouped bar chart.`)[0];
}

test("any 60 seeds in a row cover each producer with each kind", () => {
  expect(new Set(range(60).map((step) => chartSheetOf(7 + step).name.slice(5))).size).toBe(60);
});

test("a value is right within 1% of its axis, under its own name", () => {
  expect(score(names, 0.009)).toMatchObject({ read: true, given: 2 * categories.length, wrong: [] });
  expect(score(names, 0.011).wrong).toHaveLength(2 * categories.length);
  expect(score(names.toReversed()).wrong).not.toEqual([]);
});

test("a chart is not read without its values, or without the names that it shows", () => {
  expect(score(["Series 1", "Series 2"]).read).toBe(false);
  expect(scoreSheet(sheet, "[IMAGE] A bar chart. Its data were not read.")).toMatchObject([{ read: false, given: 0 }]);
});
