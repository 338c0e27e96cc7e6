import type { LocatedBlock, LocatedLine } from "@pdf/transcribe-format";
import { type EvidenceLine, MAY_BE_FURNITURE, type PageEvidence, UNKNOWN_GLYPH, whyUnreadIn } from "./evidence.ts";
import { type Finding, judged } from "./finding.ts";
import { matchFactors, matchPassages, matchPieces, matchWords } from "./match.ts";
import { passageOf, quoted, quotedTokens } from "./passages.ts";
import { bySlide, type Pairing } from "./slides.ts";
import { addTokens, dropAccents, grouped, isNumber, type Token, unmatched } from "./tokens.ts";
import type { Written } from "./written.ts";

/** Markdown has its own bullets and numbers. Symbol fonts draw bullets with letters. */
const LIST_LABEL = /^(?:\(?(?:\d{1,3}|[a-zA-Z]|[ivx]{1,4})[.)](?!\d)|[o①-⑳❶-❿](?= |$))/;
/** Fewer words than this may well be written twice, as a heading over two columns is. */
const LEAST_REPEATED_WORDS = 4;
const LEAST_SPACED_LETTERS = 4;

/** The words that the block lacks of each of its pages, and those that none of them has, which are `unfounded`. */
export function compareWords(
  block: LocatedBlock,
  written: Written,
  pages: readonly PageEvidence[],
  hasFormula: boolean,
): { ofWords: Finding[]; unfounded: Token[] } {
  const missing: Finding[] = [];
  const shown: Token[][] = [];
  if (hasFormula) dropAccents([...written.claimed, ...written.spare]);
  let unfounded = written.claimed;
  for (const page of pages) {
    const tokens = matchPage(page, block, written, hasFormula);
    shown.push(tokens);
    unfounded = unmatched(unfounded);
    for (const [line, lost] of grouped(unmatched(tokens), ({ line }) => line)) {
      const finding = missingFrom(page, page.lines[line] as EvidenceLine, lost, written, block.line);
      if (finding) missing.push(finding);
    }
  }
  if (unfounded.length === 0) return { ofWords: missing, unfounded };

  const known = new Set(shown.flat().map(({ key }) => key));
  // The steps of a slide may repeat a formula, whose letters the page paints as one word.
  if (hasFormula && pages.length > 1)
    for (const key of [...known]) for (const letter of key.match(/\p{L}/gu) ?? []) known.add(letter);
  const added = [...grouped(unfounded, ({ line }) => line)].flatMap(
    ([line, extra]) => addedTo(block.lines[line] as LocatedLine, extra, known, pages) ?? [],
  );
  return { ofWords: [...missing, ...added], unfounded };
}

/** The page's tokens. The steps of a slide share their text, so each page may draw on the whole block. */
function matchPage(page: PageEvidence, block: LocatedBlock, { claimed, spare }: Written, hasFormula: boolean): Token[] {
  const tokens: Token[] = [];
  // Furniture comes last, so that it takes no word from the body if it was left out.
  for (const optional of [false, true])
    for (const [index, line] of page.lines.entries())
      if ((line.optional || line.doubt === MAY_BE_FURNITURE) === optional) addTokens(tokens, line.text, index);
  if (hasFormula) dropAccents(tokens);
  const slides = bySlide({ tokens, claimed, spare }, page, block);
  if (slides.length === 0) matchBest({ tokens, claimed, spare }, hasFormula);
  else {
    for (const slide of slides) matchBest(slide, hasFormula);
    matchBest({ tokens: unmatched(tokens), claimed: unmatched(claimed), spare: unmatched(spare) }, hasFormula);
  }
  return tokens;
}

/** Pairs the tokens anew, in the way that leaves the fewest of the page's over. */
function matchBest({ tokens, claimed, spare }: Pairing, hasFormula: boolean): void {
  const attempt = (first: typeof matchPassages, byFactors = false): number => {
    for (const side of [tokens, claimed, spare]) for (const token of side) token.matched = false;
    first(tokens, claimed);
    const rest = unmatched(tokens);
    if (rest.length === 0) return 0;
    if (first !== matchPassages) matchPassages(rest, claimed);
    matchPieces(rest, claimed);
    matchPieces(claimed, rest);
    if (byFactors) matchFactors(rest, claimed);
    matchPassages(rest, spare);
    matchPieces(rest, [...claimed, ...spare]);
    matchPieces(spare, rest);
    return unmatched(rest).length;
  };
  // Passages tell best which line was lost, but may pair letters by chance, and so leave over what is there.
  const ways = [
    () => attempt(matchPassages),
    () => attempt(matchWords),
    ...(hasFormula ? [() => attempt(matchPassages, true)] : []),
  ];
  const losses: number[] = [];
  for (const way of ways) {
    losses.push(way());
    if (losses.at(-1) === 0) return;
  }
  ways[losses.indexOf(Math.min(...losses))]?.();
}

function missingFrom(
  page: PageEvidence,
  { text, box, optional, doubt, displayed }: EvidenceLine,
  lost: readonly Token[],
  { pictured, claimed }: Written,
  line: number,
): Finding | undefined {
  const labelEnd = LIST_LABEL.exec(text)?.[0].length ?? 0;
  if (optional || lost.every(({ key, end }) => end <= labelEnd || pictured.has(key))) return undefined;
  if (isSpacedOut(text, lost, claimed)) return undefined;
  const passage = passageOf(text, lost);
  // An unknown glyph may be a part of the number or the name beside it.
  const adjoins = ({ start, end }: Token): boolean => UNKNOWN_GLYPH.test(text.charAt(start - 1) + text.charAt(end));
  const unknown = displayed && lost.every(adjoins) ? "some of its glyphs are unknown" : undefined;
  return {
    ...judged(
      "missing-text",
      `missing: ${quoted(passage.text, text, passage.column)}`,
      page.misread ?? doubt ?? unknown,
    ),
    line,
    pages: [page.number],
    text: passage.text,
    box,
  };
}

/** The letters of a listing may be painted apart, and then pair by chance, although the block has the whole line. */
function isSpacedOut(line: string, lost: readonly Token[], claimed: readonly Token[]): boolean {
  if (!lost.every(({ key }) => /^\p{L}$/u.test(key))) return false;
  const keysOf = (tokens: readonly Token[]): string[] => tokens.map(({ key }) => key);
  const shown = keysOf(addTokens([], line.replace(/^\d+ /, ""), 0));
  const spaced = ` ${shown.join(" ")} `;
  const isJoined = (key: string): boolean =>
    key.length >= LEAST_SPACED_LETTERS && spaced.includes(` ${[...key].join(" ")} `);
  return keysOf(claimed).some(isJoined) && keysOf(claimed).join("").includes(shown.join(""));
}

function addedTo(
  { text, line, kind }: LocatedLine,
  extra: readonly Token[],
  known: ReadonlySet<string>,
  pages: readonly PageEvidence[],
): Finding | undefined {
  const place = { line, pages: pages.map(({ number }) => number), ...passageOf(text, extra) };
  const passage = quotedTokens(text, extra);
  const unread = whyUnreadIn(pages, extra);
  if (extra.some(({ key }) => !known.has(key)))
    return { ...judged("invented-text", `not on the page: ${passage}`, unread), ...place };
  // The states of a drawing repeat its labels, and a table a cell that spans.
  if (pages.length > 1 || kind === "drawing" || text.startsWith("|")) return undefined;
  const message = `more often than on the page: ${passage}`;
  if (extra.some(isNumber)) return { ...judged("repeated-text", message, unread), ...place };
  if (extra.length < LEAST_REPEATED_WORDS) return undefined;
  return { rule: "repeated-text", severity: "warning", message, ...place };
}
