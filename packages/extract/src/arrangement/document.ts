import type { PdfDocument, Warning } from "@pdf/core";
import type { LayoutOptions } from "../document/layout.ts";
import { readPagesWith } from "../document/read-pages.ts";
import { warnAboutLosses } from "../document/warnings.ts";
import type { ArrangedPage } from "./task.ts";

/** The text as it stands on each page, for a fixed-width font. A page that cannot be read has none, and a warning. */
export async function arrangeText(
  document: PdfDocument,
  { pages: range, onProgress }: LayoutOptions = {},
): Promise<{ pages: { number: number; text: string }[]; warnings: Warning[] }> {
  const wanted = new Set(document.selectPages(range));
  const { results, warnings } = await readPagesWith<ArrangedPage>("#arrangement-task", document, {
    wanted,
    onProgress,
  });
  const analyses = results.flatMap((result) => (result.ok ? result.value.analysis : []));
  return {
    pages: results.map((result) => ({ number: result.number, text: result.ok ? result.value.text : "" })),
    warnings: [...warnings, ...warnAboutLosses(analyses)],
  };
}
