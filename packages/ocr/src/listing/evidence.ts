// A few letters of any font stand on some grid, and the network gives an answer for any cell. A listing shows more.
import { boxes } from "@pdf/core";
import { type Glyph, legibilityOf, spell, splitAtSpaces } from "./glyphs.ts";
import { UNKNOWN } from "./network.ts";
import { boxOf, fitOfGlyphs, type Row, type Screen } from "./rows.ts";

/** The chance from which a glyph is not doubted. */
export const SURE = 0.85;
/** Numbers and strokes do not count: a plot has its ticks and bars on a grid too. One row shows less of a grid than several do. */
const LEAST_GLYPHS = { alone: 14, together: 9 };
const LEAST_COLUMNS = 9;
/** A label that is repeated lines up with itself. */
const LEAST_DIFFERENT_GLYPHS = 8;
const LEGIBILITY = { few: 0.94, many: 0.91, plain: 0.98 };
const LEAST_FIT = { plain: 0.72, other: 0.88 };
/** So few glyphs may be the labels of a figure, and pass for a listing only if hardly one is unsure. */
const FEW = { glyphs: 60, rows: 4 };
const MOST_UNSURE = { few: 0.05, many: 0.2 };
/** Of the glyphs. More upright bars are hatching. */
const MOST_BARS = 0.3;
const LOOK_ALIKE = /[lI1O0]/;
/** In pitches. A blob of this width is too wide for one cell and too narrow for two: an M or a w of another font. */
const STRADDLING = { from: 1.22, to: 1.55, share: 0.06 };

export function isListing(rows: readonly Row[], screen: Screen): boolean {
  // Words in another script are no evidence either way.
  const isForeign = (word: readonly Glyph[]): boolean =>
    word.filter(({ character }) => character === UNKNOWN).length > word.length / 3;
  const words = rows.flatMap(({ glyphs, baseline }) => splitAtSpaces(glyphs, 1).map((word) => ({ word, baseline })));
  const own = words.filter(({ word }) => !isForeign(word));
  const glyphs = own.flatMap(({ word }) => word);
  if (own.length < words.length / 2 || glyphs.length === 0) return false;
  const fit = own.reduce((total, { word, baseline }) => total + word.length * fitOfGlyphs(word, baseline, screen), 0);
  // Whether a glyph is an l or a 1 says nothing about the grid.
  const unsure = glyphs.filter(
    ({ character, chance }) => character === UNKNOWN || (chance < SURE && !LOOK_ALIKE.test(character)),
  ).length;
  const straddling = own
    .flatMap(({ word, baseline }) =>
      screen.blobsAt(boxes.grow(boxOf(word, baseline, screen.grid), -1, -screen.grid.ascent / 2)),
    )
    .map(({ box }) => boxes.width(box) / screen.grid.pitch)
    .filter((width) => width > STRADDLING.from && width < STRADDLING.to).length;
  const isFew = glyphs.length <= FEW.glyphs && rows.filter((row) => /\w{3}/.test(spell(row.glyphs))).length <= FEW.rows;
  const startsUnknown = rows.some((row) => legibilityOf(row.glyphs.slice(0, 2)) < 0.5);
  if (isFew && startsUnknown) return false;
  const legibility = legibilityOf(glyphs.filter(({ character }) => character !== UNKNOWN));
  return (
    spell(glyphs).replace(/[\dO.|_-]/g, "").length >= (rows.length > 1 ? LEAST_GLYPHS.together : LEAST_GLYPHS.alone) &&
    new Set(glyphs.map(({ column }) => column)).size >= LEAST_COLUMNS &&
    new Set(spell(glyphs.filter(({ chance }) => chance >= SURE))).size >= LEAST_DIFFERENT_GLYPHS &&
    glyphs.filter(({ character }) => character === "|").length <= MOST_BARS * glyphs.length &&
    legibility >= (isFew ? LEGIBILITY.few : LEGIBILITY.many) &&
    fit >= (legibility >= LEGIBILITY.plain ? LEAST_FIT.plain : LEAST_FIT.other) * glyphs.length &&
    unsure <= Math.ceil((isFew ? MOST_UNSURE.few : MOST_UNSURE.many) * glyphs.length) &&
    straddling <= STRADDLING.share * glyphs.length
  );
}
