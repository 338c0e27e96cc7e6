import { expect, test } from "vitest";
import { openPdf } from "../packages/core/dist/index.js";
import { mergePdfs } from "../packages/edit/dist/index.js";
import { renderPages } from "../packages/render/dist/index.js";
import { makePdf, text } from "./make-pdf.ts";
import { runTrial } from "./mutations.ts";

/** `node bench/mutations.ts` runs thousands. */
const SEEDS = Array.from({ length: 98 }, (_, seed) => seed);

test("damaged fixtures end in a result or a typed error, in reading and in writing", async () => {
  const reports = [];
  for (const seed of SEEDS) reports.push(await runTrial(seed));
  expect(reports.flatMap(({ fault }) => fault ?? [])).toEqual([]);
  // Damage that nothing notices, or that stops every file at the door, would test nothing.
  const results = reports.filter(({ outcome }) => outcome === "result").length;
  expect(results).toBeGreaterThan(SEEDS.length / 2);
  expect(results).toBeLessThan(SEEDS.length);
}, 300_000);

test.each(["AcroForm", "Outlines", "StructTreeRoot"])(
  "merges a page that the catalog also names as its %s",
  async (key) => {
    const { bytes } = await mergePdfs([{ source: makePdf([text("Kept", 50, 700)], { catalog: `/${key} 10 0 R` }) }]);
    const document = await openPdf(bytes);
    expect((await document.readPage(1).finally(() => document.close())).runs).toMatchObject([{ text: "Kept" }]);
  },
);

test("renders a page so large that it gets less than a dot to the inch", async () => {
  const document = await openPdf(makePdf([""], { size: [1e9, 1000] }));
  const widths: number[] = [];
  await renderPages(document, ({ width }) => widths.push(width)).finally(() => document.close());
  expect(widths).toEqual([expect.closeTo(16_383, -1)]);
});
