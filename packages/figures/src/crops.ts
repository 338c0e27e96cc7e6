import type { Box, PageResult, PdfDocument, Warning } from "@pdf/core";
import type { PageLayout } from "@pdf/extract";
import { findSubjectsOn } from "./find.ts";
import { type Framed, frameSubjects } from "./frame.ts";
import { cutOut, reduced } from "./raster.ts";
import { scaleFor } from "./scale.ts";
import { placeOf, slideWidthOf } from "./slides.ts";
import { type State, stateOf, supersedes } from "./states.ts";

export interface Crop {
  page: number;
  subject: Framed;
  file: NonNullable<Awaited<ReturnType<typeof cutOut>>>;
}

const POINTS_PER_INCH = 72;
/** In pixels. Wide enough to keep an arrow apart from the text beside it, and to show a thin line that moves. */
const THUMBNAIL_WIDTH = 800;

/** Cuts the figures out of the steps of one slide: the last state of each, and any earlier one that shows something else. */
export async function cropSteps(
  document: PdfDocument,
  steps: readonly PageLayout[],
): Promise<{ crops: Crop[]; warnings: Warning[] }> {
  const crops: Crop[] = [];
  const warnings: Warning[] = [];
  const later: State[] = [];
  for (const layout of steps.toReversed()) {
    const page = layout.number;
    const content = await only(document.readPages({ pages: [page], internalLinks: false }), warnings);
    if (!content) continue;
    const subjects = findSubjectsOn(layout, content);
    if (subjects.length === 0) continue;
    const scaleAt = (box: Box): number => scaleFor(box, content, slideWidthOf(layout));
    // The whole page is drawn, since only that has annotations, and the fonts that the PDF does not carry.
    const dpi = POINTS_PER_INCH * subjects.reduce((most, { box }) => Math.max(most, scaleAt(box)), 0);
    const pixels = await only(document.renderPages({ pages: [page], dpi }), warnings);
    if (!pixels) continue;
    for (const { code, message } of pixels.warnings)
      if (code !== "page_scaled")
        warnings.push({ code, pages: [page], message: `page ${page}: in its figures, ${message}` });

    const raster = { ...pixels, scale: pixels.width / layout.width };
    const thumbnail = await reduced(raster, Math.round((THUMBNAIL_WIDTH * layout.width) / slideWidthOf(layout)));
    const own: State[] = [];
    for (const subject of frameSubjects(subjects, layout, content, thumbnail)) {
      const state = steps.length > 1 && stateOf(subject, content, thumbnail);
      if (state && later.some((other) => supersedes(other, state))) continue;
      const file = await cutOut(raster, subject.frame, scaleAt(subject.box), placeOf(subject.box, layout).angle);
      if (file) crops.push({ page, subject, file });
      if (file && state) own.push(state);
    }
    later.unshift(...own);
  }
  return { crops, warnings };
}

/** The result for one page, or else a warning. */
async function only<T>(results: AsyncIterable<PageResult<T>>, warnings: Warning[]): Promise<T | undefined> {
  for await (const result of results) {
    if (result.ok) return result.value;
    const { code, message } = result.error;
    warnings.push({ code, pages: [result.number], message: `the figures are missing, as ${message}` });
  }
  return undefined;
}
