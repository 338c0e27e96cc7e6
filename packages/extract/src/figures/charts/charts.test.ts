import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { layOut } from "../../../../../test/layout.ts";
import { makePdf, text } from "../../../../../test/make-pdf.ts";
import { fixture } from "../../../../../test/support.ts";
import { findTables, toMarkdown, toRecords, toText } from "../../index.ts";
import { dropUnconfirmedNumbers } from "./scanned.ts";

const pagesOf = async (source, page?) => (await layOut(source, page && String(page), { ocr: "off" })).pages;
const chartsIn = (pages) => pages.flatMap(({ blocks }) => blocks.flatMap(({ chart }) => chart ?? []));
const chartsOn = async (name, page) => chartsIn(await pagesOf(fixture(name), page));
/** The head and the rows of each table in Markdown. */
const rowsIn = (markdown) =>
  markdown
    .split("\n")
    .filter((line) => line.startsWith("|") && !line.startsWith("| ---"))
    .map((line) => line.slice(2, -2));

describe("a chart becomes a table", () => {
  test.for([
    [
      "hatched groups",
      "charts",
      1,
      ["Category | East | West", "Spring | 62 | 47", "Summer | 35 | 21", "Autumn | 88 | 73"],
    ],
    [
      "lying stacks with a multiplier",
      "charts",
      2,
      ["Category | Sold | Stored", "Plums | 700000 | 900000", "Pears | 1200000 | 2100000"],
    ],
    [
      "dashes on a logarithmic axis",
      "charts",
      3,
      ["Threads | Locks | Queues", "1 | 2000 | 300", "3 | 450 | 60", "5 | 80 | 9", "7 | 12 | 2.5"],
    ],
    ["a pie", "charts", 4, ["Category | Share", "Rent | 45%", "Food | 30%", "Travel | 25%"]],
    [
      "printed values and no axis",
      "charts",
      5,
      ["Category | Value", "Spring | 12.25", "Summer | 31.5", "Autumn | 20.75"],
    ],
    ["minus signs that are shapes", "plots", 1, ["Category | Change", "Oak | -12", "Elm | 30", "Ash | -21", "Fir | 8"]],
    [
      "two axes",
      "plots",
      2,
      ["Category | Height | Share", "Oak | 12 | 0.1", "Elm | 30 | 0.5", "Ash | 21 | 0.3", "Fir | 44 | 0.9"],
    ],
    [
      "hatching drawn line by line",
      "plots-r",
      1,
      ["Category | Day | Night", "Oak | 12 | 5", "Elm | 30 | 14", "Ash | 21 | 33"],
    ],
    [
      "a line that stops short of its markers",
      "plots-r",
      3,
      ["Week | Buds", "1.0 | 3", "2.0 | 9", "3.0 | 4", "4.0 | 7"],
    ],
    [
      "keys after their names",
      "plots-gnuplot",
      1,
      ["Category | Day | Night", "Oak | 12 | 5", "Elm | 30 | 14", "Ash | 21 | 33"],
    ],
  ])("%s", async ([, name, page, rows]) => {
    expect(rowsIn(toMarkdown(await pagesOf(fixture(name), page)))).toEqual(rows);
  });

  test("the prose keeps none of its labels, and the description says where the values come from", async () => {
    const [, prose, , description, ...rest] = toMarkdown(await pagesOf(fixture("charts"), 1))
      .trimEnd()
      .split("\n\n");
    expect([prose, rest]).toEqual(["The east is wetter.", []]);
    expect(description).toBe(
      '[DESCRIPTION] A grouped bar chart titled "Rain by season". Y axis: "Rain (mm)", marked from 0 to 100. ' +
        "The values are read from the drawing, to about 1% of the axis.",
    );
  });

  test("its words are in the text, its data in the JSON, and its table in no export of tables", async () => {
    const pages = await pagesOf(fixture("charts"), 1);
    for (const word of ["Rain by season", "Rain (mm)", "West", "Autumn", "100"]) expect(toText(pages)).toContain(word);
    expect(toRecords(pages).at(-1).chart.series[0].values[0]).toEqual({ text: "62", value: 62, tolerance: 1 });
    expect(findTables(pages)).toEqual([]);
  });

  test("its box holds its title, its legend and the titles of its axes", async () => {
    const { box, lines } = (await pagesOf(fixture("charts"), 1))[0].blocks.at(-1);
    const isOutside = (line) =>
      line.box.left < box.left || line.box.right > box.right || line.box.top < box.top || line.box.bottom > box.bottom;
    expect(lines.filter(isOutside)).toEqual([]);
  });

  test("a panel without numbers takes the scale of its row", async () => {
    const values = (await chartsOn("plots", 3)).map(({ series }) => series[0].values.map(({ value }) => value));
    expect(values).toEqual([
      [12, 30, 21, 44],
      [5, 14, 33, 20],
    ]);
  });

  test("slanted labels that outweigh all other text do not turn the page", async () => {
    expect((await chartsOn("plots", 7))[0].categories[3]).toBe("Common Fir of the northern hills");
  });
});

test.for([
  ["a scatter plot", "plots", 4, "30 points, with x from 0 to 29 and y from 0 to 78; the highest is 78 at x = 29"],
  ["dots that are glyphs", "plots-r", 2, "y tends to fall as x rises"],
  ["a histogram", "plots", 5, "8 bars, with x from 0 to 8; the tallest is 14 at x = 3.5"],
  ["a curve", "plots", 6, "rises and then falls, from 9 at x = 0 to -11 at x = 10; its highest is 25 at x = 4"],
])("%s is summarised in one line", async ([, name, page, words]) => {
  const markdown = toMarkdown(await pagesOf(fixture(name), page));
  expect(markdown).toMatch(/^\[IMAGE\] [^\n●]*read from the drawing[^\n]*\n$/);
  expect(markdown).toContain(words);
});

test.for([
  ["a waterfall", "plots", 8],
  ["stacked areas", "plots", 9],
  ["two axes that nothing tells apart", "plots", 10],
  ["a bar that is cut off", "plots", 11],
  ["mirrored bars", "plots", 12],
  ["bars without a scale", "plots", 13],
  ["vectors", "charts", 8],
  ["printed values that contradict the axis", "grids", 9],
])("no values are given for %s", async ([, name, page]) => {
  const pages = await pagesOf(fixture(name), page);
  expect(chartsIn(pages)).toMatchObject([{ series: [], categories: [], unread: expect.any(String) }]);
  expect(toMarkdown(pages)).toContain("Its data were not read, because");
});

test("the numbers that OCR saw in a chart without a scale are left out", async () => {
  const pages = await pagesOf(fixture("charts"), 8);
  dropUnconfirmedNumbers(pages[0].blocks);
  expect(toMarkdown(pages)).toContain('The numbers that OCR saw in it are left out. Its text: "wind", "tide".');
});

test.for(["tikz", "graphviz", "draw", "form", "letter", "formulas"])("%s.pdf has no chart", async (name) => {
  expect(chartsIn(await pagesOf(fixture(name)))).toEqual([]);
});

describe("in a PDF of plain paths", () => {
  const WIDTHS = { ".": 2.8, ",": 2.8, k: 5, K: 6.7, M: 8.3 };
  const widthOf = (tick) => [...tick].reduce((width, character) => width + (WIDTHS[character] ?? 5.6), 0);
  /** Five ticks, 50 points apart. */
  const axis = (ticks) =>
    ticks
      .map(
        (tick, i) =>
          `100 ${300 + 50 * i} m 400 ${300 + 50 * i} l S ${text(tick, 95 - widthOf(tick), 296.5 + 50 * i, 10)}`,
      )
      .join("");
  const bars = (heights, names = ["Oak", "Elm", "Ash"]) =>
    heights
      .map((height, i) => `0 0 1 rg ${130 + 90 * i} 300 40 ${height} re f 0 g ${text(names[i], 141 + 90 * i, 285, 10)}`)
      .join("");
  const valuesOf = async (content) =>
    chartsIn(await pagesOf(makePdf([content])))[0].series[0].values.map(({ text }) => text);

  test.for([
    [
      ["0", "0,5", "1,0", "1,5", "2,0"],
      ["0.5", "1.25", "2"],
    ],
    [
      ["0", "1.000", "2.000", "3.000", "4.000"],
      ["1000", "2500", "4000"],
    ],
    [
      ["0.0", "0.8", "1.5", "2.3", "3.0"],
      ["0.75", "1.88", "3"],
    ],
    [
      ["$0", "$500k", "$1M", "$1.5M", "$2M"],
      ["$500000", "$1250000", "$2000000"],
    ],
    [
      ["0K", "100K", "200K", "300K", "400K"],
      ["100K", "250K", "400K"],
    ],
  ])("the ticks %j give %j", async ([ticks, values]) => {
    expect(await valuesOf(axis(ticks) + bars([50, 125, 200]))).toEqual(values);
  });

  test.for([
    ["1e3", "1000"],
    ["+2e1", "21"],
  ])("%s over the axis makes 1 into %s", async ([label, value]) => {
    const [first] = await valuesOf(axis(["0", "1", "2", "3", "4"]) + bars([50, 125, 200]) + text(label, 100, 508, 10));
    expect(first).toBe(value);
  });

  test("another power beside the axis is not taken for its multiplier", async () => {
    const content = axis(["0", "1", "2", "3", "4"]) + bars([50, 125, 200]) + text("-2e+06", 100, 508, 10);
    expect(chartsIn(await pagesOf(makePdf([content])))).toMatchObject([{ series: [] }]);
  });

  test("a label that looks like Markdown stays text", async () => {
    const markdown = toMarkdown(
      await pagesOf(makePdf([axis(["0", "1", "2", "3", "4"]) + bars([50, 100, 150], ["a|b", "<b>", "*c*"])])),
    );
    expect(rowsIn(markdown).slice(1)).toEqual(["a\\|b | 1", "\\<b> | 2", "\\*c\\* | 3"]);
  });

  test("a line that is painted dash by dash is one line", async () => {
    const dashes = Array.from(
      { length: 40 },
      (_, i) => `${120 + 6 * i} ${310 + 3 * i} m ${123 + 6 * i} ${311.5 + 3 * i} l S `,
    );
    const [{ series }] = chartsIn(await pagesOf(makePdf([axis(["0", "10", "20", "30", "40"]) + dashes.join("")])));
    expect(series).toMatchObject([{ kind: "line", summary: { trend: "rising", first: { y: "2" } } }]);
  });

  test("a slice's count and share are one value", async () => {
    const slice = (color, from, to) => {
      const arc = Array.from({ length: 21 }, (_, i) => 2 * Math.PI * (from + ((to - from) * i) / 20));
      return `${color} rg 300 400 m ${arc.map((angle) => `${300 + 80 * Math.cos(angle)} ${400 + 80 * Math.sin(angle)} l`).join(" ")} f 0 g `;
    };
    const key = (color, name, y) => `${color} rg 470 ${y} 8 8 re f 0 g ${text(name, 483, y, 10)}`;
    const pie = slice("1 0 0", 0, 0.25) + slice("0 0 1", 0.25, 1) + key("1 0 0", "Oak", 420) + key("0 0 1", "Elm", 400);
    expect(await valuesOf(pie + text("10 (25%)", 362, 462, 10) + text("30 (75%)", 198, 332, 10))).toEqual([
      "10 (25%)",
      "30 (75%)",
    ]);
  });

  test("shaded cells beside a rising column of numbers are a table", async () => {
    const rows = [40, 30, 20, 10].map(
      (value, i) =>
        `0.9 g ${[100, 200, 300].map((x) => `${x} ${500 - 20 * i} 98 18 re f `).join("")} 0 g ` +
        [String(value), "Oak", String(7 * i)]
          .map((cell, column) => text(cell, 110 + 100 * column, 505 - 20 * i, 10))
          .join(""),
    );
    expect(chartsIn(await pagesOf(makePdf([rows.join("")])))).toEqual([]);
  });

  test("whatever else is drawn in a plot, the page is read and no word is lost", async () => {
    const at = fc
      .tuple(fc.integer({ min: 90, max: 410 }), fc.integer({ min: 280, max: 520 }))
      .map((point) => point.join(" "));
    const size = fc.integer({ min: 0, max: 60 });
    const ink = fc.oneof(
      fc
        .tuple(at, size, size, fc.constantFrom("f", "S", "B"))
        .map(([from, width, height, paint]) => `${from} ${width} ${height} re ${paint} `),
      fc
        .tuple(at, fc.array(at, { minLength: 1, maxLength: 5 }), fc.constantFrom("S", "s", "f"))
        .map(([from, rest, paint]) => `${from} m ${rest.join(" l ")} l ${paint} `),
      fc.tuple(at, at, at, at).map(([from, ...controls]) => `${from} m ${controls.join(" ")} c S `),
    );
    const drawings = await fc.sample(fc.array(ink, { maxLength: 8 }), { seed: 1, numRuns: 60 });
    const plot = (drawing) =>
      `0.6 g ${drawing.join("")} 0 g ` +
      axis(["0", "1", "2", "3", "4"]) +
      bars([50, 125, 200]) +
      `1 0 0 rg ${text("Remark", 200, 470, 10)}`;
    for (const page of await pagesOf(makePdf(drawings.map(plot)))) {
      expect(page.unreadable).toBeUndefined();
      for (const word of ["Oak", "Elm", "Ash", "Remark"])
        expect(toMarkdown([page], { keepFurniture: true })).toContain(word);
    }
  });
});
