import type { OutlineEntry } from "@pdf/core";
import { type Block, fontSizeOf, type PageLayout } from "../../model/blocks.ts";

/** What may stand before a title on the page, though the outline leaves it out. */
const NUMBERING = /^(?:(?:chapter|appendix|part|section)\s+)?(?:\d+|[A-Z]|[IVX]+)(?:\.\d+)*[.:)]?\s+/i;

const lettersOf = (text: string): string =>
  text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, "");

const withAndWithoutNumber = (text: string): string[] =>
  [...new Set([text, text.replace(NUMBERING, "")])].map(lettersOf);

/** The blocks that the outline names, each with its depth there, from 1. */
export function matchOutline(outline: readonly OutlineEntry[], pages: readonly PageLayout[]): Map<Block, number> {
  const byNumber = new Map(pages.map((page) => [page.number, page]));
  const matched = new Map<Block, number>();
  const readings = new Map<Block, string[]>();
  const readingsOf = (block: Block): string[] => {
    const known = readings.get(block) ?? withAndWithoutNumber(block.lines.map((line) => line.text).join(" "));
    readings.set(block, known);
    return known;
  };
  const visit = ({ title, page, children }: OutlineEntry, depth: number): void => {
    const wanted = new Set(withAndWithoutNumber(title).filter(Boolean));
    const says = (block: Block): boolean => {
      if (block.furniture || matched.has(block) || block.lines.length > 4) return false;
      return readingsOf(block).some((letters) => wanted.has(letters));
    };
    const [best] = (byNumber.get(page ?? 0)?.blocks ?? [])
      .filter((block) => "spans" in block && says(block))
      .sort((a, b) => fontSizeOf(b) - fontSizeOf(a));
    if (best) matched.set(best, depth);
    for (const child of children) visit(child, depth + 1);
  };
  for (const entry of outline) visit(entry, 1);
  return matched;
}
