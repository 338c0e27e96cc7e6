import { writeFileSync } from "node:fs";
import { join } from "node:path";
import sharp from "sharp";
import { expect, test, vi } from "vitest";
import { faultsOf, structureOf, wordsOf } from "../../../../test/judges.ts";
import { program, scratch } from "../../../../test/support.ts";
import { needJudges, ROBOTO, saved, textOf } from "../../../../test/written.ts";
import { createPdf } from "./create.ts";

const NOTES = `# Notes

Some **bold** Привет text, a [link](https://example.org/) and [a jump](#größe).

- one
  3. nested

> quoted

\`\`\`
if a:
\tb \\newpage
\`\`\`

| Name | Count |
|------|------:|
| pear |     3 |

![A square](a%20square.webp)
\\newpage
## Größe
`;

test("each kind of block is set, with bookmarks and links, and the same bytes each time", async (context) => {
  needJudges(context);
  const folder = scratch();
  writeFileSync(join(folder, "notes.md"), `\ufeff${NOTES.replaceAll("\n", "\r\n")}`, "utf16le");
  await sharp({ create: { width: 40, height: 30, channels: 3, background: "red" } }).toFile(
    join(folder, "a square.webp"),
  );
  const result = await createPdf(join(folder, "notes.md"), { paper: "a4" });
  const path = saved(result);
  expect(
    textOf(context, path, "-layout")
      .split("\f")
      .map((page) => page.trim().replace(/\s+/g, " ")),
  ).toEqual([
    "Notes Some bold Привет text, a link and a jump. • one 3. nested quoted if a: b \\newpage Name Count pear 3",
    "Größe",
    "",
  ]);
  const { outline, annotations } = structureOf(path);
  expect(outline).toEqual(["Notes 1", "  Größe 2"]);
  expect(new Set(annotations)).toEqual(new Set(["1 Link https://example.org/", "1 Link 2"]));
  expect(program(context, "pdfinfo")(path)).toMatch(/Title: +Notes\n.*\(A4\)/s);
  expect(program(context, "pdfimages")("-list", path)).toMatch(/image +40 +30/);
  expect([...faultsOf(path), ...result.warnings]).toEqual([]);
  expect(program(context, "qpdf")("--qdf", path, "-")).not.toMatch(/Date/);
  expect((await createPdf({ markdown: NOTES }, { folder, paper: "a4" })).bytes).toEqual(result.bytes);
});

test("nothing leaves the margins or is lost, however wide, deep or long it is", async (context) => {
  needJudges(context);
  const row = (cell: string): string => `|${`${cell}|`.repeat(14)}\n`;
  const markdown = [
    row("h") + row("-") + row("x".repeat(12)).repeat(3),
    `|h|\n|-|\n|${"x ".repeat(3000)}|`,
    "x".repeat(400),
    `# ${"x ".repeat(1500)}`,
    `${"> - ".repeat(9)}\tx`,
    `\`\`\`\n${`${"x".repeat(200)}\n`.repeat(30)}\`\`\``,
    Array.from({ length: 30 }, (_, i) => `${"  ".repeat(i)}- x`).join("\n"),
    `${"> ".repeat(50)}x`,
  ].join("\n\n");
  const printed = vi.spyOn(process, "emitWarning");
  const words = wordsOf(saved(await createPdf({ markdown }))).flat();
  expect(printed).not.toHaveBeenCalled();
  expect(
    words
      .map(({ text }) => text)
      .join("")
      .match(/x/g),
  ).toHaveLength(markdown.match(/x/g).length);
  expect(words.filter(({ left, right, bottom }) => left < 71 || right > 541 || bottom > 721)).toEqual([]);
});

test("a heading is not left at the foot of a page", async (context) => {
  const markdown = Array.from({ length: 30 }, (_, i) => `## Heading\n\n${"text\n\n".repeat(1 + (i % 3))}`).join("");
  expect(textOf(context, saved(await createPdf({ markdown })))).not.toMatch(/Heading\s*\f/);
});

test("a font on this machine sets right-to-left text, in its order", async (context) => {
  needJudges(context);
  const path = saved(await createPdf({ markdown: "אא בב abc 12 גג" }));
  const [words] = wordsOf(path);
  expect(words.sort((a, b) => a.left - b.left).map(({ text }) => text)).toEqual(["גג", "abc", "12", "בב", "אא"]);
  expect(words.at(-1).right).toBeCloseTo(540, 0);
});

test.for([
  ["雪", '"雪" (U+96EA)'],
  ["![](https://example.org/a.png)", "is not fetched"],
  ["![](missing.png)", "missing.png does not exist"],
  ["<!-- only this -->", "nothing to put on a page"],
])("%s is refused", async ([markdown, message]) => {
  await expect(createPdf({ markdown }, { font: ROBOTO })).rejects.toThrow(message);
});

test("a footnote is shown, and a cell that Markdown drops is named", async (context) => {
  const result = await createPdf({
    markdown: "See[^1].\n\n[^1]: Ibid.\n\n| a | b |\n|-|-|\n| 1 \\| 2 | 3 |\n| x|y | z |\n",
  });
  expect(textOf(context, saved(result))).toContain("[^1]: Ibid.");
  expect(result.warnings.map(({ message }) => message)).toEqual([
    "footnotes are shown as they were typed",
    expect.stringContaining('"z" is left out'),
  ]);
});
