import type { FontCharacter } from "@pdf/core";
import { inAlphabet, type SpecialAlphabet } from "./alphabets.ts";
import { characterWithId, characterWithMetrics } from "./cambria.ts";
import { inTexEncoding, MT_EXTRA, PRIVATE_PIECES, SYMBOL } from "./encodings.ts";
import { characterNamed } from "./glyph-names.ts";
import { characterLike } from "./likeness.ts";

export const UNKNOWN = "\ufffd";

const MATH_FONT =
  /^(?:cm(?:mi|sy|ex|bsy)|ms[ab]m|eu(?:[fsr][mb]|ex)|rsfs|bbm|bbold|dsrom|stmary|lasy|esint|r?n?[tp]xb?(?:mi|sy|ex)|zeu|MT2?(?:MI|SY|EX|-?Extra)|Symbol|StandardSym|OpenSymbol|Euclid|Kp-+M-|KaTeX|MJX|MnSymbol|AdvP4C4E)|math|STIX(?!TwoText)/i;
export const SYMBOL_FONT = /^(?:Symbol(?:MT)?|StandardSym\w*)(?:$|[-,])/i;
/** In these fonts, what the map calls a plain letter is one of another alphabet. */
const ALPHABETS: [font: RegExp, alphabet: SpecialAlphabet][] = [
  [
    /^(?:msbm|bbm|bbold|dsrom|n?[tp]xb?syb|Kp-+M-Syb|KaTeX_AMS|MJX.*-A$)|blackboard|MathJax_AMS|PazoMathBlack/i,
    "blackboard",
  ],
  [/^(?:euf[mb]|n?[tp]xb?mia|Kp-+M-(?:Regular|Medium)$|MJX.*-FRB?$)|fraktur/i, "fraktur"],
  [
    /^(?:cmb?sy|LMMathSymbols|eus[mb]|rsfs|n?[tp]xb?sy|Kp-+M-Sy|MJX.*-(?:CB?|SC)$)|call?igraph|_Script|MathScript/i,
    "script",
  ],
];
/** Forms that Unicode has twice. */
const COMMON_FORMS: Record<string, string> = {
  𝚤: "𝑖",
  𝚥: "𝑗",
  "\u2206": "Δ",
  "\u2126": "Ω",
  "\u00b5": "μ",
  "\u2329": "⟨",
  "\u232a": "⟩",
  "\u3008": "⟨",
  "\u3009": "⟩",
};
const PRIVATE = { first: 0xf020, last: 0xf0ff };
/** Some publishers' copies of TeX's fonts are mapped as if they were text fonts. Their signs then come out as these. */
const PUBLISHER_FONT = /^(?:TeXCM|AdvP4C4E)/;
export const MISMAPPED = /^[¼½¾þÞðÐ¡¢£¤¥¦ª«»¿]$/;
const MEANINGLESS = /[\p{Co}\p{Cc}\ufffd]/u;

const fonts = new Map<string, boolean>();
const known = new WeakMap<FontCharacter, string>();
const MAX_FONT_NAMES = 500;

export function isMathFont(font: string): boolean {
  let isMath = fonts.get(font);
  if (isMath === undefined) {
    if (fonts.size > MAX_FONT_NAMES) fonts.clear();
    isMath = MATH_FONT.test(font);
    fonts.set(font, isMath);
  }
  return isMath;
}

/** The character that a glyph of a font for mathematics shows, from the best evidence that there is, or `UNKNOWN`. */
export function identify(character: FontCharacter, font: string): string {
  let text = known.get(character);
  if (text === undefined) {
    const found = /Cambria/i.test(font) ? inCambria(character) : inOtherFont(character, font);
    const alphabet = ALPHABETS.find(([name]) => name.test(font))?.[1];
    text = found === undefined ? UNKNOWN : alphabet ? inAlphabet(found, alphabet) : (COMMON_FORMS[found] ?? found);
    known.set(character, text);
  }
  return text;
}

function inOtherFont(character: FontCharacter, font: string): string | undefined {
  const { text, code, unmapped } = character;
  const isInDoubt =
    unmapped ||
    MEANINGLESS.test(text) ||
    /[φϕεϵ\p{M}]/u.test(text) ||
    (text.charCodeAt(0) === code && (inTexEncoding(font, code) ?? text) !== text);
  const name = isInDoubt ? character.readName?.() : undefined;
  const named = name && characterNamed(name);
  if (named) return named;
  const point = text.codePointAt(0) ?? 0;
  const own = point >= PRIVATE.first && point <= PRIVATE.last ? point & 0xff : undefined;
  if (/MT-?\s?Extra/i.test(font))
    return MT_EXTRA.get(own ?? point) ?? (point > 0xff && !own ? text : characterLike(character));
  // Without names, a map that only repeats the code says nothing.
  const encoded = unmapped || (point === code && !name) ? inTexEncoding(font, code) : undefined;
  if (encoded) return encoded;
  if (MISMAPPED.test(text) || (PUBLISHER_FONT.test(font) && !unmapped)) return characterLike(character, text);
  if (!unmapped && !MEANINGLESS.test(text)) return text;
  if (own !== undefined && /OpenSymbol/.test(font)) return undefined;
  if (own !== undefined && /symbol/i.test(font))
    return SYMBOL.get(own) ?? (own < 0x7f ? String.fromCharCode(own) : undefined);
  const letter = String.fromCharCode(code);
  if (/^[A-Za-z]$/.test(letter) && name && ALPHABETS.some(([each]) => each.test(font))) return letter;
  return PRIVATE_PIECES.get(point) ?? characterLike(character);
}

function inCambria(character: FontCharacter): string | undefined {
  const { text, code, unmapped } = character;
  const fallback = code > 0xff ? String.fromCodePoint(code) : new TextDecoder("macintosh").decode(Uint8Array.of(code));
  // Word maps each letter to two of it.
  if (!unmapped && text !== fallback && !MEANINGLESS.test(text)) return text.replace(/^(.)\1$/u, "$1");
  return (
    (code > 0xff ? characterWithId(code) : undefined) ??
    characterWithMetrics(character) ??
    characterLike(character, unmapped ? undefined : text)
  );
}
