import * as fc from "fast-check";
import MarkdownIt from "markdown-it";
import { expect, test } from "vitest";
import { spansToMarkdown } from "./inline.ts";

const viewer = new MarkdownIt({ html: true });

test("a viewer shows exactly the text, however it is styled", () => {
  const piece = fc.constantFrom(...'*_`\\[]()<>#!&|~-+.:;"$1', "ab", "cd", " ", "**", "<b>", "&amp;", "中文");
  const span = fc.record({
    text: fc.array(piece, { minLength: 1, maxLength: 5 }).map((parts) => parts.join("")),
    bold: fc.boolean(),
    italic: fc.boolean(),
    code: fc.boolean(),
    struck: fc.boolean(),
  });
  fc.assert(
    fc.property(fc.array(span, { minLength: 1, maxLength: 5 }), (spans) => {
      const squeeze = (text) => text.replace(/\s+/g, "");
      const tokens = viewer.parse(spansToMarkdown(spans).join("\n"), {});
      expect(tokens.map(({ type }) => type).filter((type) => !/^(?:paragraph|inline)/.test(type))).toEqual([]);
      const shown = (tokens[1]?.children ?? []).filter(({ type }) => type === "text" || type === "code_inline");
      expect(squeeze(shown.map(({ content }) => content).join(""))).toBe(
        squeeze(spans.map(({ text }) => text).join("")),
      );
    }),
    { seed: 3, numRuns: 5000 },
  );
});

test("sub- and superscripts stay apart from their base", () => {
  const scripted = (text, script) => spansToMarkdown([{ text: "2" }, { text, script }])[0];
  expect([scripted("32", "super"), scripted("k+1", "super"), scripted("nd", "super"), scripted("i", "sub")]).toEqual([
    "2³²",
    "2^(k+1)",
    "2nd",
    "2ᵢ",
  ]);
});
