// The entry that worker threads load to lay pages out.
import { boxes, type PageContent } from "@pdf/core";
import { layOutSheet, type SheetSettings } from "../handouts/layout.ts";
import { findOutlines } from "../handouts/outlines.ts";
import type { PageAnalysis } from "../model/analysis.ts";
import { lacksText } from "../ocr/need.ts";
import { levelTextLayer } from "../ocr/skewed-layer.ts";
import { layOutPage } from "../page/layout.ts";

export interface TaskSettings extends SheetSettings {
  /** Tells whether the page needs OCR, and straightens the text that earlier OCR left on a skewed scan. */
  judgeOcr?: boolean;
}

export default function analysePage(page: PageContent, settings: TaskSettings): PageAnalysis {
  const sheet = layOutSheet(page, settings);
  if (sheet) return sheet;
  const outlines = findOutlines(page);
  return { ...analyseWhole(page, settings), ...(outlines.length > 0 ? { outlines } : {}) };
}

function analyseWhole(page: PageContent, settings: TaskSettings): PageAnalysis {
  if (!settings.judgeOcr) return layOutPage(page, settings);
  const levelled = levelTextLayer(page);
  const analysis = { ...layOutPage(levelled?.content ?? page, settings), turnBack: levelled?.turnBack };
  const [largest] = page.pictures.toSorted((a, b) => boxes.area(b.box) - boxes.area(a.box));
  return { ...analysis, need: analysis.layout.garbled ? "broken-font" : lacksText(page), ground: largest?.id };
}
