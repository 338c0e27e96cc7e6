import { describePages, type PdfDocument, parsePageRange, type Warning } from "@pdf/core";
import { searchPdf } from "@pdf/read";
import type { Question } from "./question.ts";

export interface Selection {
  sent: number[];
  leftOut: number[];
  warnings: Warning[];
}

const DEFAULT_MAX_PAGES = 20;
/** A page has few passages, so this many hits for each are enough to fill the cap. */
const HITS_A_PAGE = 20;
/** A range that goes further is a mistake, and is refused as one. */
const LAST_CONCEIVABLE_PAGE = 100_000;

/** The cap is on the number of pages, so any page of a long document can be asked for. */
export async function selectPages(document: PdfDocument, question: Question): Promise<Selection> {
  const { pdfMaxPages = DEFAULT_MAX_PAGES, ocr, lang, langData, onProgress } = question.options;
  const { wanted, warnings } = pagesInRange(document, question.pages);
  if (wanted.length <= pdfMaxPages) return { sent: wanted, leftOut: [], warnings };

  let best: number[] = [];
  if (question.select === "relevant") {
    // Quotation marks in a question do not mean that nothing else counts.
    const query = question.prompt.replace(/["“”「」]/g, " ").trim() || question.prompt;
    const limit = HITS_A_PAGE * pdfMaxPages;
    const { hits } = await searchPdf(document, query, { pages: wanted, limit, ocr, lang, langData, onProgress });
    best = [...new Set(hits.map(({ page }) => page))];
    if (best.length === 0)
      warnings.push({
        code: "nothing_relevant",
        message: "no page matches the prompt's words, so the first were sent",
      });
  }
  const sent = (best.length > 0 ? best : wanted).slice(0, pdfMaxPages).sort((a, b) => a - b);
  const leftOut = wanted.filter((page) => !sent.includes(page));
  const message = `the model did not see ${describePages(leftOut)}, as at most ${pdfMaxPages} are sent`;
  return { sent, leftOut, warnings: [...warnings, { code: "pages_left_out", message, pages: leftOut }] };
}

/** One range serves PDFs of different lengths, so it may run past the end, as long as some of it does not. */
function pagesInRange(document: PdfDocument, range: string | undefined): { wanted: number[]; warnings: Warning[] } {
  const { pageCount } = document;
  const last = Math.max(0, ...(range?.match(/\d+/g) ?? []).map(Number));
  if (range && last > pageCount && last <= LAST_CONCEIVABLE_PAGE) {
    const wanted = parseOrNothing(range, last).filter((page) => page <= pageCount);
    const message = `the range ${range} runs past the last page, ${pageCount}`;
    if (wanted.length > 0) return { wanted, warnings: [{ code: "pages_missing", message }] };
  }
  return { wanted: document.selectPages(range), warnings: [] };
}

/** The document's own check words the error, with its name and its real length. */
function parseOrNothing(range: string, pageCount: number): number[] {
  try {
    return parsePageRange(range, pageCount);
  } catch {
    return [];
  }
}
