import { boxes } from "@pdf/core";
import type { Block, PictureBlock } from "@pdf/extract";
import { squeezed } from "../slide.ts";

/**
 * Whether a later step has another picture in this one's place, with all of its lines in their order. A build often
 * shows a listing as one screenshot for each step, which adds a line or moves a highlight.
 */
export function showsTextOf(later: Block, earlier: PictureBlock): boolean {
  if (later.kind !== "picture" || !later.content || !earlier.content || !boxes.touches(later.box, earlier.box))
    return false;
  const linesOf = (blocks: readonly Block[]): string[] =>
    blocks.flatMap(({ lines }) => lines.map(({ text }) => squeezed(text))).filter(Boolean);
  const shown = linesOf(later.content);
  let next = 0;
  return linesOf(earlier.content).every((line) => {
    next = shown.indexOf(line, next) + 1;
    return next > 0;
  });
}
