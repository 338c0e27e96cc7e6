import * as fc from "fast-check";
import { expect, test } from "vitest";
import { formatPageRange, parsePageRange } from "./page-range.ts";

test.for([
  ["1-5", [1, 2, 3, 4, 5]],
  ["1,3,7-9", [1, 3, 7, 8, 9]],
  ["8-", [8, 9, 10]],
  ["-2", [1, 2]],
  ["9, 2 ,2,1 - 3,", [1, 2, 3, 9]],
  ["2–3，５、7", [2, 3, 5, 7]],
  ["1 4", [1, 4]],
])("reads %s", ([range, pages]) => {
  expect(parsePageRange(range, 10)).toEqual(pages);
});

test.for(["", " , ", "-", "0", "11", "9-11", "11-", "5-3", "a", "1-2-3", "1.5", "1e1", "1-99999999999999999999"])(
  "refuses %j and names the page count",
  (range) => {
    expect(() => parsePageRange(range, 10)).toThrow(
      expect.objectContaining({ code: "invalid_page_range", message: expect.stringContaining("10 pages") }),
    );
  },
);

test("reads back what it writes", () => {
  const pageSets = fc.uniqueArray(fc.integer({ min: 1, max: 30 }), { minLength: 1, maxLength: 25 });
  fc.assert(
    fc.property(pageSets, (pages) => {
      pages.sort((a, b) => a - b);
      expect(parsePageRange(formatPageRange(pages), 30)).toEqual(pages);
    }),
    { seed: 1 },
  );
  expect(formatPageRange([1, 3, 4, 7, 8, 9])).toBe("1,3-4,7-9");
});
