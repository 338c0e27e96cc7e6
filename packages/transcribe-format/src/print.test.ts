import * as fc from "fast-check";
import MarkdownIt from "markdown-it";
import { describe, expect, it } from "vitest";
import { escapeText, fenceCode, parseTranscript, printTranscript, type TranscriptBlock } from "./index.ts";

const viewer = new MarkdownIt({ html: true });
const page = (fields: Partial<TranscriptBlock>): TranscriptBlock => ({
  firstPage: 1,
  lastPage: 1,
  title: null,
  content: "",
  note: "",
  ...fields,
});
const printedContent = (content: string) =>
  printTranscript([page({ content })]).slice(
    "# PAGE_1:\n## Title\nNo_Title\n## Content\n".length,
    -"\n## Note\n\n---\n".length,
  );

const STRUCTURE = ["# PAGE_2:", "# PAGE_1-9:", "## Title", "## Content", "## Note", "---", "No_Title", "# Page 3"];
const FENCES = ["```", "```", "````", "~~~", "```c", "```text"];
const ODDITIES = ["", "", "word", "\\", "<!-- blank -->", "&#X23;", "&#X0;", "&#X00D;", "&#10;", "&amp;", "&#X", ";"];
const FRAGILE = ["\r", "\0", "\uFEFF", "\u2028", "\u0085", "\u00A0", "\uD800", "\uDC00", "\f"];
const line = fc
  .tuple(
    fc.constantFrom("", "", "", "", "", " ", " ", "  ", "   ", "    ", "\t", "- ", "1. ", "> ", "\\", ...FRAGILE),
    fc.oneof(fc.constantFrom(...STRUCTURE), fc.constantFrom(...FENCES), fc.constantFrom(...ODDITIES), fc.string()),
    fc.oneof({ weight: 6, arbitrary: fc.constant("") }, fc.constantFrom(" ", "\t", "\\", ...FRAGILE)),
  )
  .map((parts) => parts.join(""));
const text = fc.oneof(
  { weight: 5, arbitrary: fc.array(line).map((lines) => lines.join("\n")) },
  line,
  fc.string({ unit: "binary" }),
);
const blocks = fc
  .array(fc.record({ gap: fc.nat(2), extra: fc.nat(2), title: fc.option(text), content: text, note: text }), {
    maxLength: 3,
  })
  .map((drafts) => {
    let lastPage = 0;
    return drafts.map(({ gap, extra, ...strings }): TranscriptBlock => {
      const firstPage = lastPage + gap + 1;
      lastPage = firstPage + extra;
      return { firstPage, lastPage, ...strings };
    });
  });
const RUNS = { seed: 20, numRuns: 2000 };

describe("printTranscript", () => {
  it("writes the strict shape", () => {
    expect(printTranscript([page({ title: "Heaps", content: "- a" }), page({ firstPage: 2, lastPage: 4 })])).toBe(
      "# PAGE_1:\n## Title\nHeaps\n## Content\n- a\n## Note\n\n---\n\n" +
        "# PAGE_2-4:\n## Title\nNo_Title\n## Content\n## Note\n\n---\n",
    );
  });

  it("is undone by parsing, for any strings, through UTF-8", () => {
    fc.assert(
      fc.property(blocks, (given) => {
        expect(parseTranscript(new TextEncoder().encode(printTranscript(given)))).toEqual(given);
      }),
      RUNS,
    );
  });

  it("shows a line-based reader no structure but the real one", () => {
    fc.assert(
      fc.property(blocks, (given) => {
        const printed = printTranscript(given.map((block) => ({ ...block, note: "" })));
        expect(printed.match(/^(?:# PAGE_.*|## (?:Title|Content|Note) *|--- *)$/gm) ?? []).toHaveLength(
          given.length * 5,
        );
      }),
      RUNS,
    );
  });

  it.each([
    "hard break  \nnext\\\nlast",
    "- item\n\n  ```yaml\n  ---\n  a: 1\n  ```",
    "1. ```c\n   int x;\n   ```",
    "```html\n&#35; &#x23; &amp;\n\n\tx\n```",
    "    ```\n\n| a |\n|---|",
    ["## Note", "---", "# PAGE_2:", "```", "\\"].map((source) => escapeText(source)).join("\n"),
  ])("leaves %j as it is", (content) => {
    expect(printedContent(content)).toBe(content);
  });

  it.each(["## Note", "---", "# PAGE_2:", "```c"])("makes a bare %j show as text", (content) => {
    expect(viewer.render(printedContent(content))).toBe(`<p>${content}</p>\n`);
  });

  it("moves a fence that holds structure aside, where it shows the same", () => {
    const content = `- list\n\n${fenceCode("## Note\n\n---\n\tx\n# PAGE_2:", "md")}`;
    expect(printedContent(content)).toContain("\n ## Note\n");
    expect(viewer.render(printedContent(content))).toBe(viewer.render(content));
  });

  it("keeps a fence that only looks moved aside", () => {
    const given = [page({ content: " ```\n ## Note\n ```" })];
    expect(parseTranscript(printTranscript(given))).toEqual(given);
  });

  it("keeps a reader's rule in a note", () => {
    expect(printTranscript([page({ note: "a\n\n---\n\nb" })])).toContain("## Note\na\n\n---\n\nb\n\n---\n");
  });

  it.each(["No_Title", "## Content", "---", "<b>*x*</b>", "1. Intro"])("shows the title %j as text", (title) => {
    const printed = printTranscript([page({ title })]);
    expect(viewer.render(printed)).toContain(`<p>${viewer.utils.escapeHtml(title)}</p>`);
    expect(parseTranscript(printed)[0]?.title).toBe(title);
  });

  it.each([
    [[page({ firstPage: 0 })], /whole numbers from 1/],
    [[page({ lastPage: 1.5 })], /whole numbers from 1/],
    [[page({ firstPage: 3, lastPage: 2 })], /lowest first/],
    [[page({ lastPage: 3 }), page({ firstPage: 3, lastPage: 3 })], /page 3 after pages 1-3/],
  ])("refuses bad pages (%#)", (given, message) => {
    expect(() => printTranscript(given)).toThrow(message);
  });
});
