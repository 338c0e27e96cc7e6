import { expect, test } from "vitest";
import { chooseFaces } from "./choose-faces.ts";
import { breakLines, shapeLine } from "./lines.ts";

test("a line in two directions is put in the order that it is seen, with its brackets turned", async () => {
  const text = "see אב (גד) 12 ok";
  const { runs } = shapeLine(text, await chooseFaces(text, "a.pdf", {}));
  expect(runs.flatMap(({ glyphs }) => glyphs.map((glyph) => glyph.text)).join("")).toBe("see 12 (דג) בא ok");
});

test("a character that no font has is named", async () => {
  await expect(chooseFaces("a\u0378", "a.pdf", {})).rejects.toThrow(
    'a.pdf: no font on this machine has "\u0378" (U+0378)',
  );
});

test.for([
  ["ab cd ef", ["ab cd", "ef"]],
  ["abcdefgh", ["abcde", "fgh"]],
  ["日本語の文。章", ["日本語の", "文。章"]],
  ["", [""]],
])("%s is broken into lines of five", ([text, lines]) => {
  expect(breakLines(text, 5, (start, end) => end - start).map((range) => text.slice(...range))).toEqual(lines);
});
