import type { Block, Span } from "./blocks.ts";

/** Such a span is never cut, joined to another, or spelt anew. */
export function isFormula({ latex, doubtful }: Span): boolean {
  return latex !== undefined || doubtful === true;
}

/** Those of its text, or of all its cells. */
export function spansIn(block: Block): readonly Span[] {
  if (block.kind === "table") return block.cells.flatMap((cell) => cell.spans);
  return "spans" in block ? block.spans : [];
}

export function hasDoubtfulFormula(block: Block): boolean {
  return block.kind === "formula" ? block.doubtful === true : spansIn(block).some((span) => span.doubtful);
}

/** A copy of a block that holds formulas, with each span changed. Any other block is given back. */
export function withSpans<T extends Block>(block: T, change: (span: Span) => Span): T {
  if (!spansIn(block).some(isFormula)) return block;
  if (block.kind !== "table") return { ...block, spans: spansIn(block).map(change) };
  return { ...block, cells: block.cells.map((cell) => ({ ...cell, spans: cell.spans.map(change) })) };
}
