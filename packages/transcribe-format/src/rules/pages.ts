import { describePages, type PageRange } from "../block.ts";
import { faultAt, type TranscriptFault } from "../fault.ts";
import type { ScannedBlock } from "../reading/scan.ts";

export interface ExpectedPages {
  /** The document's page count: pages 1 to this must all be there, and no others. */
  pageCount?: number;
  /** For a transcript of selected pages: exactly these must be there. */
  pages?: readonly number[];
}

type PlacedRange = PageRange & { start: number };

export function* checkOrder(blocks: readonly ScannedBlock[]): Generator<TranscriptFault> {
  const ranges = rangesOf(blocks);
  for (const [index, range] of ranges.entries()) {
    const previous = ranges[index - 1];
    if (previous && range.lastPage < previous.firstPage) {
      const message = `the block of ${describePages(range)} follows that of ${describePages(previous)}: pages must ascend`;
      yield faultAt(range.start, "page-order", message);
    }
  }
  let furthest = 0;
  for (const { firstPage, lastPage, start } of ascending(ranges)) {
    if (firstPage <= furthest) {
      const shared = describePages({ firstPage, lastPage: Math.min(lastPage, furthest) });
      yield faultAt(start, "page-overlap", `more than one block holds ${shared}: keep each page in one block`);
    }
    furthest = Math.max(furthest, lastPage);
  }
}

/** Works on ranges throughout, since a mistyped header can span billions of pages. */
export function* checkCoverage(blocks: readonly ScannedBlock[], options: ExpectedPages): Generator<TranscriptFault> {
  const present = ascending(rangesOf(blocks));
  const expected = expectedRanges(present, options);
  if (blocks.length === 0 && options.pageCount === undefined && options.pages === undefined) {
    yield faultAt(0, "no-blocks", 'the file has no "# PAGE_N:" block');
  }
  for (const gap of expected.flatMap((range) => subtract(range, present))) {
    const place = present.find((range) => range.firstPage > gap.lastPage)?.start ?? blocks.at(-1)?.end ?? 0;
    yield faultAt(place, "page-gap", `no block holds ${describePages(gap)}`);
  }
  const bound = options.pages ? "the selection" : `the document, which ends at page ${options.pageCount}`;
  for (const range of present) {
    for (const extra of subtract(range, expected)) {
      yield faultAt(range.start, "page-unexpected", `the block holds ${describePages(extra)}, outside ${bound}`);
    }
  }
}

function expectedRanges(present: readonly PageRange[], { pageCount, pages }: ExpectedPages): PageRange[] {
  if (!pages) {
    const lastPage = pageCount ?? present.reduce((last, range) => Math.max(last, range.lastPage), 0);
    return [{ firstPage: 1, lastPage }];
  }
  const runs: PageRange[] = [];
  for (const page of pages.toSorted((a, b) => a - b)) {
    const run = runs.at(-1);
    if (run && page <= run.lastPage + 1) run.lastPage = page;
    else runs.push({ firstPage: page, lastPage: page });
  }
  return runs;
}

/** The parts of `range` that none of the ascending `others` covers. */
function subtract(range: PageRange, others: readonly PageRange[]): PageRange[] {
  const rest: PageRange[] = [];
  let next = range.firstPage;
  for (const other of others) {
    if (other.firstPage > range.lastPage) break;
    if (other.firstPage > next) rest.push({ firstPage: next, lastPage: other.firstPage - 1 });
    next = Math.max(next, other.lastPage + 1);
  }
  return next <= range.lastPage ? [...rest, { firstPage: next, lastPage: range.lastPage }] : rest;
}

function rangesOf(blocks: readonly ScannedBlock[]): PlacedRange[] {
  return blocks.flatMap(({ pages, start }) => (pages ? [{ ...pages, start }] : []));
}

function ascending(ranges: readonly PlacedRange[]): PlacedRange[] {
  return ranges.toSorted((a, b) => a.firstPage - b.firstPage);
}
