import { boxes, openPdf } from "@pdf/core";
import { layOutDocument, toMarkdown } from "@pdf/extract";
import MarkdownIt from "markdown-it";
import sharp from "sharp";
import { expect, onTestFinished, test } from "vitest";
import { lines, makePdf, picture, text } from "../../../test/make-pdf.ts";
import { photograph, scanOf } from "../../../test/scan.ts";
import { fixture } from "../../../test/support.ts";
import { countFigures, drawFigures, figuresShownIn, isFigureLink } from "./index.ts";

async function draw(source, { pages, target = "embed", ocr = "off", engine, ...options } = {}) {
  const document = await openPdf(typeof source === "string" ? fixture(source) : source, { engine });
  onTestFinished(() => document.close());
  const layout = await layOutDocument(document, { pages, ocr, diagrams: true });
  const drawn = await drawFigures(document, layout.pages, target, options);
  const wordsIn = async ({ page, box }) =>
    (await document.readPage(page)).runs
      .filter(({ hidden }) => !hidden)
      .map((run) => ({ text: run.text, share: boxes.shareInside(boxes.grow(run.box, -1, -run.style.size / 4), box) }));
  const wholeIn = async (figure) => (await wordsIn(figure)).flatMap(({ text, share }) => (share > 0.99 ? text : []));
  return { ...drawn, layout, wordsIn, wholeIn };
}

const imagesOf = (markdown) =>
  new MarkdownIt()
    .parse(markdown, {})
    .flatMap(({ children }) => children ?? [])
    .filter(({ type }) => type === "image")
    .map((token) => token.attrGet("src"));

const PICTURES = { resources: "/XObject << /P 10 0 R /Q 11 0 R >>" };
const SLIDES = { size: [800, 450], objects: [picture(), picture("\xff\x00\x20\xe0")] };
const placed = (name, x, y, width, height) => `q ${width} 0 0 ${height} ${x} ${y} cm /${name} Do Q\n`;
const slide = (title, content) => ({ content: text(title, 40, 400, 30, "B") + content, ...PICTURES });

test.for(["pdfium", "pdfjs"])(
  "%s: a picture is one file with its arrows and labels, without the prose",
  async (engine) => {
    const { figures, wholeIn } = await draw("illustrated", { pages: "2", engine });
    expect(figures).toHaveLength(1);
    expect((await wholeIn(figures[0])).join(" ")).toBe("A label across the edge Sun Near hill");
  },
);

test("an arrow keeps its label on a patterned background too", async () => {
  const { figures, wholeIn } = await draw("web-pictures", { pages: "4" });
  expect(figures).toHaveLength(1);
  expect((await wholeIn(figures[0])).join(" ")).toContain("The top frame");
});

test.for(["illustrated", "lecture", "figures", "draw", "web-slides", "tables"])(
  "no word of %s is cut",
  async (name) => {
    const { figures, wordsIn } = await draw(name);
    expect(figures.length).toBeGreaterThan(0);
    for (const figure of figures)
      expect(
        (await wordsIn(figure)).filter(({ text, share }) => /\w/.test(text) && share > 0.05 && share < 0.95),
      ).toEqual([]);
  },
);

test("panels are one file, logos and backgrounds are none, and a slide that is one picture is one", async () => {
  const { figures } = await draw("illustrated", { pages: "1,3,10" });
  expect(figures.map(({ page }) => page)).toEqual([3, 3, 10]);
  expect((await draw("web-pictures", { pages: "1,3" })).figures).toEqual([]);
});

test("a picture that fills several slides without text is no background", async () => {
  const full = { content: placed("P", 0, 0, 800, 450), ...PICTURES };
  const pdf = makePdf([slide("One", ""), full, slide("Two", ""), full, slide("Three", ""), full], SLIDES);
  const { pages, figures } = await draw(pdf);
  expect(imagesOf(toMarkdown(pages))).toHaveLength(3);
  expect(figures).toHaveLength(1);
});

test("a small picture on a first slide that is no cover is a figure", async () => {
  const pdf = makePdf([slide("One", placed("P", 300, 200, 100, 60)), slide("Two", "")], SLIDES);
  expect((await draw(pdf)).figures).toHaveLength(1);
});

test("a callout is shown whole, and the bar of the title is not shown", async () => {
  const bar = "0.8 g 60 385 680 50 re f 0.5 g 30 381 340 4 re 370 381 400 4 re f 0 g\n";
  const callout = lines(["Here the", "current flows", "from left", "to right and", "back again"], 480, 200, 16);
  const pdf = makePdf([slide("Title", bar + placed("P", 200, 180, 300, 196) + callout)], SLIDES);
  const { figures, wholeIn } = await draw(pdf);
  expect((await wholeIn(figures[0])).join(" ")).toMatch(/^Here .* again$/);
  expect(figures[0].box.left).toBeGreaterThan(150);
});

test("a chart keeps the legend that stands beside it, but not the bullets of the slide", async () => {
  const legend = lines(["\x95 Wheat", "\x95 Barley"], 560, 200, 10);
  const bullets = lines(["\x95 Yields rose", "\x95 Prices fell"], 30, 200, 22);
  const { figures, wholeIn } = await draw(makePdf([slide("Crops", P + legend + bullets)], SLIDES));
  expect((await wholeIn(figures[0])).filter((word) => /\w/.test(word))).toEqual(["Wheat", "Barley"]);
});

test("a slide that OCR read is shown whole", async (context) => {
  const { figures, pages } = await draw(scanOf(photograph(context, fixture("illustrated"), 12, 300)), { ocr: "auto" });
  expect(pages[0].ocr).toBeDefined();
  expect(figures).toHaveLength(1);
  expect(figures[0].box.top).toBeLessThan(0.1 * pages[0].height);
  expect(imagesOf(toMarkdown(pages))).toHaveLength(1);
});

test("a build gets its last state, and earlier ones that show something else", async () => {
  const builds = [
    [4, 5, 6],
    [7, 8, 9],
  ];
  expect((await draw("illustrated", { pages: "4-9", builds })).figures.map(({ page }) => page)).toEqual([6, 8, 9]);
});

const P = placed("P", 200, 100, 300, 200);
test.for([
  ["a cover is lifted", `${P} 1 g 200 100 150 200 re f`, P, [2]],
  ["it is faded at first", `${P} /Faint gs 1 g 200 100 300 200 re f`, P, [2]],
  ["it moves", P, placed("P", 230, 60, 300, 200), [2]],
  ["another picture is laid over it", P, P + placed("Q", 200, 100, 300, 200), [1, 2]],
  ["a label changes", P + text("x = 1", 300, 200), P + text("x = 7", 300, 200), [1, 2]],
  ["a highlight goes", `${P} 1 0 0 rg ${text("hot", 300, 200, 20)}`, P + text("hot", 300, 200, 20), [1, 2]],
])("the states that are kept if %s", async ([, first, second, kept]) => {
  const resources = `${PICTURES.resources} /ExtGState << /Faint << /ca 0.8 >> >>`;
  const steps = [first, second].map((content) => ({ ...slide("Steps", content), resources }));
  const { figures } = await draw(makePdf(steps, SLIDES), { builds: [[1, 2]] });
  expect(figures.map(({ page }) => page)).toEqual(kept);
});

test("a doubtful formula is shown with its line, after its [IMAGE] line", async () => {
  const { figures, pages, wholeIn, layout } = await draw("illustrated", { pages: "11", target: { beside: "a.md" } });
  expect(figures.map(({ kind }) => kind)).toEqual(["formula"]);
  expect(await wholeIn(figures[0])).toEqual(expect.arrayContaining(["matrix", "a", "d", "M", "rules"]));
  expect(await wholeIn(figures[0])).not.toContain("paragraph");
  expect(toMarkdown(pages)).toMatch(
    /^\[IMAGE\] A formula.*\n\n!\[Formula on page 11\]\(a\.assets\/page-11-\w+\.png\)$/m,
  );
  expect(countFigures(layout.pages)).toEqual({ figures: 0, formulas: 1 });
});

test("a file is as large as its smallest text needs, and has the colours of the page", async () => {
  const sizeWith = async (size) => {
    const [figure] = (await draw(makePdf([slide("Size", P + text("label", 300, 200, size))], SLIDES))).figures;
    expect(await sharp(figure.data).metadata()).toMatchObject({ width: figure.width, height: figure.height });
    return figure.width / boxes.width(figure.box);
  };
  expect(await sizeWith(20)).toBeCloseTo(1000 / 800, 1);
  expect(await sizeWith(5)).toBeCloseTo(14 / 5, 1);
  const [hills] = (await draw("illustrated", { pages: "4" })).figures;
  const { dominant } = await sharp(hills.data).stats();
  expect(dominant.b).toBeGreaterThan(dominant.r);
});

test("ink of an annotation is part of the figure, and a picture that shows nothing gets no file", async () => {
  const ring = "<< /Subtype /Circle /Rect [450 250 620 380] /C [1 0 0] /BS << /W 3 >> >>";
  const annotated = { ...slide("Ring", P), entries: `/Annots [${ring}]` };
  const { figures } = await draw(makePdf([annotated, slide("Blank", `${P} 1 g 150 50 400 300 re f`)], SLIDES));
  expect(figures).toHaveLength(1);
  expect(figures[0].box.right).toBeGreaterThan(615);
});

test.for(["My notes", "第三讲 指针", "a (b) [c] <d>", "100% #1 a&amp;b?", "javascript:x", "a`b|c\"d'e$f$"])(
  "an independent parser finds the folder of %s.md",
  async (name) => {
    const { pages, figures } = await draw("illustrated", { pages: "12", target: { beside: `/notes/${name}.md` } });
    const markdown = toMarkdown(pages);
    const paths = imagesOf(markdown).map((src) => decodeURIComponent(new URL(src, "file:///notes/").pathname));
    expect(paths).toEqual([`/notes/${name}.assets/${figures[0].name}`]);
    expect(figuresShownIn(markdown, figures)).toEqual(figures);
  },
);

test("alt text and text on the page link nothing, and what a program filled in stays out", async () => {
  const { pages } = await draw("web-pictures", { pages: "2-3", target: { beside: "a.md" }, altText: true });
  const markdown = toMarkdown(pages);
  expect(imagesOf(markdown)).toEqual(new Array(3).fill(expect.stringMatching(/^a\.assets\/page-2-/)));
  expect(markdown.split("\n").filter(isFigureLink)).toHaveLength(3);
  expect(markdown).toContain("on page 2: Flames");
  expect(markdown).not.toMatch(/!\[\[|Screen Shot|automatically|[^\\]<b>/);
});
