import type { PdfDocument, Warning } from "@pdf/core";
import type { ArrangedPage } from "../workers/arrangement-task.ts";
import type { LayoutOptions } from "./layout.ts";
import { analysePages } from "./read-pages.ts";
import { warnAboutLosses } from "./warnings.ts";

/** The text as it stands on each page, for a fixed-width font. A page that cannot be read has none, and a warning. */
export async function arrangeText(
  document: PdfDocument,
  options: Omit<LayoutOptions, "diagrams" | "pictures" | "painted" | "readings"> = {},
): Promise<{ pages: { number: number; text: string }[]; warnings: Warning[] }> {
  const wanted = new Set(document.selectPages(options.pages));
  const { analyses, warnings } = await analysePages<ArrangedPage>("arrangement", document, { ...options, wanted });
  return {
    pages: analyses.map((page) => ({ number: page.layout.number, text: "text" in page ? page.text : "" })),
    warnings: [...warnings, ...warnAboutLosses(analyses)],
  };
}
