import { type Block, type PageLayout, type Paragraph, plainText, type Typography } from "../blocks.ts";

/** Text this much larger than the body's stands out without being bold. */
const LARGER = 1.13;
const MOST_CHARACTERS = 160;
const MOST_LINES = 3;
const CAPTION = /^(?:fig(?:ure)?|table|tab)\.?\s*\d/i;

/** Turns short blocks that stand out from the body text into headings, with levels by size. */
export function markHeadings(pages: readonly PageLayout[], body: Typography): void {
  const found = new Map<Block, Paragraph>();
  for (const { blocks } of pages) {
    for (const block of blocks) {
      const paragraph = block.furniture ? undefined : asParagraph(block);
      if (paragraph && standsOut(paragraph, body)) found.set(block, paragraph);
    }
  }
  const sizeOf = ({ typography }: Paragraph): number => Math.round(typography.size);
  const sizes = [...new Set([...found.values()].map(sizeOf))].sort((a, b) => b - a);
  for (const page of pages) {
    page.blocks = page.blocks.map((block) => {
      const paragraph = found.get(block);
      return paragraph
        ? { ...paragraph, kind: "heading", level: Math.min(6, sizes.indexOf(sizeOf(paragraph)) + 1) }
        : block;
    });
  }
}

/** A numbered heading looks like a list item until its style is compared with the body's. */
function asParagraph(block: Block): Paragraph | undefined {
  if (block.kind === "paragraph") return block;
  if (block.kind !== "list-item" || block.label === undefined) return undefined;
  const { label, depth: _, spans, ...rest } = block;
  return { ...rest, kind: "paragraph", spans: [{ text: `${label} ` }, ...spans] };
}

function standsOut({ spans, lines, typography, role }: Paragraph, body: Typography): boolean {
  const text = plainText(spans);
  if (text.length > MOST_CHARACTERS || lines.length > MOST_LINES || !/\p{L}{2}/u.test(text) || CAPTION.test(text))
    return false;
  if (/^(?:H\d?|Title)$/.test(role ?? "")) return true;
  if (/\.\.\. \w+$|。/.test(text)) return false;
  if (typography.size >= LARGER * body.size) return true;
  return (
    typography.bold && !body.bold && typography.size >= 0.95 * body.size && lines.length <= 2 && !/[.,;]$/.test(text)
  );
}
