import type { Block, Heading, PageLayout, Span } from "@pdf/extract";
import type { TranscriptBlock } from "@pdf/transcribe-format";

/** A page, or the merged steps of one, taken apart for its block in the transcript. */
export interface Slide {
  /** The first page. */
  page: PageLayout;
  lastPage: number;
  /** With its formulas as one would type them. */
  title: string | null;
  /** What the title was read from. Of two headings, it has the spans of both and the box of the first. */
  heading: Heading | undefined;
  body: Block[];
  furniture: Block[];
  /** For the states of a diagram or a table that the steps change: the pages that show each. */
  shownOn?: ReadonlyMap<Block, number[]>;
}

export function textOf(block: Block): string {
  return block.lines.map((line) => line.text).join("\n");
}

/** Some of its text is struck out or highlighted. */
export function holdsMark(block: Block): boolean {
  return spansIn(block).some(({ struck, highlighted }) => struck || highlighted);
}

function spansIn(block: Block): Span[] {
  return block.kind === "table" ? block.cells.flatMap((cell) => cell.spans) : "spans" in block ? block.spans : [];
}

export function holdsFormula(block: Block): boolean {
  if (block.kind === "formula") return true;
  return spansIn(block).some(({ latex, doubtful }) => latex !== undefined || doubtful);
}

/** For comparing text whose spacing may differ. */
export function squeezed(text: string): string {
  return text.replace(/\s+/g, "");
}

export function tally<T>(items: Iterable<T>): Map<T, number> {
  const counts = new Map<T, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return counts;
}

export function pagesOf({ firstPage, lastPage }: Pick<TranscriptBlock, "firstPage" | "lastPage">): number[] {
  return Array.from({ length: lastPage - firstPage + 1 }, (_, i) => firstPage + i);
}
