import { PdfError } from "./errors.ts";

const RANGE = /^(\d+)?(-)?(\d+)?$/;

/** The pages that `1-5`, `1,3,7-9`, `5-` or `-3` name: 1-based, sorted, without repeats. */
export function parsePageRange(range: string, pageCount: number): number[] {
  const refuse = (cause: string): PdfError => rangeError(cause, pageCount);
  const parts = range
    .normalize("NFKC")
    .replace(/\s*[\p{Pd}−~]\s*/gu, "-")
    .split(/[\s,、]+/)
    .filter(Boolean);
  if (parts.length === 0) throw refuse("the page range is empty");

  const pages: number[] = [];
  for (const part of parts) {
    const [, from, dash, to] = RANGE.exec(part) ?? [];
    if (!from && !to) throw refuse(`${JSON.stringify(part)} is not a page or a range such as 1-5`);
    const first = Number(from ?? 1);
    const last = dash ? Number(to ?? pageCount) : first;
    checkPages([first, last], pageCount);
    if (first > last) throw refuse(`the range ${part} runs backwards`);
    for (let page = first; page <= last; page++) pages.push(page);
  }
  return checkPages(pages, pageCount);
}

/** The same pages, sorted and without repeats, if the document has them all. */
export function checkPages(pages: readonly number[], pageCount: number): number[] {
  const missing = pages.find((page) => !Number.isInteger(page) || page < 1 || page > pageCount);
  if (missing !== undefined) throw rangeError(`there is no page ${missing}`, pageCount);
  return [...new Set(pages)].sort((a, b) => a - b);
}

function rangeError(cause: string, pageCount: number): PdfError {
  const pages = pageCount === 1 ? "1 page" : `${pageCount} pages`;
  return new PdfError("invalid_page_range", `${cause}: the document has ${pages}`);
}

/** The shortest range that names these ascending pages, such as `1,3,7-9`. */
export function formatPageRange(pages: readonly number[]): string {
  return pages
    .map((page, i) => {
      const continues = pages[i - 1] === page - 1;
      if (!continues) return i === 0 ? `${page}` : `,${page}`;
      return pages[i + 1] === page + 1 ? "" : `-${page}`;
    })
    .join("");
}

/** Ascending pages as a message names them: `page 3`, or `pages 1,3,7-9`. */
export function describePages(pages: readonly number[]): string {
  return `${pages.length === 1 ? "page" : "pages"} ${formatPageRange(pages)}`;
}
