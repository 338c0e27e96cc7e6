import { createCanvas, GlobalFonts } from "@napi-rs/canvas";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { root } from "../../../../test/support.ts";
import { recognizePicture } from "../../dist/index.js";

const FONTS = { Mono: "DejaVuSansMono", Sans: "DejaVuSans", Bold: "DejaVuSans-Bold", Italic: "DejaVuSerif-Italic" };
for (const [name, file] of Object.entries(FONTS))
  GlobalFonts.registerFromPath(`${root}/node_modules/dejavu-fonts-ttf/ttf/${file}.ttf`, name);

/** Loading this language would fail, so a result shows that Tesseract was not needed. */
const NO_TESSERACT = { languages: [{ code: "eng", file: "absent" }] };

function drawn(width, height, ground, draw) {
  const pen = createCanvas(width, height).getContext("2d");
  pen.fillStyle = ground;
  pen.fillRect(0, 0, width, height);
  draw((text, x, y, font, color = "#000") => Object.assign(pen, { font, fillStyle: color }).fillText(text, x, y), pen);
  return { width, height, channels: 4, data: pen.getImageData(0, 0, width, height).data };
}

const page = (lines, font, { size = 16, ground = "#fff", color = "#000", left = 12 } = {}) =>
  drawn(30 * size, Math.round(1.4 * size * (lines.length + 1)), ground, (write) => {
    for (const [i, line] of lines.entries())
      write(line, left, Math.round(1.4 * size * (i + 1)), `${size}px ${font}`, color);
  });
const read = (pixels, options = {}) => recognizePicture(pixels, { dpi: 72, ...options });
const linesOf = (listing) => listing.lines.map(({ text }) => text);
const wordsOf = ({ runs }) => runs.map(({ text }) => text).join(" ");

const CODE = ["while (n_left != 10) {", "    if (a[i] >= b.size())", '        puts("Oh_");', "", "    n_left++;", "}"];

test("a listing keeps its spaces at any size and place, in any colours that differ, without Tesseract", async () => {
  const colors = fc.constantFrom(
    ["#fff", "#000"],
    ["#282c34", "#5c6370"],
    ["#fdf6e3", "#93a1a1"],
    ["#000", "#33f"],
    ["#0a5", "#c00"],
  );
  const settings = fc.record({ size: fc.integer({ min: 13, max: 34 }), left: fc.integer({ min: 3, max: 40 }), colors });
  const property = fc.asyncProperty(settings, async ({ colors: [ground, color], ...rest }) => {
    const { listings } = await read(page(CODE, "Mono", { ground, color, ...rest }), NO_TESSERACT);
    expect(listings.map(linesOf)).toEqual([CODE]);
  });
  await fc.assert(property, { seed: 1, numRuns: 25 });
});

test("a highlighted line that its text fills from top to bottom is read like the others", async () => {
  const pixels = drawn(420, 130, "#272822", (write, pen) => {
    Object.assign(pen, { fillStyle: "#49483e" }).fillRect(0, 25, 420, 14);
    for (const [i, line] of CODE.entries()) write(line, 4, 18 + 18 * i, "16px Mono", "#f8f8f2");
  });
  expect((await read(pixels, NO_TESSERACT)).listings.map(linesOf)).toEqual([CODE]);
});

test("a speck before the first column and a window's buttons are no part of the listing", async () => {
  const pixels = drawn(420, 170, "#fff", (write, pen) => {
    for (const [i, line] of CODE.entries()) write(line, 20, 44 + 22 * i, "16px Mono");
    pen.fillRect(14, 54, 2, 3);
    for (const x of [25, 44, 63]) pen.arc(x, 16, 6, 0, 2 * Math.PI);
    pen.fill();
  });
  expect((await read(pixels, { ...NO_TESSERACT, only: "listings" })).listings.map(linesOf)).toEqual([CODE]);
});

test("numbers that a program printed under a head stay in the listing", async () => {
  const table = ["  name score", "1  ann    10", "2  bob    12", "3 carl     9", "4 dora    15"];
  const { listings } = await read(page(table, "Mono"), NO_TESSERACT);
  expect([linesOf(listings[0]), listings[0].gutter]).toEqual([table, undefined]);
});

test("a comment in another script is marked, and costs no line of the listing", async () => {
  const lines = ["int main(void) {", "    // дышь жюфя щцбдж", "    return total_count;", "}"];
  const [listing] = (await read(page(lines, "Mono"), NO_TESSERACT)).listings;
  expect([linesOf(listing), listing.isWhole]).toEqual([lines.with(1, "    // [?]"), false]);
});

test("lines of an ordinary font that start alike are no listing", async () => {
  const lines = ["Make it work", "Make it right", "Make it fast"];
  const found = await read(page(lines, "Bold", { size: 40 }));
  expect([found.listings, wordsOf(found.text)]).toEqual([[], lines.join(" ")]);
});

test("a small number keeps its point and its sign, or is named as doubtful", async () => {
  const rows = [
    ["Station", "Change", "Height"],
    ["Harbour", "-12.5", "8.5"],
    ["Lighthouse", "0.04", "1,542"],
    ["Northern", "–", "-3.75"],
  ];
  const { text } = await read(
    drawn(300, 110, "#fff", (write) => {
      for (const [y, row] of rows.entries())
        for (const [x, cell] of row.entries()) write(cell, 10 + 105 * x, 22 + 24 * y, "12px Sans");
    }),
  );
  const sure = text.runs.map((run) => run.text).filter((word) => !text.doubtful.includes(word));
  expect(rows.flat()).toEqual(expect.arrayContaining(sure));
  expect(text.runs.map((run) => run.text)).toEqual(expect.arrayContaining(["-12.5", "8.5", "–"]));
});

test("a formula in a sentence becomes a mark, and the sentence stays", async () => {
  const pixels = drawn(760, 90, "#fff", (write) => {
    write("The margin of the classifier is", 10, 34, "22px Sans");
    write("γ = β  x", 360, 34, "22px Italic");
    write("i", 432, 40, "15px Italic");
    write("for every sample,", 470, 34, "22px Sans");
    write("and training makes the least of them large.", 10, 70, "22px Sans");
  });
  const { text } = await read(pixels);
  expect(wordsOf(text)).toBe(
    "The margin of the classifier is [?] for every sample, and training makes the least of them large.",
  );
  expect(text.unread).toBe("formula");
});

test("where only text is wanted, a plot and a blank picture are passed over without Tesseract", async () => {
  const plot = drawn(400, 300, "#fff", (write, pen) => {
    write("Growth of the colony over the year", 60, 20, "14px Sans");
    pen.strokeRect(40, 30, 340, 240);
    pen.moveTo(40, 270);
    pen.bezierCurveTo(200, 260, 250, 100, 380, 40);
    pen.stroke();
  });
  for (const pixels of [plot, drawn(1, 1, "#000", () => {}), drawn(300, 200, "#fff", () => {})])
    expect(await read(pixels, { ...NO_TESSERACT, only: "text" })).toBeUndefined();
});
