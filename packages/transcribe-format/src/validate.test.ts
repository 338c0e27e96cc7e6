import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { validateTranscript } from "./index.ts";

/** Eight lines, and those of the content, which starts on the fifth. */
const block = (pages: number | string, ...content: string[]) =>
  [`# PAGE_${pages}:`, "## Title", "T", "## Content", ...content, "## Note", "", "---", "", ""].join("\n");
const found = (...call: Parameters<typeof validateTranscript>) =>
  validateTranscript(...call).map(({ line, rule }) => `${line} ${rule}`);

describe("validateTranscript", () => {
  it("accepts a sound transcript", () => {
    const drawing = ["- a", "  ```text", "  # +-+", "  ```", "  [DESCRIPTION] A box."];
    expect(found(block(1, "### H", ...drawing, "\\## Note") + block("2-3"), { pageCount: 3 })).toEqual([]);
  });

  it.each([
    ["", ["1 no-blocks"]],
    ["Dear diary", ["1 stray-text", "1 no-blocks"]],
    [`${block(1)}oops\n${block(2)}`, ["9 stray-text"]],
    [block(1).replace("## Title", "oops\n## Title"), ["2 stray-text"]],
    [block(1) + block(2).replace("PAGE_2:", "Page 2"), ["9 header-shape"]],
    [block(1) + block(2).replace("# PAGE_2:\n", ""), ["9 header-shape"]],
    [block(0), ["1 header-shape"]],
    [block("3-1"), ["1 header-shape"]],
    [block(2) + block(1), ["9 page-order"]],
    [block("1-3") + block("3-4"), ["9 page-overlap"]],
    [block(2) + block(5), ["1 page-gap", "9 page-gap"]],
    [block(1).replace("T\n", ""), ["2 title-one-line"]],
    [block(1).replace("T\n", "T\nU\n"), ["4 title-one-line"]],
    [block(1).replace("## Note\n", "") + block(2), ["1 missing-section"]],
    [block(1).replace("---\n", "") + block(2), ["7 end-rule"]],
    [block(1, "# A", "## B", "C", "==="), ["5 heading-level", "6 heading-level", "8 heading-level"]],
    [block(1, "---", "## Title"), ["5 unescaped-structure", "6 unescaped-structure"]],
    [block(1, "```c") + block(2, "```c", "```"), ["5 unclosed-fence"]],
    [block(1, "```text", "```", "", "[DESCRIPTION] x"), ["6 description-missing", "8 description-placement"]],
    [block(1, "| a |", "| --- |", "", "[DESCRIPTION] x"), []],
    [block(1, "| a |", "| --- |", "[DESCRIPTION] x"), ["7 description-placement"]],
    [block(1, "```c", "```", "[DESCRIPTION] x"), ["7 description-placement"]],
  ])("finds the faults of %j", (text, faults) => {
    expect(found(text)).toEqual(faults);
  });

  it("only warns of a filled note and a drawing without a description", () => {
    const text = block(1, "```text", "```").replace("## Note\n", "## Note\nmine\n");
    expect(validateTranscript(text)).toMatchObject([
      { rule: "description-missing", severity: "warning" },
      { rule: "note-filled", severity: "warning", line: 8 },
    ]);
  });

  it("compares the pages with the document or the selection", () => {
    expect(validateTranscript(block(1), { pageCount: 3 })).toMatchObject([{ message: "no block holds pages 2-3" }]);
    expect(found(block("1-9000000000"), { pageCount: 3 })).toEqual(["1 page-unexpected"]);
    expect(found(block("2-3") + block(7), { pages: [7, 2, 3], pageCount: 9 })).toEqual([]);
    expect(found(block("2-4") + block(7), { pages: [2, 4, 6, 7] })).toEqual(["1 page-unexpected", "9 page-gap"]);
  });

  it("finds an error in any bytes that are no transcript", () => {
    fc.assert(
      fc.property(fc.uint8Array(), (bytes) => validateTranscript(bytes).some(({ severity }) => severity === "error")),
      { seed: 20 },
    );
  });
});
