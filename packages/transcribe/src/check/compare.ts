import type { LocatedBlock, LocatedLine } from "@pdf/transcribe-format";
import type { EvidenceLine, PageEvidence } from "./evidence.ts";
import type { Finding } from "./finding.ts";
import { matchPassages, matchPieces, matchWords } from "./match.ts";
import { addTokens, grouped, isNumber, type Token, unmatched } from "./tokens.ts";
import { readWritten, type Written } from "./written.ts";

/** Markdown has its own bullets and numbers. Symbol fonts draw bullets with letters. */
const LIST_LABEL = /^(?:\(?(?:\d{1,3}|[a-zA-Z]|[ivx]{1,4})[.)](?!\d)|[o①-⑳❶-❿](?= |$))/;
/** Fewer words than this may well be written twice, as a heading over two columns is. */
const LEAST_REPEATED_WORDS = 4;

/** What the block lacks of each of its pages, and what it has that none of them does. */
export function compareBlock(block: LocatedBlock, pages: readonly PageEvidence[]): Finding[] {
  const written = readWritten(block.lines);
  const missing = new Map<string, Finding>();
  const shown: Token[][] = [];
  let unfounded = written.claimed;
  for (const page of pages) {
    const tokens = matchPage(page, written);
    shown.push(tokens);
    unfounded = unmatched(unfounded);
    for (const [line, lost] of grouped(unmatched(tokens), ({ line }) => line)) {
      const finding = missingFrom(page, page.lines[line] as EvidenceLine, lost, written, block.line);
      if (!finding) continue;
      // Each step of a slide shows the same line again.
      const same = missing.get(finding.message);
      if (!same) missing.set(finding.message, finding);
      else if (!same.pages?.includes(page.number)) same.pages?.push(page.number);
    }
  }
  if (unfounded.length === 0) return [...missing.values()];

  const known = new Set(shown.flat().map(({ key }) => key));
  const added = [...grouped(unfounded, ({ line }) => line)].flatMap(
    ([line, extra]) => addedTo(block.lines[line] as LocatedLine, extra, known, pages) ?? [],
  );
  return [...missing.values(), ...added];
}

/** The page's tokens. The steps of a slide share their text, so each page may draw on the whole block. */
function matchPage(page: PageEvidence, { claimed, spare }: Written): Token[] {
  const tokens: Token[] = [];
  // Furniture comes last, so that it takes no word from the body if it was left out.
  for (const optional of [false, true])
    for (const [index, line] of page.lines.entries())
      if (line.optional === optional) addTokens(tokens, line.text, index);
  const attempt = (first: typeof matchPassages): number => {
    for (const side of [tokens, claimed, spare]) for (const token of side) token.matched = false;
    first(tokens, claimed);
    const rest = unmatched(tokens);
    if (rest.length === 0) return 0;
    if (first !== matchPassages) matchPassages(rest, claimed);
    matchPieces(rest, claimed);
    matchPieces(claimed, rest);
    matchPassages(rest, spare);
    matchPieces(rest, [...claimed, ...spare]);
    matchPieces(spare, rest);
    return unmatched(rest).length;
  };
  // Passages tell best which line was lost, but may pair letters by chance, and so leave over what is there.
  const lost = attempt(matchPassages);
  if (lost > 0 && attempt(matchWords) >= lost) attempt(matchPassages);
  return tokens;
}

function missingFrom(
  page: PageEvidence,
  { text, box, optional, doubt }: EvidenceLine,
  lost: readonly Token[],
  { pictured }: Written,
  line: number,
): Finding | undefined {
  const labelEnd = LIST_LABEL.exec(text)?.[0].length ?? 0;
  if (optional || lost.every(({ key, end }) => end <= labelEnd || pictured.has(key))) return undefined;
  const passage = passageOf(text, lost);
  return {
    ...judged("missing-text", `missing: ${quoted(passage.text, text)}`, page.misread ?? doubt),
    line,
    pages: [page.number],
    text: passage.text,
    box,
  };
}

function addedTo(
  { text, line, kind }: LocatedLine,
  extra: readonly Token[],
  known: ReadonlySet<string>,
  pages: readonly PageEvidence[],
): Finding | undefined {
  const place = { line, pages: pages.map(({ number }) => number), ...passageOf(text, extra) };
  const passage = quoted(place.text, text);
  const unread = pages.find((page) => page.unread)?.unread;
  if (extra.some(({ key }) => !known.has(key)))
    return { ...judged("invented-text", `not on the page: ${passage}`, unread), ...place };
  // The states of a drawing repeat its labels, and a table a cell that spans.
  if (pages.length > 1 || kind === "drawing" || text.startsWith("|")) return undefined;
  const message = `more often than on the page: ${passage}`;
  if (extra.some(isNumber)) return { ...judged("repeated-text", message, unread), ...place };
  if (extra.length < LEAST_REPEATED_WORDS) return undefined;
  return { rule: "repeated-text", severity: "warning", message, ...place };
}

function judged(
  rule: Finding["rule"],
  message: string,
  doubt: string | undefined,
): Pick<Finding, "rule" | "severity" | "message"> {
  return doubt ? { rule, severity: "warning", message: `${message} (${doubt})` } : { rule, severity: "error", message };
}

/** From the first of the tokens to the last. */
function passageOf(line: string, tokens: readonly Token[]): { text: string; column: number } {
  const { start } = tokens[0] as Token;
  return { text: line.slice(start, (tokens.at(-1) as Token).end), column: start + 1 };
}

const LONGEST_UNCLEAR = 20;
const CONTEXT_CHARACTERS = 30;

/** A short passage is hard to find without the words around it. */
function quoted(spaced: string, line: string): string {
  const passage = spaced.replace(/\s+/g, " ");
  if (passage.length > LONGEST_UNCLEAR) return `"${passage}"`;
  const tidy = line.replace(/\s+/g, " ").trim();
  const at = Math.max(0, tidy.indexOf(passage));
  const context = tidy.slice(Math.max(0, at - CONTEXT_CHARACTERS), at + passage.length + CONTEXT_CHARACTERS);
  return /[\p{L}\p{N}]/u.test(context.replace(passage, "")) ? `"${passage}" in "${context}"` : `"${passage}"`;
}
