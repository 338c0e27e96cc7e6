import { type Block, blocksToMarkdown } from "@pdf/extract";
import { escapeText } from "@pdf/transcribe-format";
import { writeDiagram } from "./diagrams/write.ts";
import { describePicture } from "./figures/pictures.ts";
import { drawTable, writePipeTable } from "./figures/table-grid.ts";
import { type Slide, textOf } from "./slide.ts";

/** The format keeps levels 1 and 2 for itself. */
const TOP_HEADING_LEVEL = 3;

/** The Markdown under `## Content`: the body, then the furniture as plain lines. */
export function writeContent({ body, furniture, page, shownOn }: Slide, tables: "grid" | "markdown" = "grid"): string {
  const main = blocksToMarkdown(body, {
    topHeadingLevel:
      TOP_HEADING_LEVEL + 1 - Math.min(...body.map((block) => (block.kind === "heading" ? block.level : 6))),
    flushCode: true,
    table: (table) => (tables === "grid" && drawTable(table, page)) || writePipeTable(table),
    diagram: (diagram) => writeDiagram(diagram, page, shownOn?.get(diagram)),
    picture: (picture) => describePicture(picture, page),
  });
  const margins = furniture.map((block) => escapeText(furnitureText(block).replaceAll("\n", " "))).join("\n");
  return [main, margins].filter(Boolean).join("\n\n");
}

function furnitureText(block: Block): string {
  return block.kind === "paragraph" ? block.spans.map(({ text }) => text).join("") : textOf(block);
}
