/** One page, or one run of pages that continue each other. */
export interface TranscriptBlock {
  /** Physical page number, from 1. */
  firstPage: number;
  /** Equal to `firstPage` for a single page. */
  lastPage: number;
  /** Plain text, in which a formula is its LaTeX between dollar signs, and what is struck out stands between `~~`. Null for a page without a title. */
  title: string | null;
  /**
   * Only for a title with formulas or marks: its line of Markdown, which tells their signs from those of the text. It is
   * passed over once `title` says something else. `parseTitle` makes both.
   */
  titleMarkdown?: string;
  /** Markdown. */
  content: string;
  /** Markdown: the reader's own space. */
  note: string;
}

export type PageRange = Pick<TranscriptBlock, "firstPage" | "lastPage">;

export function isPageRange({ firstPage, lastPage }: PageRange): boolean {
  return Number.isSafeInteger(firstPage) && Number.isSafeInteger(lastPage) && firstPage >= 1 && lastPage >= firstPage;
}

export function describePages({ firstPage, lastPage }: PageRange): string {
  return firstPage === lastPage ? `page ${firstPage}` : `pages ${firstPage}-${lastPage}`;
}

/** Joins pieces of Markdown so that each starts a paragraph of its own. */
export function joinParagraphs(...pieces: (string | undefined)[]): string {
  return pieces.filter(Boolean).join("\n\n");
}
