import { describePages, isPageRange, type TranscriptBlock } from "./block.ts";
import { encodeSection } from "./escaping/section.ts";
import { printTitle } from "./escaping/title.ts";
import { printHeader } from "./syntax.ts";

/**
 * The transcript's text. `parseTranscript` gives the same blocks back, whatever their strings hold.
 *
 * @throws RangeError unless the pages are whole numbers from 1 that ascend without overlap. Gaps are allowed.
 */
export function printTranscript(blocks: readonly TranscriptBlock[]): string {
  for (const [index, block] of blocks.entries()) assertPrintable(block, blocks[index - 1]);
  return blocks.map(printBlock).join("\n");
}

function printBlock(block: TranscriptBlock): string {
  return [
    printHeader(block),
    "## Title",
    printTitle(block),
    "## Content",
    ...encodeSection(block.content, "Content"),
    "## Note",
    ...encodeSection(block.note, "Note"),
    "",
    "---\n",
  ].join("\n");
}

function assertPrintable(block: TranscriptBlock, previous: TranscriptBlock | undefined): void {
  if (!isPageRange(block)) {
    throw new RangeError(
      `cannot print a block from page ${block.firstPage} to ${block.lastPage}: use whole numbers from 1, lowest first`,
    );
  }
  if (previous && block.firstPage <= previous.lastPage) {
    throw new RangeError(
      `cannot print ${describePages(block)} after ${describePages(previous)}: blocks must ascend without overlap`,
    );
  }
}
