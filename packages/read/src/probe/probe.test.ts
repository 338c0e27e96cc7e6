import { layOutDocument } from "@pdf/extract";
import { expect, test } from "vitest";
import { prose } from "../../../../test/long-pdf.ts";
import { lines, makePdf, picture, text } from "../../../../test/make-pdf.ts";
import { opened } from "../../../../test/opened.ts";
import { fixture } from "../../../../test/support.ts";
import { probePdf, readPdf } from "../index.ts";

const scan = { content: "q 600 0 0 800 0 0 cm /P Do Q", resources: "/XObject << /P 10 0 R >>" };
const probe = async (count, page, options) => {
  const pages = Array.from({ length: count }, (_, i) => page(i + 1));
  return probePdf(await opened(makePdf(pages, { objects: [picture()] })), options);
};

test.for([
  [10, 3, "read-directly", { action: "read" }],
  [11, 3, "read-full-text", { action: "read" }],
  [50, 20, "read-full-text", { action: "read", maxTokens: 40_000 }],
  [50, 40, "chunks", { action: "chunk" }],
  [51, 3, "outline-first", { action: "read", pages: "1-5" }],
  [150, 3, "outline-first", { action: "read", pages: "1-5" }],
  [151, 3, "chunks", { action: "chunk" }],
])("%i pages of %i lines: %s", async ([count, lineCount, name, next]) => {
  const { kind, strategy, sampledPages } = await probe(count, (page) => prose(page, lineCount));
  expect([kind, strategy.name, strategy.next, sampledPages]).toEqual([
    "text-dense",
    name,
    next,
    count > 50 ? 12 : undefined,
  ]);
});

test("a scan goes to OCR, or else to images", async () => {
  expect(await probe(30, () => scan)).toMatchObject({
    kind: "scanned",
    ocrPages: "1-30",
    charactersPerPage: 0,
    strategy: { name: "ocr", alternative: { action: "render", pages: "1-10" } },
  });
});

test("scans among typed pages are all named, in a long file too", async () => {
  const found = await probe(80, (page) => (page === 2 || page > 60 ? scan : prose(page, 9)));
  expect(found).toMatchObject({ kind: "mixed", ocrPages: "2,61-80" });
  expect(found.sampledPages).toBeUndefined();
});

test("blank pages and a background picture need no OCR", async () => {
  const found = await probe(6, (page) =>
    page < 3 ? "" : { ...scan, content: `${scan.content} ${text("Hello", 50, 400)}` },
  );
  expect(found.ocrPages).toBeUndefined();
});

test.for([
  ["lecture", { kind: "slides", pageCount: 14, hasForm: false }],
  ["impress", { kind: "slides" }],
  [
    "paper",
    { kind: "text-dense", outline: expect.arrayContaining([expect.stringMatching(/^ {2}p\d.*Geometric growth/)]) },
  ],
  ["form", { hasForm: true, encrypted: false }],
])("%s is described", async ([name, facts]) => {
  expect(await probePdf(await opened(fixture(name)))).toMatchObject(facts);
});

test.for(["paper", "scripts"])("the estimate for %s is near what reading it takes", async (name) => {
  const document = await opened(fixture(name));
  const ratio = (await probePdf(document)).estimatedTokens.text / (await readPdf(document)).estimatedTokens;
  expect(Math.abs(ratio - 1)).toBeLessThan(0.15);
});

const smallPrint = (count) => lines(new Array(count).fill("Twenty-nine characters a line"), 50, 500, 9);

test.for([
  ["one wide page with little text", [smallPrint(5)], true],
  ["wide pages of 600 characters", [smallPrint(20), smallPrint(20)], true],
  ["wide pages full of small print", [smallPrint(40), smallPrint(40)], false],
])("the probe and the layout agree about %s", async ([, pages, isSlides]) => {
  const document = await opened(makePdf(pages, { size: [960, 540] }));
  const found = [await probePdf(document), await layOutDocument(document)];
  expect(found.map(({ kind }) => kind === "slides")).toEqual([isSlides, isSlides]);
});
