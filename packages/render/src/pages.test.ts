import { join } from "node:path";
import { openPdf } from "@pdf/core";
import sharp from "sharp";
import { expect, test } from "vitest";
import { makePdf } from "../../../test/make-pdf.ts";
import { fixture, program, scratch } from "../../../test/support.ts";
import { renderPages } from "./pages.ts";

async function render(source, options, save) {
  const document = await openPdf(source);
  const files = [];
  const { warnings } = await renderPages(document, save ?? ((file) => files.push(file)), options).finally(() =>
    document.close(),
  );
  return { files: files.sort((a, b) => a.page - b.page), warnings };
}

test.for(["png", "jpeg", "webp"])("a page as %s looks like Poppler's", async (format, context) => {
  const reference = join(scratch(), "page");
  program(context, "pdftoppm")("-png", "-r", "100", "-f", "11", "-singlefile", fixture("lecture"), reference);
  const { files } = await render(fixture("lecture"), { pages: "11", dpi: 100, format });
  const { width, height } = await sharp(`${reference}.png`).metadata();
  expect(await sharp(files[0].data).metadata()).toMatchObject({ format, width, height, hasAlpha: false });
  const [own, other] = await Promise.all(
    [files[0].data, `${reference}.png`].map((each) => sharp(each).raw().toBuffer()),
  );
  expect(own.reduce((sum, value, i) => sum + Math.abs(value - other[i]), 0) / own.length).toBeLessThan(4);
});

test("one warning names all pages that were scaled, which even WebP can then store", async () => {
  const { files, warnings } = await render(makePdf(["", ""], { size: [14400, 20] }), { format: "webp" });
  expect(files.map(({ width }) => width <= 16383)).toEqual([true, true]);
  expect(warnings).toEqual([{ code: "page_scaled", pages: [1, 2], message: expect.stringMatching(/^pages 1-2: /) }]);
});

test("memory that is used again shows nothing of the page before", async () => {
  const shades = Array.from({ length: 24 }, (_, i) => 10 * i);
  const pages = shades.map((shade, i) => ({
    content: `${shade / 255} g 0 0 100 100 re f`,
    entries: `/CropBox [0 0 ${20 + 40 * (i % 3)} 50]`,
  }));
  const { files } = await render(makePdf(pages, { size: [100, 100] }), { dpi: 72 });
  const found = await Promise.all(files.map(async ({ data }) => [...new Set(await sharp(data).raw().toBuffer())]));
  expect(found).toEqual(shades.map((shade) => [shade]));
});

test("a failure to save ends the work", async () => {
  await expect(render(fixture("lecture"), { dpi: 10 }, () => Promise.reject(new Error("full")))).rejects.toThrow(
    "full",
  );
});

test("an overlay draws frames, cells and a lettered label that stays on the page", async () => {
  const box = { left: 0, top: 0, right: 100, bottom: 50 };
  const overlay = [{ box, label: "1 table", color: 0xff0000, cells: [{ ...box, right: 50 }] }];
  const { files } = await render(makePdf(["", ""], { size: [200, 100] }), {
    dpi: 72,
    overlays: new Map([[1, overlay]]),
  });
  const [drawn, plain] = await Promise.all(
    files.map(({ data }) => sharp(data).extractChannel("green").raw().toBuffer()),
  );
  const isRed = (x, y) => drawn[200 * y + x] === 0;
  expect([isRed(100, 25), isRed(49, 25), isRed(75, 25), isRed(150, 75)]).toEqual([true, true, false, false]);
  const one = Array.from({ length: 7 }, (_, y) =>
    [0, 1, 2, 3, 4].map((x) => (isRed(102 + x, 1 + y) ? " " : "#")).join(""),
  );
  expect(one).toEqual(["  #  ", " ##  ", "  #  ", "  #  ", "  #  ", "  #  ", " ### "]);
  expect(plain.every((value) => value === 255)).toBe(true);
});
