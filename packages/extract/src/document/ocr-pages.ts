import { describePages, type PdfDocument, type Warning } from "@pdf/core";
import type { PageAnalysis } from "../model/analysis.ts";
import { LOW_CONFIDENCE } from "../ocr/confidence.ts";
import { pagesNeedingOcr } from "../ocr/need.ts";
import { languagesFor, type OcrOptions } from "../ocr/options.ts";
import type { OcrOutcome, OcrSettings } from "../workers/ocr-task.ts";
import { taskOf } from "./tasks.ts";

/** Those of the pages that need OCR. */
export function chooseForOcr(analyses: readonly PageAnalysis[]): number[] {
  const pages = analyses.map(({ need, ground, layout: { number, width, height, blocks } }) => ({
    number,
    width,
    height,
    need,
    ground,
    hasText: blocks.some(({ lines }) => lines.length > 0),
  }));
  return pagesNeedingOcr(pages).map(({ number }) => number);
}

/** Reads pages by OCR, side by side. A page that fails costs a warning. */
export async function readByOcr(
  document: PdfDocument,
  pages: readonly number[],
  options: OcrOptions & Pick<OcrSettings, "output" | "settings"> & { onPage(number: number): void },
): Promise<{ outcomes: Map<number, OcrOutcome>; warnings: Warning[] }> {
  const outcomes = new Map<number, OcrOutcome>();
  const warnings: Warning[] = [];
  if (pages.length === 0) return { outcomes, warnings };
  const { output, settings, ocr } = options;
  const own: OcrSettings = { output, settings, force: ocr === "force", languages: await languagesFor(options) };
  const requests = pages.map((number) => ({ number, settings: own }));
  for await (const result of document.inspectPages(taskOf<OcrOutcome | undefined>("#ocr-task"), requests, {
    slow: true,
  })) {
    if (!result.ok) warnings.push(ocrFailure(result.number, result.error));
    else if (result.value) outcomes.set(result.number, result.value);
    options.onPage(result.number);
  }
  const doubtful = [...outcomes].filter(([, { confidence }]) => confidence < LOW_CONFIDENCE);
  if (doubtful.length > 0) {
    const numbers = doubtful.map(([number]) => number);
    const least = Math.round(100 * Math.min(...doubtful.map(([, { confidence }]) => confidence)));
    const cause = `the print is poor, or not in the language ${options.lang ?? "eng"}`;
    const message = `${describePages(numbers)}: OCR is unsure (confidence ${numbers.length > 1 ? "down to " : ""}${least}%), so text may be wrong or missing; ${cause}`;
    warnings.push({ code: "ocr_low_confidence", pages: numbers, message });
  }
  return { outcomes, warnings };
}

export function ocrFailure(number: number, error: Error & { code: string }): Warning {
  const cause = error.cause instanceof Error ? error.cause.message : error.message;
  const message = `page ${number}: OCR failed, so text may be missing: ${cause}`;
  return { code: error.code === "timeout" ? "timeout" : "ocr_failed", pages: [number], message };
}
