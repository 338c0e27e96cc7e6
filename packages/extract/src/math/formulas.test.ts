import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { layOut } from "../../../../test/layout.ts";
import { makePdf, text } from "../../../../test/make-pdf.ts";
import { fixture } from "../../../../test/support.ts";
import { openPdf } from "../../../core/dist/index.js";
import { layOutDocument, toMarkdown } from "../index.ts";
import { makeLine } from "../text/lines/line.ts";
import { spansOf } from "../text/lines/spans.ts";

const source = readFileSync(fixture("formulas").replace("formulas.pdf", "sources/formulas.tex"), "utf8");
const WRITTEN = Array.from(
  source.matchAll(/^\$(.*)\$$|^\\\[ (.*) \\\]$/gm),
  ([, inline, display]) => inline ?? display,
);

const partsOf = (block) =>
  block.kind === "formula" ? [block] : (block.spans ?? block.cells?.flatMap(({ spans }) => spans) ?? []);
/** The LaTeX of each formula, and `undefined` for a doubtful one. */
const formulasIn = ({ pages }) =>
  pages
    .flatMap(({ blocks }) => blocks.flatMap(partsOf))
    .filter(({ latex, doubtful }) => latex !== undefined || doubtful)
    .map(({ latex }) => latex);

describe.for(["formulas", "formulas-unicode"])("%s", (name) => {
  test("each formula comes back as it was written", async () => {
    expect(WRITTEN).toHaveLength(12);
    expect(formulasIn(await layOut(fixture(name), "1"))).toEqual(WRITTEN);
  });

  test("units, prices, ordinals, footnote marks, code and italics are no formulas", async () => {
    expect(formulasIn(await layOut(fixture(name), "2"))).toEqual([]);
  });
});

test("without any map, glyphs are told by their outlines, and the rest is doubted", async () => {
  const bytes = Buffer.from(
    readFileSync(fixture("formulas-unicode"), "latin1").replaceAll("/ToUnicode", "/NoUnicode"),
    "latin1",
  );
  const found = formulasIn(await layOut(bytes, "1", { ocr: "off" }));
  expect(found).toEqual(expect.arrayContaining([WRITTEN[1], WRITTEN[8], WRITTEN[10], undefined]));
  expect(found.filter((latex) => latex?.includes("cases"))).toEqual([]);
});

test("pdf.js tells no ink, so formulas with large signs are doubted there", async () => {
  const document = await openPdf(fixture("formulas"), { engine: "pdfjs" });
  const layout = await layOutDocument(document, { pages: "1" }).finally(() => document.close());
  const found = formulasIn(layout);
  expect(found).toEqual(expect.arrayContaining([WRITTEN[0], WRITTEN[1], undefined]));
  expect(found.filter((latex) => /\\sum|\\int|\\sqrt/.test(latex ?? ""))).toEqual([]);
});

describe("as Office writes them", () => {
  const resources = "/ExtGState << >>";
  const withSymbol = (content) =>
    Buffer.from(
      Buffer.from(makePdf([{ content, resources }]))
        .toString("latin1")
        .replace("/Courier /Encoding /WinAnsiEncoding", "/Symbol".padEnd(35)),
      "latin1",
    );
  const alpha = (x, y) => text("a", x, y, 20, "M");
  const bracket = (x, reach) =>
    `${x + reach} 722 m ${x} 722 l ${x} 672 l ${x + reach} 672 l ${x + reach} 673 l ${x + reach / 4} 673 l ${x + reach / 4} 721 l ${x + reach} 721 l f\n`;

  test("brackets that are drawn hold a matrix", async () => {
    const content = bracket(100, 5) + alpha(107, 705) + text("b", 107, 680, 20, "M") + bracket(126, -5);
    expect(formulasIn(await layOut(withSymbol(content)))).toEqual([
      "\\begin{bmatrix} \\alpha \\\\ \\beta \\end{bmatrix}",
    ]);
  });

  test("ink that the reading leaves over is doubted, and its page is named", async () => {
    const sum = alpha(100, 700) + text("+", 117, 700, 20, "M") + text("b", 132, 700, 20, "M");
    expect(formulasIn(await layOut(withSymbol(sum)))).toEqual(["\\alpha + \\beta"]);
    const layout = await layOut(withSymbol(`${sum}102 701 m 111 709 l S`));
    expect(toMarkdown(layout.pages)).toMatch(/^\[IMAGE\].*α \+ β/);
    expect(layout.warnings).toMatchObject([{ code: "doubtful_formula", pages: [1] }]);
  });

  test("text in a formula never becomes a command", async () => {
    const content = `${alpha(100, 700)}${text("=", 117, 700, 20, "M")}${text("\\href{x}%", 132, 700, 20)}`;
    const [latex] = formulasIn(await layOut(withSymbol(content)));
    expect(latex).toBe("\\alpha = \\backslash\\operatorname{href}\\{\\mathrm{x}\\}\\%");
  });
});

test("a formula in a right-to-left line is written once", () => {
  const word = (text, left, more) => ({
    text,
    box: { left, right: left + 20, top: 0, bottom: 10 },
    baseline: 8,
    style: { font: "A", size: 10 },
    ...more,
  });
  const formula = word("x + 1", 30, { formula: { latex: "x + 1" } });
  const spans = spansOf(
    makeLine([word("שלום", 0, { rightToLeft: true }), formula, word("עולם", 60, { rightToLeft: true })]),
  );
  expect(spans.filter(({ latex }) => latex)).toEqual([{ text: "x + 1", latex: "x + 1" }]);
});

test("a long exponent stays one, also without any sign of mathematics", async () => {
  const { pages } = await layOut(makePdf([text("7", 100, 700, 10) + text("222", 105.6, 704, 7.3)]));
  expect(pages[0].blocks[0].spans).toEqual([{ text: "7" }, { text: "222", script: "super" }]);
});

test("a space follows a letter of a mathematical alphabet", async () => {
  expect(toMarkdown((await layOut(fixture("formulas"), "1")).pages, { math: "text" })).toContain("𝔤 at most");
});
