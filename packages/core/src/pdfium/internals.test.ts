import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { makePdf, stream } from "../../../../test/make-pdf.ts";
import { fixture } from "../../../../test/support.ts";
import { openPdf } from "../index.ts";
import { Fonts } from "./fonts.ts";
import { forEachCode } from "./internals.ts";
import { Pdfium } from "./runtime.ts";

const wasm = readFileSync(createRequire(import.meta.url).resolve("@embedpdf/pdfium/pdfium.wasm"));
const pdfium = new Pdfium(new WebAssembly.Module(wasm));
const { api, out } = pdfium;

/** Each text object's characters and their distances from its first, as the public functions give them. */
function fromTextPage(page) {
  const objects = new Map();
  const textPage = api.FPDFText_LoadPage(page);
  for (let i = 0; i < api.FPDFText_CountChars(textPage); i++) {
    const code = api.FPDFText_GetUnicode(textPage, i);
    if (code === 32 || api.FPDFText_IsGenerated(textPage, i)) continue;
    api.FPDFText_GetCharOrigin(textPage, i, out, out + 8);
    const handle = api.FPDFText_GetTextObject(textPage, i);
    const object = objects.get(handle) ?? { text: "", xs: new Set() };
    object.text += api.FPDFText_IsHyphen(textPage, i) ? "-" : String.fromCodePoint(code);
    object.xs.add(pdfium.view.getFloat64(out, true));
    objects.set(handle, object);
  }
  api.FPDFText_ClosePage(textPage);
  return objects;
}

test.for(["paper", "impress", "web-slides"])("the glyphs of %s are those of PDFium's text page", (name) => {
  const bytes = readFileSync(fixture(name));
  pdfium.withMemory(bytes.length, (pointer) => {
    pdfium.bytes.set(bytes, pointer);
    const document = api.FPDF_LoadMemDocument(pointer, bytes.length, 0);
    const page = api.FPDF_LoadPage(document, 1);
    const fonts = new Fonts(pdfium, document);
    const expected = fromTextPage(page);
    let compared = 0;
    for (let i = 0; i < api.FPDFPage_CountObjects(page); i++) {
      const handle = api.FPDFPage_GetObject(page, i);
      if (!expected.has(handle)) continue;
      const font = api.FPDFTextObj_GetFont(handle);
      api.FPDFPageObj_GetMatrix(handle, out);
      const [scale, , , , start] = pdfium.matrix();
      const found = { text: "", xs: [] };
      forEachCode(pdfium, handle, (code, position) => {
        const { text, width } = fonts.get(font).characterOf(code);
        if (text === " ") return;
        found.text += text;
        found.xs.push(expect.closeTo(start + scale * position, 2));
        if (!/^[a-z]$/.test(text)) return;
        api.FPDFFont_GetGlyphWidth(font, text.charCodeAt(0), 1, out);
        expect(width).toBeCloseTo(pdfium.float(0));
        compared++;
      });
      expect({ text: expected.get(handle).text, xs: [...expected.get(handle).xs] }).toEqual(found);
    }
    expect(compared).toBeGreaterThan(20);
    api.FPDF_ClosePage(page);
    fonts.trim(0);
    api.FPDF_CloseDocument(document);
  });
});

/** A page that shows its text through a form, which brings its own font. */
const withFont = (font, shown) =>
  stream(
    `BT /F 20 Tf 100 700 Td ${shown} ET`,
    `/Subtype /Form /BBox [0 0 600 800] /Resources << /Font << /F ${font} >> >>`,
  );
const showing = (object) => ({ content: "/X Do", resources: `/XObject << /X ${object} 0 R >>` });

async function runsOf(source, engine = "pdfium") {
  const document = await openPdf(source, { engine });
  const pages = [];
  for await (const { value } of document.readPages()) pages.push(value.runs);
  await document.close();
  return pages;
}

test("a vertical font's glyphs stand where pdf.js puts them", async () => {
  const system = "/CIDSystemInfo << /Registry (Adobe) /Ordering (Japan1) /Supplement 2 >>";
  const descriptor = "/FontDescriptor << /FontName /Mincho /Flags 4 >>";
  const glyphs = `<< /Type /Font /Subtype /CIDFontType0 /BaseFont /Mincho ${system} ${descriptor} >>`;
  const font = `<< /Type /Font /Subtype /Type0 /BaseFont /Mincho /Encoding /UniJIS-UCS2-V /DescendantFonts [${glyphs}] >>`;
  const source = makePdf([showing(10)], { objects: [withFont("11 0 R", "<65e5672c8a9e6587> Tj"), font] });
  const [[ours], [theirs]] = [await runsOf(source), await runsOf(source, "pdfjs")];
  expect(ours.map((run) => run.text + run.direction)).toEqual(["日ttb", "本ttb", "語ttb", "文ttb"]);
  expect(ours.map((run) => run.origin)).toEqual(
    theirs.map(({ origin }) => ({ x: expect.closeTo(origin.x, 0), y: expect.closeTo(origin.y, 0) })),
  );
});

test("a font that takes the place of one that was let go has its own characters", async () => {
  const letters = Array.from({ length: 200 }, (_, i) => String.fromCharCode(97 + (i % 23)));
  const objects = letters.flatMap((letter, i) => [
    withFont(`${11 + 2 * i} 0 R`, "(A) Tj"),
    `<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding << /Differences [65 /${letter}] >> >>`,
  ]);
  const source = makePdf(
    [...letters, ...letters].map((_, i) => showing(10 + 2 * (i % letters.length))),
    { objects },
  );
  expect((await runsOf(source)).map(([run]) => run.text)).toEqual([...letters, ...letters]);
});

test("fills with one pattern share its number, and dashes have their lengths", async () => {
  const document = await openPdf(fixture("charts"));
  const shapes = [];
  for await (const { value } of document.readPages({ pages: "1,3" })) shapes.push(value.shapes);
  await document.close();
  const patterns = shapes[0].flatMap(({ fill }) => fill?.pattern ?? []);
  expect([new Set(patterns), patterns.length > 2]).toEqual([new Set([0, 1]), true]);
  expect(shapes[1].some(({ fill }) => fill?.pattern !== undefined)).toBe(false);
  expect(shapes[1].find(({ stroke }) => stroke?.dashed).stroke.dashes.map(Math.round)).toEqual([3, 3]);
});
