import type { Box } from "@pdf/core";
import type { Block, PageLayout } from "@pdf/extract";

/** A page, or the merged steps of one, taken apart for its block in the transcript. */
export interface Slide {
  /** The first page. */
  page: PageLayout;
  lastPage: number;
  title: string | null;
  titleBox: Box | undefined;
  body: Block[];
  furniture: Block[];
  /** For the states of a diagram that the steps change: the pages that show each. */
  shownOn?: ReadonlyMap<Block, number[]>;
}

export function textOf(block: Block): string {
  return block.lines.map((line) => line.text).join("\n");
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
