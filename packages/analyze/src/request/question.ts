import type { PdfDocument, Warning } from "@pdf/core";
import type { Part } from "@pdf/providers";
import type { Source } from "../sources/load.ts";
import type { AnalyzeInput, AnalyzeOptions, PdfDetails } from "../types.ts";

export interface OpenPdf extends Source {
  document: PdfDocument;
}

/** Everything that is the same for each model that is tried. */
export interface Question extends Pick<AnalyzeInput, "pages" | "select"> {
  files: readonly OpenPdf[];
  prompt: string;
  /** No PDF may go as it is. */
  extract: boolean;
  options: AnalyzeOptions;
}

/** One PDF, ready for one model. */
export interface Prepared {
  parts: Part[];
  details: Pick<PdfDetails, "pages" | "pagesLeftOut" | "imagePages">;
  warnings: Warning[];
}
