import { join } from "node:path";
import { parseTranscript, printTranscript, validateTranscript } from "@pdf/transcribe-format";
import { describe, expect, test } from "vitest";
import { lines, makePdf, picture, text } from "../../../test/make-pdf.ts";
import { fixture, program, scratch } from "../../../test/support.ts";
import { transcribe } from "./index.ts";

const outline = ({ blocks }) => blocks.map(({ firstPage, lastPage, title }) => `${firstPage}-${lastPage} ${title}`);
const slide = (title, body, y = 280) => text(title, 40, 350, 30, "B") + lines(body, 40, y, 18);
const deck = (pages, settings) => transcribe(makePdf(pages, { size: [720, 405], ...settings }));

describe.for(["pdfium", "pdfjs"])("with %s", (engine) => {
  test("a Beamer deck's titles and builds", async () => {
    expect(outline(await transcribe(fixture("lecture"), { engine }))).toEqual([
      "1-1 The Call Stack",
      "2-4 What a call must remember",
      "5-6 The stack pointer",
      "7-7 Recursion",
      "8-8 Recursion",
      "9-9 Inside a frame",
      "10-10 Who calls whom",
      "11-11 Seeing the stack over time",
      "12-12 Stack or heap?",
      "13-13 Returning, step by step",
      "14-14 null",
    ]);
  });

  test("an Impress deck's two-line title and duplicated slide", async () => {
    expect(outline(await transcribe(fixture("impress"), { engine })).slice(0, 3)).toEqual([
      "1-1 Hash Tables: Finding Things Without Searching",
      "2-2 When two keys collide",
      "3-4 Looking up a key",
    ]);
  });
});

describe("builds", () => {
  test("show everything once, and keep text that a step replaces", async () => {
    expect((await transcribe(fixture("lecture"), { dropFurniture: true })).blocks[2].content).toBe(
      [
        "- One register marks the top of the stack\n- The stack grows towards lower addresses",
        "On entry, the function subtracts the size of its frame.",
        "Before returning, it adds the same amount back.",
      ].join("\n\n"),
    );
  });

  test("can be left apart, and never cross a page that was not asked for", async () => {
    expect((await transcribe(fixture("lecture"), { merge: false })).blocks).toHaveLength(14);
    expect((await transcribe(fixture("lecture"), { pages: "2,4" })).blocks).toHaveLength(2);
  });

  test("are found when a centred slide moves up as it grows", async () => {
    const transcript = await deck([
      slide("Plan", ["First we measure."], 200),
      slide("Plan", ["First we measure.", "Then we cut."], 220),
    ]);
    expect(transcript.blocks).toMatchObject([{ lastPage: 2, content: "First we measure.\nThen we cut." }]);
  });

  test("keep a changed number, and both versions of a line of code", async () => {
    const step = (total, line) =>
      slide("Sum", []) +
      text(`Total: ${total}`, 400, 100, 18) +
      lines(["int total = 0;", line, "return total;"], 40, 280, 18, "M");
    const { blocks } = await deck([step(1, "total += 1;"), step(10, "total += 10;")]);
    expect(blocks[0].content).toContain("int total = 0;\ntotal += 1;\ntotal += 10;\nreturn total;");
    expect(blocks[0].content).toMatch(/Total: 1\b.*Total: 10/s);
  });

  test("are not made by labels, or by a divider with the same words", async () => {
    const pages = [
      text("Results", 300, 200, 30, "B"),
      slide("Results", ["Speed went up."]),
      slide("Results", ["Nobody noticed it."]),
    ];
    const catalog = "/PageLabels << /Nums [0 << /P (1) >>] >>";
    expect(outline(await deck(pages, { catalog }))).toEqual(["1-1 Results", "2-2 Results", "3-3 Results"]);
  });

  test("are not made of two questions over the same answers", async () => {
    const answers = lines(
      ["1. In the nucleus of the cell", "2. In its mitochondria", "3. On the ribosomes"],
      40,
      220,
      18,
    );
    const pages = ["Where is energy released?", "Where are proteins made?"].map(
      (question) => slide("Quiz", [question]) + answers,
    );
    expect((await deck(pages)).blocks).toHaveLength(2);
  });

  test("have their footer once", async () => {
    expect((await transcribe(fixture("impress"))).blocks[2].content).toMatch(
      /bucket\n\nData Structures, Week 6 {3}3, 4$/,
    );
  });

  test("are not made of different drawings under one title", async () => {
    const pages = ["100 100 200 100 re S", "300 50 80 200 re S"].map((drawing) => slide("Layout", []) + drawing);
    expect((await deck(pages)).blocks).toHaveLength(2);
  });
});

test("a title is never a running header, a sidebar or a slide number", async () => {
  const words = ["Apples", "Pears", "Plums", "Figs", "Limes", "Dates"];
  const frame = (i) =>
    text("Fruit Course", 40, 385, 14, "B") + lines(["Start", "End"], 2, 250, 9) + text(`${i + 1}`, 680, 370, 32);
  const pages = words.map(
    (word, i) =>
      frame(i) +
      (i === 3 ? "" : text(word, 120, 340, 26)) +
      lines([`All about ${word} and how they grow`, `${word} in season`], 120, 250, 18),
  );
  const { blocks } = await deck(pages);
  expect(blocks.map((block) => block.title)).toEqual(["Apples", "Pears", "Plums", null, "Limes", "Dates"]);
  expect(blocks[3].content).toMatch(/^All about Figs.*Fruit Course/s);
});

test("a theme's navigation, balls and spread code are seen for what they are", async (context) => {
  const unlabelled = join(scratch(), "theme.pdf");
  program(context, "qpdf")("--remove-page-labels", fixture("theme"), unlabelled);
  const { blocks } = await transcribe(unlabelled, { dropFurniture: true });
  expect(blocks.slice(1).map(({ lastPage, title, content }) => [lastPage, title, content])).toEqual([
    [2, "Definitions", "Path\n\nA sequence of adjacent vertices."],
    [
      3,
      "The algorithm",
      "```python\ndef bfs(graph, start):\n    queue = [start]\n    while queue:\n        node = queue.pop(0)\n```\n*Numbered: lines 1-4.*",
    ],
    [
      6,
      "Example",
      expect.stringMatching(
        /on page 4: .*holds.*"A".*\n\nStart at the first vertex\.\n[\s\S]*on page 5: .*\n\nVisit its neighbour next\.\n[\s\S]*on page 6: .*\n\nFinish with the last one\.$/,
      ),
    ],
    [7, "Example", "1. Push the start\n2. Pop the front\n\n- 1\\. Push any vertex\n- 2\\. Pop the top"],
    [8, "Summary", "- Graphs are everywhere"],
  ]);
});

test("furniture comes last, or not at all", async () => {
  expect((await transcribe(fixture("lecture"))).blocks.at(-1).content).toBe(
    "Questions?\n\nSystems Programming\n11 / 11",
  );
  expect((await transcribe(fixture("lecture"), { dropFurniture: true })).blocks.at(-1).content).toBe("Questions?");
});

describe("pictures", () => {
  const imagesOf = ({ blocks }) =>
    blocks.flatMap(({ firstPage, content }) =>
      (content.match(/^\[IMAGE\].*/gm) ?? []).map((line) => `${firstPage} ${line}`),
    );

  test("have position, size, caption and alt text, and a logo comes once", async () => {
    expect(imagesOf(await transcribe(fixture("lecture")))).toEqual([
      "1 [IMAGE] Bottom-right, small: a picture, mostly white with dark blue and blue.",
      expect.stringMatching(
        /^11 \[IMAGE\] Center, about a third of the page: a picture, mostly .*orange.*, with the caption "Figure 1: A flame graph/,
      ),
    ]);
    expect(imagesOf(await transcribe(fixture("impress")))[0]).toContain(
      'the alt text "Two green hills under a yellow sun"',
    );
  });

  test("a figure that is shown again is named again", async () => {
    const pages = ["One", "Two", "Three"].map((title, i) => ({
      content: slide(title, []) + (i === 1 ? "" : "300 0 0 200 200 50 cm /P Do"),
      resources: "/XObject << /P 10 0 R >>",
    }));
    expect(imagesOf(await deck(pages, { objects: [picture()] }))).toHaveLength(2);
  });
});

test("a table is a grid with a description", async () => {
  const { content } = (await transcribe(fixture("lecture"), { pages: "9" })).blocks[0];
  expect(content).toContain("| Saved frame pointer | 8     | the prologue         |\n+---------------------+-------+");
  expect(content).toContain("```\n[DESCRIPTION] Center: a table of 4 rows and 3 columns.");
});

test("text that looks like structure stays text", async () => {
  const { blocks } = await transcribe(fixture("impress"));
  const markdown = printTranscript(blocks);
  expect(validateTranscript(markdown, { pageCount: 8 })).toEqual([]);
  expect(parseTranscript(markdown)).toEqual(blocks);
  expect(blocks.at(-1).content).toContain("\\# PAGE_2:");
  expect(blocks.at(-1).content).not.toMatch(/^(?:\[IMAGE\]|<script>|---|```)/m);
});

test("a paper's pages stay apart, titled by an opening heading only", async () => {
  const transcript = await transcribe(fixture("paper"));
  expect(outline(transcript)).toEqual([
    "1-1 Efficient Buffers for Flowing Data",
    "2-2 1 Introduction",
    "3-3 null",
    "4-4 null",
  ]);
  expect(transcript.blocks[1].content).toMatch(/^#{3,} 2 Growth policies$/m);
});

test("a damaged page and a blank one each cost a warning", async () => {
  const whole = Buffer.from(makePdf([text("One", 50, 700), text("Two", 50, 700), "", text("Four", 50, 700)])).toString(
    "latin1",
  );
  const { blocks, warnings } = await transcribe(Buffer.from(whole.replace("10 0 R 12 0 R", "10 0 R 99 0 R"), "latin1"));
  expect(blocks.map((block) => block.content)).toEqual(["One", "", "", "Four"]);
  expect(warnings).toMatchObject([
    { code: "damaged_page", pages: [2] },
    { code: "no_text", pages: [3] },
  ]);
});
