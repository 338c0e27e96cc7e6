import { expect, test } from "vitest";
import { makePdf } from "../../../../test/make-pdf.ts";
import { program } from "../../../../test/support.ts";
import { saved } from "../../../../test/written.ts";
import { addTextLayer } from "../../dist/index.js";

const word = (text, x, y, angle = 0) => ({
  text,
  origin: { x, y },
  angle,
  length: 60,
  spaceAfter: true,
  style: { size: 10 },
});
const layered = async (words, page = "") => saved(await addTextLayer(makePdf([page]), [{ number: 1, words }]));

test("any script can be read back, from an embedded font", async (context) => {
  const texts = ["naïve(1)\\", "Привет", "中文字", "𠮷野家", "שלום", "مرحبا"];
  const file = await layered(texts.map((text, i) => word(text, 50, 50 + 40 * i)));
  expect(program(context, "pdftotext")(file, "-").match(/[^\s\p{Cf}]+/gu)).toEqual(texts);
  expect(program(context, "pdffonts")(file)).toMatch(/GlyphLessFont .* yes +no +yes/);
  expect(program(context, "qpdf")("--check", file)).toContain("No syntax or stream encoding errors");
});

test.for([0, 90, 180, 270])("a word stands where it is displayed on a page turned by %i", async (rotation, context) => {
  const page = { content: "3 0 0 3 9 9 cm", entries: `/Rotate ${rotation} /CropBox [20 30 500 700]` };
  const found = program(context, "pdftotext")("-cropbox", "-bbox", await layered([word("here", 100, 200)], page), "-");
  const box = /xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">here</.exec(found).slice(1);
  expect(box.map((value) => Math.round(Number(value)))).toEqual([100, 192, 160, 202]);
});

test("slanting words stay whole, and a line that slants a little stays one line", async (context) => {
  const line = (angle, y) =>
    ["first", "second", "third", "fourth"].map((text, i) => {
      const radians = (angle * Math.PI) / 180;
      return word(text, 50 + 64 * i * Math.cos(radians), y + 64 * i * Math.sin(radians), (angle + 360) % 360);
    });
  const read = async (angle) => program(context, "pdftotext")(await layered(line(angle, 100)), "-").trim();
  expect(await read(-2)).toBe("first second third fourth");
  expect((await read(7)).split(/\s+/).sort()).toEqual(["first", "fourth", "second", "third"]);
});

test("a second layer takes the place of the first", async (context) => {
  const again = await addTextLayer(await layered([word("old", 50, 50)]), [{ number: 1, words: [word("new", 50, 50)] }]);
  expect(program(context, "pdftotext")(saved(again), "-").trim()).toBe("new");
});
