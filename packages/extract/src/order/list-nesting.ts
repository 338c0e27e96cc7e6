import { boxes } from "@pdf/core";
import type { Placed } from "../model/analysis.ts";
import { fontSizeOf, type ListItem } from "../model/blocks.ts";

/** An item must start this much further in than another to lie under it. */
const INDENT_EMS = 0.5;

/** Sets the depth of each list item, from its indentation against the items before it in its column. */
export function nestLists(ordered: readonly Placed[], rightToLeft: boolean): void {
  const startOf = ({ box }: Placed): number => (rightToLeft ? -box.right : box.left);
  let open: Placed<ListItem>[] = [];
  let previous: Placed | undefined;
  for (const placed of ordered) {
    const { block } = placed;
    if (block.kind === "picture") continue;
    const newColumn = previous !== undefined && placed.box.top < previous.box.top;
    const [outermost] = open;
    if (
      newColumn ||
      (outermost &&
        startOf(placed) - startOf(outermost) >
          Math.max(boxes.width(outermost.box), 10 * outermost.block.typography.size))
    )
      open = [];
    const close =
      previous !== undefined && placed.box.top - previous.box.bottom < 2 * (outermost?.block.typography.size ?? 0);
    previous = placed;
    // Labels are often set flush right, so that "10." starts before "9.".
    const slack = (item: ListItem): number =>
      item.typography.size * (block.kind === "list-item" && block.label && item.label ? 1.8 * INDENT_EMS : INDENT_EMS);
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
  return startOf(paragraph) - startOf(item) < 4 * size && fontSizeOf(paragraph.block) < 1.1 * size;
}
