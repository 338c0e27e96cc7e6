import { baselineOf, type TextObject } from "./runs.ts";

/**
 * Replaces the glyphs of some text objects by the text that the producer says they stand for. Drawn text is kept where
 * it says the same, where it covers several lines, and where the replacement is blank.
 */
export function applyActualText(objects: readonly TextObject[], actualText: string): void {
  const glyphs = objects.flatMap((object) => object.glyphs);
  const [first] = objects;
  const [anchor] = glyphs;
  const text = actualText.replaceAll("\0", "");
  if (!first || !anchor || glyphs.map((glyph) => glyph.text).join("") === text) return;
  if (!/[^\s\p{Cc}]/u.test(text) && glyphs.some((glyph) => /[^\s\p{Cc}\ufffd]/u.test(glyph.text))) return;

  // A place where a word may be broken, which is drawn as a space without width.
  if (text === "\u00ad" && glyphs.every((glyph) => glyph.text.trim() === "")) {
    for (const object of objects) object.glyphs = [];
    return;
  }

  const along = baselineOf(first.matrix);
  const em = Math.hypot(first.matrix[2], first.matrix[3]);
  let [start, end, base] = [Infinity, -Infinity, anchor];
  for (const glyph of glyphs) {
    const [dx, dy] = [glyph.x - anchor.x, glyph.y - anchor.y];
    if (Math.abs(dy * along.x - dx * along.y) > 0.9 * em) return;
    const offset = dx * along.x + dy * along.y;
    [start, end] = [Math.min(start, offset), Math.max(end, offset + glyph.advance)];
    if (glyph.advance > base.advance) base = glyph;
  }
  // Marks and dots are drawn off the baseline; the widest glyph is on it.
  const back = (base.x - anchor.x) * along.x + (base.y - anchor.y) * along.y - start;
  for (const object of objects) object.glyphs = [];
  const own = text.replace(/[\s\p{Cc}]+/gu, " ") || " ";
  const kept = glyphs.length === 1 ? base.character : { code: base.character.code, width: (end - start) / em };
  first.glyphs = [
    {
      text: own,
      x: base.x - back * along.x,
      y: base.y - back * along.y,
      advance: end - start,
      unmapped: false,
      character: { ...kept, text: own, unmapped: false },
    },
  ];
}
