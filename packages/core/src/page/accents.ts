import { addMark, baselineOf, type Glyph, isRightToLeft, type TextObject } from "./runs.ts";

/** The combining form of each accent that TeX sets as a glyph of its own. */
const COMBINING = new Map(
  [..."`´ˆ˜¯˘˙¨˚˝ˇ¸˛"].map((accent, i) => [
    accent,
    "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327\u0328"[i],
  ]),
);
const MARK = /^\p{Mn}+$/u;
/** TeX draws this slash before the relation that it negates. */
const STRIKE = 0x338;
const LETTER = /^\p{L}/u;

export function isSpacingAccent(text: string): boolean {
  return COMBINING.has(text);
}

function isAccent({ text }: Glyph): boolean {
  const code = text.charCodeAt(0);
  return (
    (code === 0x60 || code >= 0xa8) && (COMBINING.has(text) || (code >= 0x300 && code !== STRIKE && MARK.test(text)))
  );
}

function hasAccent(glyphs: readonly Glyph[]): boolean {
  for (let i = 0; i < glyphs.length; i++) if (isAccent(glyphs[i] as Glyph)) return true;
  return false;
}

/** Moves accents and vowel marks that are drawn separately into the letters that they sit on. */
export function attachAccents(texts: readonly TextObject[]): void {
  const marked = new Set(texts.filter(({ glyphs }) => hasAccent(glyphs)));
  if (marked.size === 0) return;
  const all: Glyph[] = [];
  const accents: { i: number; glyph: Glyph; object: TextObject }[] = [];
  for (const object of texts) {
    const start = all.length;
    for (let k = 0; k < object.glyphs.length; k++) all.push(object.glyphs[k] as Glyph);
    if (marked.has(object))
      for (const [k, glyph] of object.glyphs.entries())
        if (isAccent(glyph)) accents.push({ i: start + k, glyph, object });
  }
  const attached = new Set<Glyph>();
  for (const { i, glyph, object } of accents) {
    const combining = COMBINING.get(glyph.text);
    const [before, after] = [all.slice(Math.max(0, i - 3), i).reverse(), all.slice(i + 1, i + 4)].map((side) =>
      side.find((other) => !isAccent(other)),
    );
    const along = baselineOf(object.matrix);
    const em = Math.hypot(object.matrix[0], object.matrix[1]);
    const isUnder = (letter: Glyph | undefined): boolean => {
      if (!letter || !LETTER.test(letter.text)) return false;
      const [dx, dy] = [glyph.x - letter.x, glyph.y - letter.y];
      const middle = dx * along.x + dy * along.y + glyph.advance / 2;
      const slack = combining ? 0 : 0.05 * em;
      return Math.abs(dy * along.x - dx * along.y) < em && middle > -slack && middle < letter.advance + slack;
    };
    // In left-to-right scripts a combining mark follows its letter, wherever it is drawn.
    const follows = !combining && !isRightToLeft(glyph.text) && before && LETTER.test(before.text);
    const base = follows ? before : [after, before].find(isUnder);
    if (!base) continue;
    base.text = (combining ? base.text.replace("ı", "i") + combining : base.text + glyph.text).normalize("NFC");
    addMark(base, glyph, object.matrix);
    attached.add(glyph);
  }
  for (const object of marked) object.glyphs = object.glyphs.filter((glyph) => !attached.has(glyph));
}
