import { toMarkdown } from "@pdf/extract";
import { describe, expect, test } from "vitest";
import { layOut } from "../../../../test/layout.ts";
import { heading, prose, withOutline } from "../../../../test/long-pdf.ts";
import { lines, makePdf, picture } from "../../../../test/make-pdf.ts";
import { opened } from "../../../../test/opened.ts";
import { fixture } from "../../../../test/support.ts";
import { estimateTokens, readPdf } from "../index.ts";

async function follow(document, options) {
  const readings = [await readPdf(document, options)];
  while (readings.at(-1).next) readings.push(await readPdf(document, readings.at(-1).next));
  return readings;
}

const bodyOf = (text) => text.replace(/<!-- (?:Left out|page \d+, continued).*|^ *```.*/gm, "");
const lettersOf = (text) => bodyOf(text).replace(/<\/?t.*?>|[^\p{L}\p{N}]/gu, "");

test("a token is three characters, or one of Chinese, Japanese or Korean", () => {
  expect(["", "abcdefg", "日本語のabc", "한국어"].map(estimateTokens)).toEqual([0, 3, 5, 3]);
});

test.for(["lecture", "tables", "scripts"])("%s comes whole, and in parts exactly once", async (name) => {
  const document = await opened(fixture(name));
  const whole = toMarkdown((await layOut(fixture(name))).pages, { pageMarkers: true });
  expect(await readPdf(document, { maxTokens: 100_000 })).toMatchObject({ text: whole });
  const readings = await follow(document, { maxTokens: 260 });
  expect(readings.length).toBeGreaterThan(1);
  expect(readings.filter(({ text }) => estimateTokens(text) > 260)).toEqual([]);
  expect(readings.map(({ text }) => lettersOf(text)).join("")).toBe(lettersOf(whole));
});

test("a cut falls at a block's end, never after a heading, and says what is left", async () => {
  const pages = [1, 2, 3, 4].map(
    (page) => prose(page, 5, 700) + heading(`Part ${"ABCD"[page - 1]} begins`, 580) + prose(page, 12, 550),
  );
  const reading = await readPdf(await opened(makePdf(pages)), { pages: "1,3-4", maxTokens: 300 });
  expect(reading.text).toMatch(
    /day 5 and then went on\.\n\n<!-- Left out: the rest of page 1, and pages 3-4\. To go on: .* -->\n$/,
  );
  expect(reading).toMatchObject({ pages: "1", leftOut: "1,3-4", next: { pages: "1,3-4", maxTokens: 300 } });
});

test("the budget may change on the way, and code that is cut stays fenced", async () => {
  const code = Array.from({ length: 60 }, (_, i) => `if (a${i}) { write("<script>${i}</script>"); }`);
  const document = await opened(makePdf([lines(code, 50, 760, 9, "M")]));
  const first = await readPdf(document, { maxTokens: 200 });
  const readings = [first, ...(await follow(document, { ...first.next, maxTokens: 450 }))];
  expect(readings.flatMap(({ text }) => /^```.*?\n(.*)\n```$/ms.exec(text)[1].split("\n"))).toEqual(code);
});

test("a note that is longer than the budget does not stop the reading from moving on", async () => {
  const describeNext = () => "long ".repeat(200);
  const { next, warnings } = await readPdf(await opened(makePdf([prose(1, 20)])), { maxTokens: 200, describeNext });
  expect(next.from).toMatch(/^1\.\d+$/);
  expect(warnings).toMatchObject([{ code: "over_budget" }]);
});

test("of pages that look scanned, few more are laid out than the budget takes", async () => {
  const resources = "/XObject << /P 10 0 R >>";
  const page = (_, i) => ({ content: `q 600 0 0 800 0 0 cm /P Do Q ${prose(i, 3)}`, resources });
  const document = await opened(makePdf(Array.from({ length: 80 }, page), { objects: [picture()] }));
  const totals = new Set();
  const { pages } = await readPdf(document, { maxTokens: 300, onProgress: ({ total }) => totals.add(total) });
  expect(pages).toBe("1-3");
  expect(Math.max(...totals)).toBeLessThan(40);
});

test("warnings are about the pages that were given", async () => {
  const document = await opened(makePdf([prose(1, 9), "", prose(3, 20), ""]));
  const { warnings } = await readPdf(document, { maxTokens: 400 });
  expect(warnings).toMatchObject([{ code: "no_text", pages: [2], message: expect.stringMatching(/^page 2:/) }]);
});

test.for([
  [{ from: "9" }, "invalid_position"],
  [{ from: "1.99999" }, "invalid_position"],
  [{ from: "1", pages: "2" }, "invalid_position"],
  [{ from: "x" }, "invalid_position"],
  [{ maxTokens: 10 }, "invalid_budget"],
  [{ pages: "9" }, "invalid_page_range"],
])("%j is refused", async ([options, code]) => {
  await expect(readPdf(await opened(fixture("paper")), options)).rejects.toMatchObject({ code });
});

describe("sections", () => {
  const headingsOf = ({ text }) => text.match(/(?<=^#+ ).*/gm);

  test.for(["Growth policies", "2 growth POLICIES", "2", "Section 2", "Growth pol…"])(
    "%s has its subsections",
    async (section) => {
      const reading = await readPdf(await opened(fixture("paper")), { section });
      expect(headingsOf(reading)).toEqual([
        "2 Growth policies",
        "2.1 Fixed increments",
        "2.2 Geometric growth",
        "2.3 Shrinking",
      ]);
    },
  );

  test("come in parts exactly once too", async () => {
    const document = await opened(fixture("paper"));
    const parts = await follow(document, { section: "2", maxTokens: 200 });
    expect(parts.length).toBeGreaterThan(2);
    expect(parts.map(({ text }) => lettersOf(text)).join("")).toBe(
      lettersOf((await readPdf(document, { section: "2" })).text),
    );
  });

  const pages = [1, 2, 3].map(
    (page) => prose(page, 3, 700) + heading(page === 2 ? "Tools" : "Examples", 600) + prose(10 * page, 3, 570),
  );
  const marks = ["Examples", "Tools", "Examples"].map((title, i) => ({ title, page: i + 1 }));

  test.for([makePdf(pages), withOutline(pages, marks)])("of one title are told apart by page (%#)", async (pdf) => {
    const document = await opened(pdf);
    const first = await readPdf(document, { section: "examples" });
    expect([...new Set(first.text.match(/camp \w+/g))]).toEqual(["camp ba", "camp c"]);
    expect(first.warnings).toMatchObject([{ code: "several_sections", message: expect.stringContaining("(page 3)") }]);
    expect(await readPdf(document, { section: "examples", pages: "3" })).toMatchObject({ pages: "3", warnings: [] });
  });

  test("a bookmark that names no heading gives whole pages", async () => {
    const document = await opened(
      withOutline(pages, [
        { title: "Front", page: 1 },
        { title: "Back", page: 2 },
      ]),
    );
    expect((await readPdf(document, { section: "Front" })).text).toBe((await readPdf(document, { pages: "1-2" })).text);
  });

  test("slides in a row with one title are one section", async () => {
    const document = await opened(fixture("lecture"));
    const [section] = headingsOf(await readPdf(document, { pages: "2" }));
    expect(await readPdf(document, { section })).toMatchObject({ pages: "2-4", warnings: [{ code: "hidden_text" }] });
  });

  test("one that is missing brings the nearest titles", async () => {
    await expect(readPdf(await opened(fixture("paper")), { section: "Geometry" })).rejects.toMatchObject({
      code: "section_not_found",
      message: expect.stringContaining("Geometric growth"),
    });
  });
});
