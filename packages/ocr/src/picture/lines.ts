// A screenshot's lines are level and clean, so they are found here, and Tesseract is spared its own layout analysis.
import { type Box, boxes } from "@pdf/core";
import type { Blob } from "../image/blobs.ts";
import { type Chain, chainLetters, findLines, heightOf, type Letter } from "../letters.ts";
import type { Sheet } from "../sheet.ts";

/** Glyphs side by side, with their dots, scripts and punctuation. */
export interface InkLine {
  box: Box;
  blobs: Blob[];
  letterHeight: number;
  /** Three or more of its letters stand on one baseline. */
  isSteady: boolean;
}

/** In heights of a line. */
const WIDEST_GAP = 1.25;
const OVERHANG = 0.2;
const LOWEST_WORD = 0.4;
const TALLEST_PART = 1.7;
/** In heights of its usual letter. Brackets are no taller. */
const TALLEST_LETTER = 2.4;
/** A photo has no end of specks. */
const MOST_PIECES = 4000;

/** Row by row. A rule between two cells parts their lines. */
export function findInkLines({ blobs, letters, letterHeight, rules }: Sheet): InkLine[] {
  const chains = chainAlike(letters).map((chain) => ({
    box: chain.box,
    blobs: chain.letters as Blob[],
    letterHeight: heightOf(chain.letters),
    isSteady: findLines(chain.letters).length > 0,
  }));
  const chained = new Set(letters);
  const specks = blobs.filter((blob) => !chained.has(blob)).map((blob) => ({ box: blob.box, blobs: [blob] }));
  const pieces = [...chains, ...specks].slice(0, MOST_PIECES);
  const piecesAt = boxes.index(pieces);
  const taken = new Set<object>();
  const lines: InkLine[] = [];
  const oddness = (chain: InkLine): number => Math.abs(Math.log(chain.letterHeight / letterHeight));
  const cores = chains.toSorted(
    (a, b) =>
      Number(b.isSteady) - Number(a.isSteady) ||
      (a.isSteady ? b.blobs.length - a.blobs.length : oddness(a) - oddness(b)),
  );
  for (const core of cores) {
    if (taken.has(core)) continue;
    taken.add(core);
    const line = { ...core, blobs: [...core.blobs] };
    const height = Math.min(Math.max(boxes.height(core.box), 1.4 * core.letterHeight), 2.2 * core.letterHeight);
    const band = boxes.grow(core.box, 0, OVERHANG * height);
    const belongs = (piece: { box: Box; isSteady?: boolean }): boolean => {
      // The bars of a chart line up too, and its labels are no part of them.
      if (piece.isSteady && boxes.height(piece.box) < LOWEST_WORD * height) return false;
      const { y } = boxes.center(piece.box);
      return !taken.has(piece) && y > band.top && y < band.bottom && boxes.height(piece.box) <= TALLEST_PART * height;
    };
    for (let found = true; found; ) {
      const near = piecesAt({
        ...band,
        left: line.box.left - WIDEST_GAP * height,
        right: line.box.right + WIDEST_GAP * height,
      });
      const parts = near.filter(belongs);
      for (const part of parts) taken.add(part);
      line.blobs.push(...parts.flatMap((part) => part.blobs));
      line.box = boxes.around([line, ...parts]);
      found = parts.length > 0;
    }
    lines.push(line);
  }
  const uprightsAt = boxes.index(rules.filter((rule) => rule.left === rule.right).map((box) => ({ box })));
  return byRow(
    lines.flatMap((line) => splitAtRules(line, uprightsAt(boxes.grow(line.box, 0, -boxes.height(line.box) / 3)))),
  );
}

/** A large shape chains all that stands beside it, so what is far larger than a chain's letters is chained apart. */
function chainAlike(letters: readonly Letter[]): Chain[] {
  return chainLetters(letters).flatMap((chain) => {
    const tallest = TALLEST_LETTER * heightOf(chain.letters);
    const [small, large] = [true, false].map((fits) =>
      chain.letters.filter(({ box }) => boxes.height(box) <= tallest === fits),
    );
    return small && large?.length ? [...chainAlike(small), ...chainLetters(large)] : chain;
  });
}

function byRow(lines: readonly InkLine[]): InkLine[] {
  const rows: InkLine[][] = [];
  for (const line of lines.toSorted((a, b) => boxes.center(a.box).y - boxes.center(b.box).y)) {
    const first = rows.at(-1)?.[0]?.box;
    if (!first || boxes.overlapY(first, line.box) < Math.min(boxes.height(first), boxes.height(line.box)) / 2)
      rows.push([]);
    rows.at(-1)?.push(line);
  }
  return rows.flatMap((row) => row.sort((a, b) => a.box.left - b.box.left));
}

function splitAtRules(line: InkLine, rules: readonly { box: Box }[]): InkLine[] {
  const cells = Array.from({ length: rules.length + 1 }, (): Blob[] => []);
  for (const blob of line.blobs)
    cells[rules.filter(({ box }) => box.left < boxes.center(blob.box).x).length]?.push(blob);
  return cells.filter((blobs) => blobs.length > 0).map((blobs) => ({ ...line, blobs, box: boxes.around(blobs) }));
}
