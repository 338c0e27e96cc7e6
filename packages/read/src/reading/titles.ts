const NUMBERING = /^(?:(?:chapter|appendix|part|section)\s+|§\s*)?((?:\d+|[A-Z]|[IVX]+)(?:\.\d+)*)[.:)]?(?:\s+|$)/i;

/** Without case, accents and signs, which differ between a bookmark, the page and what a reader types. */
function wordsOf(title: string): string {
  const plain = title.normalize("NFKD").replace(/[\u0300-\u036f]/g, "");
  return (plain.toLowerCase().match(/[\p{L}\p{N}\p{M}]+|[+#]/gu) ?? [title.trim()]).join(" ");
}

const unnumbered = (title: string): string => wordsOf(title.trim().replace(NUMBERING, "") || title);
const numberOf = (title: string): string | undefined => NUMBERING.exec(title.trim())?.[1]?.toLowerCase();

type Match = (title: string, query: string) => boolean;

export const isSame: Match = (title, query) => wordsOf(title) === wordsOf(query);

/** The same, though one of them may lack the other's number. */
export const isAlike: Match = (a, b) => isSame(a, b) || unnumbered(a) === wordsOf(b) || wordsOf(a) === unnumbered(b);

const hasNumber: Match = (title, query) =>
  query.trim().replace(NUMBERING, "") === "" && numberOf(title) === numberOf(query);
const begins: Match = (title, query) =>
  [wordsOf(title), unnumbered(title)].some((words) => words.startsWith(wordsOf(query)));
const holds: Match = (title, query) => wordsOf(title).includes(wordsOf(query));

/** The titles that the query names, by the strictest test that any of them passes. */
export function bestMatches<T extends { title: string }>(titles: readonly T[], query: string): T[] {
  // A number alone names a section by its number, and is no part of a title.
  const tests = /^[\d.\s]+$/.test(query) ? [isSame, hasNumber] : [isSame, isAlike, hasNumber, begins, holds];
  for (const matches of tests) {
    const found = titles.filter(({ title }) => matches(title, query));
    if (found.length > 0) return found;
  }
  return [];
}

/** Titles that share at least half of the query's runs of three letters, the closest first. */
export function nearest<T extends { title: string }>(titles: readonly T[], query: string): T[] {
  const words = ` ${wordsOf(query)} `;
  const runs = Array.from({ length: words.length - 2 }, (_, i) => words.slice(i, i + 3));
  const shared = ({ title }: T): number => {
    const own = ` ${wordsOf(title)} `;
    return runs.filter((run) => own.includes(run)).length;
  };
  return titles.filter((each) => shared(each) >= runs.length / 2).sort((a, b) => shared(b) - shared(a));
}
