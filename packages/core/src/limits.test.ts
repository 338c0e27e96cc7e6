import { appendFileSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { withContentBomb, withGiantPicture, withNestedBookmarks, withNestedForms } from "../../../test/bombs.ts";
import { makePdf, stream, text } from "../../../test/make-pdf.ts";
import { fixture, scratch } from "../../../test/support.ts";
import { createWorkerPool, type OpenOptions, openPdf, type PageResult, type PdfSource } from "../dist/index.js";
import { PdfError } from "./errors.ts";
import { renderPage } from "./render-page.ts";

async function open(source: PdfSource, options: OpenOptions = {}) {
  const pool = createWorkerPool(1);
  onTestFinished(() => pool.close());
  const document = await openPdf(source, { ...options, pool });
  onTestFinished(() => document.close());
  return document;
}

async function outcomes(results: AsyncIterable<PageResult<unknown>>): Promise<string[]> {
  const found: string[] = [];
  for await (const result of results) found.push(result.ok ? "ok" : result.error.code);
  return found;
}

test("refuses a file past the limit on size, unread, and a device without an end", async () => {
  const huge = join(scratch(), "huge.pdf");
  writeFileSync(huge, "%PDF-1.7\n");
  truncateSync(huge, 2_000_000_001);
  await expect(openPdf(huge)).rejects.toMatchObject({
    code: "file_too_large",
    message: `${huge} is larger than 2,000 MB`,
  });
  for (const source of [fixture("paper"), "/dev/zero", new Uint8Array(100_001)])
    await expect(openPdf(source, { limits: { megabytes: 0.1 } })).rejects.toMatchObject({ code: "file_too_large" });
});

test("refuses a limit that is no number above 0", async () => {
  await expect(openPdf(fixture("paper"), { limits: { pages: Number.NaN } })).rejects.toThrow("limits.pages");
});

describe.each(["pdfium", "pdfjs"] as const)("%s", (engine) => {
  test("takes as many pages as the limit, and no more", async () => {
    const three = makePdf(["", "", ""]);
    expect((await open(three, { engine, limits: { pages: 3 } })).pageCount).toBe(3);
    await expect(open(three, { engine, limits: { pages: 2 } })).rejects.toMatchObject({ code: "too_many_pages" });
  });

  test("refuses only the page with too many objects, or with forms too deep", async () => {
    const words = (count: number): string => Array.from({ length: count }, (_, i) => text("a", 9, 20 * i)).join("");
    const crowded = await open(makePdf([words(6), words(5)]), { engine, limits: { objects: 5 } });
    expect(await outcomes(crowded.readPages())).toEqual(["too_many_objects", "ok"]);
    expect(await outcomes(crowded.renderPages({ dpi: 5 }))).toEqual(["too_many_objects", "ok"]);
    const nested = await open(withNestedForms(6), { engine, limits: { depth: 5 } });
    expect(await outcomes(nested.readPages())).toEqual(["ok", "nested_too_deep"]);
  });

  test("refuses an outline that is too deep, where it could cut it", async () => {
    const deep = withNestedBookmarks(257);
    await expect((await open(deep, { engine })).readOutline()).rejects.toMatchObject({ code: "nested_too_deep" });
    const outline = await (await open(deep, { engine, limits: { depth: 257 } })).readOutline();
    expect(JSON.stringify(outline)).toContain("Level 257");
  });

  test("a decompression bomb costs its page, and the next is read by a new thread", async () => {
    const document = await open(withContentBomb(900), { engine, limits: { memory: 100 }, pageTimeoutMs: 100_000 });
    await expect(document.readPage(2)).rejects.toMatchObject({ code: "out_of_memory" });
    expect((await document.readPage(1)).runs).not.toEqual([]);
  });

  test("reads a scan from the disk, page by page", async () => {
    const side = 2000;
    const entries = `/Subtype /Image /Width ${side} /Height ${side} /ColorSpace /DeviceGray /BitsPerComponent 8`;
    const objects = Array.from({ length: engine === "pdfium" ? 30 : 3 }, () =>
      stream("x".repeat(side * side), entries),
    );
    const pages = objects.map((_, i) => ({
      content: "99 0 0 99 0 0 cm /P Do",
      resources: `/XObject << /P ${10 + i} 0 R >>`,
    }));
    const path = join(scratch(), "scan.pdf");
    appendFileSync(path, makePdf(pages, { objects }));
    const document = await open(path, { engine, limits: engine === "pdfium" ? { memory: 70 } : {} });
    expect(await outcomes(document.readPages())).toEqual(pages.map(() => "ok"));
  });
});

test("never hands out a page whose innermost forms PDFium left empty", async () => {
  expect((await (await open(withNestedForms(40))).readPage(2)).runs).toMatchObject([{ text: "Innermost" }]);
  await expect((await open(withNestedForms(41))).readPage(2)).rejects.toMatchObject({ code: "engine_limit" });
  const other = await open(withNestedForms(41), { engine: "pdfjs" });
  expect((await other.readPage(2)).runs).toMatchObject([{ text: "Innermost" }]);
});

test("reads the text beside a giant picture, but does not decode that", async () => {
  const document = await open(withGiantPicture(30_000));
  expect(await outcomes(document.readPages())).toEqual(["ok", "ok"]);
  expect(await outcomes(document.renderPages({ dpi: 5 }))).toEqual(["ok", "picture_too_large"]);
  expect(await outcomes(document.readImages())).toEqual(["ok", "picture_too_large"]);
});

test("once the second engine has run out of time on a font, later pages do not wait for it", async () => {
  const asked: string[] = [];
  const run = async ({ engine }, { request }) => {
    asked.push(engine);
    if (engine === "pdfjs") throw new PdfError("timeout", "it took too long");
    return { missingFonts: ["Lost"], pixels: request.onlyWithAllFonts ? undefined : { dpi: 72 } };
  };
  const engines = { main: { engine: "pdfium" }, withSystemFonts: { engine: "pdfjs" }, run };
  for (const number of [1, 2, 3]) {
    const { warnings } = await renderPage(engines, number, { dpi: 72, maxPixels: 1e6 });
    expect(warnings).toMatchObject([{ code: "missing_font" }]);
  }
  expect(asked.filter((engine) => engine === "pdfjs")).toHaveLength(1);
});
