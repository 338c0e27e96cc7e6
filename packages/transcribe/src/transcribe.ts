import { type OpenOptions, openPdf, type PdfSource, type Warning } from "@pdf/core";
import { type LayoutOptions, layOutDocument } from "@pdf/extract";
import type { TranscriptBlock } from "@pdf/transcribe-format";
import { mergeSteps } from "./builds/merge.ts";
import { groupSteps } from "./builds/steps.ts";
import { writeContent } from "./content.ts";
import { withoutRepeatedDecoration } from "./figures/pictures.ts";
import { splitOffTitles } from "./titles.ts";

export interface TranscribeOptions extends OpenOptions, LayoutOptions {
  /** Whether the steps of one slide become one block. True by default. */
  merge?: boolean;
  /** Leaves out running headers, footers, sidebars and page numbers. */
  dropFurniture?: boolean;
}

export interface Transcript {
  blocks: TranscriptBlock[];
  /** Of the PDF. */
  pageCount: number;
  warnings: Warning[];
}

/** Turns a PDF into the blocks of its transcript. */
export async function transcribe(source: PdfSource, options: TranscribeOptions = {}): Promise<Transcript> {
  const document = await openPdf(source, options);
  const layout = await layOutDocument(document, options).finally(() => document.close());
  const pages = splitOffTitles(layout);
  const merges = layout.kind === "slides" && options.merge !== false;
  const slides = merges ? groupSteps(pages, document.pageLabels).map(mergeSteps) : pages;
  const blocks = withoutRepeatedDecoration(slides).map((slide) => ({
    firstPage: slide.page.number,
    lastPage: slide.lastPage,
    title: slide.title,
    content: writeContent(options.dropFurniture ? { ...slide, furniture: [] } : slide),
    note: "",
  }));
  return { blocks, pageCount: document.pageCount, warnings: layout.warnings };
}
