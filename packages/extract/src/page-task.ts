// The entry that worker threads load to lay pages out.
import { boxes, type PageContent } from "@pdf/core";
import type { PageAnalysis } from "./blocks.ts";
import { lacksText } from "./ocr/need.ts";
import { layOutPage } from "./page-layout.ts";

export interface TaskSettings {
  diagrams?: boolean;
  /** Tells whether the page needs OCR. */
  judgeOcr?: boolean;
}

const layOut: (page: PageContent, settings: TaskSettings) => PageAnalysis = layOutPage;

export default function analysePage(page: PageContent, settings: TaskSettings): PageAnalysis {
  const analysis = layOut(page, settings);
  if (!settings.judgeOcr) return analysis;
  const [largest] = page.pictures.toSorted((a, b) => boxes.area(b.box) - boxes.area(a.box));
  return { ...analysis, need: analysis.layout.garbled ? "broken-font" : lacksText(page), ground: largest?.id };
}
