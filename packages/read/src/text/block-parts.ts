// A block that is too long for a budget is cut before it is written, so that each part is sound Markdown.
import type { Block, Span } from "@pdf/extract";

/** Scripts without spaces are cut every few characters. */
const WORD = /\S{1,40}\s*|\s+/gu;

/** A formula counts as one word. */
function textsOf({ text, latex, doubtful }: Span): string[] {
  return latex !== undefined || doubtful ? [text] : (text.match(WORD) ?? []);
}

function wordsOf(spans: readonly Span[]): Span[] {
  return spans.flatMap((span) => textsOf(span).map((text) => ({ ...span, text })));
}

/** The number of its smallest parts: the words of a text, the rows of a table, or the lines of code. */
export function countParts(block: Block): number {
  if (block.kind === "picture") return block.content?.reduce((sum, each) => sum + countParts(each), 0) ?? 1;
  if (block.kind === "table") return block.rowCount;
  if ("spans" in block) return block.spans.reduce((sum, span) => sum + textsOf(span).length, 0);
  return block.kind === "code" ? block.lines.length : 1;
}

/** The parts from `from` up to `to`, counted through all the blocks. */
export function sliceBlocks(blocks: readonly Block[], from: number, to: number): Block[] {
  let start = 0;
  return blocks.flatMap((block) => {
    const count = countParts(block);
    const [first, end] = [Math.max(0, from - start), Math.min(count, to - start)];
    start += count;
    return first >= end ? [] : end - first === count ? block : sliceBlock(block, first, end);
  });
}

function sliceBlock(block: Block, from: number, to: number): Block {
  // Each part says again that OCR read it.
  if (block.kind === "picture") return { ...block, content: sliceBlocks(block.content ?? [], from, to) };
  if (block.kind === "table") {
    const cells = block.cells
      .filter(({ row, rowSpan }) => row < to && row + rowSpan > from)
      .map((cell) => {
        const top = Math.max(from, cell.row);
        const rowSpan = Math.min(to, cell.row + cell.rowSpan) - top;
        return { ...cell, row: top - from, rowSpan, spans: cell.row < from ? [] : cell.spans };
      })
      .sort((a, b) => a.row - b.row || a.column - b.column);
    return { ...block, rowCount: to - from, cells };
  }
  if (!("spans" in block)) return { ...block, lines: block.lines.slice(from, to) };
  const spans = wordsOf(block.spans).slice(from, to);
  return from === 0 ? { ...block, spans } : { ...block, kind: "paragraph", spans };
}
