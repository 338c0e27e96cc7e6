import type { Title } from "../text/outline.ts";
import { shorten } from "../text/shorten.ts";
import { tokensOf } from "../tokens.ts";

/** What an entry costs besides its text, at worst: as a string in indented JSON. */
const ENTRY_TOKENS = 4;
/** Titles are cut before entries are left out. */
const TITLE_LENGTHS = [80, 48, 32];

export function describeEntry({ title, level, page }: Title, length: number): string {
  return `${"  ".repeat(level - 1)}p${page} ${shorten(title, length)}`;
}

/** As many levels of an outline as fit the budget, or else the start of its top level. */
export function overviewOf(titles: readonly Title[], maxTokens: number): string[] {
  const costOf = (line: string): number => tokensOf(JSON.stringify(line).slice(1, -1)) + ENTRY_TOKENS;
  const fits = (lines: readonly string[]): boolean => lines.reduce((sum, line) => sum + costOf(line), 0) <= maxTokens;
  const levels = [...new Set(titles.map(({ level }) => level))].sort((a, b) => b - a);
  // One entry above all others is the document's title, and no overview.
  const useful = levels.filter((level, i) => i === 0 || titles.filter((title) => title.level <= level).length > 1);
  let lines: string[] = [];
  for (const deepest of useful) {
    const shown = titles.filter(({ level }) => level <= deepest);
    if (deepest !== useful.at(-1) && shown.length * ENTRY_TOKENS > maxTokens) continue;
    for (const length of TITLE_LENGTHS) {
      lines = shown.map((title) => describeEntry(title, length));
      if (fits(lines)) return lines;
    }
  }
  let room = maxTokens;
  return lines.filter((line) => {
    room -= costOf(line);
    return room >= 0;
  });
}
