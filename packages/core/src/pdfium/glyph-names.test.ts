import * as fc from "fast-check";
import { expect, test } from "vitest";
import { readGlyphNames } from "./glyph-names.ts";

test("a damaged font program gives some names or none, and never fails", () => {
  const starts = fc.constantFrom("\x01\x00\x04\x01", "%!PS currentfile eexec ");
  fc.assert(
    fc.property(starts, fc.uint8Array({ maxLength: 200, max: 40 }), (start, rest) => {
      expect(readGlyphNames(Buffer.concat([Buffer.from(start, "latin1"), rest]))).toBeInstanceOf(Array);
    }),
    { seed: 1, numRuns: 500 },
  );
});
