import * as fc from "fast-check";
import MarkdownIt from "markdown-it";
import { expect, test } from "vitest";
import type { Span, Table } from "../../model/blocks.ts";
import { spansToMarkdown } from "./inline.ts";
import { tableToMarkdown } from "./table.ts";

const viewer = new MarkdownIt({ html: true });
const squeezed = (text: string): string => text.replace(/\s+/g, "");

/** The text that a viewer shows inside elements of these names. */
function shownIn(markdown: string, names: string[]): string {
  let isInside = false;
  return (viewer.parse(markdown, {})[1]?.children ?? [])
    .map(({ type, tag, content, nesting }) => {
      const name = type === "html_inline" ? content.replace(/\W/g, "") : tag;
      if (!names.includes(name)) return isInside ? content.replace(type === "html_inline" ? /.*/ : /^/, "") : "";
      isInside = nesting > 0 || content === `<${name}>`;
      return "";
    })
    .join("");
}

test("a viewer strikes out and highlights exactly the text that is so", () => {
  const piece = fc.constantFrom(..."*_`\\[]()<>#!&|~-.:$1 \n", "ab", "cd", "~~", "中文", "。", "「", "→", "😀");
  const span = fc.record({
    text: fc.array(piece, { minLength: 1, maxLength: 4 }).map((parts) => parts.join("")),
    bold: fc.boolean(),
    code: fc.boolean(),
    struck: fc.boolean(),
    highlighted: fc.boolean(),
  });
  fc.assert(
    fc.property(fc.array(span, { minLength: 1, maxLength: 5 }), (spans) => {
      const markdown = spansToMarkdown(spans).join("\n");
      const textWith = (mark: "struck" | "highlighted"): string =>
        spans.map((each) => (each[mark] ? each.text : "")).join("");
      expect(squeezed(shownIn(markdown, ["s", "del"]))).toBe(squeezed(textWith("struck")));
      expect(squeezed(shownIn(markdown, ["mark"]))).toBe(squeezed(textWith("highlighted")));
    }),
    { seed: 3, numRuns: 5000 },
  );
});

test("HTML stands in for tildes only where they would not work", () => {
  const between = (text: string): string[] =>
    spansToMarkdown([{ text: "这是" }, { text, struck: true }, { text: "的" }]);
  expect([between("旧"), between("「旧」")]).toEqual([["这是~~旧~~的"], ["这是<del>「旧」</del>的"]]);
});

test("a table with merged cells keeps its marks", () => {
  const box = { left: 0, top: 0, right: 0, bottom: 0 };
  const spans: Span[] = [{ text: "<5", struck: true }, { text: " " }, { text: "6", highlighted: true }];
  const cells = [{ row: 0, column: 0, rowSpan: 1, columnSpan: 2, spans, box }];
  const table: Table = { kind: "table", box, lines: [], rowCount: 1, columnCount: 2, cells };
  expect(tableToMarkdown(table)).toContain("<del>&lt;5</del> <mark>6</mark>");
});
