import { boxes } from "@pdf/core";
import { median, splitWhere } from "../../collections/statistics.ts";
import type { Piece } from "./piece.ts";

/** The usual distance between baselines. */
const LEADING_EMS = 1.2;
/** Half of it: the lines of two columns pair up however far they are out of step. */
const SAME_ROW_EMS = LEADING_EMS / 2;
/** Neighbours touch by less than this. More, and one is printed over or above the other. */
const COLLISION_EMS = 0.5;
const MOST_BLANK_LINES = 4;

/** The lines of the output from the top, each from left to right. Pieces that collide get a line each. */
export function groupIntoRows(pieces: readonly Piece[]): Piece[][] {
  const rows = splitWhere(
    pieces.toSorted((a, b) => a.baseline - b.baseline),
    (piece, _previous, row) => {
      const first = row[0] as Piece;
      return (
        piece.baseline - first.baseline > SAME_ROW_EMS * Math.min(piece.size, first.size) ||
        row.some((other) => boxes.overlapX(other.box, piece.box) > COLLISION_EMS * Math.min(other.size, piece.size))
      );
    },
  );
  return rows.map((row) => row.sort((a, b) => a.box.left - b.box.left));
}

export function blankLinesBetween(above: readonly Piece[], below: readonly Piece[]): number {
  const gap = boxes.around(below).top - boxes.around(above).bottom;
  const size = median([...above, ...below].map((piece) => piece.size)) ?? 0;
  return Math.max(0, Math.min(MOST_BLANK_LINES, Math.round(gap / (LEADING_EMS * size) - 0.1) || 0));
}
