import { boxes, type PageResult, type PdfDocument, type Warning } from "@pdf/core";
import type { PageLayout } from "@pdf/extract";
import { type Framed, frameSubjects } from "./frame.ts";
import { cutOut, reduced } from "./raster.ts";
import { scaleFor } from "./scale.ts";
import { type State, stateOf, supersedes, THUMBNAIL_WIDTH } from "./states.ts";

export interface Crop {
  page: number;
  subject: Framed;
  file: NonNullable<Awaited<ReturnType<typeof cutOut>>>;
}

const POINTS_PER_INCH = 72;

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
    const subjects = frameSubjects(layout, content)
      .filter(({ frame }) => boxes.area(frame) > 0)
      .map((subject) => ({ subject, scale: scaleFor(subject.frame, content) }));
    if (subjects.length === 0) continue;
    // The whole page is drawn, since only that has annotations, and the fonts that the PDF does not carry.
    const dpi = POINTS_PER_INCH * subjects.reduce((most, { scale }) => Math.max(most, scale), 0);
    const pixels = await only(document.renderPages({ pages: [page], dpi }), warnings);
    if (!pixels) continue;
    for (const { code, message } of pixels.warnings)
      if (code !== "page_scaled")
        warnings.push({ code, pages: [page], message: `page ${page}: in its figures, ${message}` });

    const raster = { ...pixels, scale: pixels.width / layout.width };
    const thumbnail = steps.length > 1 ? await reduced(raster, THUMBNAIL_WIDTH) : undefined;
    const own: State[] = [];
    for (const { subject, scale } of subjects) {
      const state = thumbnail && stateOf(subject, content, thumbnail);
      if (state && later.some((other) => supersedes(other, state))) continue;
      const file = await cutOut(raster, subject.frame, scale);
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
