import type { PdfDocument } from "@pdf/core";
import { layOutDocument, pagesNeedingOcr } from "@pdf/extract";
import type { PageSurvey } from "./survey.ts";

export type DocumentKind = "text-dense" | "slides" | "scanned" | "mixed";

/** A scanner's software may add a typed cover sheet. */
const SCANNED_SHARE = 0.9;

export async function kindOf(document: PdfDocument, surveys: readonly PageSurvey[]): Promise<DocumentKind> {
  const needy = pagesNeedingOcr(surveys);
  const shown = surveys.filter((page) => page.hasText || page.need);
  if (needy.length > 0 && needy.length >= SCANNED_SHARE * shown.length) return "scanned";
  // Slides that are only a picture are part of any deck.
  if (needy.length <= shown.length / 2 && (await areSlides(document, shown))) return "slides";
  return needy.length > 0 ? "mixed" : "text-dense";
}

/** The layout analysis decides, as it does for a transcript. Upright pages are spared its cost. */
async function areSlides(document: PdfDocument, surveys: readonly PageSurvey[]): Promise<boolean> {
  const wide = surveys.filter(({ width, height }) => width > height);
  if (wide.length === 0 || wide.length < surveys.length / 2) return false;
  const { kind } = await layOutDocument(document, { pages: surveys.map(({ number }) => number), ocr: "off" });
  return kind === "slides";
}
