import { type Box, boxes } from "@pdf/core";
import { findBlobs } from "../image/blobs.ts";
import { erase, type Gray } from "../image/gray.ts";
import { type Chain, findLetters } from "../letters.ts";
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
  firstNumber: number | undefined;
}

/** The level below which a pixel is ink, where all ink is equally dark. */
export const INK = 150;
/** In pixels. Smaller cells do not tell their glyphs apart. */
const LEAST_PITCH = 4.5;
/** Digits are equally wide in any font, and a few letters by chance. */
const LEAST_LETTERS = 10;
const LEAST_COLUMNS = 10;
/** One row shows less of a grid than several do. */
const LEAST_LETTERS_ALONE = 14;
const LEAST_FIT = { legible: 0.72, other: 0.88 };
const PLAINLY_LEGIBLE = 0.98;
const LEAST_LEGIBILITY = 0.94;
/** Different ones. A label that is repeated lines up with itself. */
const LEAST_CHARACTERS = 7;
const SURE = 0.85;
/** A word that reads worse, or lies further off the grid, is in another script or another font. */
const LEAST_WORD = { legibility: 0.45, fit: -0.1 };

/** Reads the text that stands on the commonest grid of an image, without Tesseract. */
export function readListings(ink: Gray, lines: readonly Chain[]): CellListing[] {
  const grid = findGrid(lines);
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
        firstNumber: gutter?.numberAt?.(rows[0]?.baseline ?? 0),
      };
    });
}

function isListing(rows: readonly Row[], screen: Screen): boolean {
  const glyphs = rows.flatMap((row) => row.glyphs);
  const known = glyphs.filter(({ character }) => character !== UNKNOWN);
  const letters = glyphs.filter(({ character }) => /[a-z]/i.test(character)).length;
  const fit = rows.reduce((total, row) => total + row.glyphs.length * fitOfGlyphs(row.glyphs, row.baseline, screen), 0);
  return (
    letters >= (rows.length > 1 ? LEAST_LETTERS : LEAST_LETTERS_ALONE) &&
    new Set(glyphs.map(({ column }) => column)).size >= LEAST_COLUMNS &&
    new Set(spell(known).match(/\w/g)).size >= LEAST_CHARACTERS &&
    fit >= (legibilityOf(known) >= PLAINLY_LEGIBLE ? LEAST_FIT.legible : LEAST_FIT.other) * known.length &&
    legibilityOf(known) >= LEAST_LEGIBILITY
  );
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
      legibilityOf(word) >= LEAST_WORD.legibility &&
      (word.length < 4 || fitOfGlyphs(word, baseline, screen) >= LEAST_WORD.fit);
    return {
      text: isRead ? spell(word) : undefined,
      column: (word[0]?.column ?? 0) - margin,
      box: boxOf(word, baseline, screen.grid),
      doubtful: isRead ? doubtsIn(word) : [],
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
