import { grouped, isNumber, LONGEST_PRODUCT, type Token, unmatched } from "./tokens.ts";

/** Tokens without what stood between them, so that spaces, hyphens and line ends make no difference. */
interface Stream {
  tokens: readonly Token[];
  text: string;
  /** Where each token starts in the text, and where the last ends. */
  starts: number[];
}

/**
 * Long passages pair up first, so that what is left over is the very line that was lost, and not its words from all
 * over the page. Each pass finds its candidates by so many leading characters, or by a whole token.
 */
const PASSES = [
  { least: 32, lead: 6 },
  { least: 14, lead: 6 },
  { least: 6, lead: 6 },
  { least: 1, lead: "token" },
  { least: 1, lead: 1 },
] as const;
/** No longer passage is looked for, which bounds the work on a page of equal cells. */
const LONG_ENOUGH = 200;
/** Only so many places that start alike are tried. What that misses, a later pass pairs in shorter pieces. */
const MOST_CANDIDATES = 500;
const LONGEST_SPLIT_WORD = 40;

/** Marks as matched what the two texts share, in any order. No token is paired twice. */
export function matchPassages(ours: readonly Token[], theirs: readonly Token[]): void {
  for (const { least, lead } of PASSES) {
    const [a, b] = [streamOf(unmatched(ours)), streamOf(unmatched(theirs))];
    if (a.text === "" || b.text === "") return;
    const leadOf = ({ text, starts }: Stream, i: number): string =>
      text.slice(starts[i], lead === "token" ? starts[i + 1] : (starts[i] as number) + lead);
    const places = new Map<string, number[]>();
    // Last first, so that those that are used up come off the end.
    for (let j = b.tokens.length - 1; j >= 0; j--) {
      const key = leadOf(b, j);
      if (!places.get(key)?.push(j)) places.set(key, [j]);
    }
    for (let i = 0; i < a.tokens.length; i++) {
      if (a.tokens[i]?.matched) continue;
      let [longest, place] = [0, 0];
      const candidates = places.get(leadOf(a, i)) ?? [];
      while (b.tokens[candidates.at(-1) ?? -1]?.matched) candidates.pop();
      for (let k = candidates.length - 1; k >= Math.max(0, candidates.length - MOST_CANDIDATES); k--) {
        const j = candidates[k] as number;
        const length = sharedLength(a, i, b, j);
        if (length > longest) [longest, place] = [length, j];
        if (longest >= LONG_ENOUGH) break;
      }
      if (longest < least) continue;
      mark(a, i, longest);
      mark(b, place, longest);
    }
  }
}

function streamOf(tokens: readonly Token[]): Stream {
  const starts = [0];
  let length = 0;
  for (const { key } of tokens) {
    length += key.length;
    starts.push(length);
  }
  return { tokens, starts, text: tokens.map(({ key }) => key).join("") };
}

/** In characters, up to the last place at which a token ends on both sides. */
function sharedLength(a: Stream, first: number, b: Stream, other: number): number {
  const [from, to] = [a.starts[first] as number, b.starts[other] as number];
  let [i, j, length, shared] = [first, other, 0, 0];
  while (a.tokens[i]?.matched === false && b.tokens[j]?.matched === false) {
    const [endA, endB] = [(a.starts[i + 1] as number) - from, (b.starts[j + 1] as number) - to];
    const end = Math.min(endA, endB);
    for (; length < end; length++)
      if (a.text.charCodeAt(from + length) !== b.text.charCodeAt(to + length)) return shared;
    if (endA === endB) shared = end;
    if (endA === end) i++;
    if (endB === end) j++;
  }
  return shared;
}

function mark({ tokens, starts }: Stream, first: number, length: number): void {
  const end = (starts[first] as number) + length;
  for (let i = first; (starts[i] as number) < end; i++) (tokens[i] as Token).matched = true;
}

/** Pairs equal words, whatever stands around them. */
export function matchWords(ours: readonly Token[], theirs: readonly Token[]): void {
  const pool = grouped(unmatched(theirs).reverse(), ({ key }) => key);
  for (const token of unmatched(ours)) {
    const twin = pool.get(token.key)?.pop();
    if (twin) twin.matched = token.matched = true;
  }
}

/** Pairs a word with its pieces where those lie apart, as in a narrow box of a drawing, or in a formula. */
export function matchPieces(words: readonly Token[], pieces: readonly Token[]): void {
  const pool = grouped(unmatched(pieces), ({ key }) => key);
  if (pool.size === 0) return;
  const take = (rest: string, failed: Set<string>): boolean => {
    if (rest === "") return true;
    if (failed.has(rest)) return false;
    for (let length = rest.length; length > 0; length--) {
      const piece = pool.get(rest.slice(0, length))?.find(({ matched }) => !matched);
      if (!piece) continue;
      piece.matched = true;
      if (take(rest.slice(length).replace(/^\./, ""), failed)) return true;
      piece.matched = false;
    }
    failed.add(rest);
    return false;
  };
  for (const word of unmatched(words)) {
    // Digits in another order are another number.
    const isWhole = isNumber(word) && !word.key.includes(".");
    if (!isWhole && word.key.length <= LONGEST_SPLIT_WORD) word.matched = take(word.key, new Set());
  }
}

/** Letters side by side in a formula are a product, whose factors a page may paint in any order and grouping. */
export function matchFactors(ours: readonly Token[], theirs: readonly Token[]): void {
  const factorsOf = (tokens: readonly Token[]): [Token, Token[]][] =>
    unmatched(tokens)
      .filter(({ key }) => key.length <= LONGEST_PRODUCT)
      .map((token) => [token, (token.key.match(/[\d.]+|./gu) ?? []).map((key) => ({ ...token, key }))]);
  const sides = [factorsOf(ours), factorsOf(theirs)] as const;
  const [a = [], b = []] = sides.map((side) => side.flatMap(([, factors]) => factors));
  matchWords(a, b);
  for (const [token, factors] of sides.flat()) token.matched = factors.every(({ matched }) => matched);
}
