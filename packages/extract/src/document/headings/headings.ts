import type { OutlineEntry } from "@pdf/core";
import {
  type Block,
  type Heading,
  type PageLayout,
  plainText,
  type TextBlock,
  type Typography,
} from "../../model/blocks.ts";
import { looksLikeHeading } from "./evidence.ts";
import { assignLevels, type Found } from "./levels.ts";
import { matchOutline } from "./outline.ts";
import { slideTitleFinder } from "./slide-titles.ts";
import { spansOfTitle } from "./title-candidates.ts";
import { isOnlyFormulas } from "./wording.ts";

/** Finds the headings of a paper or a book, by its outline, tags, numbering and styles. */
export function markHeadings(pages: readonly PageLayout[], body: Typography, outline: readonly OutlineEntry[]): void {
  const listed = matchOutline(outline, pages);
  const found = pages.flatMap((page) => {
    const content = page.blocks.filter((block) => !block.furniture && !block.turned);
    return content
      .filter((block) => "spans" in block)
      .filter((block) => listed.has(block) || looksLikeHeading(block, content, page, body))
      .map((block): Found => ({ block, page: page.number, depth: listed.get(block) }));
  });
  const levels = assignLevels(found);
  for (const page of pages) {
    const blocks = page.blocks.map((block) =>
      "spans" in block && levels.has(block) ? asHeading(block, levels.get(block) ?? 1) : block,
    );
    page.blocks = rankLabels(blocks);
  }
}

/** A numbered heading looks like a list item until its style is compared with the body's. */
function asHeading(block: TextBlock, level: number): Heading {
  const { box, lines, typography, role } = block;
  const spans = block.kind === "list-item" && block.label ? [{ text: `${block.label} ` }, ...block.spans] : block.spans;
  return { kind: "heading", box, lines, spans, typography, level, ...(role ? { role } : {}) };
}

const CHAPTER_LABEL = /^(?:(?:chapter|part|appendix|kapitel|chapitre|capítulo)\s+(?:\d+|[A-Z]|[IVX]+)|\d{1,2})\.?$/i;

/** "Chapter 3", or a large number, on a line of its own ranks with the heading under it. */
function rankLabels(blocks: readonly Block[]): Block[] {
  return blocks.map((block, i) => {
    const next = blocks[i + 1];
    if (
      next?.kind !== "heading" ||
      !("spans" in block) ||
      block.furniture ||
      !CHAPTER_LABEL.test(plainText(block.spans))
    )
      return block;
    const large = block.kind === "heading" || block.typography.size >= 0.9 * next.typography.size;
    return large && next.box.top - block.box.bottom < 4 * next.typography.size ? asHeading(block, next.level) : block;
  });
}

/** Makes each slide's title a heading of level 1, and puts it first. The heads of its columns get level 2. */
export function markSlideTitles(pages: readonly PageLayout[], body: Typography): void {
  const titleOf = slideTitleFinder(pages, body);
  const titles = pages.map(titleOf);
  for (const [i, page] of pages.entries()) {
    const title = titles[i];
    if (!title) continue;
    const { box, typography, blocks } = title;
    const rest = page.blocks.filter((block) => !blocks.includes(block));
    const heading: Heading = {
      kind: "heading",
      level: 1,
      box,
      typography,
      spans: spansOfTitle(title),
      lines: blocks.flatMap((block) => block.lines),
    };
    page.blocks = [
      heading,
      ...rest.map((block, at) =>
        block.kind === "paragraph" && headsColumn(block, rest[at + 1], rest) ? asHeading(block, 2) : block,
      ),
    ];
  }
}

function headsColumn(block: TextBlock, next: Block | undefined, all: readonly Block[]): boolean {
  const { size, bold, color } = block.typography;
  const text = plainText(block.spans);
  if (block.furniture || block.turned || text.length > 60 || !/^\P{Ll}.*\p{L}{2}/u.test(text) || /[.,;]$/.test(text))
    return false;
  if (isOnlyFormulas(block)) return false;
  if (!next || !("spans" in next) || next.furniture || plainText(next.spans).length < 15) return false;
  const under =
    next.box.top > block.box.top &&
    next.box.top - block.box.bottom < 3 * size &&
    Math.abs(next.box.left - block.box.left) < 2 * size;
  const differs =
    (bold && !next.typography.bold) || size > 1.15 * next.typography.size || color !== next.typography.color;
  const hasPeer = all.some(
    (other) =>
      other !== block &&
      "spans" in other &&
      other.typography.size === size &&
      other.typography.color === color &&
      Math.abs(other.box.top - block.box.top) < size / 4,
  );
  return under && differs && hasPeer;
}
