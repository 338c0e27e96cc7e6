import type { PageLayout } from "@pdf/extract";
import { type LocatedBlock, locateBlocks } from "@pdf/transcribe-format";
import type { Finding } from "../check/finding.ts";

/** A block with its pages. Either may lack the other. */
export interface Row {
  firstPage: number;
  block: LocatedBlock | undefined;
  pages: PageLayout[];
  findings: Finding[];
}

export function rowsOf(
  transcript: string | Uint8Array,
  pages: readonly PageLayout[],
  findings: readonly Finding[],
): Row[] {
  const rows = locateBlocks(transcript).map(
    (block): Row => ({
      firstPage: block.firstPage,
      block,
      pages: pages.filter(({ number }) => number >= block.firstPage && number <= block.lastPage),
      // A gap is reported on the line of the block after it, but gets a row of its own here.
      findings: findings.filter(
        ({ line, rule }) => line >= block.line && line <= block.lastLine && rule !== "page-gap",
      ),
    }),
  );
  const held = new Set(rows.flatMap((row) => row.pages));
  const gap: Finding = { rule: "page-gap", severity: "error", line: 0, message: "no block holds this page" };
  const gaps = pages
    .filter((page) => !held.has(page))
    .map((page): Row => ({ firstPage: page.number, block: undefined, pages: [page], findings: [gap] }));
  return [...rows, ...gaps].sort((a, b) => a.firstPage - b.firstPage);
}
