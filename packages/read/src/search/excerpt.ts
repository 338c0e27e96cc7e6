import { searchedText } from "./passages.ts";
import type { Match } from "./phrases.ts";
import type { Ranked } from "./rank.ts";
import { termsOf } from "./terms.ts";

const EXCERPT_CHARACTERS = 360;
/** Shown before the match. */
const LEAD_CHARACTERS = 100;
/** A cut moves at most this far to fall between two words. */
const LONGEST_WORD = 24;

/** The part of a passage that shows best why it was found. */
export function excerptOf({ passage, match, terms }: Ranked): string {
  const text = searchedText(passage);
  const focus = match ?? densest(text, new Set(terms));
  const from = Math.max(0, Math.min(focus.start - LEAD_CHARACTERS, passage.text.length - EXCERPT_CHARACTERS / 2));
  const start = from < LEAD_CHARACTERS / 2 || text.length <= EXCERPT_CHARACTERS ? 0 : wordEnd(text, from);
  const end = wordEnd(text, start + EXCERPT_CHARACTERS);
  const excerpt = text.slice(start, end).replace(/[\s\p{Cc}]+/gu, " ");
  return (start > 0 ? "…" : "") + excerpt.trim() + (end < text.length || passage.sequel ? "…" : "");
}

/** The term that is followed closely by the most others. */
function densest(text: string, terms: ReadonlySet<string>): Match {
  const found = termsOf(text, true).filter((term) => terms.has(term.text));
  const reach = EXCERPT_CHARACTERS - LEAD_CHARACTERS;
  const variety = ({ start }: Match): number =>
    new Set(found.filter((term) => term.start >= start && term.end <= start + reach).map((term) => term.text)).size;
  return found.reduce<Match>(
    (best, term) => (variety(term) > variety(best) ? term : best),
    found[0] ?? { start: 0, end: 0 },
  );
}

function wordEnd(text: string, at: number): number {
  const space = `${text.slice(at, at + LONGEST_WORD)}${at + LONGEST_WORD > text.length ? " " : ""}`.search(/\s/);
  const splitsCharacter = /[\udc00-\udfff]/.test(text.charAt(at));
  return space >= 0 ? at + space : at + Number(splitsCharacter);
}
