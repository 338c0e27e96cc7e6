import { type PdfDocument, requireSomePage, type Warning } from "@pdf/core";
import type { PageAnalysis } from "../blocks.ts";
import { checkOcrOptions, type OcrOptions } from "../ocr/options.ts";
import { chooseForOcr, readByOcr } from "../ocr/pages.ts";
import { taskOf } from "./tasks.ts";

interface Reading extends OcrOptions {
  wanted: ReadonlySet<number>;
  /** Further pages to read, whose failures do not count. They are never sent to OCR. */
  context?: readonly number[];
  settings?: object;
  pictures?: boolean;
  onProgress?: (progress: { done: number; total: number }) => void;
}

/** Analyses each page, by OCR where it needs that. The warnings are the document's and the failed pages'. */
export async function analysePages<T extends PageAnalysis>(
  output: "layout" | "arrangement",
  document: PdfDocument,
  reading: Reading,
): Promise<{ analyses: (T | PageAnalysis)[]; warnings: Warning[] }> {
  const { wanted, context = [], ocr = "auto", onProgress } = reading;
  await checkOcrOptions(reading);
  const pages = [...new Set([...wanted, ...context])];
  const settings = { ...reading.settings, judgeOcr: ocr === "auto" };
  const task = { ...taskOf<T>(output === "layout" ? "#page-task" : "#arrangement-task"), settings };
  const own: (T | PageAnalysis)[] = [];
  const failures: Warning[] = [];
  // Reading a page's own text takes next to no time beside OCR, so a page that may need OCR is not done yet.
  let done = 0;
  for await (const result of document.readPages({ pages, task, internalLinks: false })) {
    own.push(result.ok ? result.value : unreadable(result.number));
    if (!result.ok && wanted.has(result.number))
      failures.push({ code: result.error.code, message: result.error.message, pages: [result.number] });
    if (!result.ok || (ocr !== "force" && !result.value.need)) onProgress?.({ done: ++done, total: pages.length });
  }
  requireSomePage(document.name, failures, wanted.size);

  const readable = own.filter(({ layout }) => !layout.unreadable);
  const needy = ocr === "force" ? readable.map(({ layout }) => layout.number) : chooseForOcr(readable, reading.pictures === true);
  const chosen = needy.filter((number) => wanted.has(number));
  if (done < pages.length - chosen.length) onProgress?.({ done: pages.length - chosen.length, total: pages.length });
  done = pages.length - chosen.length;
  const { outcomes, warnings } = await readByOcr(document, chosen, {
    ...reading,
    output,
    settings: reading.settings ?? {},
    onPage: () => onProgress?.({ done: ++done, total: pages.length }),
  });
  const analyses = own.map((analysis) => {
    const read = outcomes.get(analysis.layout.number)?.analysis;
    return read ? { ...read, hiddenCharacters: analysis.hiddenCharacters } : analysis;
  });
  return { analyses, warnings: [...document.warnings, ...failures, ...warnings] };
}

function unreadable(number: number): PageAnalysis {
  return {
    layout: { number, width: 0, height: 0, blocks: [], shapes: [], unreadable: true },
    hiddenCharacters: {},
    unknownCharacters: 0,
  };
}
