import { type OpenOptions, openPdf, type PdfDocument, type PdfSource, type Warning } from "@pdf/core";
import { type DocumentLayout, type LayoutOptions, layOutDocument, type MathOptions } from "@pdf/extract";
import { printTranscript, type TranscriptBlock } from "@pdf/transcribe-format";
import { mergeSteps } from "./builds/merge.ts";
import { groupSteps } from "./builds/steps.ts";
import { checkAgainst } from "./check/check.ts";
import type { Finding } from "./check/finding.ts";
import { writeSlide } from "./content.ts";
import { writeSheets } from "./handouts/write.ts";
import { withoutRepeatedDecoration, withoutThemeDrawings } from "./theme.ts";

import { splitOffTitles } from "./titles.ts";

export interface TranscribeOptions
  extends OpenOptions,
    MathOptions,
    Omit<LayoutOptions, "diagrams" | "pictures" | "painted"> {
  /** Whether the steps of one slide become one block. True by default. */
  merge?: boolean;
  /** Leaves out running headers, footers, sidebars and page numbers. */
  dropFurniture?: boolean;
  /** Character grids with a description (the default), or pipe tables. One that needs LaTeX is always a pipe table. */
  tables?: "grid" | "markdown";
}

export interface Transcript {
  blocks: TranscriptBlock[];
  /** Of the PDF. */
  pageCount: number;
  /** What `checkTranscript` would find in the printed blocks. */
  findings: Finding[];
  warnings: Warning[];
}

/** Turns a PDF into the blocks of its transcript. */
export async function transcribe(source: PdfSource, options: TranscribeOptions = {}): Promise<Transcript> {
  const document = await openPdf(source, options);
  const layout = await layOutForTranscript(document, options).finally(() => document.close());
  const blocks = writeBlocks(layout, document.pageLabels, options);
  const findings = await checkAgainst(printTranscript(blocks), layout.pages, document.pageCount);
  return { blocks, pageCount: document.pageCount, findings, warnings: layout.warnings };
}

export function layOutForTranscript(document: PdfDocument, options: LayoutOptions): Promise<DocumentLayout> {
  return layOutDocument(document, { ...options, diagrams: true, pictures: true, painted: true });
}

export function writeBlocks(
  layout: DocumentLayout,
  pageLabels: readonly string[],
  options: TranscribeOptions,
): TranscriptBlock[] {
  const pages = withoutThemeDrawings(splitOffTitles(layout));
  const merges = layout.kind === "slides" && options.merge !== false;
  const slides = merges ? groupSteps(pages, pageLabels).map(mergeSteps) : pages;
  const sheets = writeSheets(layout, options);
  return withoutRepeatedDecoration(slides).map((slide) => ({
    firstPage: slide.page.number,
    lastPage: slide.lastPage,
    ...(sheets.get(slide.lastPage) ?? writeSlide(slide, options)),
    note: "",
  }));
}
