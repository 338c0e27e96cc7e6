import type { PdfDocument, Warning } from "@pdf/core";
import type { LayoutOptions, MathOptions } from "@pdf/extract";
import { ReadError } from "../errors.ts";
import { flattenOutline, type Title } from "../text/outline.ts";
import { PageReader } from "../text/page-reader.ts";
import type { Piece } from "../text/pieces.ts";
import { shorten } from "../text/shorten.ts";
import { bestMatches, isAlike, isSame, nearest } from "./titles.ts";

export interface Position {
  page: number;
  /** As in a piece's `start`. */
  offset: number;
}

/** A part of a document, up to but without `end`. */
export interface Extent {
  reader: PageReader;
  start: Position;
  end: Position;
  warnings: Warning[];
}

type Heading = Title & Position;

const MOST_LISTED = 5;
const LONGEST_TITLE = 60;

/** The section of that title, with its subsections. With `options.pages`, the one that starts on these pages. */
export async function findSection(
  document: PdfDocument,
  query: string,
  options: LayoutOptions & MathOptions,
): Promise<Extent> {
  const allowed = new Set(document.selectPages(options.pages));
  const outline = flattenOutline(await document.readOutline());
  const entries = outline.filter(({ page }) => allowed.has(page));
  const fromOutline = async (matches: readonly Title[]): Promise<Extent> => ({
    ...(await extentOfEntry(document, matches[0] as Title, outline, options)),
    warnings: warnOfOthers(matches),
  });
  // The outline spares laying out the rest of the document.
  const listed = entries.filter(({ title }) => isSame(title, query));
  if (listed.length > 0) return fromOutline(listed);

  const reader = new PageReader(document, { ...options, pages: undefined });
  const headings = withoutRepeats(headingsIn(await reader.readAll()));
  const candidates = [...headings.filter(({ page }) => allowed.has(page)), ...entries];
  const matches = bestMatches(candidates, query);
  const onPages = headings.filter((heading) => matches.includes(heading));
  const [heading] = onPages;
  if (heading) {
    const end = followerOf(heading, headings) ?? { page: document.pageCount + 1, offset: 0 };
    return { reader, start: heading, end, warnings: warnOfOthers(onPages) };
  }
  if (matches.length > 0) return fromOutline(matches);

  const near = nearest(entries.length > 0 ? entries : candidates, query);
  const wayOut = near.length > 0 ? `the nearest are ${list(near)}` : "search for its words, or read by pages";
  const where = options.pages === undefined ? "" : " on these pages";
  throw new ReadError(
    "section_not_found",
    `${document.name} has no section "${shorten(query, LONGEST_TITLE)}"${where}: ${wayOut}`,
  );
}

/** Where a bookmark's title is not found on its page, the whole page is taken, so that nothing of it is lost. */
async function extentOfEntry(
  document: PdfDocument,
  entry: Title,
  outline: readonly Title[],
  options: LayoutOptions & MathOptions,
): Promise<Omit<Extent, "warnings">> {
  const next = followerOf(entry, outline);
  const lastPage = next?.page ?? document.pageCount;
  const reader = new PageReader(document, { ...options, pages: `${entry.page}-${lastPage}` });
  const locate = async ({ title, page }: Title, after = -1): Promise<Position | undefined> =>
    headingsIn(await reader.read(page)).find((heading) => heading.offset > after && isAlike(heading.title, title));

  const start = (await locate(entry)) ?? { page: entry.page, offset: 0 };
  const found = next && (await locate(next, next.page === entry.page ? start.offset : -1));
  // A slide belongs to one section only.
  const endsBeforePage = next && reader.isSlides && lastPage > entry.page;
  return { reader, start, end: found ?? { page: endsBeforePage ? lastPage : lastPage + 1, offset: 0 } };
}

function headingsIn(pieces: readonly Piece[]): Heading[] {
  return pieces.flatMap(({ heading, page, start }) => (heading ? { ...heading, page, offset: start } : []));
}

/** Slides in a row that open with the same title are one section. */
function withoutRepeats(headings: readonly Heading[]): Heading[] {
  const openers = new Map(headings.filter(({ offset }) => offset === 0).map(({ page, title }) => [page, title]));
  return headings.filter(({ page, offset, title }) => offset > 0 || openers.get(page - 1) !== title);
}

function followerOf<T extends Title>(title: T, all: readonly T[]): T | undefined {
  return all.slice(all.indexOf(title) + 1).find(({ level, page }) => level <= title.level && page >= title.page);
}

function warnOfOthers([first, ...others]: readonly Title[]): Warning[] {
  if (!first || others.length === 0) return [];
  const message = `several sections match, and this is ${list([first])}; name the page as well for ${list(others)}`;
  return [{ code: "several_sections", message }];
}

function list(titles: readonly Title[]): string {
  const named = titles
    .slice(0, MOST_LISTED)
    .map(({ title, page }) => `"${shorten(title, LONGEST_TITLE)}" (page ${page})`);
  return named.join(", ") + (titles.length > MOST_LISTED ? ` and ${titles.length - MOST_LISTED} more` : "");
}
