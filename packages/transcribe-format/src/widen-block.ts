import { describePages, joinParagraphs, type TranscriptBlock } from "./block.ts";

/**
 * A copy of `block` that reaches to `continuation.lastPage`, with the new content and note after its own.
 *
 * @throws RangeError when that would drop pages from the block.
 */
export function widenBlock(
  block: TranscriptBlock,
  continuation: { lastPage: number; content?: string; note?: string },
): TranscriptBlock {
  const { lastPage } = continuation;
  if (!Number.isSafeInteger(lastPage) || lastPage < block.lastPage) {
    throw new RangeError(
      `cannot widen the block of ${describePages(block)} to page ${lastPage}: use a whole number from ${block.lastPage}`,
    );
  }
  return {
    ...block,
    lastPage,
    content: joinParagraphs(block.content, continuation.content),
    note: joinParagraphs(block.note, continuation.note),
  };
}
