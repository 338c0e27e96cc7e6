import { describe, expect, test } from "vitest";
import { layOut } from "../../../../test/layout.ts";
import { makePdf, text } from "../../../../test/make-pdf.ts";
import { fixture } from "../../../../test/support.ts";
import { findTables, toMarkdown, toTableRecord } from "../index.ts";

const rowsOf = async (source, pages) =>
  findTables((await layOut(source, pages)).pages).map((table) => toTableRecord(table).rows);

describe("tables from pdfLaTeX", () => {
  const on = (page) => rowsOf(fixture("grids"), String(page));

  test("turned heads", async () => {
    expect(await on(1)).toEqual([
      [
        ["Bed", "Morning sun", "Wind", "Late frost"],
        ["North", 2, 7, 9],
        ["South", 8, 3, 1],
      ],
    ]);
  });

  test("white heads on a dark fill, and group rows", async () => {
    const [rows] = await on(2);
    expect(rows.slice(0, 3)).toEqual([
      ["Crop", "Sown", "Picked"],
      ["Roots and tubers of the lower field", null, null],
      ["Carrot", 120, 98],
    ]);
    expect(rows).toHaveLength(7);
  });

  test("side by side, and stacked around a caption", async () => {
    const beds = (fruit, early) => [
      [fruit, "Yield"],
      ["Early", early],
      ["Late", 4],
    ];
    expect(await on(3)).toEqual([beds("Plums", 11), beds("Pears", 12), beds("Figs", 13)]);
  });

  test("cells that name figures and tables", async () => {
    expect((await on(4))[0].map((row) => row[1])).toEqual(["Where", "Figure 1", "Figure 2", "Table 3"]);
  });

  test("a blank form", async () => {
    expect(await on(5)).toEqual([[["Date", "Weight", "Signed"], ...new Array(3).fill(["", "", ""])]]);
  });
});

describe.for([false, true])("what only looks like a table, with diagrams %s", (diagrams) => {
  test.for([
    ["grids", 6, "matrices", "7"],
    ["grids", 7, "a numbered listing", "between"],
    ["grids", 8, "contents", "Watering"],
    ["grids", 9, "bars on a grid", "August"],
    ["grids", 10, "boxes with arrows", "Weed"],
    ["figures", 9, "blocks with shadows beside a list", "Heap"],
    ["notations", 4, "classes with open arrowheads", "colour"],
    ["tikz", 6, "a stack with pointers", "saved frame"],
    ["form", 1, "the fields of a form", "Catering"],
  ])("%s, page %i: %s", async ([name, page, , kept]) => {
    const { pages } = await layOut(fixture(name), String(page), { diagrams });
    expect(findTables(pages)).toEqual([]);
    expect(pages[0].blocks.flatMap(({ lines }) => lines.map((line) => line.text)).join(" ")).toContain(kept);
  });
});

/** A ruled grid of cells that are 100 by 30 points, with its top left corner at 200, 600. */
function grid(rows) {
  return rows
    .flatMap((cells, y) =>
      cells.map(
        (cell, x) => `${200 + 100 * x} ${570 - 30 * y} 100 30 re S\n${text(cell, 205 + 100 * x, 581 - 30 * y)}`,
      ),
    )
    .join("");
}
const FIGURES = [
  ["11", "12"],
  ["21", "22"],
  ["31", "32"],
];

test("labels around a grid become its heads and stubs", async () => {
  const labels = [
    ...["Dry", "Wet"].map((head, x) => text(head, 240 + 100 * x, 606)),
    ...["Sand", "Clay", "Peat"].map((stub, y) => text(stub, 165, 581 - 30 * y)),
  ];
  expect(await rowsOf(makePdf([grid(FIGURES) + labels.join("")]))).toEqual([
    [
      ["", "Dry", "Wet"],
      ["Sand", 11, 12],
      ["Clay", 21, 22],
      ["Peat", 31, 32],
    ],
  ]);
});

test("a table that is laid over other text takes none of it", async () => {
  const under = [0, 1, 2, 3, 4].map((y) => text("an older line that sticks out", 120, 585 - 17 * y)).join("");
  const source = makePdf([`${under}0.9 g 200 510 200 90 re f 0 g\n${grid(FIGURES)}`]);
  expect(await rowsOf(source)).toEqual([FIGURES.map((row) => row.map(Number))]);
  expect(toMarkdown((await layOut(source)).pages)).toContain("an older line");
});

test("text that its cell cuts off does not run into the next", async () => {
  const row = ([label, amount], y) =>
    `q 50 ${y - 4} 100 16 re W n\n${text(label, 52, y, 10)}Q\n${text(amount, 152, y, 10)}`;
  const entries = [
    ["Item", "Amount"],
    ["Seeds", "410"],
    ["Paid on account of invoice 2016", "975"],
    ["Twine", "120"],
  ];
  const [rows] = await rowsOf(makePdf([entries.map((cells, i) => row(cells, 700 - 16 * i)).join("")]));
  expect(rows.map((cells) => cells[1])).toEqual(["Amount", 410, 975, 120]);
});

test("a check box in a cell makes no column", async () => {
  const ticks = [1, 2].map((y) => `370 ${579 - 30 * y} 10 10 re S\n`).join("");
  const rows = [
    ["Task", "Done"],
    ["Dig", "yes"],
    ["Sow", "no"],
  ];
  expect(await rowsOf(makePdf([grid(rows) + ticks]))).toEqual([rows]);
});

test("a footer in cells is no table, since the document repeats it", async () => {
  const footer = (page) =>
    [
      ["Garden school", "Soil and water", "Spring term"],
      ["Lesson four", "Second edition", `Page ${page}`],
    ]
      .flatMap((cells, y) =>
        cells.map(
          (cell, x) => `${50 + 160 * x} ${40 - 16 * y} 160 16 re S\n${text(cell, 55 + 160 * x, 44 - 16 * y, 9)}`,
        ),
      )
      .join("");
  const pages = ["Clay holds water.", "Sand lets it go.", "Peat is sour.", "Loam is best."].map(
    (line, i) => text(line, 50, 600) + footer(i + 1),
  );
  expect(await rowsOf(makePdf(pages.slice(0, 1)))).toHaveLength(1);
  expect(await rowsOf(makePdf(pages))).toEqual([]);
});

test("an array with indexes over it and a pointer to it is a diagram", async () => {
  const indexes = ["0", "1", "2"].map((index, x) => text(index, 245 + 100 * x, 606)).join("");
  const pointer = `100 570 40 30 re S ${text("a", 116, 581)}140 585 m 190 585 l S 190 589 m 199 585 l 190 581 l f\n`;
  const { pages } = await layOut(makePdf([indexes + grid([["10", "20", "30"]]) + pointer]), "1", { diagrams: true });
  expect(pages[0].blocks.map(({ kind }) => kind)).toEqual(["diagram"]);
});
