import { expect, test } from "vitest";
import { describePicture } from "./pictures.ts";

const line = (facts) =>
  describePicture({ box: { left: 0, top: 0, right: 30, bottom: 30 }, ...facts }, { width: 100, height: 100 });
const shares = (...pairs) => pairs.map(([color, share]) => ({ color, share }));

test("shades of one colour add up, and the blur between colours is left out", () => {
  expect(line({ colors: shares([0x000000, 0.4], [0x101010, 0.3], [0x808080, 0.1], [0x20c020, 0.08]) })).toBe(
    "[IMAGE] Top-left, about a tenth of the page: a picture, mostly black with green.",
  );
  expect(line({ colors: shares([0x2040ff, 0.4], [0xffffff, 0.3], [0xff0000, 0.3]) })).toContain(
    "in blue, white and red.",
  );
});

test("a picture's text stays text, on one line", () => {
  expect(line({ text: ["<script>", "## Note"] })).toMatch(/a picture, with the text "\\<script\\?>" \/ "## Note"\.$/);
});
