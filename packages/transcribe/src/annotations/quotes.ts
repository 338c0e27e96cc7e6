// In a transcript, each comment is a block quote that opens with a label in bold.
import { type Block, blocksToMarkdown, type PageAnnotation, type PageLayout, withComments } from "@pdf/extract";
import type { LocatedBlock } from "@pdf/transcribe-format";
import { addTokens } from "../check/tokens.ts";

const OPENS_COMMENT = /^\s*> \*\*/;
const IN_QUOTE = /^\s*>/;
/** Code spans and escapes, which stay, and then the delimiters of what is struck out or highlighted. */
const DELIMITER = /(`+)(?!`).*?(?<!`)\1(?!`)|\\.|(~~|<\/?(?:del|mark)>)/g;

export const isComment = (block: Block): boolean => block.kind === "paragraph" && block.comment === true;

/** The Markdown of what an annotation adds to these blocks: a quote for itself, and one for each reply. */
export function quotesFor(annotation: PageAnnotation, blocks: readonly Block[], showsAnnotations?: boolean): string[] {
  return withComments(blocks, { annotations: [annotation], showsAnnotations })
    .filter(isComment)
    .map((block) => blocksToMarkdown([block]));
}

/** A line's words, by which it is known again although its markup was changed. */
export function wordingOf(line: string): string {
  return addTokens([], withoutDelimiters(line), 0)
    .map(({ key }) => key)
    .join(" ");
}

/** Each line that a transcript may have for the page's annotations, however it was made. */
export function commentLinesOf({ annotations = [], blocks }: PageLayout): Set<string> {
  const quotes = annotations.flatMap((annotation) => [
    ...quotesFor(annotation, blocks, true),
    ...quotesFor(annotation, [], true),
    ...quotesFor(annotation, [], false),
    // Without OCR, a scan has no text to mark.
    ...quotesFor({ ...annotation, markedText: "" }, [], true),
    ...quotesFor({ ...annotation, markedText: "" }, [], false),
  ]);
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
