import { isPageRange, type PageRange } from "./block.ts";

export const SECTIONS = ["Title", "Content", "Note"] as const;
export type SectionName = (typeof SECTIONS)[number];

export const NO_TITLE = "No_Title";

/** Shows as nothing in a viewer, and holds a place where the parser would skip a blank line. */
export const BLANK_MARK = "<!-- blank -->";

export function isBlank(line: string): boolean {
  return /^[ \t]*$/.test(line);
}

export function isRule(line: string): boolean {
  return /^---[ \t]*$/.test(line);
}

export function sectionNamed(line: string): SectionName | undefined {
  const name = /^## (\w+)[ \t]*$/.exec(line)?.[1];
  return SECTIONS.find((section) => section === name);
}

/** Whether even a careless line-based reader could take the line for a block's header or a section's heading. */
export function looksLikeHeading(line: string): boolean {
  return line.startsWith("# PAGE_") || sectionNamed(line) !== undefined;
}

export function printHeader({ firstPage, lastPage }: PageRange): string {
  return `# PAGE_${firstPage}${lastPage === firstPage ? "" : `-${lastPage}`}:`;
}

/** The pages of a well-formed header. */
export function parseHeader(line: string): PageRange | undefined {
  return pagesIn(/^# PAGE_(\d+)(?:-(\d+))?:[ \t]*$/.exec(line));
}

/** The pages that a header means, even a mistyped one such as `## Page 4 – 6`. */
export function guessHeader(line: string): PageRange | undefined {
  return pagesIn(/^[#\s]*pages?[\\_\s-]*(\d+)(?:\s*[-–—]\s*(\d+))?/i.exec(line));
}

function pagesIn(match: RegExpExecArray | null): PageRange | undefined {
  if (!match) return undefined;
  const pages = { firstPage: Number(match[1]), lastPage: Number(match[2] ?? match[1]) };
  return isPageRange(pages) ? pages : undefined;
}
