import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { type PageTask, type PdfDocument, requireSomePage, type Warning } from "@pdf/core";
import type { PageAnalysis } from "../blocks.ts";
import type { LayoutOptions } from "../document/layout.ts";
import { warnAboutLosses } from "../document/warnings.ts";
import type { ArrangedPage } from "./task.ts";

/** The text as it stands on each page, for a fixed-width font. A page that cannot be read has none, and a warning. */
export async function arrangeText(
  document: PdfDocument,
  { pages: range, onProgress }: LayoutOptions = {},
): Promise<{ pages: { number: number; text: string }[]; warnings: Warning[] }> {
  const numbers = document.selectPages(range);
  const module = pathToFileURL(createRequire(import.meta.url).resolve("#arrangement-task"));
  const task: PageTask<ArrangedPage> = { module };
  const pages: { number: number; text: string }[] = [];
  const analyses: PageAnalysis[] = [];
  const failures: Warning[] = [];
  for await (const result of document.readPages({ pages: numbers, task, internalLinks: false })) {
    const { number } = result;
    pages.push({ number, text: result.ok ? result.value.text : "" });
    if (result.ok) analyses.push(result.value.analysis);
    else failures.push({ code: result.error.code, message: result.error.message, pages: [number] });
    onProgress?.({ done: pages.length, total: numbers.length });
  }
  requireSomePage(document.name, failures, numbers.length);
  return { pages, warnings: [...document.warnings, ...failures, ...warnAboutLosses(analyses)] };
}
