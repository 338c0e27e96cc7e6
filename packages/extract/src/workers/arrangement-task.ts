// The entry that worker threads load to keep each page's arrangement.
import type { PageContent } from "@pdf/core";
import type { PageAnalysis } from "../model/analysis.ts";
import { levelTextLayer } from "../ocr/skewed-layer.ts";
import { arrangePage } from "../page/arrangement/page.ts";
import analysePage, { type TaskSettings } from "./page-task.ts";

/** The analysis is the source of the warnings, which are thus those of every other output. */
export interface ArrangedPage extends PageAnalysis {
  text: string;
}

export default function arrange(page: PageContent, settings: TaskSettings): ArrangedPage {
  const levelled = settings.judgeOcr ? levelTextLayer(page)?.content : undefined;
  return { ...analysePage(page, settings), text: arrangePage(levelled ?? page) };
}
