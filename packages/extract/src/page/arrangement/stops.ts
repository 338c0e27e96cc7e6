import { splitWhere } from "../../collections/statistics.ts";
import type { Piece } from "./piece.ts";

/** A piece, and where it stands among the rows. */
export interface Member {
  piece: Piece;
  row: number;
  /** The piece to its left. */
  previous: Piece | undefined;
}

/** Like a tab stop: pieces of different rows that start, or end, at one place. */
export interface Stop {
  edge: "left" | "right";
  x: number;
  members: Member[];
}

/** Aligned edges differ by rounding, and by the punctuation that hangs into a margin. */
const ALIGNED_EMS = 0.2;
/** Figures and labels are set flush right. A longer piece that ends on a stop is an indented line of justified text. */
const LONGEST_FLUSH_RIGHT = 24;

const NEARBY = [-4, -3, -2, -1, 1, 2, 3, 4];

/** Puts each piece on the stop that it shares with most others. From left to right. */
export function findStops(rows: readonly Piece[][]): Stop[] {
  const members = rows.flatMap((pieces, row) => pieces.map((piece, i) => ({ piece, row, previous: pieces[i - 1] })));
  const [onLeft, onRight] = [supportOf(cluster(members, "left")), supportOf(cluster(members, "right"))];
  const endsOnStop = (member: Member): boolean =>
    !member.piece.leader &&
    member.piece.length <= LONGEST_FLUSH_RIGHT &&
    (onRight.get(member) ?? 0) > (onLeft.get(member) ?? 0);
  return [
    ...cluster(
      members.filter((member) => !endsOnStop(member)),
      "left",
    ),
    ...cluster(members.filter(endsOnStop), "right"),
  ].sort((a, b) => sweepKey(a) - sweepKey(b));
}

/**
 * How well each piece's edge is borne out. Rows nearby decide, since far ones may line up by chance; the others only
 * break a tie, as among figures of one length.
 */
function supportOf(stops: readonly Stop[]): Map<Member, number> {
  const support = new Map<Member, number>();
  for (const { members } of stops) {
    const rows = new Set(members.map(({ row }) => row));
    for (const member of members) {
      const near = NEARBY.filter((step) => rows.has(member.row + step)).length;
      support.set(member, near + 1 - 1 / members.length);
    }
  }
  return support;
}

function cluster(members: readonly Member[], edge: Stop["edge"]): Stop[] {
  const xOf = ({ piece }: Member): number => piece.box[edge];
  return splitWhere(
    members.toSorted((a, b) => xOf(a) - xOf(b)),
    (member, _previous, group) => xOf(member) - xOf(group[0] as Member) > ALIGNED_EMS * member.piece.size,
  ).map((group) => ({ edge, x: xOf(group[0] as Member), members: group }));
}

/** Where its last member starts, so that all that stands to the left of any member comes before it. */
function sweepKey({ members }: Stop): number {
  return members.reduce((most, { piece }) => Math.max(most, piece.box.left), -Infinity);
}
