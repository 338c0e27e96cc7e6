/** Picture data may hold `EI` by chance, but binary data hardly followed by text. */
const PICTURE_END = /[\s\0>]EI(?=$|\s[\s!-~]{10}|\s[\s!-~]*$)/g;
/** Some producers put no space between the data and its end. */
const TIGHT_END = /EI(?=\s|$)/g;
const ASCII85_END = /~>/g;
/** No dictionary of an inline picture is longer, even with a palette. */
const LONGEST_HEAD = 4096;

type Finder = (from: number) => { start: number; end: number } | undefined;

/** Gives a function that tells where the inline picture ends whose `ID` operator is at `start`. */
export function pictureEnds(operators: string): (start: number) => number | undefined {
  const [clear, tight, ascii] = [PICTURE_END, TIGHT_END, ASCII85_END].map((end) => finder(operators, end)) as [
    Finder,
    Finder,
    Finder,
  ];
  return (start) => clear(pastCertainData(operators, start, ascii))?.end ?? tight(start)?.end;
}

/** It remembers a search that ran on, or in vain, so that many pictures do not each read the rest of the page. */
function finder(text: string, pattern: RegExp): Finder {
  let searchedFrom = Infinity;
  let found: ReturnType<Finder>;
  return (from) => {
    if (from >= searchedFrom && from <= (found?.start ?? Infinity)) return found;
    pattern.lastIndex = from;
    const match = pattern.exec(text);
    searchedFrom = from;
    found = match ? { start: match.index, end: pattern.lastIndex } : undefined;
    return found;
  };
}

/** ASCII85 and plain pixels can look just like text, but their dictionary tells how far they reach at least. */
function pastCertainData(operators: string, start: number, ascii: Finder): number {
  const before = operators.slice(Math.max(0, start - LONGEST_HEAD), start);
  const head = /^.*(\bBI\b.*)/s.exec(before)?.[1] ?? "";
  const entry = (keys: string): string | undefined => new RegExp(`/(?:${keys})\\b[\\s[/]*(\\w+)`).exec(head)?.[1];
  const filter = entry("F|Filter");
  if (filter === "A85" || filter === "ASCII85Decode") return ascii(start)?.start ?? start;
  if (filter) return start;
  const space = entry("CS|ColorSpace") ?? "";
  const channels = /^(?:Device)?RGB$/.test(space) ? 3 : /^(?:Device)?CMYK$/.test(space) ? 4 : 1;
  const rowBits = Number(entry("W|Width")) * channels * Number(entry("BPC|BitsPerComponent") ?? 1);
  return start + (Math.ceil(rowBits / 8) * Number(entry("H|Height")) || 0);
}
