import type { Gray } from "../image/gray.ts";
import { type CellRow, sampleCells } from "./cells.ts";
import { ALPHABET, activate, type Layer, restore, UNKNOWN } from "./network.ts";
import stored from "./weights.json" with { type: "json" };

/** What a cell holds. */
export interface Glyph {
  column: number;
  cell: Float32Array;
  /** Of each character of the alphabet. */
  chances: Float32Array;
  character: string;
  /** That character's. */
  chance: number;
}

/** With more ink than this share, a cell is a terminal's cursor. */
const SOLID = 0.42;

let layers: Layer[] | undefined;

/** The glyphs of a row, without its spaces. */
export function readGlyphs(image: Gray, row: CellRow): Glyph[] {
  layers ??= stored.map(restore);
  const network = layers;
  return sampleCells(image, row).flatMap((cell, column) => {
    if (!cell) return [];
    const glyph = withChances({ column, cell }, activate(network, cell).at(-1) as Float32Array);
    const isCursor = glyph.character === UNKNOWN && cell.filter((ink) => ink > 0.9).length > SOLID * cell.length;
    return glyph.character === " " || isCursor ? [] : glyph;
  });
}

export function withChances({ column, cell }: Pick<Glyph, "column" | "cell">, chances: Float32Array): Glyph {
  let best = 0;
  for (let i = 1; i < chances.length; i++) if ((chances[i] as number) > (chances[best] as number)) best = i;
  return { column, cell, chances, character: ALPHABET[best] as string, chance: chances[best] as number };
}

export function asUnknown(glyph: Glyph): Glyph {
  return withChances(
    glyph,
    Float32Array.from(ALPHABET, (character) => Number(character === UNKNOWN)),
  );
}

export const chanceOf = ({ chances }: Glyph, character: string): number => chances[ALPHABET.indexOf(character)] ?? 0;

/** From 0 to 1: how much of these glyphs is characters that the network knows. */
export function legibilityOf(glyphs: readonly Glyph[]): number {
  return (
    glyphs.reduce((total, { character, chance }) => total + (character === UNKNOWN ? 0 : chance), 0) / glyphs.length
  );
}

/** Glyphs in groups, with at least so many empty cells between one and the next. */
export function splitAtSpaces(glyphs: readonly Glyph[], spaces: number): Glyph[][] {
  const groups: Glyph[][] = [];
  for (const [i, glyph] of glyphs.entries()) {
    if (glyph.column - (glyphs[i - 1]?.column ?? -Infinity) > spaces) groups.push([]);
    groups.at(-1)?.push(glyph);
  }
  return groups;
}

export const spell = (glyphs: readonly Glyph[]): string => glyphs.map(({ character }) => character).join("");
