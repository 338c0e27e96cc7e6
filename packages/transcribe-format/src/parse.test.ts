import { describe, expect, it } from "vitest";
import { parseTranscript, TranscriptError } from "./index.ts";

const block = (page: number, content = "", note = "") =>
  `# PAGE_${page}:\n## Title\nCafé 栈\n## Content\n${content}\n## Note\n${note}\n\n---\n\n`;
const bodies = (text: string) => parseTranscript(text).map(({ content, note }) => [content, note]);
const utf16le = (text: string) => Buffer.from(text, "utf16le");
const SAMPLE = block(1, "- a\n\n```c\n  x;\n```", "mine") + block(2);

describe("parseTranscript", () => {
  it.each<[string, string | Uint8Array]>([
    ["UTF-8 with a BOM", Buffer.from(`\uFEFF${SAMPLE}`)],
    ["a string with a BOM before each block", SAMPLE.replaceAll("# PAGE", "\uFEFF# PAGE")],
    ["CRLF", SAMPLE.replaceAll("\n", "\r\n")],
    ["CR", SAMPLE.replaceAll("\n", "\r")],
    ["UTF-16 LE", utf16le(SAMPLE)],
    ["UTF-16 BE", utf16le(SAMPLE).swap16()],
    ["UTF-16 LE with a BOM", utf16le(`\uFEFF${SAMPLE}`)],
    ["UTF-16 BE with a BOM", utf16le(`\uFEFF${SAMPLE}`).swap16()],
    ["trailing spaces", SAMPLE.replace(/^(#.*|---|Café.*)$/gm, "$1 \t")],
    ["extra blank lines", SAMPLE.replace(/^(#.*|---)$/gm, "\n \n$1\n\n")],
    ["no final newline", SAMPLE.trimEnd()],
  ])("reads %s", (_, input) => {
    expect(parseTranscript(input)).toEqual([
      { firstPage: 1, lastPage: 1, title: "Café 栈", content: "- a\n\n```c\n  x;\n```", note: "mine" },
      { firstPage: 2, lastPage: 2, title: "Café 栈", content: "", note: "" },
    ]);
  });

  it("names the lines whose bytes are not text", () => {
    const faults = [expect.objectContaining({ line: 3, rule: "encoding" })];
    expect(() => parseTranscript(Buffer.from(block(1), "latin1"))).toThrow(
      expect.objectContaining({ code: "invalid_transcript", faults }),
    );
  });

  it.each([
    "## Note",
    "# PAGE_2:",
    "## Note\n\n---\n\n# PAGE_2:\n## Title\nQuoted\n## Content",
    block(1) + block(2) + block(3),
  ])("takes %j in a fence for a quotation", (quoted) => {
    const fence = `\`\`\`md\n${quoted}\n\`\`\``;
    expect(bodies(block(1, fence))).toEqual([[fence, ""]]);
    expect(bodies(block(1, fence) + block(2, fence, fence) + block(3))).toEqual([
      [fence, ""],
      [fence, fence],
      ["", ""],
    ]);
  });

  it.each([
    "above\n\n---\n\nbelow",
    "ends with a rule\n\n---",
    "# Mine\n## Title\n## Note\n## Content\ntext",
    "---\n# Page 2 is wrong",
    "see\n# PAGE_7:\nfor more",
    "```\nnever closed",
    "~~~py\nnever closed",
    "```\n---\n```",
  ])("reads the note %j", (note) => {
    for (const code of ["", "```c\nx\n```", "```\nx\n```"]) {
      for (const count of [1, 2, 3]) {
        const pages = [1, 2, 3].slice(0, count);
        expect(bodies(pages.map((page) => block(page, code, note)).join(""))).toEqual(pages.map(() => [code, note]));
      }
    }
  });

  it.each(["```c\nx\n```", "```\nx\n```"])("does not let an open fence run on to %j", (closed) => {
    const open = "```c\nopen";
    expect(bodies(block(1, open, closed))).toEqual([[open, closed]]);
    expect(bodies(block(1, open) + block(2, closed))).toEqual([
      [open, ""],
      [closed, ""],
    ]);
    expect(bodies(block(1, open) + block(2, closed) + block(3))).toHaveLength(3);
  });

  it("reads past gaps and faults in the content", () => {
    expect(bodies(block(2, "# High\n---\n[DESCRIPTION] x") + block(9))[0]).toEqual([
      "# High\n---\n[DESCRIPTION] x",
      "",
    ]);
  });

  it.each([
    ["stray text", `Hello\n${block(1)}`],
    ["a mistyped header", block(1) + block(2).replace("PAGE_2:", "Page 2")],
    ["a cut file", block(1).slice(0, -6)],
    ["a page twice", block(1) + block(1)],
  ])("refuses %s", (_, text) => {
    expect(() => parseTranscript(text)).toThrow(TranscriptError);
  });
});
