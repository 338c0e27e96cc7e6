import { type Box, boxes, describePages, type PdfDocument, type Warning } from "@pdf/core";
import { groupBy } from "../collections/statistics.ts";
import { turnBox } from "../graphics/turn.ts";
import type { PageAnalysis } from "../model/analysis.ts";
import type { PageLayout, PictureBlock } from "../model/blocks.ts";
import { languagesFor, type OcrOptions } from "../ocr/options.ts";
import type { PictureFacts, PictureSettings } from "../workers/picture-task.ts";
import { ocrFailure } from "./ocr-pages.ts";
import { taskOf } from "./tasks.ts";

interface Use {
  block: PictureBlock;
  page: PageLayout;
  /** On the page as it is displayed. */
  box: Box;
}

/** Gives each picture its colours and, unless OCR is off, its text. A picture that is used again is looked at once. */
export async function examinePictures(
  document: PdfDocument,
  pages: readonly PageAnalysis[],
  options: OcrOptions & { onPage(number: number): void },
): Promise<Warning[]> {
  const uses = pages.flatMap(({ layout: page, turnBack }) =>
    page.blocks.flatMap((block) =>
      block.kind === "picture" ? { block, page, box: turnBack ? turnBox(block.box, turnBack) : block.box } : [],
    ),
  );
  if (uses.length === 0) return [];
  // Other proportions mean another crop.
  const distinct = groupBy(
    uses,
    ({ block: { id, box } }) => `${id} ${Math.round(20 * Math.log(boxes.width(box) / boxes.height(box)))}`,
  );
  // The steps of a slide uncover a picture, so its last use shows the most.
  const lastOf = (same: readonly Use[]): Use => same.at(-1) as Use;
  const byPage = groupBy([...distinct.values()], (same) => lastOf(same).page.number);
  const reads = options.ocr !== "off";
  const languages = reads ? await languagesFor(options) : [];
  const requests = [...byPage].map(([number, groups]) => {
    // On a page that OCR read, a picture's text is in the page's already.
    const pictures = groups.map(lastOf).map(({ box, page }) => ({ box, read: reads && !page.ocr }));
    return { number, settings: { pictures, languages } satisfies PictureSettings };
  });

  const warnings: Warning[] = [];
  const unsure: number[] = [];
  for await (const result of document.inspectPages(taskOf<PictureFacts[]>("#picture-task"), requests, {
    slow: reads,
  })) {
    options.onPage(result.number);
    if (!result.ok) {
      if (reads) warnings.push(ocrFailure(result.number, result.error));
      continue;
    }
    for (const [i, same] of (byPage.get(result.number) ?? []).entries()) {
      const { unsure: isUnsure, ...facts } = result.value[i] ?? {};
      for (const { block } of same) Object.assign(block, facts);
      if (isUnsure && unsure.at(-1) !== result.number) unsure.push(result.number);
    }
  }
  if (unsure.length === 0) return warnings;
  const message = `${describePages(unsure)}: OCR is unsure of the text in a picture, so it may be wrong or missing`;
  return [...warnings, { code: "ocr_low_confidence", pages: unsure, message }];
}
