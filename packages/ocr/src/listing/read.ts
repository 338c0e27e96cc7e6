import { type Box, boxes } from "@pdf/core";
import { findBlobs } from "../image/blobs.ts";
import { erase, type Gray } from "../image/gray.ts";
import { findLetters, type Letter } from "../letters.ts";
import { isListing, SURE } from "./evidence.ts";
import { withoutFrames } from "./frames.ts";
import { type Glyph, legibilityOf, spell, splitAtSpaces } from "./glyphs.ts";
import { findGrid, type Grid } from "./grid.ts";
import { findGutter } from "./gutter.ts";
import { UNKNOWN } from "./network.ts";
import { boxOf, findListingRows, fitOfGlyphs, type Row, type Screen } from "./rows.ts";
import { withMatchingBrackets, withPlainSigns, withTrueCase } from "./shapes.ts";
import { withContext } from "./spelling.ts";

/** Characters without a space, in pixels. */
export interface CellWord {
  /** Missing if it could not be read. */
  text: string | undefined;
  /** Counted from the listing's leftmost. */
  column: number;
  box: Box;
  /** Its names and numbers that have an unsure character, or all of it if that is a sign. */
  doubtful: string[];
}

export interface CellListing {
  /** With its line numbers. */
  box: Box;
  pitch: number;
  /** Blank ones too. */
  rows: { baseline: number; words: CellWord[] }[];
  gutter: { first: number; last: number; box: Box } | undefined;
}

/** The level below which a pixel is ink, where all ink is equally dark. */
export const INK = 150;
/** In pixels. Smaller cells do not tell their glyphs apart. */
const LEAST_PITCH = 4.5;
const FOREIGN_WORD = new RegExp(`\\w*(?:${UNKNOWN}\\w*){2,}`, "g");
/** A word that reads worse, or lies further off the grid, is in another script or another font. */
const LEAST_WORD = { legibility: 0.45, fit: -0.1 };

/** Reads the text that stands on the commonest grid of an image, without Tesseract. */
export function readListings(ink: Gray, letters: readonly Letter[]): CellListing[] {
  const grid = findGrid(letters);
  if (!grid || grid.pitch < LEAST_PITCH) return [];
  const image = withoutFrames(ink, grid);
  const blobs = findBlobs(image, INK);
  const gutter = findGutter(image, findLetters(blobs), grid);
  if (gutter) erase(image, { left: 0, top: 0, right: gutter.box.right + 1, bottom: image.height });
  const screen = { image, grid, blobsAt: boxes.index(blobs) };
  return findListingRows(screen)
    .filter((rows) => isListing(rows, screen))
    .map((found) => {
      const spelt = withMatchingBrackets(withTrueCase(withContext(found.map(({ glyphs }) => glyphs)))).map(
        withPlainSigns,
      );
      const rows = found.map(({ baseline }, i) => ({ baseline, glyphs: spelt[i] as Glyph[] }));
      const box = boxes.around(rows.map(({ glyphs, baseline }) => ({ box: boxOf(glyphs, baseline, grid) })));
      const margin = Math.min(...rows.map(({ glyphs }) => glyphs[0]?.column ?? 0));
      return {
        box: { ...box, left: Math.min(box.left, gutter ? gutter.box.left - grid.pitch : Infinity) },
        pitch: grid.pitch,
        rows: withBlankRows(rows, grid).map((row) => ({ baseline: row.baseline, words: wordsOf(row, margin, screen) })),
        gutter: gutter?.numberAt && {
          first: gutter.numberAt(rows[0]?.baseline ?? 0),
          last: gutter.numberAt(rows.at(-1)?.baseline ?? 0),
          box: { ...box, left: gutter.box.left, right: gutter.box.right },
        },
      };
    });
}

function withBlankRows(rows: readonly Row[], { leading }: Grid): Row[] {
  return rows.flatMap((row, i) => {
    const above = rows[i - 1]?.baseline ?? row.baseline;
    const length = Math.max(0, Math.round((row.baseline - above) / leading) - 1);
    return [...Array.from({ length }, (_, n) => ({ baseline: above + (n + 1) * leading, glyphs: [] })), row];
  });
}

function wordsOf({ glyphs, baseline }: Row, margin: number, screen: Screen): CellWord[] {
  return splitAtSpaces(glyphs, 1).map((word) => {
    const isRead =
      legibilityOf(word.filter(({ character }) => character !== UNKNOWN)) >= LEAST_WORD.legibility &&
      (word.length < 4 || spell(word).includes(UNKNOWN) || fitOfGlyphs(word, baseline, screen) >= LEAST_WORD.fit);
    // Some letters of another alphabet look Latin.
    const text = spell(word).replace(FOREIGN_WORD, UNKNOWN);
    return {
      text: isRead && text !== UNKNOWN ? text : undefined,
      column: (word[0]?.column ?? 0) - margin,
      box: boxOf(word, baseline, screen.grid),
      doubtful: isRead ? doubtsIn(word).filter((part) => text.includes(part)) : [],
    };
  });
}

function doubtsIn(word: readonly Glyph[]): string[] {
  const text = spell(word);
  const parts = [...text.matchAll(/\w+|\W/g)].filter(
    ({ 0: part, index }) =>
      part !== UNKNOWN && word.slice(index, index + part.length).some(({ chance }) => chance < SURE),
  );
  return parts.map(([part]) => (/\w/.test(part) || text.includes(UNKNOWN) ? part : text));
}
