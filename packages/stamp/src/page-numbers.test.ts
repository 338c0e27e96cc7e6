import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { faultsOf, judgeStamp, wordsOf } from "../../../test/judges.ts";
import { makePdf, text } from "../../../test/make-pdf.ts";
import { corpus, fixture, program, scratch } from "../../../test/support.ts";
import { needJudges, ROBOTO, saved, textOf } from "../../../test/written.ts";
import { checkNumbered } from "./check.ts";
import { numberPages } from "./page-numbers.ts";

const BODY = text("Body", 200, 400);

test.for(["paper", "impress", "form"])("%s gets its numbers, and nothing else changes", async (name, context) => {
  needJudges(context);
  expect(judgeStamp(fixture(name), saved(await numberPages(fixture(name))))).toEqual([]);
});

test.for([
  "samples/015-habibi-rotated",
  "samples/025-with-attachment",
  "samples/007-imagemagick-lzw",
  "everyday/form-irs-1040-2024",
])("so does %s", async (name, context) => {
  needJudges(context);
  const input = corpus(context, `${name}.pdf`);
  expect(judgeStamp(input, saved(await numberPages(input)))).toEqual([]);
});

test("the judge sees a number in the wrong place", async (context) => {
  needJudges(context);
  expect(judgeStamp(fixture("form"), saved(await numberPages(fixture("form"), { margin: 25 })))).toHaveLength(2);
});

test("rotated pages, offset boxes, mixed sizes and unbalanced content", async (context) => {
  needJudges(context);
  const entries = [90, 180, 270, -90, 450].map((angle) => `/Rotate ${angle} /CropBox [50 70 400 500]`);
  entries.push("/MediaBox [500 600 -100 -200]", "/CropBox [-50 -50 900 900]", "/MediaBox [0 0 300 450]");
  const openings = [
    "2 0 0 2 0 0 cm",
    "q q 0 1 -1 0 300 0 cm",
    "0 0 1 1 re W n",
    "1 g 3 Tr 50 Tz 9 Tc 20 Ts",
    "q 3 0 0 3 0 0 cm BT /R 9 Tf (Q \\) (Q) Q) Tj",
    "q 9 0 0 9 0 0 cm % Q",
    "q 5 0 0 5 99 99 cm BI /W 3 /H 1 /BPC 8 /CS /G ID  Q  EI",
    "/OC /Off BDC",
    "BT (never ends",
    "Q Q",
  ];
  const pages = [
    ...entries.map((each) => ({ content: BODY, entries: each })),
    ...openings.map((each) => ({ content: BODY + each, resources: "/Properties << /Off 10 0 R >>" })),
    { content: "", entries: "/Contents null" },
  ];
  const catalog = "/OCProperties << /OCGs [10 0 R] /D << /OFF [10 0 R] >> >>";
  const input = saved({ bytes: makePdf(pages, { objects: ["<< /Type /OCG /Name (Off) >>"], catalog }) });
  expect(judgeStamp(input, saved(await numberPages(input)))).toEqual([]);
});

test("each position keeps the margin, and a tiny page gets a smaller number", async (context) => {
  needJudges(context);
  const source = makePdf([
    { content: "", entries: "/Rotate 90" },
    { content: "", entries: "/MediaBox [0 0 12 12]" },
  ]);
  for (const position of ["bottom-center", "bottom-right", "top-left", "top-center", "top-right"] as const) {
    const result = await numberPages(source, { position, margin: 30, size: 20 });
    const [[word], [tiny]] = wordsOf(saved(result));
    const across = { left: word.left - 30, center: (word.left + word.right) / 2 - 400, right: word.right - 770 };
    expect(across[position.split("-")[1]]).toBeCloseTo(0, 1);
    expect(position.startsWith("top") ? word.top - 30 : word.bottom - 0.207 * 20 - 570).toBeCloseTo(0, 1);
    expect([tiny.left > 0, tiny.top > 0, tiny.right < 12, tiny.bottom < 12]).toEqual([true, true, true, true]);
    expect(result.warnings).toMatchObject([{ code: "shrunk", pages: [2] }]);
  }
});

test("a format, a start and a font; a later run replaces the numbers and never adds to them", async (context) => {
  const first = await numberPages(makePdf(["", "", ""]));
  expect(await numberPages(first.bytes)).toMatchObject({ outcome: "unchanged", bytes: first.bytes });
  const second = await numberPages(first.bytes, { pages: "2-", start: 5, format: "Стр. {n} из {total}", font: ROBOTO });
  expect(second.outcome).toBe("renumbered");
  expect(textOf(context, saved(second)).split(/\s*\f/)).toEqual(["1/3", "Стр. 5 из 6", "Стр. 6 из 6", ""]);
  expect(program(context, "pdffonts")(saved(second))).toMatch(/[A-Z]{6}\+Roboto-Regular .* yes yes yes/);
  expect(second.bytes.length).toBeLessThan(10_000);
});

test.for([
  [{ format: "Page" }, "has no {n}"],
  [{ format: "{n} of {all}" }, "has no {all}"],
  [{ color: "102,102,102" }, "is not a color"],
  [{ format: "{n}頁", font: ROBOTO }, '"頁" (U+9801)'],
  [{ font: fixture("form") }, "is not a font"],
])("%o is refused", async ([options, message]) => {
  await expect(numberPages(fixture("form"), options)).rejects.toThrow(message);
});

test("pictures are a last resort, taken only when asked for", async (context) => {
  const broken = Buffer.from(
    Buffer.from(makePdf([BODY, BODY]))
      .toString("latin1")
      .replace("12 0 R]", "99 0 R]"),
    "latin1",
  );
  await expect(numberPages(broken)).rejects.toMatchObject({ code: "unrepairable_pdf" });
  const result = await numberPages(broken, { rasterize: true });
  expect(result.warnings.map(({ code }) => code)).toEqual(["damaged_page", "rasterized"]);
  expect(textOf(context, saved(result)).split(/\s*\f/)).toEqual(["1/2", "2/2", ""]);
  expect(program(context, "pdfimages")("-list", saved(result))).toMatch(/1800 +2400/);
  expect(faultsOf(saved(result))).toEqual([]);
});

test("numbers and pictures keep a file encrypted", async (context) => {
  const [qpdf, input] = [program(context, "qpdf"), join(scratch(), "locked.pdf")];
  qpdf("--encrypt", "user", "owner", "256", "--print=none", "--", fixture("form"), input);
  for (const rasterize of [false, true]) {
    const output = saved(await numberPages(input, { password: "user", rasterize }));
    expect(qpdf("--password=owner", "--show-encryption", output)).toBe(
      qpdf("--password=owner", "--show-encryption", input),
    );
    expect(textOf(context, output, "-upw", "user")).toContain("1/1");
  }
});

test("a PDF/A file is warned of a font that is not embedded", async (context) => {
  const input = corpus(context, "samples/021-crazyones-pdfa.pdf");
  expect((await numberPages(input)).warnings).toMatchObject([{ code: "font_not_embedded" }]);
  expect((await numberPages(input, { font: ROBOTO })).warnings).toEqual([]);
});

test("the check refuses a file that lacks a page or a number", async () => {
  const result = { bytes: readFileSync(fixture("form")), pageCount: 1, warnings: [] };
  await expect(checkNumbered(result, [{ page: 1, text: "1/1" }], {})).rejects.toThrow("page 1 lacks its number");
  await expect(checkNumbered({ ...result, pageCount: 2 }, [], {})).rejects.toMatchObject({ code: "check_failed" });
});

test("an inline picture whose data looks like its end loses nothing of the page", async (context) => {
  needJudges(context);
  const pictures = [
    "/W 20 /H 1 /BPC 8 /CS /G /F /A85 ID !!>EI\n!Q!!!!!!!!!!!!!!!!(!\n~>",
    "/Width 7 /Height 1 /BitsPerComponent 8 /ColorSpace /DeviceRGB ID abcdefgh EI Q abcdef(",
    "/W 9 /H 10 /IM true ID abcdefg EI Q abcdef(",
  ];
  const input = saved({ bytes: makePdf(pictures.map((each) => `q 99 0 0 99 99 99 cm BI ${each}\nEI Q ${BODY}`)) });
  const faults = judgeStamp(input, saved(await numberPages(input)));
  // Such data misleads qpdf, in the input too.
  expect(faults.filter((fault) => !fault.includes("EOF while reading token"))).toEqual([]);
});
