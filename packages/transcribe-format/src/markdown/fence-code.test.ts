import * as fc from "fast-check";
import MarkdownIt from "markdown-it";
import { describe, expect, it } from "vitest";
import { fenceCode } from "./fence-code.ts";

describe("fenceCode", () => {
  it("writes a plain fence for plain code", () => {
    expect(fenceCode("  x;", "c")).toBe("```c\n  x;\n```");
    expect(fenceCode("")).toBe("```\n```");
  });

  it("holds any code under any language", () => {
    const viewer = new MarkdownIt();
    const text = fc.string({ unit: fc.constantFrom("`", "```", "~~~", "\n", " ", "x") });
    fc.assert(
      fc.property(text, text, (code, language) => {
        expect(viewer.parse(`${fenceCode(`${code}.`, language)}\nafter`, {}).slice(0, 2)).toMatchObject([
          { type: "fence", content: `${code}.\n` },
          { type: "paragraph_open" },
        ]);
      }),
      { seed: 20, numRuns: 500 },
    );
  });
});
