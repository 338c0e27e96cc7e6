import { requireOption } from "./limits.ts";

const NUMBER = /\{(?:n|page)\}/gi;
const TOTAL = /\{total\}/gi;

/** What each of `pages` shows. With `start` they are counted among themselves, and the last one's number is the total. */
export function labelsFor(pages: readonly number[], pageCount: number, format: string, start?: number): string[] {
  const unknown = /\{\w*\}/.exec(format.replace(NUMBER, "").replace(TOTAL, ""))?.[0];
  requireOption(!unknown, `the format has no ${unknown}: use {n} and {total}`);
  requireOption(
    format.search(NUMBER) >= 0,
    `the format ${JSON.stringify(format)} has no {n}: try "Page {n} of {total}"`,
  );
  requireOption(start === undefined || (Number.isInteger(start) && start >= 0), "the start must be a whole number");
  const total = start === undefined ? pageCount : start + pages.length - 1;
  return pages.map((page, i) =>
    format.replace(NUMBER, String(start === undefined ? page : start + i)).replace(TOTAL, String(total)),
  );
}
