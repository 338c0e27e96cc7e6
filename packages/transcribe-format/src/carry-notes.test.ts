import { describe, expect, it } from "vitest";
import { carryNotes, printTranscript } from "./index.ts";

const block = (firstPage: number, lastPage: number, note = "") => ({
  firstPage,
  lastPage,
  title: null,
  content: "",
  note,
});

describe("carryNotes", () => {
  it("follows pages into split and merged blocks", () => {
    const previous = printTranscript([block(1, 2, "a"), block(3, 3, "b"), block(4, 4, "c"), block(5, 7, "d")]);
    const fresh = [block(1, 1), block(2, 2), block(3, 4), block(7, 7)];
    expect(carryNotes(previous, fresh)).toEqual({
      blocks: [block(1, 1, "a"), block(2, 2), block(3, 4, "b\n\nc"), block(7, 7, "d")],
      complete: true,
    });
    expect(fresh[0]?.note).toBe("");
  });

  it.each([
    ["an empty file", " \n", true],
    ["a dropped page without a note", printTranscript([block(5, 5)]), true],
    ["a dropped page with a note", printTranscript([block(5, 5, "a")]), false],
    ["a foreign file", "# Shopping\n- eggs", false],
    ["a binary file", Uint8Array.of(0x89, 0xff, 0), false],
  ])("knows whether %s is safe to replace", (_, previous, complete) => {
    expect(carryNotes(previous, [block(1, 1)])).toEqual({ blocks: [block(1, 1)], complete });
  });

  it("salvages notes from a damaged file", () => {
    const previous = printTranscript([block(1, 1, "a"), block(2, 2, "b")]).replace("# PAGE_2:", "stray\n# Page 2");
    expect(carryNotes(previous.slice(0, -5), [block(1, 1), block(2, 2)])).toEqual({
      blocks: [block(1, 1, "a"), block(2, 2, "b")],
      complete: false,
    });
  });
});
