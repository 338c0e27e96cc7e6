import type { PdfDocument, Warning } from "@pdf/core";
import type { ArrangedPage } from "../workers/arrangement-task.ts";
import type { LayoutOptions } from "./layout.ts";
import { analysePages } from "./read-pages.ts";
import { taskOf } from "./tasks.ts";
import { warnAboutLosses } from "./warnings.ts";

/** The text as it stands on each page, for a fixed-width font. A page that cannot be read has none, and a warning. */
export async function arrangeText(
  document: PdfDocument,
  options: Omit<LayoutOptions, "diagrams" | "pictures" | "painted" | "readings"> = {},
): Promise<{ pages: { number: number; text: string }[]; warnings: Warning[] }> {
  const wanted = new Set(document.selectPages(options.pages));
  const { analyses, warnings, pictureWords } = await analysePages<ArrangedPage>("arrangement", document, {
    ...options,
    wanted,
  });
  const texts = new Map(analyses.map((page) => [page.layout.number, "text" in page ? page.text : ""]));
  // The words of a picture stand among the page's own, so such a page is arranged once more.
  for (const [number, { runs }] of pictureWords) {
    const task = { ...taskOf<ArrangedPage>("#arrangement-task"), settings: { added: runs } };
    for await (const result of document.readPages({ pages: [number], task, internalLinks: false }))
      if (result.ok) texts.set(number, result.value.text);
  }
  return {
    pages: [...texts].map(([number, text]) => ({ number, text })),
    warnings: [...warnings, ...warnAboutLosses(analyses)],
  };
}
