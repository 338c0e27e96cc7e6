import { formatPageRange } from "@pdf/core";

/** A step to take, for a caller to word as its own command or tool call. */
export interface Step {
  action: "read" | "chunk" | "render";
  pages?: string;
  maxTokens?: number;
}

export interface Strategy {
  name: "ocr" | "read-directly" | "read-full-text" | "outline-first" | "chunks";
  advice: string;
  next: Step;
  /** What to do instead, in the case that the advice names. */
  alternative?: Step;
}

interface Size {
  pages: readonly number[];
  /** Whether those are all of the document's. */
  isWhole: boolean;
  tokens: number;
  lacksText: boolean;
  isSparse: boolean;
  hasOutline: boolean;
}

const SHORT_PAGES = 10;
const MEDIUM_PAGES = 50;
const LONG_PAGES = 150;
const FIRST_PAGES = 5;
const IMAGES_AT_A_TIME = 10;
const MOST_TOKENS_AT_ONCE = 40_000;
/** Under this, the estimate can be well off and the text still fits the budget that a reading has by default. */
const FITS_BY_DEFAULT_TOKENS = 5000;

export function chooseStrategy({ pages, isWhole, tokens, lacksText, isSparse, hasOutline }: Size): Strategy {
  const first = (count: number): string => formatPageRange(pages.slice(0, count));
  const all = isWhole ? {} : { pages: formatPageRange(pages) };
  const chunk: Step = { action: "chunk", ...all };
  const read: Step = {
    action: "read",
    ...all,
    ...(tokens > FITS_BY_DEFAULT_TOKENS && { maxTokens: MOST_TOKENS_AT_ONCE }),
  };

  if (lacksText) {
    const advice = `The text has to be read by OCR, at some seconds a page. If that reads badly, look at the pages as images, ${IMAGES_AT_A_TIME} at a time.`;
    const alternative: Step = { action: "render", pages: first(IMAGES_AT_A_TIME) };
    return { name: "ocr", advice, next: { action: "read", ...all }, alternative };
  }
  if (pages.length <= SHORT_PAGES)
    return { name: "read-directly", advice: "It is short: read it directly.", next: read };
  if (pages.length <= MEDIUM_PAGES && tokens <= MOST_TOKENS_AT_ONCE) {
    const advice = `The text is ${isSparse ? "sparse" : "dense"}, and fits: read all of it.`;
    return { name: "read-full-text", advice, next: read };
  }
  if (pages.length > MEDIUM_PAGES && pages.length <= LONG_PAGES) {
    const start = hasOutline ? "the outline and the first pages" : "the first pages";
    const advice = `Start with ${start}, then read sections or ranges as needed. To cover all of it, use chunks.`;
    return { name: "outline-first", advice, next: { action: "read", pages: first(FIRST_PAGES) }, alternative: chunk };
  }
  const advice =
    "It is too long to read at once: cut it into chunks, and read their index first. For one fact, search.";
  return { name: "chunks", advice, next: chunk };
}
