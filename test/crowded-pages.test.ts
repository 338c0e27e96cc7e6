import { expect, test } from "vitest";
import { transcribe } from "../packages/transcribe/dist/index.js";
import { CROWDED_PAGES, wordOf } from "./crowded-pages.ts";
import { makePdf, text } from "./make-pdf.ts";

// How the time grows is measured by `node bench/size.ts crowded`.
test.each([
  ["one paragraph", 600],
  ["turned words", 1500],
  ["small tables", 600],
  ["boxes and arrows", 600],
])("the short cuts for a crowded page lose no word: %s", async (name, count) => {
  const { blocks } = await transcribe(CROWDED_PAGES[name]?.(count) as Uint8Array, { ocr: "off" });
  const words = new Set(blocks.flatMap(({ title, content }) => `${title} ${content}`.match(/w[a-z]+/g) ?? []));
  expect(Array.from({ length: count }, (_, i) => wordOf(i)).filter((word) => !words.has(word))).toEqual([]);
});

test("a film of steps goes on in a new block after a hundred, and loses none", async () => {
  const step = (i: number): string =>
    text("One title", 40, 500, 28, "B") + text("The same point", 60, 400, 20) + text(`is ${wordOf(i)}`, 60, 300, 20);
  const film = makePdf(
    Array.from({ length: 130 }, (_, i) => step(i)),
    { size: [960, 540] },
  );
  const { blocks, findings } = await transcribe(film, { ocr: "off" });
  expect(Math.max(...blocks.map(({ firstPage, lastPage }) => lastPage - firstPage + 1))).toBe(100);
  expect(findings).toEqual([]);
});
