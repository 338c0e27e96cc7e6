// What one cell cannot tell: whether an S is a capital, what a ligature stands for, and which bracket is due.
import { quantile } from "../statistics.ts";
import { darkestByRow } from "./cells.ts";
import { chanceOf, type Glyph, spell, splitAtSpaces } from "./glyphs.ts";
import { STRUCK, UNKNOWN } from "./network.ts";

/** Their capitals differ only in size. */
const SAME_IN_BOTH_CASES = /[cosuvwxz]/i;
const SHORT = /[aemnr]/;
const TALL = /[ABDEFGHKLMNPRTY2-9]/;
/** In samples. Capitals rise at least so much higher than short letters, and usually that much. */
const CAPITAL_RISE = { least: 1.5, usual: 3.2 };
/** Between 0 for a short letter and 1 for a capital, heights near the middle leave the network's choice alone. */
const CASE_HEIGHT = { small: 0.35, capital: 0.75 };
const HALF_INKED = 0.5;
const STRUCK_BARS = new RegExp(`[=!]?${STRUCK}[=${STRUCK}]{0,2}`, "g");
const CLOSERS: Record<string, string> = { "(": ")", "[": "]", "{": "}" };
const POSSIBLE = 0.02;

/** In samples from the cell's top, with their fraction. */
function topOf({ cell }: Glyph): number {
  const rows = darkestByRow(cell);
  // The tail of a letter in the row above ends before this one begins.
  let row = rows.findLastIndex((ink, i) => ink >= HALF_INKED && i < 0.7 * rows.length);
  while (row > 0 && (rows[row - 1] as number) >= HALF_INKED / 2) row--;
  return row + 1 - (rows[row] as number) - (rows[row - 1] ?? 0);
}

/** Gives the letters whose case is their size the case that their height shows, beside the listing's other letters. */
export function withTrueCase(rows: readonly Glyph[][]): Glyph[][] {
  const topsOf = (kind: RegExp): number[] =>
    rows
      .flat()
      .filter(({ character }) => kind.test(character))
      .map(topOf);
  const short = quantile(topsOf(SHORT), 0.5);
  const rise = short - quantile(topsOf(TALL), 0.5) || CAPITAL_RISE.usual;
  if (Number.isNaN(short) || rise < CAPITAL_RISE.least) return [...rows];
  return rows.map((row) =>
    row.map((glyph) => {
      if (!SAME_IN_BOTH_CASES.test(glyph.character)) return glyph;
      const height = (short - topOf(glyph)) / rise;
      if (height > CASE_HEIGHT.small && height < CASE_HEIGHT.capital) return glyph;
      const [small, capital] = [glyph.character.toLowerCase(), glyph.character.toUpperCase()];
      const chance = chanceOf(glyph, small) + chanceOf(glyph, capital);
      const character = height >= CASE_HEIGHT.capital ? capital : small;
      // Small print is too blurred for the height to overrule a network that is sure.
      return chanceOf(glyph, character) > POSSIBLE ** 2 ? { ...glyph, character, chance } : glyph;
    }),
  );
}

/** Fonts for programmers draw `!=` and `!==` as long bars with a slash. A dash is long only in a tree. */
export function withPlainSigns(row: readonly Glyph[]): Glyph[] {
  return splitAtSpaces(row, 1).flatMap((word) => {
    const text = spell(word)
      .replace(STRUCK_BARS, (bars) => (bars.length > 1 ? "!".padEnd(bars.length, "=") : UNKNOWN))
      .replace(/[-─]+/g, (dashes, at: number, all: string) =>
        (/[├└]/.test(all.charAt(at - 1)) ? "─" : "-").repeat(dashes.length),
      );
    return word.map((glyph, i) => ({ ...glyph, character: text.charAt(i) }));
  });
}

/** Small braces and round brackets look alike. One that is unsure closes what is open, if it may be that. */
export function withMatchingBrackets(rows: readonly Glyph[][]): Glyph[][] {
  const open: string[] = [];
  return rows.map((row) =>
    row.map((glyph) => {
      const closer = CLOSERS[glyph.character];
      if (closer) open.push(closer);
      if (!Object.values(CLOSERS).includes(glyph.character)) return glyph;
      const expected = open.pop() ?? glyph.character;
      const chance = chanceOf(glyph, expected);
      if (expected === glyph.character) return { ...glyph, chance: Math.sqrt(chance) };
      return chance >= POSSIBLE ? { ...glyph, character: expected, chance: glyph.chance } : glyph;
    }),
  );
}
