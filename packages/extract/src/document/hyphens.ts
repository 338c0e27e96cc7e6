import type { PageLayout, Span } from "../model/blocks.ts";
import { isFormula } from "../model/formulas.ts";
import { LINE_END_HYPHEN } from "../text/lines/spans.ts";

const WORD = /\p{L}[\p{L}\u00ad-]*/gu;
/** Shorter parts, such as "in" and "to", are words by chance. */
const LEAST_PART = 4;
/** No word by itself. */
const SUFFIX =
  /^\p{L}{0,3}(?:[st]ions?|ments?|[ae]nces?|it(?:y|ies)|tures?|ous(?:ly)?|ically|izes?)$|^(?:[a-z]?ing|ly|tive|able|[a-z]?ed|[a-z]?ers?)$/u;

/** Decides for each hyphen at a line's end whether it belongs to the word, by how the document spells it elsewhere. */
export function resolveHyphens(pages: readonly PageLayout[], hyphenatesByDefault: boolean): void {
  const spans: Span[] = [];
  for (const { blocks } of pages) {
    for (const block of blocks) {
      if (block.kind === "table") for (const cell of block.cells) for (const span of cell.spans) spans.push(span);
      else if ("spans" in block) for (const span of block.spans) spans.push(span);
    }
  }
  const broken = spans.filter((span) => span.text.includes(LINE_END_HYPHEN) && !isFormula(span));
  if (broken.length === 0) return;
  const vocabulary = vocabularyOf(spans);

  // Slides are mostly set without hyphenation, so it takes a word that is known to be broken, or TeX, to assume it.
  const hyphenates =
    hyphenatesByDefault ||
    broken.some(({ text }) =>
      (text.match(WORD) ?? []).some(
        (word) => word.includes(LINE_END_HYPHEN) && vocabulary.has(word.replaceAll(LINE_END_HYPHEN, "").toLowerCase()),
      ),
    );

  const belongs = (head: string, tail: string): boolean => {
    if (vocabulary.has(head + tail)) return false;
    if (vocabulary.has(`${head}-${tail}`) || `${head}${tail}`.includes("-")) return true;
    const isWord = (part: string): boolean => part.length >= LEAST_PART && vocabulary.has(part);
    return (
      (!hyphenates && !SUFFIX.test(tail)) ||
      head.length === 1 ||
      (isWord(head) && isWord(tail)) ||
      /^(?:well|self|non|so|half)$/.test(head)
    );
  };
  for (const span of broken) {
    span.text = span.text
      .replace(WORD, (word) =>
        word.includes(LINE_END_HYPHEN)
          ? word
              .split(LINE_END_HYPHEN)
              .reduce((head, tail) => head + (belongs(head.toLowerCase(), tail.toLowerCase()) ? "-" : "") + tail)
          : word,
      )
      .replaceAll(LINE_END_HYPHEN, "-");
  }
}

function vocabularyOf(spans: readonly Span[]): Set<string> {
  const text = spans.map((span) => span.text).join(" ");
  // Most of a document's words are repeats, which need not be taken apart again.
  const distinct = [...new Set(text.split(" "))].join(" ");
  return new Set(distinct.toLowerCase().match(WORD));
}
