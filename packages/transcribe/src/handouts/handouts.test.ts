import { join } from "node:path";
import { boxes, openPdf } from "@pdf/core";
import { layOutDocument, toMarkdown, toRecords } from "@pdf/extract";
import { printTranscript } from "@pdf/transcribe-format";
import { expect, test } from "vitest";
import { corpus, fixture, program, scratch } from "../../../../test/support.ts";
import { checkTranscript, transcribe } from "../index.ts";

const OFFLINE = { ocr: "off" } as const;
const titlesIn = ({ blocks }) =>
  blocks.map(({ content }) => [...content.matchAll(/^### (.*)/gm)].map(([, title]) => title));
const titlesOf = async (name, count = Infinity) =>
  (await transcribe(fixture(name), { ...OFFLINE, merge: false })).blocks
    .slice(0, count)
    .map(({ title }) => title ?? "No_Title");

async function layOut(path) {
  const document = await openPdf(path);
  return layOutDocument(document, OFFLINE).finally(() => document.close());
}

test("six framed slides by columns give each sheet one block, with the deck's titles in order", async () => {
  const handout = await transcribe(fixture("handout"), OFFLINE);
  expect(titlesIn(handout).map(({ length }) => length)).toEqual([6, 6, 2]);
  expect(titlesIn(handout).flat()).toEqual(await titlesOf("lecture"));
  expect(handout.blocks.map(({ title }) => title)).toEqual([null, null, null]);
  expect(handout.findings).toEqual([]);
  expect(handout.warnings.map(({ code }) => code)).toEqual(["hidden_text"]);
});

test("a slide on a sheet has the code, tables, diagrams, places and footer that it has as a page", async () => {
  const sheet = (await transcribe(fixture("handout"), OFFLINE)).blocks[1].content;
  const { blocks } = await transcribe(fixture("lecture"), { ...OFFLINE, merge: false });
  for (const page of [7, 8, 9, 10, 12]) {
    const { title, content } = blocks[page - 1];
    expect(sheet).toContain(`### ${title}\n\n${content.replace(/^### /gm, "#### ")}`);
  }
});

test("slides without a background or a frame are found, also on their side", async () => {
  const handout = await transcribe(fixture("handout-bare"), OFFLINE);
  expect(titlesIn(handout).flat()).toEqual(await titlesOf("impress", 7));
  expect(handout.findings).toEqual([]);
});

test("a sheet's header is furniture, and its lines to write on are no drawing", async () => {
  const { blocks } = await transcribe(fixture("handout-lines"), OFFLINE);
  expect(blocks[1].content).toMatch(/^### A formula in a sentence\n.*\n\nCourse handout\s+3\/14\/2024\s+2$/s);
  const bare = await transcribe(fixture("handout-lines"), { ...OFFLINE, dropFurniture: true });
  expect(bare.blocks[1].content).toMatch(/A black arrow from "Rain" to "River"\.$/);
});

test("a notes page has its slide's title, then the slide, then the notes", async () => {
  const { blocks, findings } = await transcribe(fixture("notes-pages"), OFFLINE);
  expect(blocks.slice(0, 2).map(({ title, content }) => [title, content])).toEqual([
    [
      "Queues",
      "The first to come is the first to leave\n\n### Notes\n\nStart with the line at the canteen, which everyone knows.",
    ],
    ["Ring buffers", "Two indexes chase each other through an array"],
  ]);
  expect(findings).toEqual([]);
});

test("a partly filled sheet that is asked for alone is cut like the others", async () => {
  const alone = await transcribe(fixture("handout"), { ...OFFLINE, pages: "3" });
  expect(titlesIn(alone)).toEqual([["Returning, step by step", "No_Title"]]);
});

test("the check finds a line that a sheet's block has lost, and a word that it has gained", async () => {
  const text = printTranscript((await transcribe(fixture("handout"), OFFLINE)).blocks);
  const changed = text
    .replace("- Depth costs memory: a million calls need a million frames\n", "")
    .replace("Questions?", "Questions? Zebras");
  const { findings } = await checkTranscript(changed, { ...OFFLINE, pdf: fixture("handout") });
  expect(findings.filter(({ severity }) => severity === "error").map(({ rule }) => rule)).toEqual([
    "missing-text",
    "invented-text",
  ]);
});

test("blocks have their boxes on the sheet as it is displayed, within their slide", async () => {
  const { kind, pages } = await layOut(fixture("handout-bare"));
  expect(kind).toBe("slides");
  for (const { width, height, slides, blocks } of pages) {
    expect(height).toBeGreaterThan(width);
    for (const { box, slide } of blocks) expect(boxes.shareInside(box, slides[slide].box)).toBeGreaterThan(0.95);
  }
  expect(toRecords(pages).find(({ text }) => text === "When two keys collide")).toMatchObject({ page: 1, slide: 2 });
  expect(toMarkdown(pages)).toContain("# When two keys collide\n\n- Chaining");
});

test("a figure is cut from within its slide", async () => {
  const { figures } = await transcribe(fixture("handout-lines"), { ...OFFLINE, figures: "embed" });
  const { pages } = await layOut(fixture("handout-lines"));
  expect(figures.length).toBeGreaterThan(3);
  for (const { page, box } of figures)
    expect(pages[page - 1].slides.some((slide) => boxes.shareInside(box, slide.box) > 0.99)).toBe(true);
});

test.for([
  ["lecture", 90],
  ["study", 270],
  ["logic", 90],
  ["tikz", 180],
])("%s.pdf turned by %i degrees gives the transcript that it gives upright", async ([name, angle], context) => {
  const path = join(scratch(), "turned.pdf");
  program(context, "qpdf")(`--rotate=+${angle}`, fixture(name), path);
  const [turned, upright] = await Promise.all([path, fixture(name)].map((each) => transcribe(each, OFFLINE)));
  expect(turned.blocks).toEqual(upright.blocks);
  expect(turned.findings).toEqual([]);
});

test("the figures of a deck that is displayed sideways are upright", async (context) => {
  const path = join(scratch(), "turned.pdf");
  program(context, "qpdf")("--rotate=+90", fixture("illustrated"), path);
  const { figures } = await transcribe(path, { ...OFFLINE, figures: "embed", pages: "12" });
  expect(figures[0].width).toBeGreaterThan(2 * figures[0].height);
});

test("a warning names a page of a handout that is no sheet", async (context) => {
  const path = join(scratch(), "mixed.pdf");
  program(context, "qpdf")("--empty", "--pages", fixture("paper"), "2", fixture("handout"), "--", path);
  const mixed = await transcribe(path, OFFLINE);
  expect(mixed.warnings.find(({ code }) => code === "sheet_not_cut")?.pages).toEqual([1]);
  expect(titlesIn(mixed).slice(1).flat()).toHaveLength(14);
});

test.for(["paper", "tables", "grids", "form", "letter", "web-slides", "figures"])(
  "%s.pdf is not cut up",
  async (name) => {
    expect((await layOut(fixture(name))).pages.filter(({ slides }) => slides)).toEqual([]);
  },
);

test("vertical writing is no slide on its side", async (context) => {
  const path = join(scratch(), "vertical.pdf");
  program(context, "qpdf")("--empty", "--pages", fixture("scripts"), "2,2", "--", path);
  const { kind, pages } = await layOut(path);
  expect([kind, pages[0].slides]).toEqual(["document", undefined]);
});

test("a real handout has its slides in order, and passes the check", async (context) => {
  const handout = await transcribe(corpus(context, "lectures/handout4-stats.pdf"), OFFLINE);
  expect(titlesIn(handout)[0].slice(1)).toEqual(["Announcements", "Truck prices", "Remove unusual observations"]);
  expect(titlesIn(handout).flat()).toHaveLength(18);
  expect(handout.findings).toEqual([]);
});
