import { middleOf, type PageSurvey } from "./survey.ts";

export type DocumentKind = "text-dense" | "slides" | "scanned" | "mixed";

/** A page with fewer characters has next to no text of its own. */
export const FEW_CHARACTERS = 50;
export const SPARSE_CHARACTERS = 500;
/** A scanner's software may add a typed cover sheet. */
const SCANNED_SHARE = 0.9;
const LANDSCAPE = 1.2;
/** Text that is read from across a room is at least this share of the page's height. */
const SLIDE_TEXT_SHARE = 0.0215;

export function kindOf(surveys: readonly PageSurvey[], needy: readonly PageSurvey[]): DocumentKind {
  const shown = surveys.filter((page) => page.hasText || page.need);
  if (needy.length > 0 && needy.length >= SCANNED_SHARE * shown.length) return "scanned";
  // Slides that are only a picture are part of any deck.
  if (needy.length <= shown.length / 2 && looksLikeSlides(shown)) return "slides";
  return needy.length > 0 ? "mixed" : "text-dense";
}

function looksLikeSlides(pages: readonly PageSurvey[]): boolean {
  const typical = (measure: (page: PageSurvey) => number): number => middleOf(pages.map((page) => [measure(page), 1]));
  const wide = pages.filter(({ width, height }) => width / height >= LANDSCAPE);
  const isSparse = pages.length > 1 && typical(({ characters }) => characters) < SPARSE_CHARACTERS;
  const isLarge = typical(({ fontSize, height }) => fontSize / height) >= SLIDE_TEXT_SHARE;
  return wide.length > pages.length / 2 && (isLarge || isSparse);
}
