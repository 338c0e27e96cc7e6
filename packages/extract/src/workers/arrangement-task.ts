// The entry that worker threads load to keep each page's arrangement.
import type { PageContent, TextRun } from "@pdf/core";
import type { PageAnalysis } from "../model/analysis.ts";
import { levelTextLayer } from "../ocr/skewed-layer.ts";
import { arrangePage } from "../page/arrangement/page.ts";
import analysePage, { type TaskSettings } from "./page-task.ts";

/** The analysis is the source of the warnings, which are thus those of every other output. */
export interface ArrangedPage extends PageAnalysis {
  text: string;
}

/** `added` are words that OCR read in its pictures. */
export default function arrange(page: PageContent, settings: TaskSettings & { added?: TextRun[] }): ArrangedPage {
  const levelled = settings.judgeOcr ? levelTextLayer(page)?.content : undefined;
  return { ...analysePage(page, settings), text: arrangePage(levelled ?? withAdded(page, settings.added)) };
}

function withAdded(page: PageContent, added: readonly TextRun[] = []): PageContent {
  const above = (page.runs.at(-1)?.order ?? 0) + 1;
  return { ...page, runs: [...page.runs, ...added.map((run, i) => ({ ...run, order: above + i }))] };
}
