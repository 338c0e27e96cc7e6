import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { photograph, SCAN_DPI } from "../../../test/scan.ts";
import { fixture, scratch } from "../../../test/support.ts";
import { findLanguages, recognize } from "../dist/index.js";

const read = (pixels, options = {}) => recognize(pixels, { dpi: SCAN_DPI, ...options });
const textOf = ({ runs }) => runs.map((run) => run.text).join(" ");
const SENTENCE = "The ferry crossed the sound four times a day";
const mapped = (bitmap, change) => ({ ...bitmap, data: Uint8Array.from(bitmap.data, change) });

test("words have the place, size and weight of the real text, and a table has its rules", async (context) => {
  const { runs, rules, angle, confidence } = await read(photograph(context, fixture("letter")));
  const [title, body] = ["Harbour", "ferry"].map((word) => runs.find((run) => run.text === word));
  expect([title.style.weight, body.style.weight, angle]).toEqual([700, 400, 0]);
  expect(title.style.size / 14.4).toBeCloseTo(1, 0.7);
  expect(body.style.size / 10.95).toBeCloseTo(1, 0.7);
  // The margin is 1.3 cm.
  expect(Math.abs(title.origin.x - 36.85)).toBeLessThan(1.5);
  expect(rules.filter((rule) => rule.left === rule.right).length).toBeGreaterThanOrEqual(4);
  expect(confidence).toBeGreaterThan(0.9);
});

test.for([
  ["light on dark", (level) => 230 - 0.8 * level],
  ["faded", (level) => 150 + 0.35 * level],
  ["under a shadow", (level, i, { length }) => level * (0.55 + (0.45 * i) / length)],
])("reads a page that is %s", async ([, change], context) => {
  const page = photograph(context, fixture("letter"));
  expect(textOf(await read(mapped(page, (level, i) => change(level, i, page.data))))).toContain(SENTENCE);
});

test("reads ink on a transparent ground", async (context) => {
  const page = photograph(context, fixture("letter"));
  const data = Uint8Array.from({ length: 2 * page.data.length }, (_, i) => (i % 2 ? 255 - page.data[i >> 1] : 0));
  expect(textOf(await read({ ...page, channels: 2, data }))).toContain(SENTENCE);
});

test("what has no text is told so without Tesseract", async () => {
  const size = { width: 400, height: 300, channels: 1 };
  const shade = (_, i) => Math.min(255, Math.hypot((i % 400) - 150, i / 400 - 100));
  // Loading this language would fail.
  const languages = [{ code: "eng", file: "absent" }];
  for (const data of [new Uint8Array(120_000).fill(255), new Uint8Array(120_000), new Uint8Array(120_000).map(shade)])
    expect(await read({ ...size, data }, { languages })).toBeUndefined();
  expect(await read({ width: 1, height: 1, channels: 3, data: new Uint8Array(3) }, { languages })).toBeUndefined();
});

test("a folder of data comes before the installed packages, and damaged data is named", async (context) => {
  const folder = scratch();
  writeFileSync(join(folder, "eng.traineddata"), "not a model");
  const languages = findLanguages("eng", folder);
  expect(languages).toEqual([{ code: "eng", file: join(folder, "eng.traineddata") }]);
  await expect(read(photograph(context, fixture("letter")), { languages })).rejects.toMatchObject({
    code: "language_damaged",
    message: expect.stringContaining(folder),
  });
});

test.for([
  ["eng+tlh", "npm install @tesseract.js-data/tlh"],
  ["en", "such as eng"],
  ["../eng", "no OCR language"],
  ["eng+", "no OCR language"],
])("the language %s is refused", ([lang, wayOut]) => {
  expect(() => findLanguages(lang)).toThrow(wayOut);
});

test("a folder with a language's name is no data", () => {
  const folder = scratch();
  mkdirSync(join(folder, "tlh.traineddata"));
  expect(() => findLanguages("tlh", folder)).toThrow(`put tlh.traineddata into ${folder}`);
  expect(() => findLanguages("eng", join(folder, "absent"))).toThrow("is not a folder");
});
