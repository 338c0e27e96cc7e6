import { boxes, type PageContent, type Shape } from "@pdf/core";
import { groupBy, sum } from "../collections/statistics.ts";
import { marginOf } from "../graphics/margins.ts";
import type { OcrNeed } from "../model/analysis.ts";
import { hasBrokenFontMap } from "../text/words/garbled.ts";

const SCAN_SHARE = 0.7;
/** A receipt or a card on an otherwise empty page. */
const PICTURE_SHARE = 0.05;
/** What gets stamped on a scan, such as a date, a number or a library's notice, is no longer than this. */
const STAMP_CHARACTERS = 250;

/** Whether a page needs OCR, judged without drawing it. Text in any script counts as sound unless it is garbled. */
export function needsOcr(page: PageContent): OcrNeed | undefined {
  return hasBrokenFontMap(page.runs) ? "broken-font" : lacksText(page);
}

interface Candidate {
  width: number;
  height: number;
  need?: OcrNeed | undefined;
  /** The id of its largest picture. */
  ground?: string | undefined;
  hasText: boolean;
}

/** The pages whose need still holds when they are seen among the others of their document. */
export function pagesNeedingOcr<T extends Candidate>(pages: readonly T[]): T[] {
  const uses = groupBy(pages, ({ ground }) => ground);
  const isMostlyTyped = pages.filter(({ hasText }) => hasText).length > pages.length / 2;
  return pages.filter(({ need, ground, hasText, width, height }) => {
    const isBackdrop = need === "scan" && hasText;
    // No two scanned pages share a picture, but the slides of a theme do.
    if (isBackdrop && ground && (uses.get(ground)?.length ?? 0) > 1) return false;
    // Among slides with text, a screenshot or a photo is a picture like those on the other slides.
    const isSlidePicture = isMostlyTyped && width > height && (isBackdrop || need === "picture");
    return need !== undefined && !isSlidePicture;
  });
}

export function lacksText(page: PageContent): Exclude<OcrNeed, "broken-font"> | undefined {
  const visible = page.runs.filter((run) => !run.hidden);
  const characters = sum(visible, (run) => run.text.length);
  if (characters <= STAMP_CHARACTERS) {
    if (isScanned(page)) return "scan";
    // A page number or a running head does not make a page one with text.
    if (pictureShare(page) >= PICTURE_SHARE && visible.every(({ box }) => marginOf(box, page))) return "picture";
  }
  return hasOutlinedText(page.shapes, characters) ? "curves" : undefined;
}

export function isScanned(page: PageContent): boolean {
  return pictureShare(page) >= SCAN_SHARE;
}

function pictureShare({ pictures, width, height }: PageContent): number {
  return sum(pictures, ({ box }) => boxes.area(box)) / (width * height);
}

const LEAST_OUTLINES = 8;
/** Letters come in many sizes. The dots of a plot do not. */
const LEAST_SIZES = 5;
/** Outlines count if there is one for every so many real characters. Fewer are a logo. */
const CHARACTERS_FOR_AN_OUTLINE = 3;

function hasOutlinedText(shapes: readonly Shape[], characters: number): boolean {
  const least = Math.max(LEAST_OUTLINES, characters / CHARACTERS_FOR_AN_OUTLINE);
  const outlines = shapes.flatMap(({ fill, subpaths, box }) => {
    if (!fill) return [];
    if (subpaths.length === 0) return box;
    return subpaths.filter(({ points }) => points.length > 6).map(({ points }) => boxes.aroundPoints(points));
  });
  if (outlines.length < least) return false;
  // The next letter of a word is painted next, and stands close by: beside it, or under it on a turned page.
  const inWords = outlines.filter((box, i) =>
    outlines.slice(i + 1, i + 4).some((next) => {
      const size = Math.max(boxes.height(box), boxes.width(box));
      const [x, y] = [boxes.overlapX(box, next), boxes.overlapY(box, next)];
      const alike = Math.max(boxes.height(next), boxes.width(next)) < 2 * size;
      return alike && Math.max(x, y) > 0.4 * size && Math.abs(Math.min(x, y) + 0.15 * size) < 0.25 * size;
    }),
  );
  const sizes = new Set(
    inWords.map((box) => `${Math.round(5 * boxes.width(box))} ${Math.round(5 * boxes.height(box))}`),
  );
  return inWords.length >= least && sizes.size >= LEAST_SIZES;
}
