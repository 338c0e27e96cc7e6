import { describePages, formatPageRange, type PdfDocument, type Warning } from "@pdf/core";
import type { LayoutOptions, MathOptions } from "@pdf/extract";
import { ReadError } from "../errors.ts";
import { takeWithin } from "../text/budget.ts";
import { PageReader } from "../text/page-reader.ts";
import { costOf, isMarker, joinPieces, type Piece, pagesOf, slicePiece } from "../text/pieces.ts";
import { checkBudget, estimateTokens, tokensOf } from "../tokens.ts";
import { type Extent, findSection, type Position } from "./section.ts";

/** The options that read on where a reading stopped. */
export interface Continuation {
  pages?: string;
  section?: string;
  from: string;
  maxTokens?: number;
}

export interface ReadPdfOptions extends LayoutOptions, MathOptions {
  /** A title or its number. With `pages`, the section of that title that starts on them. */
  section?: string;
  /** From an earlier reading's `next`. */
  from?: string;
  /** For the whole text, its closing note included. 8,000 by default. */
  maxTokens?: number;
  /** Words the way to go on for the closing note, as a command or a tool call. By default it is JSON. */
  describeNext?: (next: Continuation) => string;
}

export interface Reading {
  /** Markdown with page markers. If something is left, it closes with a comment that says what, and how to go on. */
  text: string;
  /** The pages that the text comes from, as a range. */
  pages: string;
  estimatedTokens: number;
  /** The pages that are left, wholly or in part, as a range. */
  leftOut?: string;
  next?: Continuation;
  warnings: Warning[];
}

const DEFAULT_MAX_TOKENS = 8000;
/** For the digits of the place where the cut will be. */
const NOTE_SLACK_TOKENS = 12;
/** However long the note is, a reading has to move on. */
const LEAST_TEXT_TOKENS = 60;

/** Reads pages or a section, as far as the budget goes. Following `next` to the end gives everything exactly once. */
export async function readPdf(document: PdfDocument, options: ReadPdfOptions = {}): Promise<Reading> {
  const { section, from, maxTokens = DEFAULT_MAX_TOKENS, describeNext = JSON.stringify } = options;
  checkBudget(maxTokens);
  const extent = section?.trim() ? await findSection(document, section, options) : extentOfPages(document, options);
  const start = from === undefined ? extent.start : await checkedPosition(from, extent, document.name);
  const pages = extent.reader.pages.filter((page) => page >= start.page && precedes({ page, offset: 0 }, extent.end));

  const pieces: Piece[] = [];
  let tokens = 0;
  for (const page of pages) {
    if (tokens > maxTokens) break;
    const found = within(await extent.reader.read(page), start, extent.end);
    pieces.push(...found);
    tokens += found.reduce((sum, piece) => sum + costOf(piece), 0);
  }

  const closing = (cut: Position): { note: string; leftOut: string; next: Continuation } => {
    const left = pages.filter((page) => page >= cut.page);
    const range =
      typeof options.pages === "object" ? formatPageRange(document.selectPages(options.pages)) : options.pages;
    const place = cut.offset > 0 ? `${cut.page}.${cut.offset}` : `${cut.page}`;
    const next = { pages: range, section, from: place, maxTokens: options.maxTokens };
    const wayOn = describeNext(next).replaceAll("-->", "--\\>");
    return {
      note: `\n<!-- Left out: ${nameRest(cut, left)}. To go on: ${wayOn} -->\n`,
      leftOut: formatPageRange(left),
      next,
    };
  };
  let { taken, rest } = takeWithin(pieces, maxTokens);
  if (rest.length > 0) {
    const reserved = tokensOf(closing({ page: start.page, offset: 1 }).note) + NOTE_SLACK_TOKENS;
    ({ taken, rest } = takeWithin(pieces, Math.max(LEAST_TEXT_TOKENS, maxTokens - reserved)));
  }
  const cut = rest[0] ?? { page: pages.find((page) => page > (pieces.at(-1)?.page ?? page)), start: 0 };
  const { note, ...onward } = cut.page ? closing({ page: cut.page, offset: cut.start }) : { note: "" };

  const text = joinPieces(taken) + note;
  const estimatedTokens = estimateTokens(text);
  const warnings = [...extent.warnings, ...extent.reader.warningsFor(pagesOf(taken))];
  if (estimatedTokens > maxTokens)
    warnings.push({
      code: "over_budget",
      message: `this takes ${estimatedTokens} tokens, as a row, a formula, a line of code or the closing note cannot be cut`,
    });
  return { text, pages: formatPageRange(pagesOf(taken)), estimatedTokens, ...onward, warnings };
}

function extentOfPages(document: PdfDocument, options: ReadPdfOptions): Extent {
  const reader = new PageReader(document, options);
  return { reader, start: { page: 1, offset: 0 }, end: { page: document.pageCount + 1, offset: 0 }, warnings: [] };
}

function precedes(a: Position, b: Position): boolean {
  return a.page < b.page || (a.page === b.page && a.offset < b.offset);
}

async function checkedPosition(from: string, { reader, start, end }: Extent, name: string): Promise<Position> {
  const [, page, offset = 0] = /^(\d+)(?:\.(\d+))?$/.exec(from.trim()) ?? [];
  const position = { page: Number(page), offset: Number(offset) };
  if (reader.pages.includes(position.page) && position.page >= start.page && precedes(position, end)) {
    const last = (await reader.read(position.page)).at(-1) as Piece;
    if (position.offset === 0 || position.offset < last.end) return precedes(position, start) ? start : position;
  }
  throw new ReadError(
    "invalid_position",
    `${name}: ${JSON.stringify(from)} is no place in what is being read: take it from the last reading, with the same pages or section`,
  );
}

function within(pieces: readonly Piece[], start: Position, end: Position): Piece[] {
  return pieces.flatMap((piece) => {
    const first = piece.page === start.page ? start.offset : 0;
    if (!precedes({ page: piece.page, offset: piece.start }, end)) return [];
    if (piece.start >= first) return piece;
    return isMarker(piece) || piece.end <= first ? [] : slicePiece(piece, first, piece.end);
  });
}

function nameRest({ page, offset }: Position, left: readonly number[]): string {
  if (offset === 0) return describePages(left);
  return `the rest of page ${page}${left.length > 1 ? `, and ${describePages(left.slice(1))}` : ""}`;
}
