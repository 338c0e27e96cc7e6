import type { PageContent } from "@pdf/core";
import type { Imposition, PageAnalysis, SlideAnalysis } from "../model/analysis.ts";
import { needsOcr } from "../ocr/need.ts";
import { layOutPage, type PageSettings } from "../page/layout.ts";
import { cutSheet } from "./cut.ts";

export interface SheetSettings extends PageSettings {
  /** Cuts the pages that follow it into their slides. `repeated` then goes by the slides' numbers. */
  imposition?: Imposition;
}

/** Lays out each slide of a sheet as a page, and what stands around them as another. Undefined for any other page. */
export function layOutSheet(
  page: PageContent,
  settings: SheetSettings & { judgeOcr?: boolean },
): PageAnalysis | undefined {
  const { imposition } = settings;
  const cut = imposition && cutSheet(page, imposition);
  if (!cut) return undefined;
  const slides = cut.slides.map(({ content, place, turnBack }): SlideAnalysis => {
    const number = (page.number - 1) * imposition.places.length + place + 1;
    const order = Math.min(
      ...[content.runs, content.shapes, content.pictures].map(([first]) => first?.order ?? Infinity),
    );
    return { ...layOutPage({ ...content, number }, settings), place, order, turnBack };
  });
  // Pictures may fill a sheet as they fill a scan, but here they are the slides' pictures.
  const need = settings.judgeOcr ? needsOcr(page) : undefined;
  const around = layOutPage(cut.rest, { ...settings, repeated: {} });
  return { ...around, slides, need: need === "broken-font" || need === "curves" ? need : undefined };
}
