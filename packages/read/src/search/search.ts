import type { PdfDocument, Warning } from "@pdf/core";
import type { LayoutOptions } from "@pdf/extract";
import { ReadError } from "../errors.ts";
import { PageReader } from "../text/page-reader.ts";
import { shorten } from "../text/shorten.ts";
import { excerptOf } from "./excerpt.ts";
import { passagesOf } from "./passages.ts";
import type { Ranked } from "./rank.ts";

export interface SearchOptions extends LayoutOptions {
  /** 10 by default. A hit has at most about 500 characters. */
  limit?: number;
  /** How many of the best to pass over. */
  offset?: number;
}

export interface Hit {
  page: number;
  /** The nearest heading above it, which `readPdf` takes as `section`. */
  section?: string;
  /** Plain text on one line. An ellipsis shows a cut. */
  text: string;
}

export interface Search {
  /** The best first. */
  hits: Hit[];
  total: number;
  /** The options that give the next hits, if there are more. */
  next?: { offset: number };
  warnings: Warning[];
}

const DEFAULT_LIMIT = 10;
const LONGEST_SECTION = 100;

/** The passages that match the query best. Words in double quotes must occur as a phrase. */
export async function searchPdf(document: PdfDocument, query: string, options: SearchOptions = {}): Promise<Search> {
  const { limit = DEFAULT_LIMIT, offset = 0 } = options;
  if (query.trim() === "") throw new ReadError("empty_query", "the query is empty: give the words to search for");
  const reader = new PageReader(document, options);
  const [pieces, { rankPassages }] = await Promise.all([reader.readAll(), import("./rank.ts")]);
  const ranked = withoutRepeats(rankPassages(passagesOf(pieces), query.trim()));
  const hits = ranked.slice(offset, offset + limit).map((each): Hit => {
    const { page, section } = each.passage;
    return { page, ...(section && { section: shorten(section, LONGEST_SECTION) }), text: excerptOf(each) };
  });
  const next = offset + limit < ranked.length && { next: { offset: offset + limit } };
  return { hits, total: ranked.length, ...next, warnings: reader.warningsFor(reader.pages) };
}

/** The steps of an animated slide repeat and extend its text. The last step stands for them all. */
function withoutRepeats(ranked: readonly Ranked[]): Ranked[] {
  const byPage = new Map<number, Ranked[]>();
  for (const each of ranked) byPage.set(each.passage.page, [...(byPage.get(each.passage.page) ?? []), each]);
  return ranked.filter(
    ({ passage: { page, section, text } }) =>
      !section ||
      !byPage.get(page + 1)?.some(({ passage }) => passage.section === section && passage.text.startsWith(text)),
  );
}
