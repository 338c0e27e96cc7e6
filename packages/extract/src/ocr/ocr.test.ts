import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { layOut } from "../../../../test/layout.ts";
import { lines, makePdf, picture, text } from "../../../../test/make-pdf.ts";
import { opened } from "../../../../test/opened.ts";
import { embedded, photograph, scanOf } from "../../../../test/scan.ts";
import { corpus, fixture, scratch } from "../../../../test/support.ts";
import { saved } from "../../../../test/written.ts";
import { arrangeText, layOutDocument, needsOcr, toMarkdown, toText } from "../../dist/index.js";

const letter = (context) => photograph(context, fixture("letter"));
const scanOfPage = (context, content) =>
  scanOf(photograph(context, saved({ bytes: makePdf([content], { size: [340, 300] }) })));
const markdownOf = async (source, options) => toMarkdown((await layOut(source, undefined, options)).pages);
const withoutBold = (markdown) => markdown.replaceAll("**", "");
const PROSE = ["Every morning the keeper climbs the tower", "and writes the weather into a long book."];

/** OCR fails with it, so a result without a warning shows that OCR was not used. */
function brokenOcr() {
  const langData = scratch();
  writeFileSync(join(langData, "eng.traineddata"), "");
  return { langData };
}

test.for([0, 90, 183, 265])("a scan turned by %i degrees reads as the page did", async (angle, context) => {
  const { pages, warnings } = await layOut(scanOf(letter(context), { angle }));
  expect(withoutBold(toMarkdown(pages))).toBe(await markdownOf(fixture("letter")));
  expect(pages[0].ocr.confidence).toBeGreaterThan(0.9);
  expect(warnings).toEqual([]);
});

test("boxes are those of the page as it is displayed", async (context) => {
  const [page] = (await layOut(scanOf(letter(context), { angle: 180 }))).pages;
  const [original] = (await layOut(fixture("letter"))).pages;
  expect(Math.abs(page.width - page.blocks[0].box.right - original.blocks[0].box.left)).toBeLessThan(2);
  expect(Math.abs(page.height - page.blocks[0].box.bottom - original.blocks[0].box.top)).toBeLessThan(2);
});

test("a line of real text on a scan is kept, once", async (context) => {
  const markdown = await markdownOf(scanOf(letter(context), { content: text("Received 7 May, file 0O1l", 40, 40, 9) }));
  expect(markdown).toContain("The ferry crossed");
  expect(markdown.match(/Received.*/g)).toEqual(["Received 7 May, file 0O1l"]);
});

test("text that is drawn as curves is read", async () => {
  expect(needsOcr(await (await opened(fixture("curves"))).readPage(1))).toBe("curves");
  expect(withoutBold(await markdownOf(fixture("curves")))).toBe(await markdownOf(fixture("letter")));
});

test("a table without rules and a label on its side are read", async (context) => {
  const columns = [
    ["Port", "Oban", "Tiree", "Barra"],
    ["Ships", "14", "35", "72"],
    ["Berths", "20", "41", "86"],
  ];
  const label = "BT /R 12 Tf 0 1 -1 0 30 100 Tm (Counted in August) Tj ET\n";
  const table = columns.map((cells, i) => lines(cells, 70 + 90 * i, 180)).join("");
  const markdown = await markdownOf(scanOfPage(context, lines(PROSE, 70, 260) + table + label));
  expect(markdown).toContain("| Tiree | 35 | 41 |");
  expect(markdown).toContain("Counted in August");
});

test("a scanned listing is code, with its indentation", async (context) => {
  const code = ["for name in sorted(names):", "    if name not in visited:", "        print(name)"];
  expect(await markdownOf(scanOfPage(context, lines(code, 30, 260, 12, "M")))).toContain(code.join("\n"));
});

test("the arrangement of a scan is kept", async (context) => {
  const { pages } = await arrangeText(await opened(scanOf(letter(context), { angle: 90 })));
  expect(pages[0].text).toMatch(/Spring +548 +9270\n/);
});

test.for(["scripts", "paper", "tables", "lecture"])("the sound text of %s is not sent to OCR", async (name) => {
  const { pages, warnings } = await layOut(fixture(name), undefined, brokenOcr());
  expect(pages.filter((page) => page.ocr)).toEqual([]);
  expect(warnings).toEqual((await layOut(fixture(name), undefined, { ocr: "off" })).warnings);
});

test("off leaves a scan empty, and force reads real text from its pixels", async (context) => {
  const { warnings } = await layOut(scanOf(letter(context)), undefined, { ocr: "off" });
  expect(warnings.map(({ code }) => code)).toEqual(["no_text"]);
  const { pages } = await layOut(makePdf([lines(PROSE, 30, 60)], { size: [300, 100] }), undefined, { ocr: "force" });
  expect([toText(pages).trim(), pages[0].ocr !== undefined]).toEqual([PROSE.join(" "), true]);
});

test("failure, and a script that the language lacks, are reported for the page", async (context) => {
  const failed = await layOut(scanOf(letter(context)), undefined, brokenOcr());
  expect(failed.warnings[0]).toMatchObject({
    code: "ocr_failed",
    pages: [1],
    message: expect.stringContaining("install it again"),
  });
  const foreign = await layOut(scanOf(photograph(context, fixture("scripts"))));
  expect(foreign.warnings[0]).toMatchObject({ code: "ocr_low_confidence", pages: [1] });
  expect(foreign.pages[0].blocks.map(({ kind }) => kind)).toContain("picture");
});

test("a scan that reads badly gets a warning, also where an older text layer stays", async (context) => {
  const { warnings } = await layOut(corpus(context, "everyday/scan-multipage.pdf"), "4");
  expect(warnings).toMatchObject([{ code: "ocr_low_confidence", pages: [4] }]);
});

test("the short statements in a picture of code are no noise", async (context) => {
  const code = lines(["while running and waiting:", "n = 2", "n += k", "return the number"], 10, 70);
  const shot = photograph(context, saved({ bytes: makePdf([code], { size: [260, 90] }) }));
  const content = `${lines(["A slide with a picture on it"], 30, 260, 20)}260 0 0 90 30 100 cm /Shot Do`;
  const pdf = makePdf([{ content, resources: "/XObject << /Shot 10 0 R >>" }], {
    size: [400, 300],
    objects: [embedded(shot)],
  });
  const [{ blocks }] = (await layOut(pdf, undefined, { pictures: true })).pages;
  expect(blocks.at(-1).text.map((line) => line.replaceAll(" ", ""))).toEqual(expect.arrayContaining(["n=2", "n+=k"]));
});

test("a picture has its colours and text wherever it is used, and only the text that shows", async (context) => {
  const shot = photograph(context, saved({ bytes: makePdf([lines(PROSE, 10, 50)], { size: [260, 80] }) }));
  const title = lines(["A slide with a picture on it"], 30, 260, 20);
  const resources = "/XObject << /Shot 10 0 R /Plain 11 0 R >>";
  const pages = [
    "260 0 0 80 30 100 cm /Shot Do",
    "130 0 0 40 200 50 cm /Shot Do",
    "30 140 260 60 re W n 260 0 0 80 30 95 cm /Shot Do",
    "99 0 0 99 30 50 cm /Plain Do",
  ];
  const pdf = makePdf(
    pages.map((paint) => ({ content: title + paint, resources })),
    { size: [400, 300], objects: [embedded(shot), picture("\0\0\0\0")] },
  );
  const progress = [];
  const layout = await layOutDocument(await opened(pdf), {
    pictures: true,
    onProgress: ({ done }) => progress.push(done),
  });
  const found = layout.pages.map((page) => page.blocks.find((block) => block.kind === "picture"));
  expect(found.map((block) => block.text)).toEqual([PROSE, PROSE, [PROSE[0]], undefined]);
  expect(found[3].colors).toEqual([{ color: 0, share: 1 }]);
  expect(progress).toEqual([1, 2, 3, 4]);

  const off = await layOutDocument(await opened(pdf), { pictures: true, ocr: "off" });
  expect(off.pages[0].blocks.at(-1)).toMatchObject({ kind: "picture", colors: found[0].colors });
  expect(off.pages[0].blocks.at(-1).text).toBeUndefined();
});
