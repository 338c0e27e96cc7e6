import { boxes, type PageContent, type PdfDocument, requireSomePage, type Warning } from "@pdf/core";
import { needsOcr } from "@pdf/extract";
import { tokensOf } from "../tokens.ts";

/** What a page holds, without the cost of laying it out. */
export interface PageSurvey {
  number: number;
  width: number;
  height: number;
  /** With the spaces between words. */
  characters: number;
  hasText: boolean;
  tokens: number;
  need: ReturnType<typeof needsOcr>;
  /** The id of a picture that fills the page. */
  ground: string | undefined;
  hasFields: boolean;
}

const PAGE_SIZED_SHARE = 0.7;
/** A narrower gap between two runs is no space. */
const SPACE_EMS = 0.15;

export async function surveyPages(
  document: PdfDocument,
  pages: readonly number[],
  onProgress?: (progress: { done: number; total: number }) => void,
): Promise<{ surveys: PageSurvey[]; failures: Warning[] }> {
  const surveys: PageSurvey[] = [];
  const failures: Warning[] = [];
  onProgress?.({ done: 0, total: pages.length });
  for await (const result of document.readPages({ pages, internalLinks: false })) {
    if (result.ok) surveys.push(survey(result.value));
    else failures.push({ code: result.error.code, message: result.error.message, pages: [result.number] });
    onProgress?.({ done: surveys.length + failures.length, total: pages.length });
  }
  requireSomePage(document.name, failures, pages.length);
  return { surveys, failures };
}

function survey(page: PageContent): PageSurvey {
  const { number, width, height } = page;
  const runs = page.runs.filter((run) => !run.hidden);
  const words = runs.map(({ text, spaceAfter, box, style }, i) => {
    const gap = Math.abs((runs[i + 1]?.box.left ?? box.right) - box.right);
    return spaceAfter || gap > SPACE_EMS * style.size ? `${text} ` : text;
  });
  const text = [...words, ...page.fields.map(({ value }) => value)].join("");
  return {
    number,
    width,
    height,
    characters: text.length,
    hasText: text !== "",
    tokens: tokensOf(text),
    need: needsOcr(page),
    ground: page.pictures.find(({ box }) => boxes.area(box) >= PAGE_SIZED_SHARE * width * height)?.id,
    hasFields: page.fields.some(({ kind }) => kind !== "free-text"),
  };
}
