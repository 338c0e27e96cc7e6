import { describe, expect, test } from "vitest";
import { layOut } from "../../../../test/layout.ts";
import { lines, makePdf, text } from "../../../../test/make-pdf.ts";
import { fixture } from "../../../../test/support.ts";
import { findTables, toMarkdown } from "../index.ts";

const markdownOf = async (source, pages, options) => toMarkdown((await layOut(source, pages)).pages, options);
const row = (cells, y) => cells.map((cell, i) => (cell ? text(cell, 50 + 110 * i, y, 10) : "")).join("");

describe("from pdfLaTeX", async () => {
  const markdown = await markdownOf(fixture("tables"));

  test("ruled, with spanning cells and a cell of several lines", () => {
    expect(markdown).toContain(
      [
        '<table>\n<tr><td colspan="2">Place</td><td>Remark</td></tr>',
        '<tr><td rowspan="2">North</td><td>Orchard</td><td>The trees on this slope flower two weeks later than the others.</td></tr>',
        "<tr><td>Meadow</td><td>Mown twice</td></tr>",
      ].join("\n"),
    );
  });

  test("shaded", () => {
    expect(markdown).toContain(
      "| Tool | Stock | Price |\n| --- | --- | --- |\n| Spade | 12 | 19.50 |\n| Rake | 7 | 14.00 |",
    );
  });

  test("partly ruled, with heads over several columns", () => {
    expect(markdown).toContain(
      '<tr><td rowspan="2">Crop</td><td colspan="2">Spring</td><td colspan="2">Autumn</td></tr>\n<tr><td>Planted</td>',
    );
  });

  test("unruled, with a cell that wraps", () => {
    expect(markdown).toContain(
      "| 007 | Waiting for the soil to warm up after the last frost | 14 |\n| 012 | Sown | 3 |",
    );
  });

  test("a chart, a list of contents and two columns of prose are none", async () => {
    expect(findTables((await layOut(fixture("tables"))).pages).map(({ pages }) => pages)).toEqual([
      [1],
      [1],
      [1],
      [1],
      [2, 3],
    ]);
  });

  test("one that runs over pages is joined, unless pages are marked", async () => {
    expect(markdown.match(/\| Week \|/g)).toHaveLength(1);
    expect(markdown.match(/^\| W\d+ /gm)).toHaveLength(40);
    expect(
      (await markdownOf(fixture("tables"), "2-3", { pageMarkers: true })).match(/<!-- page \d -->|\| Week/g),
    ).toEqual(["<!-- page 2 -->", "| Week", "<!-- page 3 -->", "| Week"]);
  });
});

test("a cell's text stays text, in pipes and in HTML", async () => {
  const rows = row(["Sign", "Use", "Rank"], 700) + row(["a|b", "<script>", "1"], 685) + row(["\\", "x & y", "2"], 670);
  expect(await markdownOf(makePdf([rows]))).toContain("| a\\|b | \\<script> | 1 |\n| \\\\ | x & y | 2 |");
  const frame = "45 665 330 50 re 45 680 m 375 680 l 45 695 m 375 695 l 155 665 m 155 695 l 265 665 m 265 715 l S\n";
  const spanning = await markdownOf(makePdf([frame + rows.replace(/BT[^\n]*\(Use\)[^\n]*/, "")]));
  expect(spanning).toContain("<td>a|b</td><td>&lt;script&gt;</td>");
});

test("a label that is centred beside two rows spans them", async () => {
  expect(await markdownOf(fixture("maths"))).toContain(
    '<tr><td rowspan="2">Oak</td><td>young</td><td>1.5</td></tr>\n<tr><td>old</td><td>9.0</td></tr>',
  );
});

test("a table to be filled in keeps its empty column", async () => {
  const content = `45 715 m 300 715 l 45 645 m 300 645 l S\n${row(["Sample", "Weight"], 700)}${lines(["Sand", "Clay", "Peat"], 50, 685, 10)}`;
  expect(await markdownOf(makePdf([content]))).toBe(
    "| Sample | Weight |\n| --- | --- |\n| Sand |  |\n| Clay |  |\n| Peat |  |\n",
  );
});

test("loosely justified words are none", async () => {
  const content = [
    ["some", "words", "spread", "wide"],
    ["across", "these", "three", "lines"],
    ["look", "much", "like", "cells"],
  ];
  expect(await markdownOf(makePdf([content.map((cells, i) => row(cells, 700 - 12 * i)).join("")]))).not.toContain("|");
});

test("the stretched lines of a narrow justified column are no table", async () => {
  const stretched = (words, gap, y) => `BT /R 10 Tf ${gap} Tw 50 ${y} Td (${words} ) Tj 0 Tw ET\n`;
  const column = stretched("However, this is just", 22, 700) + stretched("manipulation; behind it is", 14, 685);
  expect(await markdownOf(makePdf([column]))).not.toContain("|");
});
