import { takeWithin } from "../text/budget.ts";
import { costOf, isMarker, type Piece } from "../text/pieces.ts";

/** A chunk ends early for a section's sake only if it is at least this full. */
const LEAST_FILL = 0.3;

export function cutByPages(pieces: readonly Piece[], pageCount: number): Piece[][] {
  const chunks: Piece[][] = [];
  let pages = 0;
  for (const piece of pieces) {
    if (isMarker(piece) && pages++ % pageCount === 0) chunks.push([]);
    chunks.at(-1)?.push(piece);
  }
  return chunks;
}

/** Ends each chunk before the weightiest heading within reach, and in a longer section at a block's end. */
export function cutBySections(pieces: readonly Piece[], maxTokens: number): Piece[][] {
  const chunks: Piece[][] = [];
  for (let left = pieces; left.length > 0; ) {
    const { taken, rest } = takeWithin(left, maxTokens);
    const end = rest.length > 0 ? bestSectionEnd(left, taken, maxTokens) : undefined;
    chunks.push(end ? left.slice(0, end) : taken);
    left = end ? left.slice(end) : rest;
  }
  return chunks;
}

function bestSectionEnd(pieces: readonly Piece[], taken: readonly Piece[], maxTokens: number): number | undefined {
  let best: { end: number; rank: number } | undefined;
  let tokens = 0;
  let hasBody = false;
  for (const [i, piece] of taken.entries()) {
    // The last one may be only the start of a block.
    if (piece !== pieces[i]) break;
    tokens += costOf(piece);
    if (!isMarker(piece)) hasBody = !piece.heading;
    const [next, afterNext] = [pieces[i + 1], pieces[i + 2]];
    const heading = next && (isMarker(next) ? afterNext : next)?.heading;
    if (!heading || !hasBody || (isMarker(piece) && !isMarker(next))) continue;
    const rank = tokens < LEAST_FILL * maxTokens ? Number.POSITIVE_INFINITY : heading.level;
    if (!best || rank <= best.rank) best = { end: i + 1, rank };
  }
  return best?.end;
}
