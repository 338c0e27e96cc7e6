import { expect, test } from "vitest";
import { breakdown, f1Of } from "./scores.ts";

test("F1 comes from the mean precision and recall, in all, by producer and by kind", () => {
  const documents = [
    { name: "0001-latex-partly-ruled", precision: 1, recall: 0.5 },
    { name: "0002-latex-form", precision: 0.5, recall: 1 },
    { name: "0003-chromium-form", precision: 0, recall: 0 },
  ];
  expect(breakdown(documents, (group) => f1Of(group).toFixed(2)).map((line) => line.replace(/ +/g, " "))).toEqual([
    "all 3 0.50",
    "chromium 1 0.00",
    "latex 2 0.75",
    "form 2 0.33",
    "partly-ruled 1 0.67",
  ]);
});
