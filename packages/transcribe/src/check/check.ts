import { type OpenOptions, openPdf, type PdfSource, type Warning } from "@pdf/core";
import { type LayoutOptions, layOutDocument, type PageLayout } from "@pdf/extract";
import { locateBlocks, validateTranscript } from "@pdf/transcribe-format";
import { compareBlock } from "./compare.ts";
import { evidenceAmong } from "./evidence.ts";
import type { Finding } from "./finding.ts";

export interface CheckOptions extends OpenOptions, LayoutOptions {
  /** Without it, only the format is checked. `pages` names those that the transcript is meant to hold. */
  pdf?: PdfSource;
}

export interface Checked {
  /** In the order of their lines. */
  findings: Finding[];
  /** From reading the PDF. */
  warnings: Warning[];
}

/** Checks any transcript, given as text or bytes: its format, and its words against those of the PDF. */
export async function checkTranscript(transcript: string | Uint8Array, options: CheckOptions = {}): Promise<Checked> {
  if (options.pdf === undefined) return { findings: validateTranscript(transcript), warnings: [] };
  const document = await openPdf(options.pdf, options);
  const { pages, warnings } = await layOutDocument(document, { ...options, painted: true }).finally(() =>
    document.close(),
  );
  return { findings: checkAgainst(transcript, pages, document.pageCount), warnings };
}

/** The findings for a transcript that is meant to hold exactly these pages. */
export function checkAgainst(
  transcript: string | Uint8Array,
  pages: readonly PageLayout[],
  pageCount: number,
): Finding[] {
  const expected = pages.length === pageCount ? { pageCount } : { pages: pages.map(({ number }) => number) };
  const evidenceOf = evidenceAmong(pages);
  const byNumber = new Map(pages.map((page) => [page.number, page]));
  const differences = locateBlocks(transcript).flatMap((block) => {
    const length = Math.min(block.lastPage, pageCount) - block.firstPage + 1;
    const own = Array.from({ length }, (_, i) => byNumber.get(block.firstPage + i) ?? [])
      .flat()
      .map(evidenceOf);
    return own.length > 0 ? compareBlock(block, own) : [];
  });
  return [...validateTranscript(transcript, expected), ...differences].sort((a, b) => a.line - b.line);
}
