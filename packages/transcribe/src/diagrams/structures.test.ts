import { describe, expect, test } from "vitest";
import { corpus, fixture } from "../../../../test/support.ts";
import { transcribe } from "../index.ts";

const deck = transcribe(fixture("structures"), { ocr: "off", dropFurniture: true });
const page = async (number) => (await deck).blocks[number - 1].content;

test("the transcript passes the check", async () => {
  expect((await deck).findings.filter(({ severity }) => severity === "error")).toEqual([]);
});

test("a list keeps its head, its bypass and its null pointer", async () => {
  expect(await page(1)).toContain(
    'from "head" to "8"; from the empty cell right of "8" to "21"; from the empty cell right of "12" to "21".',
  );
  expect(await page(1)).toContain('"21", struck out');
  expect(await page(1)).toContain("| 21 | / |");
});

test("an automaton keeps its accepting state, and each label its arrow", async () => {
  expect(await page(2)).toContain('circle ("even"); a black-outlined circle with a double border ("odd")');
  expect(await page(2)).toContain(
    'from "even" to "odd" (labelled "one"); from "odd" to "even" (labelled "two"); from "odd" to "odd" (labelled "zero")',
  );
  expect(await page(2)).toMatch(/one +\.=+\.\n.*---->\( odd \)\n.*<----.*\n.* two '=+'/);
});

test("an only child of a search tree keeps its side", async () => {
  const rows = (await page(3)).split("\n");
  const columnOf = (key) => rows.find((row) => row.includes(`( ${key} )`)).indexOf(key);
  const columns = ["20", "30", "40", "50", "60"].map(columnOf);
  expect(new Set(columns).size).toBe(5);
  expect(columns).toEqual(columns.toSorted((a, b) => a - b));
});

test("each index stands under its cell, however narrow", async () => {
  expect(await page(6)).toMatch(/\| p \| o \| i \| n \| t \| e \| r \|\n.*\n +10 +11 +12 +13 +14 +15 +16\n/);
  expect((await page(6)).split("\n").at(-3).indexOf("13")).toBeGreaterThan(12);
});

test.each([
  [4, 'a column of 3 black-outlined layers (top to bottom: "Cache", "Memory", "Disk")'],
  [5, 'A brace labelled "offset" spans "word" and "byte".'],
  [7, '). A black arrow from "Chip" to "Bus". Guide lines, which are no connectors, run to'],
  [10, '2 black arrows: pointing up at "Sensor"; from "Sensor" to "Logger".'],
  [11, 'from "Home" to "Work" (labelled "ten minutes"); from "Home" to "Shop" (labelled "one hour")'],
  [12, "A black arrow pointing right and left."],
])("page %i is traced with: %s", async (number, words) => {
  expect((await page(number)).split("\n").at(-1)).toMatch(/^\[DESCRIPTION\]/);
  expect(await page(number)).toContain(words);
});

test("a line that nothing explains leaves only the certain arrows", async () => {
  expect(await page(8)).toMatch(/^\[IMAGE\].*not traced.*"coil"\. 2 black arrows: /);
  expect(await page(8)).toContain('from "Source" to "Filter"; from "Filter" to "Load". Other lines are not listed.');
});

test("dots along a line do not disappear", async () => {
  expect(await page(9)).toMatch(/^\[IMAGE\].*not traced/);
});

describe("real lectures", () => {
  const read = async (context, path, pages) => {
    const { blocks } = await transcribe(corpus(context, path), { ocr: "off", pages, dropFurniture: true });
    return blocks.map(({ content }) => content).join("\n");
  };

  test("arrowheads with many corners are arrowheads", async (context) => {
    const content = await read(context, "lectures/beamer-c.pdf", "66");
    expect(content).toContain('from the empty cell right of "8" (3rd) to "21" (3rd)');
  });

  test("circuits and scatter plots get no arrows, and no footer", async (context) => {
    const content = await read(context, "lectures/ppt-mit6004.pdf", "4,6,10,11,18");
    expect(content.match(/^\[IMAGE\].*not (traced|read)/gm)).toHaveLength(5);
    expect(content).not.toMatch(/arrows?:? from|```|October/);
  });

  test("neither a bracket nor a box's caption labels an arrow, and a gradient is not white", async (context) => {
    expect(await read(context, "lectures/beamer-c.pdf", "12")).not.toContain('labelled "{"');
    expect(await read(context, "lectures/ppt-mit6004.pdf", "17")).not.toContain('labelled "L1 Cache"');
    expect(await read(context, "lectures/ppt-cs61c.pdf", "18")).toContain('red-outlined "Data Cache"');
  });

  test("dots in a table are shown beside it", async (context) => {
    expect(await read(context, "lectures/ppt-metrics.pdf", "8")).toMatch(/^\[IMAGE\].*not traced/m);
  });

  test("an underline is no fraction, a tilde after a subscript no accent, and a listing no table", async (context) => {
    expect(await read(context, "slides/pdfs/ppt-hse-callstack.pdf", "2,15")).not.toMatch(/\\frac|a table of/);
    expect(await read(context, "lectures/ppt-rl-math.pdf", "13")).toContain("sₜ₊₁~p(");
  });
});
