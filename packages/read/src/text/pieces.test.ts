import { expect, test } from "vitest";
import { layOut } from "../../../../test/layout.ts";
import { fixture } from "../../../../test/support.ts";
import { piecesOf, plainTextOf, slicePiece } from "./pieces.ts";

test("a picture's listing is a piece that can be cut, and each part says that OCR read it", async () => {
  const piece = piecesOf((await layOut(fixture("screenshots"), "1")).pages[0]).at(-1);
  const parts = [slicePiece(piece, piece.start, piece.start + 4), slicePiece(piece, piece.start + 4, piece.end)];
  for (const { markdown } of parts) expect(markdown).toMatch(/^\[IMAGE\].*as OCR read it.*\n\n```c\n/);
  expect(parts.map((part) => plainTextOf(part).match(/count_odd|return total/g))).toEqual([
    ["count_odd"],
    ["return total"],
  ]);
});
