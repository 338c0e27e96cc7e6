import type { Typeface } from "./font.ts";
import { multiply } from "./matrix.ts";
import type { TextObject } from "./runs.ts";

/** The mean width of a glyph in running Latin text. */
const TYPICAL_ADVANCE_EMS = 0.5;
/** No font's glyphs are on average this much wider or narrower than that. */
const IMPLAUSIBLE = 5;

/**
 * A Type 3 font picks its own units, and the bitmap fonts of old TeX output claim a size of 0.12 or 1. Where the
 * widths of a nameless font's glyphs belie its size, they replace it.
 */
export function correctFontSizes(texts: readonly TextObject[]): void {
  if (texts.every(({ typeface }) => typeface.font !== "")) return;
  const totals = new Map<Typeface, { ems: number; glyphs: number }>();
  for (const { typeface, matrix, glyphs } of texts) {
    if (typeface.font !== "") continue;
    const total = totals.get(typeface) ?? { ems: 0, glyphs: 0 };
    totals.set(typeface, total);
    for (const { advance } of glyphs) total.ems += advance / Math.hypot(matrix[0], matrix[1]);
    total.glyphs += glyphs.length;
  }
  for (const text of texts) {
    const total = totals.get(text.typeface);
    const factor = total?.ems ? total.ems / total.glyphs / TYPICAL_ADVANCE_EMS : 1;
    if (factor > IMPLAUSIBLE || factor < 1 / IMPLAUSIBLE)
      text.matrix = multiply([factor, 0, 0, factor, 0, 0], text.matrix);
  }
}
