import type { Block, PageLayout } from "../blocks.ts";
import { blocksToMarkdown } from "../markdown/blocks.ts";
import { findTables } from "./joined-tables.ts";

export interface DocumentMarkdownOptions {
  /** Puts `<!-- page 3 -->` before each page. A table that runs over pages then stays in its parts. */
  pageMarkers?: boolean;
  /** Keeps running headers, footers and page numbers. */
  keepFurniture?: boolean;
}

export function toMarkdown(
  pages: readonly PageLayout[],
  { pageMarkers, keepFurniture }: DocumentMarkdownOptions = {},
): string {
  const contentOf = ({ blocks }: PageLayout): Block[] => blocks.filter((block) => keepFurniture || !block.furniture);
  const parts = pageMarkers
    ? pages.flatMap((page) => [`<!-- page ${page.number} -->`, blocksToMarkdown(contentOf(page), { links: true })])
    : [blocksToMarkdown(withWholeTables(pages.flatMap(contentOf), pages), { links: true })];
  const markdown = parts.filter(Boolean).join("\n\n");
  return markdown && `${markdown}\n`;
}

function withWholeTables(blocks: readonly Block[], pages: readonly PageLayout[]): Block[] {
  const replacements = new Map<Block, Block[]>(
    findTables(pages).flatMap(({ table, parts }) => parts.map((part, i) => [part, i === 0 ? [table] : []])),
  );
  return blocks.flatMap((block) => replacements.get(block) ?? [block]);
}
