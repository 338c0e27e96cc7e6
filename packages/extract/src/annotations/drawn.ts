import { boxes } from "@pdf/core";
import { splitWhere } from "../collections/statistics.ts";
import type { PageAnnotation } from "../model/annotations.ts";
import type { Block } from "../model/blocks.ts";
import type { Word } from "../text/words/word.ts";

/** A listing has no spans to say that the page's own lines strike some of it out, so those count as annotations. */
export function findStrikesInCode(
  words: readonly Word[],
  blocks: readonly Block[],
): Omit<PageAnnotation, "markedText">[] {
  const listings = blocks.filter(({ kind }) => kind === "code");
  if (listings.length === 0) return [];
  const isStruck = ({ struck, box }: Word): boolean =>
    struck && listings.some((listing) => boxes.contains(listing.box, boxes.center(box)));
  return splitWhere(words, (a, b) => a.struck !== b.struck || boxes.overlapY(a.box, b.box) <= 0)
    .filter((run) => run.every(isStruck))
    .map((run) => {
      const box = boxes.around(run);
      return { kind: "strike-out", box, areas: [box], comment: "", replies: [], drawn: true };
    });
}
