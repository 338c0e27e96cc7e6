import { escapeText, fenceCode } from "@pdf/transcribe-format";
import type { Block, Code, ListItem, TextBlock } from "../blocks.ts";
import { spansToMarkdown, spansToText } from "./inline.ts";

export interface MarkdownOptions {
  /** The level of the largest heading. 1 by default. */
  topHeadingLevel?: number;
  /** Writes the blocks that are not text. Without it, only their lines of text are written. */
  figure?: (block: Exclude<Block, TextBlock | Code>) => string;
}

export function blocksToMarkdown(
  blocks: readonly Block[],
  { topHeadingLevel = 1, figure }: MarkdownOptions = {},
): string {
  let markdown = "";
  /** The list items that are open, each with the indentation of its content. */
  let open: { depth: number; indent: string }[] = [];
  for (const block of blocks) {
    const inList = open.length > 0;
    let text: string;
    if (block.kind === "list-item") {
      open = open.filter(({ depth }) => depth < block.depth);
      // After a listing, an inner item has no parent in Markdown. A slight indent still shows its rank in the file.
      const outer = open.at(-1)?.indent ?? (block.depth > 0 ? "  " : "");
      const { marker, lines } = listItem(block);
      const indent = outer + " ".repeat(marker.length);
      open.push({ depth: block.depth, indent });
      text = outer + marker + lines.join(`\n${indent}`);
    } else if (block.kind === "paragraph" && open.some(({ depth }) => depth === block.underItem)) {
      open = open.filter(({ depth }) => depth <= (block.underItem ?? 0));
      text = spansToMarkdown(block.spans)
        .map((line) => open.at(-1)?.indent + line)
        .join("\n");
    } else {
      text = otherBlock(block, topHeadingLevel, figure);
      if (text === "") continue;
      open = [];
    }
    markdown += (markdown === "" ? "" : inList && block.kind === "list-item" ? "\n" : "\n\n") + text;
  }
  return markdown;
}

/** Markdown numbers its lists with digits only, so other labels stay in the text. */
function listItem({ label, spans }: ListItem): { marker: string; lines: string[] } {
  if (label && /^\d+[.)]$/.test(label)) return { marker: `${label} `, lines: spansToMarkdown(spans) };
  return { marker: "- ", lines: spansToMarkdown(label ? [{ text: `${label} ` }, ...spans] : spans) };
}

function otherBlock(block: Exclude<Block, ListItem>, topLevel: number, figure: MarkdownOptions["figure"]): string {
  switch (block.kind) {
    case "heading": {
      const text = escapeText(spansToText(block.spans), { lineStart: false }).replace(/ (#+)$/, " \\$1");
      return `${"#".repeat(Math.min(6, topLevel + block.level - 1))} ${text}`;
    }
    case "paragraph":
      return spansToMarkdown(block.spans).join("\n");
    case "code":
      return fenceCode(block.lines.map((line) => line.text).join("\n"), block.language);
    default:
      return figure?.(block) ?? block.lines.map((line) => escapeText(line.text)).join("\n");
  }
}
