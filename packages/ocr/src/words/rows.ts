// The layout analysis knows a table without rules by its being painted row after row. Tesseract reads it by column.
import { type Box, boxes } from "@pdf/core";
import { DisjointSets } from "../image/blobs.ts";
import type { SetPhrase } from "./typography.ts";

interface Placed {
  phrase: SetPhrase;
  box: Box;
}

/** A line of prose has more words. */
const MOST_CELL_WORDS = 5;
/** In ems. */
const ROW_GAP = 2.2;
const HEAD_GAP = 1.6;
const LEAST_ROWS = 3;

/** Puts short phrases that stand in rows and columns in the order of their rows. The rest keep their order. */
export function withTablesByRow(phrases: readonly SetPhrase[]): SetPhrase[] {
  const all = phrases.map((phrase) => ({ phrase, box: boxes.around(phrase.words) }));
  let ordered = all;
  for (const body of findBodies(all)) {
    const table = withHead(body, all);
    const inside = new Set(ordered.filter(({ box }) => boxes.contains(table, boxes.center(box))));
    const first = ordered.findIndex((each) => inside.has(each));
    ordered = ordered.filter((each) => !inside.has(each)).toSpliced(first, 0, ...byRow([...inside]));
  }
  return ordered.map(({ phrase }) => phrase);
}

const onOneRow = ({ phrase: a }: Placed, { phrase: b }: Placed): boolean =>
  Math.abs(a.baseline - b.baseline) < 0.4 * a.size;

function findBodies(all: readonly Placed[]): Box[] {
  const numbered = all.map((each, i) => ({ ...each, i }));
  const near = boxes.index(numbered);
  const isShort = ({ phrase }: Placed): boolean => phrase.words.length <= MOST_CELL_WORDS;
  const isFigure = ({ phrase }: Placed): boolean => phrase.words.every(({ text }) => /\d/.test(text));
  const sets = new DisjointSets(all.length);
  const cells = new Set<(typeof numbered)[number]>();
  for (const cell of numbered) {
    const [next] = near({ ...cell.box, left: cell.box.right + 1, right: Number.MAX_SAFE_INTEGER })
      .filter((other) => onOneRow(cell, other))
      .sort((a, b) => a.box.left - b.box.left);
    if (!next || !isShort(next) || !(isShort(cell) || isFigure(next))) continue;
    sets.join(cell.i, next.i);
    cells.add(cell).add(next);
  }
  for (const cell of cells)
    for (const other of near(boxes.grow(cell.box, 0, ROW_GAP * cell.phrase.size)))
      if (cells.has(other)) sets.join(cell.i, other.i);
  return sets
    .group(all)
    .filter(
      (group) =>
        group.filter((cell, i) => !group.slice(0, i).some((other) => onOneRow(cell, other))).length >= LEAST_ROWS,
    )
    .map(boxes.around);
}

/** The lines just above that are too narrow to be a caption or a paragraph. */
function withHead(body: Box, all: readonly Placed[]): Box {
  const table = { ...body };
  const above = all.filter(({ box }) => box.top < body.top && boxes.overlapX(box, body) > 0);
  for (const { box, phrase } of above.sort((a, b) => b.box.bottom - a.box.bottom)) {
    if (table.top - box.bottom > HEAD_GAP * phrase.size || boxes.width(box) > 0.7 * boxes.width(body)) break;
    table.top = Math.min(table.top, box.top);
  }
  return table;
}

/** The lines of a cell stay together where they overlap a neighbour's, as in a head that is centred in its row. */
function byRow(cells: readonly Placed[]): Placed[] {
  const rows: Placed[][] = [];
  let bottom = -Infinity;
  for (const cell of cells.toSorted((a, b) => a.box.top - b.box.top)) {
    if (cell.box.top > bottom - 0.15 * cell.phrase.size) rows.push([]);
    rows.at(-1)?.push(cell);
    bottom = Math.max(bottom, cell.phrase.baseline + 0.1 * cell.phrase.size);
  }
  return rows.flatMap((row) =>
    row.sort((a, b) => (boxes.overlapX(a.box, b.box) > 0 ? a.box.top - b.box.top : a.box.left - b.box.left)),
  );
}
