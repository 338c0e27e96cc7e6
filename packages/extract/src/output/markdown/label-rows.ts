import { boxes } from "@pdf/core";
import type { Block, Paragraph } from "../../model/blocks.ts";

/** Longer texts that stand side by side are columns, not a row of labels. */
const MOST_LABEL_CHARACTERS = 24;

function isLabel(block: Block | undefined): block is Paragraph {
  return (
    block?.kind === "paragraph" &&
    block.lines.length === 1 &&
    (block.lines[0]?.text.length ?? 0) <= MOST_LABEL_CHARACTERS
  );
}

/** The ticks of an axis or the cells of an array read better as one line than as a paragraph each. */
export function joinRowsOfLabels(blocks: readonly Block[]): Block[] {
  const joined: Block[] = [];
  for (const [i, block] of blocks.entries()) {
    const [left, row] = [blocks[i - 1], joined.at(-1)];
    const beside =
      isLabel(left) &&
      isLabel(block) &&
      boxes.overlapY(left.box, block.box) > 0.7 * Math.max(boxes.height(left.box), boxes.height(block.box)) &&
      boxes.overlapX(left.box, block.box) < 0;
    if (beside && row?.kind === "paragraph")
      joined.splice(-1, 1, { ...row, spans: [...row.spans, { text: "   " }, ...block.spans] });
    else joined.push(block);
  }
  return joined;
}
