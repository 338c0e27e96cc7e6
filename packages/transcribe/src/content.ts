import { boxes } from "@pdf/core";
import { type Block, blocksToMarkdown, type Paragraph, spansToText } from "@pdf/extract";
import { escapeText } from "@pdf/transcribe-format";
import { describePicture } from "./figures/pictures.ts";
import { drawTable } from "./figures/table-grid.ts";
import { type Slide, textOf } from "./slide.ts";

/** The format keeps levels 1 and 2 for itself. */
const TOP_HEADING_LEVEL = 3;
/** Longer texts that stand side by side are columns, not a row of labels. */
const MOST_LABEL_CHARACTERS = 24;

/** The Markdown under `## Content`: the body, then the furniture as plain lines. */
export function writeContent({ body, furniture, page }: Slide): string {
  const main = blocksToMarkdown(joinRowsOfLabels(body), {
    topHeadingLevel:
      TOP_HEADING_LEVEL + 1 - Math.min(...body.map((block) => (block.kind === "heading" ? block.level : 6))),
    table: (table) => drawTable(table, page),
    picture: (picture) => describePicture(picture, page),
  });
  const margins = furniture.map((block) => escapeText(furnitureText(block))).join("\n");
  return [main, margins].filter(Boolean).join("\n\n");
}

function furnitureText(block: Block): string {
  return block.kind === "paragraph" ? spansToText(block.spans) : textOf(block).replaceAll("\n", " ");
}

function isLabel(block: Block | undefined): block is Paragraph {
  return block?.kind === "paragraph" && block.lines.length === 1 && textOf(block).length <= MOST_LABEL_CHARACTERS;
}

/** The ticks of an axis or the cells of an array read better as one line than as a paragraph each. */
function joinRowsOfLabels(blocks: readonly Block[]): Block[] {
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
