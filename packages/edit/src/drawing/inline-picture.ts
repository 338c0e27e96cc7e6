/** Picture data may hold `EI` by chance, but binary data hardly followed by text. */
const PICTURE_END = /[\s\0>]EI(?=$|\s[\s!-~]{10}|\s[\s!-~]*$)/g;
/** No dictionary of an inline picture is longer, even with a palette. */
const LONGEST_HEAD = 4096;

/** Where the inline picture ends whose `ID` operator is at `start`. */
export function endOfPicture(operators: string, start: number): number | undefined {
  const from = pastCertainData(operators, start);
  PICTURE_END.lastIndex = from;
  if (PICTURE_END.test(operators)) return PICTURE_END.lastIndex;
  // Some producers put no space between the data and its end.
  const tight = /EI(?:\s|$)/.exec(operators.slice(start));
  return tight ? start + tight.index + "EI".length : undefined;
}

/** ASCII85 and plain pixels can look just like text, but their dictionary tells how far they reach at least. */
function pastCertainData(operators: string, start: number): number {
  const before = operators.slice(Math.max(0, start - LONGEST_HEAD), start);
  const head = before.slice(before.search(/\bBI\b(?!.*\bBI\b)/s));
  const entry = (keys: string): string | undefined => new RegExp(`/(?:${keys})\\b[\\s[/]*(\\w+)`).exec(head)?.[1];
  const filter = entry("F|Filter");
  if (filter === "A85" || filter === "ASCII85Decode") return Math.max(start, operators.indexOf("~>", start));
  if (filter) return start;
  const space = entry("CS|ColorSpace") ?? "";
  const channels = /^(?:Device)?RGB$/.test(space) ? 3 : /^(?:Device)?CMYK$/.test(space) ? 4 : 1;
  const rowBits = Number(entry("W|Width")) * channels * Number(entry("BPC|BitsPerComponent") ?? 1);
  return start + (Math.ceil(rowBits / 8) * Number(entry("H|Height")) || 0);
}
