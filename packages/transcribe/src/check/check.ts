import { type OpenOptions, openPdf, type PdfSource, type Warning } from "@pdf/core";
import { type LayoutOptions, layOutDocument, type PageLayout } from "@pdf/extract";
import { locateBlocks, validateTranscript } from "@pdf/transcribe-format";
import { compareBlock } from "./compare.ts";
import { evidenceAmong } from "./evidence.ts";
import type { Finding } from "./finding.ts";
import { compareFormulas } from "./formulas/compare.ts";
import { splitIntoPieces } from "./pieces.ts";

export interface CheckOptions extends OpenOptions, LayoutOptions {
  /** Without it, only the format and the syntax of LaTeX are checked. `pages` names those that the transcript is meant to hold. */
  pdf?: PdfSource;
}

export interface Checked {
  /** In the order of their lines. */
  findings: Finding[];
  /** From reading the PDF. */
  warnings: Warning[];
}

/** Checks any transcript, given as text or bytes: its format, and its words, signs and formulas against those of the PDF. */
export async function checkTranscript(transcript: string | Uint8Array, options: CheckOptions = {}): Promise<Checked> {
  if (options.pdf === undefined) return { findings: await checkAlone(transcript), warnings: [] };
  const document = await openPdf(options.pdf, options);
  const { pages, warnings } = await layOutDocument(document, { ...options, painted: true, annotations: true }).finally(
    () => document.close(),
  );
  return { findings: await checkAgainst(transcript, pages, document.pageCount), warnings };
}

/** The format, and whether the LaTeX parses. */
async function checkAlone(transcript: string | Uint8Array): Promise<Finding[]> {
  const findings: Finding[] = validateTranscript(transcript);
  for (const { lines } of locateBlocks(transcript)) {
    // Without the page, only what every viewer takes for a formula is one.
    const pieces = splitIntoPieces(lines, (source) => /^\\|^\$\s|^\$[^$]$/.test(source));
    const content = pieces.filter(({ line }) => lines[line]?.kind !== "title");
    findings.push(...(await compareFormulas(lines, content, [])).findings);
  }
  return findings.sort((a, b) => a.line - b.line);
}

/** The findings for a transcript that is meant to hold exactly these pages. */
export async function checkAgainst(
  transcript: string | Uint8Array,
  pages: readonly PageLayout[],
  pageCount: number,
): Promise<Finding[]> {
  const expected = pages.length === pageCount ? { pageCount } : { pages: pages.map(({ number }) => number) };
  const evidenceOf = evidenceAmong(pages);
  const byNumber = new Map(pages.map((page) => [page.number, page]));
  const differences: Finding[][] = [];
  for (const block of locateBlocks(transcript)) {
    const length = Math.min(block.lastPage, pageCount) - block.firstPage + 1;
    const own = Array.from({ length }, (_, i) => byNumber.get(block.firstPage + i) ?? [])
      .flat()
      .map(evidenceOf);
    if (own.length > 0) differences.push(await compareBlock(block, own));
  }
  return [...validateTranscript(transcript, expected), ...differences.flat()].sort((a, b) => a.line - b.line);
}
