import { boxes } from "@pdf/core";
import type { PageLayout, TextLine } from "@pdf/extract";
import { themeTest } from "../theme.ts";

/** What a block is held against. The words come straight from the page: the layout only tells what to excuse. */
export interface PageEvidence {
  number: number;
  lines: EvidenceLine[];
  /** Why a word that was found may not be what the page shows. */
  misread: string | undefined;
  /** Why the page may show a word that was not found. */
  unread: string | undefined;
}

export interface EvidenceLine extends TextLine {
  /** A running header or footer, a page number, an icon or a picture's text, which an author may leave out. */
  optional: boolean;
  /** Why its absence is only a doubt. */
  doubt: string | undefined;
}

export const IN_A_PICTURE = "it may stand in a picture";

/** A smaller picture is an icon. */
const LEAST_PICTURE_SHARE = 0.005;
/** Small print in a margin may be furniture that too few pages repeat to tell. */
const SMALL_PRINT = 0.8;
const UNKNOWN_GLYPH = /[\ufffd\ue000-\uf8ff]/;
const UNKNOWN_IN_WORD = /\p{L}[\ufffd\ue000-\uf8ff]|[\ufffd\ue000-\uf8ff]\p{Ll}/u;

export function gatherEvidence(pages: readonly PageLayout[]): PageEvidence[] {
  return pages.map(evidenceAmong(pages));
}

/** Gives the evidence of one of these pages at a time, so that a long document's need not be held at once. */
export function evidenceAmong(pages: readonly PageLayout[]): (page: PageLayout) => PageEvidence {
  const isTheme = themeTest(pages.map(picturesOf));
  return (page) => evidenceOf(page, !picturesOf(page).every(isTheme));
}

function picturesOf({ blocks, width, height }: PageLayout): string[] {
  return blocks.flatMap((block) =>
    block.kind === "picture" && boxes.area(block.box) >= LEAST_PICTURE_SHARE * width * height ? block.id : [],
  );
}

function evidenceOf(page: PageLayout, hasFigure: boolean): PageEvidence {
  const painted = page.painted?.lines ?? [];
  const margins = page.blocks.filter((block) => block.furniture);
  const heights = painted.map(({ box }) => boxes.height(box)).sort((a, b) => a - b);
  const lines = painted.map((line): EvidenceLine => {
    const center = boxes.center(line.box);
    const isSmall = boxes.height(line.box) < SMALL_PRINT * (heights[heights.length >> 1] as number);
    let doubt: string | undefined;
    if (line.margin && (isSmall || /^\d+$/.test(line.text))) doubt = "it may be a header or a footer";
    else if (hasUnknownLetter(line.text)) doubt = "some of its glyphs are unknown";
    const optional = line.icon === true || margins.some(({ box }) => boxes.contains(box, center));
    return { text: line.text, box: line.box, optional, doubt };
  });
  for (const block of page.blocks)
    if (block.kind === "picture")
      for (const text of block.text ?? []) lines.push({ text, box: block.box, optional: true, doubt: undefined });
  const misread = whyMisread(page);
  return { number: page.number, lines, misread, unread: misread ?? whyUnread(page, lines, hasFigure) };
}

function whyMisread(page: PageLayout): string | undefined {
  if (page.unreadable) return "the page cannot be read";
  if (page.ocr) return "the page was read by OCR";
  if (page.painted?.overScan) return "its text may be an earlier OCR's reading of a scan";
  return page.garbled ? "a font's character map is broken" : undefined;
}

function whyUnread(page: PageLayout, lines: readonly EvidenceLine[], hasFigure: boolean): string | undefined {
  const isBare = lines.every(({ optional }) => optional);
  if (isBare && picturesOf(page).length > 0) return IN_A_PICTURE;
  if (page.painted?.outlines || (isBare && page.shapes.length > 1)) return "it may be drawn as curves";
  if (lines.some(({ text }) => hasUnknownLetter(text))) return "some of the page's glyphs are unknown";
  return hasFigure ? IN_A_PICTURE : undefined;
}

function hasUnknownLetter(text: string): boolean {
  return UNKNOWN_GLYPH.test(text) && UNKNOWN_IN_WORD.test(text);
}
