import { type Box, boxes } from "@pdf/core";
import { type Block, type Chart, type PageLayout, type Span, spansToText, type TextLine } from "@pdf/extract";
import { commentLinesOf } from "../annotations/quotes.ts";
import { isSheet, NO_TITLE, NOTES } from "../handouts/sheet.ts";
import { themeTest } from "../theme.ts";
import { withGuttersApart } from "./gutters.ts";
import { partTicks, ticksOf } from "./ticks.ts";
import type { Token } from "./tokens.ts";

/** What a block is held against. The words come straight from the page: the layout only tells what to excuse. */
export interface PageEvidence {
  number: number;
  lines: EvidenceLine[];
  /** Where its slides are, if it is a handout's sheet. */
  slides: Box[];
  /** Those that were read for sure. */
  formulas: SureFormula[];
  /** Some formula was not, so the page may show symbols that were not found. */
  hasDoubtfulFormula: boolean;
  /** Its text outside the sure formulas. */
  prose(): string;
  /** Those whose values were read. */
  charts: Chart[];
  /** On a page with such a chart, the texts of each table's cells. */
  tables: string[][];
  hasShapes: boolean;
  /** The wording of the lines that its annotations may add to a transcript. */
  commentLines: ReadonlySet<string>;
  /** Some of its lines were read in a picture. */
  hasPictureText: boolean;
  /** Why a word that was found may not be what the page shows. */
  misread: string | undefined;
  /** Why the page may show a word that was not found. */
  unread: string | undefined;
}

export interface EvidenceLine extends TextLine {
  /** A running header or footer, a page number, an icon, the number of a tick or a picture's text, which an author may leave out. */
  optional: boolean;
  /** Why its absence is only a doubt. */
  doubt: string | undefined;
  /** It lies in a displayed formula. */
  displayed: boolean;
}

export interface SureFormula {
  latex: string;
  /** As one would type it. */
  text: string;
  page: number;
  /** Why it may be misread all the same. */
  doubt: string | undefined;
  /** Of its block or cell. */
  box: Box;
}

export const IN_A_PICTURE = "it may stand in a picture";
export const MAY_BE_FURNITURE = "it may be a header or a footer";

/** A smaller picture is an icon. */
const LEAST_PICTURE_SHARE = 0.005;
/** Small print in a margin may be furniture that too few pages repeat to tell. */
const SMALL_PRINT = 0.8;
export const UNKNOWN_GLYPH = /[\ufffd\ue000-\uf8ff]/;
/** Some fonts have no sign for the empty set, so TeX paints a slash and then a zero under it. */
const SLASHED_ZERO = "/ 0";
const UNKNOWN_IN_WORD = /\p{L}[\ufffd\ue000-\uf8ff]|[\ufffd\ue000-\uf8ff]\p{Ll}/u;

export function gatherEvidence(pages: readonly PageLayout[]): PageEvidence[] {
  return pages.map(evidenceAmong(pages));
}

/** Gives the evidence of one of these pages at a time, so that a long document's need not be held at once. */
export function evidenceAmong(pages: readonly PageLayout[]): (page: PageLayout) => PageEvidence {
  const isTheme = themeTest(pages.map(picturesOf));
  return (page) => evidenceOf(page, !picturesOf(page).every(isTheme));
}

/** Why the pages may show these written tokens, although they were not found. */
export function whyUnreadIn(pages: readonly PageEvidence[], tokens: readonly Token[]): string | undefined {
  const isSymbol = ({ key, formula }: Token): boolean => formula === true || !/^\p{L}{2}/u.test(key);
  return (tokens.every(isSymbol) ? whyUnsure(pages) : undefined) ?? pages.find((page) => page.unread)?.unread;
}

export function whyUnsure(pages: readonly PageEvidence[]): string | undefined {
  return pages.some((page) => page.hasDoubtfulFormula) ? "a formula was not read for sure" : undefined;
}

function picturesOf({ blocks, width, height }: PageLayout): string[] {
  return blocks.flatMap((block) =>
    block.kind === "picture" && boxes.area(block.box) >= LEAST_PICTURE_SHARE * width * height ? block.id : [],
  );
}

function evidenceOf(page: PageLayout, hasFigure: boolean): PageEvidence {
  const painted = page.painted?.lines ?? [];
  const margins = page.blocks.filter((block) => block.furniture);
  const displays = page.blocks.filter((block) => block.kind === "formula");
  const hasEmptySet = page.blocks.some(({ lines }) => lines.some(({ text }) => text.includes("∅")));
  const heights = painted.map(({ box }) => boxes.height(box)).sort((a, b) => a - b);
  const ticks = ticksOf(page);
  const lines = painted.flatMap((line): EvidenceLine | EvidenceLine[] => {
    const center = boxes.center(line.box);
    const isSmall = boxes.height(line.box) < SMALL_PRINT * (heights[heights.length >> 1] as number);
    const displayed = displays.some(({ box }) => boxes.contains(box, center));
    let doubt: string | undefined;
    if (line.margin && (isSmall || /^\d+$/.test(line.text))) doubt = MAY_BE_FURNITURE;
    else if (!displayed && hasUnknownLetter(line.text)) doubt = "some of its glyphs are unknown";
    const optional = line.icon === true || margins.some(({ box }) => boxes.contains(box, center));
    const { tick, rest } = partTicks(line, ticks);
    const whole = {
      text: hasEmptySet ? line.text.replaceAll(SLASHED_ZERO, "∅") : line.text,
      box: line.box,
      optional,
      doubt,
      displayed,
    };
    return tick === ""
      ? whole
      : [{ ...whole, text: tick, optional: true }, ...(rest ? [{ ...whole, text: rest }] : [])];
  });
  const paintedCount = lines.length;
  for (const block of page.blocks)
    if (block.kind === "picture")
      for (const text of block.text ?? [])
        lines.push({ text, box: block.box, optional: true, doubt: undefined, displayed: false });
  const hasPictureText = lines.length > paintedCount;
  // A sheet's block has headings that the page has not.
  const slides = isSheet(page) ? (page.slides ?? []).map(({ box }) => box) : [];
  for (const box of slides)
    for (const text of [NO_TITLE, NOTES]) lines.push({ text, box, optional: true, doubt: undefined, displayed: false });
  const misread = whyMisread(page);
  // The glyphs of a formula are known by more than their font's map.
  const doubt = whyMisread({ ...page, garbled: false });
  const charts = page.blocks.flatMap((block) =>
    block.kind === "diagram" && block.chart?.categories.length ? block.chart : [],
  );
  const parts = page.blocks.flatMap(partsOf);
  return {
    number: page.number,
    lines: withGuttersApart(lines, page),
    slides,
    formulas: parts.flatMap(({ spans, box }) =>
      spans.flatMap(({ latex, text }) => (latex === undefined ? [] : { latex, text, page: page.number, doubt, box })),
    ),
    hasDoubtfulFormula:
      parts.some(({ spans }) => spans.some(({ doubtful }) => doubtful)) ||
      painted.some(({ text }) => text.includes("\ufffd")),
    prose: () => parts.flatMap(({ spans }) => spans.flatMap(({ latex, text }) => (latex ? [] : text))).join(""),
    commentLines: commentLinesOf(page),
    hasShapes: page.shapes.length > 0,
    hasPictureText,
    charts,
    tables: page.blocks.flatMap((block) =>
      block.kind === "table" && charts.length > 0 ? [block.cells.map(({ spans }) => spansToText(spans))] : [],
    ),
    misread,
    unread: misread ?? whyUnread(page, lines, hasFigure),
  };
}

function partsOf(block: Block): { spans: readonly Span[]; box: Box }[] {
  if (block.kind === "table") return block.cells;
  if ("spans" in block) return [block];
  const text = block.lines.map((line) => line.text).join("\n");
  const { latex, doubtful } = block.kind === "formula" ? block : { latex: undefined, doubtful: false };
  return [{ spans: [{ text, latex, doubtful }], box: block.box }];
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
