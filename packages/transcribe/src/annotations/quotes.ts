// In a transcript, each comment is a block quote that opens with a label in bold.
import { type Block, blocksToMarkdown, type PageAnnotation, type PageLayout, withComments } from "@pdf/extract";
import type { LocatedBlock } from "@pdf/transcribe-format";
import { addTokens } from "../check/tokens.ts";

const OPENS_COMMENT = /^\s*> \*\*/;
const IN_QUOTE = /^\s*>/;
/** Code spans and escapes, which stay, and then the delimiters of what is struck out or highlighted. */
const DELIMITER = /(`+)(?!`).*?(?<!`)\1(?!`)|\\.|(~~|<\/?(?:del|mark)>)/g;

export const isComment = (block: Block): boolean => block.kind === "paragraph" && block.comment === true;

/**
 * The Markdown that an annotation adds to a text which shows what it marks (`brief`), or which does not (`full`): a quote
 * for itself, and one for each reply.
 */
export function quotesFor(annotation: PageAnnotation, showsAnnotations?: boolean): { brief: string[]; full: string[] } {
  const quotesAfter = (blocks: Block[]): string[] =>
    withComments(blocks, { annotations: [annotation], showsAnnotations })
      .filter(isComment)
      .map((block) => blocksToMarkdown([block]));
  const { box, markedText: text } = annotation;
  const spans = [{ text, struck: true, highlighted: true }];
  const typography = { size: 0, bold: false, italic: false, font: "", color: 0 };
  return { brief: quotesAfter([{ kind: "paragraph", box, lines: [], spans, typography }]), full: quotesAfter([]) };
}

/** A line's words, by which it is known again although its markup was changed. */
export function wordingOf(line: string): string {
  return addTokens([], withoutDelimiters(line), 0)
    .map(({ key }) => key)
    .join(" ");
}

/** Each line that a transcript may have for the page's annotations, however it was made. */
export function commentLinesOf({ annotations = [] }: PageLayout): Set<string> {
  const quotes = annotations
    // Without OCR, a scan has no text to mark.
    .flatMap((annotation) => [annotation, { ...annotation, markedText: "" }])
    .flatMap((annotation) => [quotesFor(annotation, true), quotesFor(annotation, false)])
    .flatMap(({ brief, full }) => [...brief, ...full]);
  return new Set(quotes.flatMap((quote) => quote.split("\n")).map(wordingOf));
}

/**
 * The block as it is compared with its pages' text: without the comments that the pages have, and with the words whole
 * that a mark starts in. Any other comment stays, and counts as invented.
 */
export function withoutAnnotations(
  block: LocatedBlock,
  pages: readonly { commentLines: ReadonlySet<string> }[],
): LocatedBlock {
  let inComment = false;
  const lines = block.lines.map((line) => {
    const { kind, text } = line;
    inComment = kind === "markdown" && (inComment ? IN_QUOTE : OPENS_COMMENT).test(text);
    if (inComment && pages.some(({ commentLines }) => commentLines.has(wordingOf(text)))) return { ...line, text: "" };
    return kind === "markdown" || kind === "title" ? { ...line, text: withoutDelimiters(text) } : line;
  });
  return { ...block, lines };
}

function withoutDelimiters(line: string): string {
  if (!line.includes("~~") && !line.includes("<")) return line;
  return line.replace(DELIMITER, (whole, _ticks, delimiter?: string) => (delimiter ? "" : whole));
}
