import { resolveHyphens } from "../../document/hyphens.ts";
import { findTables } from "../../document/tables/join.ts";
import { type Block, fontSizeOf, type PageLayout, plainText, type TextBlock } from "../../model/blocks.ts";
import { isFormula } from "../../model/formulas.ts";
import { FOOTNOTE_SIZE } from "../../order/flow.ts";
import { appendLine } from "../../text/lines/spans.ts";
import { withComments } from "../annotations.ts";
import { blocksToMarkdown, type MathOptions } from "./blocks.ts";

export interface DocumentMarkdownOptions extends MathOptions {
  /** Puts `<!-- page 3 -->` before each page. A table that runs over pages then stays in its parts. */
  pageMarkers?: boolean;
  /** Keeps running headers, footers and page numbers. */
  keepFurniture?: boolean;
}

export function toMarkdown(
  pages: readonly PageLayout[],
  { pageMarkers, keepFurniture, math }: DocumentMarkdownOptions = {},
): string {
  const contentOf = ({ blocks, garbled, number, ...page }: PageLayout): Block[] => [
    ...(garbled ? [garbledNotice(number)] : []),
    ...withComments(
      blocks.filter((block) => keepFurniture || !block.furniture),
      page,
    ),
  ];
  const parts = pageMarkers
    ? pages.flatMap((page) => [
        `<!-- page ${page.number} -->`,
        blocksToMarkdown(contentOf(page), { links: true, math }),
      ])
    : [blocksToMarkdown(withWholeTables(acrossPages(pages.map(contentOf)), pages), { links: true, math })];
  const markdown = parts.filter(Boolean).join("\n\n");
  return markdown && `${markdown}\n`;
}

/** Warnings are easily lost on the way to whoever reads the Markdown. */
function garbledNotice(page: number): Block {
  const text = `(Page ${page} has a broken font map: its text below is not what the page shows.)`;
  const typography = { size: 0, bold: false, italic: true, font: "", color: 0 };
  return {
    kind: "paragraph",
    box: { left: 0, top: 0, right: 0, bottom: 0 },
    lines: [],
    spans: [{ text, italic: true }],
    typography,
  };
}

/** The blocks of all pages, with each paragraph that a page's end cut in two made whole. */
function acrossPages(pages: readonly Block[][]): Block[] {
  const all: Block[] = [];
  for (const [first, ...rest] of pages) {
    // Footnotes stand between the two halves.
    const size = first ? fontSizeOf(first) : 0;
    const at = all.findLastIndex((block) => !("spans" in block) || block.typography.size > FOOTNOTE_SIZE * size);
    const last = all[at];
    if (first?.kind === "paragraph" && last && "spans" in last && isCutOff(last, first)) {
      const spans = last.spans.map((span) => ({ ...span }));
      appendLine(spans, first.spans, "wrap");
      all.splice(at, 1, { ...last, spans });
    } else if (first) all.push(first);
    for (const block of rest) all.push(block);
  }
  // A page's end is a line's end too. Only the spans that were copied above still hold an undecided hyphen.
  resolveHyphens([{ number: 0, width: 0, height: 0, shapes: [], blocks: all }], true);
  return all;
}

function isCutOff(last: TextBlock, next: TextBlock): boolean {
  const alike =
    last.kind !== "heading" && last.typography.size === next.typography.size && !last.furniture && !next.furniture;
  const text = plainText(last.spans);
  const endsInFormula = last.spans.slice(-1).some(isFormula) && !text.endsWith(".");
  return (
    alike &&
    text.length > 50 &&
    (endsInFormula || /[\p{L},‐-]$/u.test(text)) &&
    /^\p{Ll}/u.test(plainText(next.spans)) &&
    !next.spans[0]?.code
  );
}

function withWholeTables(blocks: readonly Block[], pages: readonly PageLayout[]): Block[] {
  const replacements = new Map<Block, Block[]>(
    findTables(pages).flatMap(({ table, parts }) => parts.map((part, i) => [part, i === 0 ? [table] : []])),
  );
  return blocks.flatMap((block) => replacements.get(block) ?? [block]);
}
