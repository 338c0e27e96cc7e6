import { groupBy } from "../collections/statistics.ts";
import { type Block, type PageLayout, withPictureContent } from "../model/blocks.ts";
import { spansToLines, spansToText } from "../text/typed.ts";

/** All text in reading order, headers and footers too, with a form feed between pages. */
export function toText(pages: readonly PageLayout[]): string {
  return pages.map(pageToText).join("\f");
}

function pageToText({ blocks }: PageLayout): string {
  const texts = withPictureContent(blocks).filter((block) => block.lines.length > 0);
  return texts
    .map((block, i) => {
      const next = texts[i + 1];
      return blockToText(block) + (!next || (block.kind === "list-item" && next.kind === "list-item") ? "\n" : "\n\n");
    })
    .join("");
}

/** A paragraph is one line, apart from the author's own breaks. A table has a line for each row, and tabs between cells. */
export function blockToText(block: Block): string {
  switch (block.kind) {
    case "list-item": {
      const indent = "  ".repeat(block.depth);
      return `${indent}${block.label ?? "•"} ${spansToLines(block.spans).join(`\n${indent}  `)}`;
    }
    case "table":
      return [...groupBy(block.cells, (cell) => cell.row).values()]
        .map((row) => row.map((cell) => spansToText(cell.spans)).join("\t"))
        .join("\n");
    default:
      return ("spans" in block ? spansToLines(block.spans) : block.lines.map((line) => line.text)).join("\n");
  }
}
