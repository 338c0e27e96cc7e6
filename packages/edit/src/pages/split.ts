import type { PdfSource, Warning } from "@pdf/core";
import { type EditOptions, openDraft, pagesOf, saveDraft } from "../draft.ts";
import { EditError } from "../errors.ts";
import type { Page } from "../file/page-tree.ts";
import { textAt } from "../objects/access.ts";
import { assemble, summarize } from "./assemble.ts";
import type { Bookmark } from "./outline.ts";
import { type Survey, survey } from "./survey.ts";

export interface SplitOptions extends EditOptions {
  /** Pages to a file. */
  every?: number;
  /** A file for each top-level bookmark, and one for any pages before the first. */
  byBookmark?: boolean;
  /** Only these pages. Alone, it gives one file of them; with no option at all, each page gets a file. */
  pages?: string | readonly number[];
}

export interface SplitPart {
  bytes: Uint8Array;
  /** Their numbers in the source. */
  pages: number[];
  /** Of the bookmark that it starts with. */
  title?: string;
  /** Ends its file's name, so that the parts sort in order: `03`, `01-10` or `07-Results`. Safe on any system. */
  suffix: string;
}

interface Section {
  pages: Page[];
  title?: string;
}

/** Even in four-byte characters, it leaves room in a file name of 255 bytes. */
const TITLE_LENGTH = 40;

/** Each part holds its own pages' bookmarks, links, fields and resources, and nothing of other pages. */
export async function splitPdf(
  source: PdfSource,
  options: SplitOptions = {},
): Promise<{ parts: SplitPart[]; pageCount: number; warnings: Warning[] }> {
  const { byBookmark, every } = options;
  if (every !== undefined && (byBookmark || !Number.isInteger(every) || every < 1))
    throw new EditError("invalid_option", "split either by bookmark, or by a whole number of pages above 0");
  const draft = await openDraft(source, "pages", options);
  const surveyed = await survey(draft);
  const pages = pagesOf(draft, options.pages);
  const sections = byBookmark
    ? chaptersOf(surveyed, pages)
    : inRuns(pages, every ?? (options.pages ? pages.length : 1));

  const parts: SplitPart[] = [];
  let lostLinks = 0;
  for (const { pages: taken, title } of sections) {
    const part = await assemble(
      taken.map((page) => ({ source: surveyed, page })),
      draft.encryption,
    );
    const numbers = taken.map(({ number }) => number);
    const suffix = suffixOf(numbers, draft.pages.length, title);
    parts.push({ bytes: (await saveDraft(part.draft)).bytes, pages: numbers, title, suffix });
    draft.warnings.push(...part.draft.warnings);
    lostLinks += part.lostLinks;
    options.onProgress?.({ done: parts.length, total: sections.length });
  }
  return { parts, pageCount: draft.pages.length, warnings: summarize([draft], lostLinks) };
}

function suffixOf(pages: number[], pageCount: number, title = ""): string {
  const ends = [...new Set([pages[0], pages.at(-1)])].map((page) =>
    String(page).padStart(String(pageCount).length, "0"),
  );
  const words = title.normalize("NFC").match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  return words.length > 0 ? `${ends[0]}-${[...words.join("-")].slice(0, TITLE_LENGTH).join("")}` : ends.join("-");
}

function inRuns(pages: Page[], length: number): Section[] {
  return Array.from({ length: Math.ceil(pages.length / length) }, (_, i) => ({
    pages: pages.slice(i * length, (i + 1) * length),
  }));
}

/** Of several bookmarks on one page, the first names the part. */
function chaptersOf({ draft, bookmarks, destinations }: Survey, pages: Page[]): Section[] {
  const startOf = ({ dict, children }: Bookmark): Page | undefined =>
    destinations.targetOf(dict)?.page ?? children.map(startOf).find(Boolean);
  const titles = new Map(bookmarks.toReversed().map((each) => [startOf(each), textAt(each.dict, "Title") ?? ""]));
  if (!draft.pages.some((page) => titles.has(page)))
    throw new EditError("no_bookmarks", `${draft.name} has no bookmarks: split it by pages`);
  const wanted = new Set(pages);
  const sections: Section[] = [{ pages: [] }];
  for (const page of draft.pages) {
    if (titles.has(page)) sections.push({ pages: [], title: titles.get(page) });
    if (wanted.has(page)) sections.at(-1)?.pages.push(page);
  }
  return sections.filter((section) => section.pages.length > 0);
}
