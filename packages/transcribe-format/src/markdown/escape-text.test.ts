import * as fc from "fast-check";
import MarkdownIt from "markdown-it";
import { describe, expect, it } from "vitest";
import { escapeText } from "./escape-text.ts";

const viewer = new MarkdownIt({ html: true });
const html = viewer.utils.escapeHtml;
const RUNS = { seed: 20, numRuns: 3000 };

const PARTS = [
  ..."\\`*_~[]()<>&$#|:-+=!.;@/\"'     \t",
  ...["a", "b", "1", "é", "栈", "𝑥", "**", "__", "~~", "```", "~~~", "---", "===", "1.", "2)", "](", "]:", "[a]"],
  ...["&amp;", "&#35;", "<b>", "</b>", "<!--", "-->", "<?", "http://a.b", "@a.b>", "|-|"],
];
const piece = fc.string({ unit: fc.constantFrom(...PARTS), minLength: 1, maxLength: 8 });
const line = piece.map((text) => text.trim()).filter(Boolean);

describe("escapeText", () => {
  it.each([
    "snake_case and a * b",
    "x < y <= z -> w",
    "a[i][j] = f(x)",
    "[1] C# and AT&T",
    "from $5 on",
    "https://example.org/~me/Stack_(type)?a_b=1&c=2#top",
    "C:\\Users\\me",
    "#include",
    "-1.5 or ~3",
    "3.14 | pi",
  ])("leaves %j alone", (text) => {
    expect(escapeText(text)).toBe(text);
  });

  it.each([
    ["## Note", "\\## Note"],
    ["---", "\\---"],
    ["1. One", "1\\. One"],
    ["[IMAGE] x", "\\[IMAGE] x"],
    ["[DESCRIPTION] x", "\\[DESCRIPTION] x"],
    ["[x] done", "\\[x] done"],
    ["<script>", "\\<script>"],
    ["$x$ and $$", "\\$x\\$ and \\$\\$"],
    ["$5 to $10", "\\$5 to \\$10"],
    ["a ~b~", "a ~b\\~"],
    ["end\\", "end\\\\"],
    ["a\n# b", "a&#10;# b"],
    ["    deep", "&#32;   deep"],
  ])("escapes %j", (text, escaped) => {
    expect(escapeText(text)).toBe(escaped);
  });

  it("spares block markers in the middle of a line", () => {
    expect(escapeText("- 1. [IMAGE]", { lineStart: false })).toBe("- 1. [IMAGE]");
  });

  it("keeps the lines of a paragraph text", () => {
    fc.assert(
      fc.property(fc.array(fc.tuple(fc.nat(3), line), { minLength: 1, maxLength: 3 }), (lines) => {
        const markdown = lines.map(([indent, text]) => escapeText(" ".repeat(indent) + text)).join("\n");
        expect(viewer.render(markdown)).toBe(`<p>${html(lines.map(([, text]) => text).join("\n"))}</p>\n`);
      }),
      RUNS,
    );
  });

  it("keeps list items and headings text", () => {
    fc.assert(
      fc.property(line, (text) => {
        expect(viewer.render(`- ${escapeText(text)}`)).toBe(`<ul>\n<li>${html(text)}</li>\n</ul>\n`);
        expect(viewer.render(`### ${escapeText(text, { lineStart: false })}`)).toBe(`<h3>${html(text)}</h3>\n`);
      }),
      RUNS,
    );
  });

  it("leaves markup around and between pieces intact", () => {
    const markup = fc.constantFrom(["**", "strong"], ["*", "em"], ["`", "code"]);
    const inside = (text: string) => escapeText(text, { lineStart: false });
    fc.assert(
      fc.property(line, line, markup, (left, right, [mark, tag]) => {
        expect(viewer.render(`${escapeText(left)}${mark}x${mark}${inside(right)}`)).toBe(
          `<p>${html(left)}<${tag}>x</${tag}>${html(right)}</p>\n`,
        );
        expect(viewer.render(`**${inside(left)}** *${inside(right)}*`)).toBe(
          `<p><strong>${html(left)}</strong> <em>${html(right)}</em></p>\n`,
        );
      }),
      RUNS,
    );
  });
});
