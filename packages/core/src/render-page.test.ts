import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { makePdf, stream, text } from "../../../test/make-pdf.ts";
import { fixture, program, scratch } from "../../../test/support.ts";
import { createWorkerPool, openPdf } from "../dist/index.js";

async function renderAll(source, options = {}, openOptions = {}) {
  const document = await openPdf(source, openOptions);
  return Array.fromAsync(document.renderPages({ dpi: 72, ...options })).finally(() => document.close());
}
const render = async (...args) => (await renderAll(...args))[0].value;
const colorAt = ({ data, width }, x, y) => [...data.subarray(3 * (y * width + x), 3 * (y * width + x + 1))];
const ink = ({ data }) => data.filter((value) => value < 128).length;
const codes = ({ warnings }) => warnings.map(({ code }) => code);

describe.for(["pdfium", "pdfjs"])("%s", (engine) => {
  test("draws the page as displayed, in RGB on white", async () => {
    const page = { content: "1 0 0 rg 10 10 20 20 re f", entries: "/Rotate 90 /CropBox [10 10 111 60]" };
    const pixels = await render(makePdf([page]), { dpi: 144 }, { engine });
    expect(pixels).toMatchObject({ width: 100, height: 202, channels: 3, dpi: 144, warnings: [] });
    expect([colorAt(pixels, 20, 20), colorAt(pixels, 90, 190)]).toEqual([
      [255, 0, 0],
      [255, 255, 255],
    ]);
  });

  test("draws annotations, unless they are hidden", async () => {
    const stamp = (x, flags) => `<< /Subtype /Stamp /Rect [${x} 0 ${x + 50} 50] /F ${flags} /AP << /N 10 0 R >> >>`;
    const source = makePdf([{ content: "", entries: `/Annots [${stamp(0, 4)} ${stamp(50, 2)}]` }], {
      size: [100, 50],
      objects: [stream("0 0 1 rg 0 0 1 1 re f", "/Subtype /Form /BBox [0 0 1 1]")],
    });
    const pixels = await render(source, {}, { engine });
    expect([colorAt(pixels, 25, 25), colorAt(pixels, 75, 25)]).toEqual([
      [0, 0, 255],
      [255, 255, 255],
    ]);
  });

  test("draws the value of a field that has no appearance, in its colour", async () => {
    const source = makePdf([{ content: "", entries: "/Annots [10 0 R]" }], {
      size: [200, 50],
      objects: ["<< /Subtype /Widget /FT /Tx /T (a) /V (HHH) /F 4 /Rect [0 0 200 50] /DA (/B 40 Tf 1 0 0 rg) >>"],
      catalog: "/AcroForm << /Fields [10 0 R] /NeedAppearances true /DR << /Font 3 0 R >> >>",
    });
    const pixels = await render(source, {}, { engine });
    expect(Array.from({ length: 200 }, (_, x) => colorAt(pixels, x, 25))).toContainEqual([255, 0, 0]);
  });

  test("scales a giant page to the budget, and says so", async () => {
    const pixels = await render(makePdf([""], { size: [14400, 7200] }), { maxPixels: 20_000 }, { engine });
    expect([pixels.width, pixels.height, codes(pixels)]).toEqual([200, 100, ["page_scaled"]]);
  });

  test("opens an unlocked file in spite of a password, and refuses a locked one", async (context) => {
    const encrypt = (password) => {
      const path = join(scratch(), "encrypted.pdf");
      program(context, "qpdf")("--encrypt", password, "owner", "256", "--", fixture("form"), path);
      return readFileSync(path);
    };
    const options = { engine, password: "other" };
    expect(ink(await render(encrypt(""), {}, options))).toBeGreaterThan(0);
    await expect(render(encrypt("secret"), {}, options)).rejects.toMatchObject({ code: "wrong_password" });
  });
});

describe("a font that is not embedded", () => {
  const japanese = (hex) =>
    makePdf([{ content: `BT /J 40 Tf 10 10 Td <${hex}> Tj ET`, entries: "/Resources << /Font << /J 10 0 R >> >>" }], {
      size: [200, 60],
      objects: [
        "<< /Type /Font /Subtype /Type0 /BaseFont /Mincho /Encoding /UniJIS-UCS2-H /DescendantFonts [11 0 R] >>",
        `<< /Type /Font /Subtype /CIDFontType0 /BaseFont /Mincho /FontDescriptor << /FontName /Mincho /Flags 4 >>
            /CIDSystemInfo << /Registry (Adobe) /Ordering (Japan1) /Supplement 2 >> >>`,
      ],
    });

  test("sends the page to pdf.js", async () => {
    const source = japanese("65e5672c");
    expect(await render(source)).toEqual(await render(source, {}, { engine: "pdfjs" }));
  });

  test("is a warning when PDFium is forced", async () => {
    const pixels = await render(japanese("65e5672c"), {}, { engine: "pdfium" });
    expect(pixels.warnings).toEqual([{ code: "missing_font", message: expect.stringContaining("Mincho") }]);
  });

  test("is a warning when no installed font has a character", async () => {
    const unassigned = "1 begincodespacerange <0000> <ffff> endcodespacerange 1 beginbfchar <0001> <0378> endbfchar";
    const page = { content: "BT /J 40 Tf 10 10 Td <0001> Tj ET", entries: "/Resources << /Font << /J 10 0 R >> >>" };
    const objects = [
      "<< /Type /Font /Subtype /Type0 /BaseFont /Rare /Encoding /Identity-H /DescendantFonts [11 0 R] /ToUnicode 12 0 R >>",
      "<< /Type /Font /Subtype /CIDFontType2 /BaseFont /Rare /FontDescriptor << /FontName /Rare /Flags 4 >> >>",
      stream(`begincmap ${unassigned} endcmap`),
    ];
    const { warnings } = await render(makePdf([page], { objects }));
    expect(warnings).toEqual([{ code: "missing_font", message: expect.stringMatching(/Rare.*no installed font/) }]);
  });

  test("does not count if it is a standard font, or draws its own glyphs", async () => {
    const drawn = `<< /Type /Font /Subtype /Type3 /FontBBox [0 0 1 1] /FontMatrix [1 0 0 1 0 0] /FirstChar 97 /LastChar 97
      /Widths [1] /Encoding << /Differences [97 /a] >> /CharProcs << /a 10 0 R >> >>`;
    const pages = [
      text("Plain", 10, 10),
      { content: "BT /T 20 Tf 10 10 Td (a) Tj ET", entries: `/Resources << /Font << /T ${drawn} >> >>` },
    ];
    const source = makePdf(pages, { objects: [stream("1 0 0 0 1 1 d1 0 0 1 1 re f")] });
    for (const { value } of await renderAll(source, {}, { engine: "pdfium" })) {
      expect(value.warnings).toEqual([]);
      expect(ink(value)).toBeGreaterThan(0);
    }
  });
});

test("a page that takes too long is an error, and the next is still drawn", async () => {
  // Each form draws the one before it ten times.
  const objects = Array.from({ length: 6 }, (_, i) =>
    stream(
      i === 0 ? "0 0 600 800 re f" : "/X Do ".repeat(10),
      `/Subtype /Form /BBox [0 0 600 800] /Resources << /XObject << /X ${9 + i} 0 R >> >>`,
    ),
  );
  const source = makePdf([{ content: "/X Do", resources: "/XObject << /X 15 0 R >>" }, ""], { objects });
  const results = await renderAll(source, { dpi: 300 }, { pageTimeoutMs: 3000 });
  expect(results).toMatchObject([{ ok: false, error: { code: "timeout" } }, { ok: true }]);
});

test("documents that are drawn in one thread share the memory for their pixels", async () => {
  const pool = createWorkerPool(1);
  onTestFinished(() => pool.close());
  const documents = await Promise.all([1, 2, 3, 4].map(() => openPdf(makePdf([""]), { pool, limits: { memory: 80 } })));
  for (const document of documents)
    for await (const page of document.renderPages({ dpi: 300 })) expect(page.error).toBeUndefined();
});
