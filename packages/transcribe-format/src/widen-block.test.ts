import { describe, expect, it } from "vitest";
import { widenBlock } from "./index.ts";

const block = { firstPage: 4, lastPage: 5, title: "Queues", content: "- push", note: "" };

describe("widenBlock", () => {
  it("extends the pages, the content and the note", () => {
    expect(widenBlock(block, { lastPage: 7, content: "- pop", note: "why?" })).toEqual({
      ...block,
      lastPage: 7,
      content: "- push\n\n- pop",
      note: "why?",
    });
    expect(widenBlock(block, { lastPage: 6 })).toEqual({ ...block, lastPage: 6 });
  });

  it.each([4, 6.5, Number.NaN])("refuses to end at page %d", (lastPage) => {
    expect(() => widenBlock(block, { lastPage })).toThrow(/cannot widen the block of pages 4-5/);
  });
});
