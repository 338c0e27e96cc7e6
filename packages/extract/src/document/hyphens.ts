import type { PageLayout, Span } from "../blocks.ts";
import { LINE_END_HYPHEN } from "../lines/spans.ts";

const WORD = /\p{L}[\p{L}\u00ad-]*/gu;
/** Shorter parts, such as "in" and "to", are words by chance. */
const LEAST_PART = 4;

/** Decides for each hyphen at a line's end whether it belongs to the word, by how the document spells it elsewhere. */
export function resolveHyphens(pages: readonly PageLayout[], hyphenatesByDefault: boolean): void {
  const spans = pages.flatMap((page) =>
    page.blocks.flatMap((block): Span[] =>
      block.kind === "table" ? block.cells.flatMap((cell) => cell.spans) : "spans" in block ? block.spans : [],
    ),
  );
  const broken = spans.filter((span) => span.text.includes(LINE_END_HYPHEN));
  if (broken.length === 0) return;
  const vocabulary = new Set<string>();
  // Most of a document's words are repeats, which need not be taken apart again.
  for (const token of new Set(
    spans
      .map(({ text }) => text)
      .join(" ")
      .split(" "),
  ))
    for (const word of token.toLowerCase().match(WORD) ?? []) vocabulary.add(word);

  const belongs = (head: string, tail: string): boolean => {
    if (vocabulary.has(head + tail)) return false;
    if (vocabulary.has(`${head}-${tail}`) || `${head}${tail}`.includes("-")) return true;
    const isWord = (part: string): boolean => part.length >= LEAST_PART && vocabulary.has(part);
    return (
      !hyphenatesByDefault ||
      head.length === 1 ||
      (isWord(head) && isWord(tail)) ||
      /^(?:well|self|non|so|half)$/.test(head)
    );
  };
  for (const span of broken) {
    span.text = span.text
      .replace(WORD, (word) =>
        word
          .split(LINE_END_HYPHEN)
          .reduce((head, tail) => head + (belongs(head.toLowerCase(), tail.toLowerCase()) ? "-" : "") + tail),
      )
      .replaceAll(LINE_END_HYPHEN, "-");
  }
}
