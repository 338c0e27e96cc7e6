import { type Box, boxes } from "@pdf/core";
import { boxIntoFrame } from "../graphics/frames.ts";
import type { Direction } from "../model/analysis.ts";
import { type Block, fontSizeOf, type ListItem } from "../model/blocks.ts";

/** A block, and its box in the frame of the page's text. */
interface Placed<T extends Block = Block> {
  block: T;
  box: Box;
}

/** An item must start this much further in than another to lie under it. */
const INDENT_EMS = 0.5;
/** Labels are often set flush right, so that "10." starts before "9.". */
const LABELLED_INDENT_EMS = 0.9;
/** A block that starts further in, and beside the list, is in another column. */
const MAX_INDENT_EMS = 10;
/** Text that belongs to an item lies no further under it and no further in, and is no larger by this factor. */
const HANGING = { gapEms: 2, indentEms: 4, size: 1.1 };

/**
 * Sets the depth of each list item, from its indentation against the items before it in its column. The headings must
 * be known, since a numbered one looks like an item.
 */
export function nestLists(blocks: readonly Block[], { angle, rightToLeft }: Direction): void {
  const ordered = blocks.map((block): Placed => ({ block, box: boxIntoFrame(block.box, angle) }));
  // An item's further lines may start before its label.
  const startOf = ({ block, box }: Placed): number => {
    const first = block.kind === "list-item" && block.lines[0] ? boxIntoFrame(block.lines[0].box, angle) : box;
    return rightToLeft ? -first.right : first.left;
  };
  let open: Placed<ListItem>[] = [];
  let previous: Placed | undefined;
  for (const placed of ordered) {
    const { block } = placed;
    if (block.kind === "picture") continue;
    const newColumn = previous !== undefined && placed.box.top < previous.box.top;
    const [outermost] = open;
    if (
      newColumn ||
      block.kind === "heading" ||
      (outermost &&
        startOf(placed) - startOf(outermost) >
          Math.max(boxes.width(outermost.box), MAX_INDENT_EMS * outermost.block.typography.size))
    )
      open = [];
    const close =
      previous !== undefined &&
      placed.box.top - previous.box.bottom < HANGING.gapEms * (outermost?.block.typography.size ?? 0);
    previous = placed;
    const slack = (item: ListItem): number =>
      item.typography.size *
      (block.kind === "list-item" && block.label && item.label ? LABELLED_INDENT_EMS : INDENT_EMS);
    open = open.filter((item) => startOf(placed) > startOf(item) + slack(item.block));
    const parent = open.at(-1);
    if ((block.kind === "paragraph" || block.kind === "code") && parent && close && hangsUnder(placed, parent, startOf))
      block.underItem = parent.block.depth;
    if (block.kind !== "list-item") continue;
    block.depth = open.length;
    open.push({ ...placed, block });
  }
}

function hangsUnder(paragraph: Placed, item: Placed<ListItem>, startOf: (placed: Placed) => number): boolean {
  const { size } = item.block.typography;
  return (
    startOf(paragraph) - startOf(item) < HANGING.indentEms * size && fontSizeOf(paragraph.block) < HANGING.size * size
  );
}
