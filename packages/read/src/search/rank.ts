import MiniSearch from "minisearch";
import { type Passage, searchedText } from "./passages.ts";
import { type Match, phraseFinder } from "./phrases.ts";
import { termsOf } from "./terms.ts";

export interface Ranked {
  passage: Passage;
  score: number;
  /** In `searchedText(passage)`: where a phrase stands, if one does. */
  match: Match | undefined;
  /** The terms that it was found by. */
  terms: string[];
}

const QUOTED = /"([^"]+)"|“([^”]+)”|「([^」]+)」/g;
/** They make up most of a question, and say nothing about its subject. */
const FILLERS =
  /(?<=^|\s)(?:an?|the|of|to|in|on|at|by|for|with|from|about|and|or|is|are|was|were|be|do|does|did|can|it|its|this|that|what|which|who|when|where|why|how|i|me|my|you)(?=\s|$)/gi;
/** A row of dots before a page number: the contents or the index, which only point to the passage that is sought. */
const POINTER = / \.\.\. /;

const SECTION_WEIGHT = 0.7;
const PHRASE_WEIGHT = 3;
const POINTER_WEIGHT = 0.1;
/** Shorter words are the start of too many others, and lie one slip away from them. */
const LEAST_LOOSE_LENGTH = 5;

/** By BM25 over the query's words. Phrases in quotes must occur, and the whole query as a phrase counts extra. */
export function rankPassages(passages: readonly Passage[], query: string): Ranked[] {
  const quoted = [...query.matchAll(QUOTED)].map((found) => found[0].slice(1, -1).trim()).filter(Boolean);
  const plain = query.replace(QUOTED, " $1$2$3 ").trim();
  const scores = scoreByTerms(passages, plain);
  const finders = (quoted.length > 0 ? quoted : [plain]).map(phraseFinder);

  const ranked = passages.flatMap((passage, i): Ranked[] => {
    const matches = finders.map((find) => find(searchedText(passage)));
    const hasPhrases = matches.every((match) => match && match.start < passage.text.length);
    const { score = 1, terms = [] } = scores.get(i) ?? {};
    if (!hasPhrases && (quoted.length > 0 || !scores.has(i))) return [];
    const weight = (hasPhrases ? PHRASE_WEIGHT : 1) * (POINTER.test(passage.text) ? POINTER_WEIGHT : 1);
    return [{ passage, score: score * weight, match: hasPhrases ? matches[0] : undefined, terms }];
  });
  return ranked.sort((a, b) => b.score - a.score);
}

function scoreByTerms(passages: readonly Passage[], query: string): Map<number, { score: number; terms: string[] }> {
  const tokenizer = (singles: boolean) => (text: string) => termsOf(text, singles).map((term) => term.text);
  const index = new MiniSearch({ fields: ["title", "section", "text"], tokenize: tokenizer(true) });
  index.addAll(passages.map((passage, id) => ({ ...passage, id, text: withWholeLastWord(passage) })));

  const words = /[\p{L}\p{N}]/u.test(query.replace(FILLERS, "")) ? query.replace(FILLERS, "") : query;
  const isLong = (term: string): boolean => term.length >= LEAST_LOOSE_LENGTH && !/\d/.test(term);
  const options = { tokenize: tokenizer(false), boost: { section: SECTION_WEIGHT }, prefix: isLong };
  // Only a word that occurs nowhere is taken for a slip, of the reader's or of OCR.
  const isAbsent = (term: string): boolean => index.search(term, { tokenize: (text) => [text] }).length === 0;
  const results = index.search(words, { ...options, fuzzy: (term) => (isLong(term) && isAbsent(term) ? 1 : false) });
  // A section's heading helps its passages to rank, but finds none of them by itself.
  const own = results.filter(({ match }) => Object.values(match).some((fields) => fields.includes("text")));
  return new Map(own.map(({ id, score, terms }) => [id, { score, terms }]));
}

function withWholeLastWord({ text, sequel }: Passage): string {
  return /\p{L}[-‐]$/u.test(text) ? text + (/^\p{L}*/u.exec(sequel)?.[0] ?? "") : text;
}
