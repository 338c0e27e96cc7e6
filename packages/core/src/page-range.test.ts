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

test("any list of spans gives just the pages that it covers, each once and in order", () => {
  const page = fc.integer({ min: 1, max: 12 });
  const span = fc.tuple(page, page).map((ends) => ends.sort((a, b) => a - b));
  fc.assert(
    fc.property(fc.array(span, { minLength: 1 }), fc.constantFrom(",", ", ", " "), (spans, comma) => {
      const written = spans.map(([from, to]) =>
        from === to ? from : `${from}-${to === 12 && comma !== " " ? "" : to}`,
      );
      const all = Array.from({ length: 12 }, (_, i) => i + 1);
      expect(parsePageRange(written.join(comma), 12)).toEqual(
        all.filter((each) => spans.some(([from, to]) => from <= each && each <= to)),
      );
    }),
    { seed: 1 },
  );
});

test("whatever is typed gives pages of the document, or its own error", () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(..."0112399--,, .e+x–５\n") }), (range) => {
      let pages: number[];
      try {
        pages = parsePageRange(range, 20);
      } catch (error) {
        return error.code === "invalid_page_range" && !error.message.includes("\n");
      }
      return (
        pages.length > 0 && pages.every((page, i) => Number.isInteger(page) && page > (pages[i - 1] ?? 0) && page <= 20)
      );
    }),
    { seed: 1, numRuns: 2000 },
  );
});
