import { expect, test } from "vitest";
import { cellsAcross, columnWidth, PRODUCERS, range, sum, tablesOf } from "./model.ts";
import { COLLECTIONS, LOOK_ALIKES, partsOfName, sampleOf, TABLES } from "./samples.ts";

const seeds = range(216).map((index) => index + 1);
const samples = seeds.map((seed) => sampleOf(TABLES, seed));
const tables = samples.flatMap(({ document }) => tablesOf(document));
const ofKind = (kind) =>
  samples.filter(({ name }) => partsOfName(name).kind === kind).map(({ document }) => tablesOf(document));

test("a seed gives the same document each time, and another draw gives another under the same name", () => {
  const [first, again, redrawn] = [sampleOf(TABLES, 40), sampleOf(TABLES, 40), sampleOf(TABLES, 40, 1)];
  expect(again).toEqual(first);
  expect([first.name, redrawn.name]).toEqual(["0040-chromium-tiers", "0040-chromium-tiers"]);
  expect(redrawn.document).not.toEqual(first.document);
});

test.for(COLLECTIONS)("a run of seeds sets each kind of $name through each producer", (collection) => {
  const count = collection.kinds.length * PRODUCERS.length;
  const names = range(count).map((step) => sampleOf(collection, 100 + step).name.replace(/^\d+/, ""));
  expect(new Set(names).size).toBe(count);
});

test("look-alikes hold no table, and every other document holds one", () => {
  expect(seeds.flatMap((seed) => tablesOf(sampleOf(LOOK_ALIKES, seed).document))).toEqual([]);
  expect(samples.filter(({ document }) => tablesOf(document).length === 0)).toEqual([]);
});

test("each place of a grid lies in one cell, and neighbours agree on their rules", () => {
  for (const table of tables) {
    const grid = range(table.rowCount).map((row) => cellsAcross(table, row));
    const isSound = (cell, row, column) => {
      const [right, below] = [grid[row][column + 1] ?? cell, grid[row + 1]?.[column] ?? cell];
      return (
        cell.column <= column &&
        column < cell.column + cell.columnSpan &&
        (right === cell || right.borders.left === cell.borders.right) &&
        (below === cell || below.borders.top === cell.borders.bottom)
      );
    };
    expect(grid.map((cells) => cells.length)).toEqual(grid.map(() => table.widths.length));
    expect(grid.flatMap((cells, row) => cells.filter((cell, column) => !isSound(cell, row, column)))).toEqual([]);
  }
});

test("tables fit their column, and have neighbouring cells with text for the scorer to count", () => {
  for (const { name, document } of samples) {
    for (const { widths, cells } of tablesOf(document)) {
      expect(sum(widths), name).toBeLessThan(columnWidth(document.page));
      expect(cells.filter(({ text }) => text).length, name).toBeGreaterThan(2);
    }
  }
});

test("a heading over several columns shows its reach by rules", () => {
  const headings = tables.flatMap(({ cells, headerRows }) =>
    cells.filter(({ row, columnSpan }) => row < headerRows && columnSpan > 1),
  );
  expect(headings.length).toBeGreaterThan(20);
  expect(headings.filter(({ underlined, borders }) => !underlined && borders.left === 0)).toEqual([]);
});

test.for([
  ["unruled", ([{ cells }]) => cells.every(({ borders, fill }) => !fill && sum(Object.values(borders)) === 0)],
  ["ruled", ([{ cells }]) => cells.every(({ borders }) => Math.min(...Object.values(borders)) > 0)],
  ["tiers", ([{ headerRows }]) => headerRows > 1],
  ["turned", ([{ cells }]) => cells.some(({ turned }) => turned)],
  ["dark-header", ([{ cells }]) => cells[0].colour === "FFFFFF" && cells[0].fill !== undefined],
  ["outside-labels", ([{ cells }]) => cells.every(({ column, borders }) => column > 0 || borders.bottom === 0)],
  ["pictures", ([{ cells }]) => cells.some(({ picture }) => picture)],
  ["single-column", ([{ widths }]) => widths.length === 1],
  ["chinese", ([{ cells }]) => cells.some(({ text }) => /\p{Script=Han}/u.test(text))],
  ["side-by-side", (found) => found.length === 2],
  ["stacked", (found) => found.length > 1],
])("the kind %s is what its name says", ([kind, holds]) => {
  expect(new Set(ofKind(kind).map(holds))).toEqual(new Set([true]));
});

test("a statement has a column that is empty in one half of its rows", () => {
  const halvesWithReceipts = ofKind("statement").map(([{ cells, widths, rowCount }]) => {
    const receipts = cells.filter(({ row, column, text }) => row > 0 && column === widths.length - 2 && text);
    return new Set(receipts.map(({ row }) => row > rowCount / 2)).size;
  });
  expect(new Set(halvesWithReceipts)).toEqual(new Set([1]));
});
