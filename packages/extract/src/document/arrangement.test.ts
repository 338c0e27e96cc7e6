import { openPdf } from "@pdf/core";
import { expect, test } from "vitest";
import { lines, makePdf, text } from "../../../../test/make-pdf.ts";
import { fixture, program } from "../../../../test/support.ts";
import { arrangeText, layOutDocument } from "../../dist/index.js";
import { arrangePage } from "../page/arrangement/page.ts";

async function using(source, use) {
  const document = await openPdf(source);
  return use(document).finally(() => document.close());
}
const linesOf = async (content) => (await using(makePdf([content]), arrangeText)).pages[0].text.split("\n");

test("a column stays in line when small print before it needs more room", async () => {
  const rows = await linesOf(
    text("A wide heading in large type", 50, 740, 30) +
      text("tiny print that takes a great many columns for its width", 50, 700, 6) +
      text("short", 50, 686) +
      lines(["first", "second", "third"], 220, 700),
  );
  const starts = ["first", "second", "third"].map((word) => rows.find((row) => row.includes(word)).indexOf(word));
  expect(starts).toEqual([58, 58, 58]);
});

test("figures that are flush right stay so", async () => {
  const figures = ["5", "1200", "1300", "75"].map((value, i) =>
    text(value, 300 - 6.672 * value.length, 700 - 14.4 * i),
  );
  const rows = await linesOf(lines(["Nuts", "Bolts", "Washers", "Pins"], 50, 700) + figures.join(""));
  expect(rows.slice(0, 4).map((row) => row.split(/ +/))).toEqual([
    ["Nuts", "5"],
    ["Bolts", "1200"],
    ["Washers", "1300"],
    ["Pins", "75"],
  ]);
  expect(new Set(rows.slice(0, 4).map((row) => row.length)).size).toBe(1);
});

test("rows of dots lead to page numbers that line up", async () => {
  const entries = ["Start ", "A longer title "].map((title, i) => `${title.padEnd(40, ".")} ${i + 1}`);
  const [first, second] = await linesOf(
    text("Contents of this book", 50, 600, 12, "M") + lines(entries, 50, 700, 12, "M"),
  );
  expect([first, second]).toEqual(entries);
});

test("text that is printed over other text, or turned, is kept", async () => {
  const turned = "BT /R 12 Tf 0 1 -1 0 30 400 Tm (in the margin) Tj ET";
  const rows = await linesOf(text("the first of two lines", 50, 700) + text("ANOTHER ONE ON TOP", 52, 700) + turned);
  expect(rows.map((row) => row.trim())).toEqual([
    "the first of two lines",
    "ANOTHER ONE ON TOP",
    "",
    "in the margin",
    "",
  ]);
});

test("a CJK character takes two columns", () => {
  const style = { font: "", size: 10, weight: 400, italic: false, monospace: false, color: 0 };
  const runs = [
    ["名前です", 0, 10, 40],
    ["left", 100, 10, 20],
    ["name", 0, 22, 20],
    ["also", 100, 22, 20],
  ].map(([value, x, y, length], order) => ({
    ...{ text: value, style, order, length, origin: { x, y }, direction: "ltr", angle: 0, spaceAfter: false },
    box: { left: x, top: y - 8, right: x + length, bottom: y + 2 },
  }));
  const page = { number: 1, width: 200, height: 50, runs, shapes: [], pictures: [], links: [], tags: [], fields: [] };
  expect(arrangePage(page)).toBe(`名前です${" ".repeat(12)}left\nname${" ".repeat(16)}also\n`);
});

test("two columns with a table have the words of pdftotext, and a straight gutter", async (context) => {
  const reference = program(context, "pdftotext")("-layout", "-f", "3", "-l", "3", fixture("paper"), "-");
  const { pages } = await using(fixture("paper"), (document) => arrangeText(document, { pages: "3" }));
  const wordsOf = (value) => value.normalize("NFKC").match(/\S+/g).sort();
  expect(wordsOf(pages[0].text)).toEqual(wordsOf(reference));
  const columnOf = (start) =>
    pages[0].text
      .split("\n")
      .find((row) => row.includes(start))
      .indexOf(start);
  expect(new Set(["Data that flows", "When the indices", "A ring forces"].map(columnOf)).size).toBe(1);
});

test("warns of hidden and missing text as reading order does", async () => {
  const source = makePdf([`${text("seen", 50, 700)} 1 g ${text("white", 50, 600)}`, ""]);
  const { pages, warnings } = await using(source, arrangeText);
  expect(pages.map((page) => page.text)).toEqual(["seen\n", ""]);
  expect(warnings.map(({ code }) => code)).toEqual(["hidden_text", "no_text"]);
  expect(warnings).toEqual((await using(source, layOutDocument)).warnings);
});

test("LaTeX's drawn underscores and spread code read as they do in reading order", async () => {
  const textOf = async (name, pages) =>
    (await using(fixture(name), (pdf) => arrangeText(pdf, { pages }))).pages[0].text;
  expect(await textOf("maths", "1")).toMatch(/[a-z]_[a-z]/);
  const { pages } = await using(fixture("theme"), (pdf) => layOutDocument(pdf, { pages: "3" }));
  const arranged = (await textOf("theme", "3")).replace(/ +/g, " ");
  const code = pages[0].blocks.find(({ kind }) => kind === "code").lines;
  for (const line of code) expect(arranged).toContain(line.text.trim().replace(/ +/g, " "));
});
