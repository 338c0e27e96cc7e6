import { tokensOf } from "../tokens.ts";
import { costOf, isMarker, openingOf, type Piece, slicePiece } from "./pieces.ts";

/** Divides pieces into those that fit a budget and the rest. It always takes some text, so that reading moves on. */
export function takeWithin(pieces: readonly Piece[], maxTokens: number): { taken: Piece[]; rest: Piece[] } {
  let room = maxTokens - tokensOf(openingOf(pieces));
  let count = 0;
  for (const piece of pieces) {
    if (costOf(piece) > room) break;
    room -= costOf(piece);
    count++;
  }
  const next = pieces[count];
  if (!next) return { taken: [...pieces], rest: [] };

  // A heading or a page's marker stays with what follows it.
  let end = count;
  while (end > 0 && leadsOn(pieces[end - 1] as Piece, pieces[end] as Piece)) end--;
  if (end > 0 || isMarker(next)) return { taken: pieces.slice(0, end || 1), rest: pieces.slice(end || 1) };

  const cut = longestStart(next, room);
  const [before, after] = [pieces.slice(0, count), pieces.slice(count + 1)];
  if (cut === next.start && !before.every(isMarker)) return { taken: before, rest: [next, ...after] };
  const at = Math.max(cut, next.start + 1);
  if (at >= next.end) return { taken: [...before, next], rest: after };
  return { taken: [...before, slicePiece(next, next.start, at)], rest: [slicePiece(next, at, next.end), ...after] };
}

function leadsOn(piece: Piece, next: Piece): boolean {
  return piece.page === next.page && (isMarker(piece) || piece.heading !== undefined);
}

/** Where the longest start of a piece ends that still fits. */
function longestStart(piece: Piece, room: number): number {
  let [low, high] = [piece.start, piece.end];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (costOf(slicePiece(piece, piece.start, middle)) <= room) low = middle;
    else high = middle;
  }
  return low;
}
