import { expect, test } from "vitest";
import { layOut } from "../../../../../test/layout.ts";
import { makePdf, text } from "../../../../../test/make-pdf.ts";
import { findTables, toTableRecord } from "../../index.ts";

const COLUMNS = [50, 130, 330, 410, 490];
const HEADS = ["Date", "Description", "Debit", "Credit", "Balance"];
const setRows = (rows, top) =>
  rows.flatMap((cells, y) => cells.map((cell, x) => (cell ? text(cell, COLUMNS[x], top - 18 * y, 10) : ""))).join("");
const ruled = (rows, top) => `45 ${top - 6} m 540 ${top - 6} l S\n${setRows(rows, top)}`;
const rowsOf = async (pages) =>
  findTables((await layOut(makePdf(pages))).pages).map((table) =>
    toTableRecord(table).rows.map((row) => row.map(String)),
  );

const FIRST = [
  HEADS,
  ["1 May", "Seeds", "12.5", "", "87.5"],
  ["2 May", "Market stall", "", "40.25", "127.75"],
  ["3 May", "Twine", "2.25", "", "125.5"],
  ["4 May", "Rent for the shed and", "20.25", "", "105.25"],
];

test("a column that is empty on one page keeps its place", async () => {
  const credits = [
    ["5 May", "Honey", "", "10.5", "115.75"],
    ["6 May", "Eggs", "", "4.5", "120.25"],
    ["7 May", "Plums", "", "1.5", "121.75"],
  ];
  expect(await rowsOf([setRows(FIRST, 200), setRows(credits, 700)])).toEqual([[...FIRST, ...credits]]);
});

test("a row that the end of a page cuts is joined, under a repeated header", async () => {
  const rest = [
    ["5 May", "Honey", "", "10.5", "115.75"],
    ["6 May", "Nets", "4.5", "", "111.25"],
  ];
  const [rows] = await rowsOf([ruled(FIRST, 200), ruled([HEADS, ["", "the lower field"], ...rest], 700)]);
  expect(rows.slice(4)).toEqual([["4 May", "Rent for the shed and the lower field", "20.25", "", "105.25"], ...rest]);
});

test("a table after other text is a new one", async () => {
  const second = text("The second account was opened in the autumn.", 50, 700, 10) + setRows(FIRST, 640);
  expect(await rowsOf([setRows(FIRST, 200), second])).toEqual([FIRST, FIRST]);
});
