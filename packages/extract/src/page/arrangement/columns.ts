import { boxes } from "@pdf/core";
import { sum } from "../../collections/statistics.ts";
import type { Piece } from "./piece.ts";
import { findStops, type Member, type Stop } from "./stops.ts";

export interface Extent {
  start: number;
  end: number;
}

/** Tiny print would otherwise spread a page over thousands of columns. */
const MOST_COLUMNS = 400;
const USUAL_COLUMNS = 80;
/** Two spaces tell a gutter from a space between words. */
const GUTTER = 2;
/** Up to this, a gap before a piece that lines up with nothing is a stretched space. */
const STRETCHED_EMS = 1.5;
/** A stop that had to move takes along what stands to its right, up to this many rows above and below its own. */
const NEAR_ROWS = 2;

/**
 * The columns of each piece: where it stands on the page, or further right if the text before it needs the
 * room. The pieces of a stop move together, so they stay in line.
 */
export function assignColumns(rows: readonly Piece[][]): Map<Piece, Extent> {
  const pieces = rows.flat();
  const { left, right } = boxes.around(pieces);
  const solid = pieces.filter((piece) => !piece.leader);
  const usualWidth = sum(solid, ({ box }) => boxes.width(box)) / (sum(solid, (piece) => piece.length) || 1);
  const narrowest = (right - left) / (solid.length > 0 ? MOST_COLUMNS : USUAL_COLUMNS);
  const columnWidth = Math.max(usualWidth, narrowest) || 1;
  const columns = new Map<Piece, number>();
  /** For each row, how far its text has been pushed so far. */
  const shifts = rows.map(() => 0);
  const endOf = (piece: Piece | undefined, gap: number): number =>
    piece ? (columns.get(piece) ?? 0) + piece.length + gap : 0;

  for (const stop of findStops(rows)) {
    const [first] = stop.members as [Member];
    if (isStretchedSpace(stop)) {
      columns.set(first.piece, endOf(first.previous, 1));
      continue;
    }
    const reach = ({ piece }: Member): number => (stop.edge === "right" ? piece.length : 0);
    const natural = Math.round((stop.x - left) / columnWidth);
    const column = stop.members.reduce(
      (most, member) =>
        Math.max(most, natural + (shifts[member.row] as number), endOf(member.previous, GUTTER) + reach(member)),
      0,
    );
    for (const member of stop.members) {
      columns.set(member.piece, column - reach(member));
      if (stop.members.length === 1) continue;
      for (let row = Math.max(0, member.row - NEAR_ROWS); row <= member.row + NEAR_ROWS && row < rows.length; row++)
        shifts[row] = Math.max(shifts[row] as number, column - natural);
    }
  }

  // Pieces that touch may have been placed out of turn. None may be written over.
  for (const row of rows) {
    for (const [i, piece] of row.entries()) columns.set(piece, Math.max(columns.get(piece) ?? 0, endOf(row[i - 1], 1)));
  }
  const extentOf = (piece: Piece, next: Piece | undefined): Extent => {
    const start = columns.get(piece) as number;
    const room = next ? (columns.get(next) as number) - 1 : Infinity;
    const reach = piece.leader ? Math.min(room, Math.round((piece.box.right - left) / columnWidth)) : 0;
    return { start, end: Math.max(start + piece.length, reach) };
  };
  return new Map(rows.flatMap((row) => row.map((piece, i) => [piece, extentOf(piece, row[i + 1])])));
}

function isStretchedSpace({ members }: Stop): boolean {
  const [{ piece, previous }] = members as [Member];
  return members.length === 1 && !!previous && piece.box.left - previous.box.right < STRETCHED_EMS * piece.size;
}
