import * as fc from "fast-check";
import MarkdownIt from "markdown-it";
import { expect, test } from "vitest";
import { parseTitle, parseTranscript, printTranscript, validateTranscript } from "../index.ts";

const transcript = (title: string) => `# PAGE_1:\n## Title\n${title}\n## Content\n## Note\n\n---\n`;

test("a title keeps its formulas, and tells them from dollar signs of its own", () => {
  const text = transcript("\\$5 for $\\{x_i\\}^*$ and \\$y\\$");
  const blocks = parseTranscript(text);
  expect(blocks[0]?.title).toBe("$5 for $\\{x_i\\}^*$ and $y$");
  expect(printTranscript(blocks)).toBe(text);
  expect(validateTranscript(text)).toEqual([]);
});

test.each(["\\$x\\$", "$5 to $10", "$ x $"])("%s has no formula", (line) => {
  expect(parseTitle(line)).not.toHaveProperty("titleMarkdown");
});

test("a title that a program changed is printed as changed", () => {
  const blocks = parseTranscript(transcript("On $x$")).map((block) => ({ ...block, title: "Other" }));
  expect(printTranscript(blocks)).toBe(transcript("Other"));
});

test("any title line settles after one printing, and brings no tag or link into the file", () => {
  const viewer = new MarkdownIt({ html: true });
  const part = fc.constantFrom(..."$$$\\_*# 1x", "$x$", "<b>", "![a](b)", "&#10;", "&#32;", "---", "[a]: b");
  fc.assert(
    fc.property(fc.array(part, { maxLength: 8 }), (parts) => {
      const block = { firstPage: 1, lastPage: 1, ...parseTitle(parts.join("")), content: "", note: "" };
      const printed = printTranscript([block]);
      expect(parseTranscript(printed)).toEqual([block]);
      expect(viewer.render(printed)).not.toMatch(/<(?:b>|img|a )/);
    }),
    { seed: 15, numRuns: 5000 },
  );
});

test("a title keeps what is struck out or highlighted, and its plain text keeps the strike-out", () => {
  const line = "Due <mark>on</mark> ~~Monday~~ or<del>(later)</del> \\~\\~Friday\\~\\~";
  expect(parseTitle(line)).toEqual({ title: "Due on ~~Monday~~ or~~(later)~~ ~~Friday~~", titleMarkdown: line });
});
