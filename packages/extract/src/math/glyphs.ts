// Words to symbols.

import { type Box, boxes, type CloseUp, type PlacedGlyph } from "@pdf/core";
import { splitWhere } from "../collections/statistics.ts";
import { boxIntoFrame, intoFrame } from "../graphics/frames.ts";
import { inAlphabet, readLetter } from "../text/symbols/alphabets.ts";
import { identify, isMathFont } from "../text/symbols/identify.ts";
import { styledLike } from "../text/symbols/likeness.ts";
import { cleanCharacters, LINE_FONT } from "../text/words/characters.ts";
import { isBold, type Word } from "../text/words/word.ts";
import type { Atom } from "./expression.ts";
import { AXIS_EMS, combine, gapBetween, type Item, MAX_KERN_EMS, type Source, textOf } from "./item.ts";
import { commonForm, isDelimiter, LARGE_OPERATOR } from "./signs.ts";

/** Signs that prose does not use, whatever their font. */
export const MATH_CHARACTER =
  /[\u2200-\u2211\u2213-\u22ff\u239b-\u23ad\u27e6-\u27e9\u2a00-\u2aff\u2102-\u2115\u2118-\u211d\u2124\u{1d400}-\u{1d7ff}]/u;
/** The letters of such a font are variables, even where they stand upright. */
const VARIABLE_FONT = /^(?:cmmi|eur[mb]|zeur|r?n?[tp]xb?mi|MJX.*-B?I$)|MathItalic|Math-(?:Bold)?Italic/i;
/** What these fonts say of their own weight is often wrong, so only the name counts. */
const BOLD_FONT = /bold|^(?:cmmib|cmbsy|eu[rfs]b|r?n?[tp]xb|MJX.*-BI?$)|Kp-+M-.*Medium/i;
/** A delimiter that is taller than this has grown. */
const MAX_PLAIN_DELIMITER_EMS = 1.12;
/** Where an engine tells no ink, a glyph is taken to reach so far from its baseline. */
const NOMINAL_EMS = { top: 0.7, bottom: 0 };

/** These italics are for emphasis, since TeX has others for variables. */
const EMPHASIS_FONT = /^(?:cm(?:ti|sl|bxti|bxsl|itt)|sf(?:ti|sl|bi)|LMRoman|LMMono)/i;

export const isItalic = ({ style }: Word): boolean => style.italic && !EMPHASIS_FONT.test(style.font);

/** One item for each glyph of the words, in painting order. */
export function readGlyphs(words: readonly Word[], closeUp: CloseUp, angle: number): Item[] {
  const items: Item[] = [];
  for (const word of words) {
    const glyphs = word.run ? closeUp.glyphsOf(word.run) : [];
    if (glyphs.length === 0) items.push(itemOf(word.text, word.box, word.box, word.baseline, word, items.length));
    for (const glyph of glyphs) {
      const item = readGlyph(glyph, word, angle, items.length);
      if (item) items.push(item);
    }
  }
  return items;
}

function readGlyph(
  { character, origin, advance, ink }: PlacedGlyph,
  word: Word,
  angle: number,
  place: number,
): Item | undefined {
  const { font, size } = word.style;
  const isLost = font === "" && (character.unmapped || /[\p{Cc}\ufffd]/u.test(character.text));
  const text =
    isMathFont(font) || isLost
      ? identify(character, font)
      : cleanCharacters(font === "" ? styledLike(character) : character.text, font);
  if (/^[\s\u200b\u2061-\u2064]*$/.test(text)) return undefined;
  const { x, y } = intoFrame(origin, angle);
  const nominal = {
    left: x,
    right: x + advance,
    top: y - NOMINAL_EMS.top * size,
    bottom: y + NOMINAL_EMS.bottom * size,
  };
  const own = ink && boxes.area(ink) > 0 ? boxIntoFrame(ink, angle) : nominal;
  const item = itemOf(text, advance > 0 ? { ...own, left: x, right: x + advance } : own, own, y, word, place);
  const source = item.sources[0] as Source;
  // A slanted outline may as well be that of italic prose.
  if (font === "" && item.italic && text !== character.text) {
    item.isMath = false;
    source.text = character.text;
  }
  // The stroke that cancels a term would be taken for a bracket by its look.
  if (angle === 0 && !LINE_FONT.test(font)) source.glyph = { character, ink: own };
  return item;
}

function itemOf(shown: string, box: Box, ink: Box, baseline: number, word: Word, place: number): Item {
  const { font, size } = word.style;
  const letter = shown.length <= 2 ? readLetter(shown) : undefined;
  const { alphabet = "plain" } = letter ?? {};
  const isSpecial = alphabet === "script" || alphabet === "fraktur" || alphabet === "blackboard";
  const text = letter
    ? isSpecial
      ? inAlphabet(letter.text, alphabet)
      : letter.text
    : /^[’']$/.test(shown) && !isPrimed(word)
      ? shown
      : commonForm(shown);
  const inMathFont = isMathFont(font);
  const italic = letter ? letter.italic : isItalic(word) || (inMathFont && VARIABLE_FONT.test(font));
  const term: Atom = { kind: "atom", text: text === "-" && inMathFont ? "−" : text };
  if (letter ? letter.bold : inMathFont ? BOLD_FONT.test(font) : isBold(word)) term.bold = true;
  if (!italic && /^[A-Za-z]/.test(text)) term.upright = true;
  const axis = baseline - AXIS_EMS * size;
  const isFence = isDelimiter(text) || text === "/" || text === "\\";
  if (isFence && boxes.height(ink) > MAX_PLAIN_DELIMITER_EMS * size) term.tall = true;
  const centred = term.tall === true || LARGE_OPERATOR.test(text) || (isFence && inMathFont);
  return {
    term,
    box,
    ink,
    axis: centred ? boxes.center(ink).y : axis,
    size,
    centred,
    isMath: inMathFont || MATH_CHARACTER.test(shown),
    italic,
    painted: { first: place, last: place },
    sources: [{ text: shown, box, word }],
  };
}

/** In a text font, an apostrophe is a prime only after a lone italic letter. */
const isPrimed = ({ text, style }: Word): boolean =>
  isMathFont(style.font) || (style.italic && /^\p{L}?[’']+(?:\P{L}|$)/u.test(text));

const isWordLetter = ({ term, italic }: Item): boolean =>
  term.kind === "atom" && !italic && /^[^\P{L}\p{sc=Greek}\p{sc=Common}]/u.test(term.text);

/** Upright letters that follow each other without a space become one name. The items are in painting order. */
export function joinNames(items: readonly Item[], staysAlone: (item: Item) => boolean): Item[] {
  const joins = new Set(items.filter((item) => isWordLetter(item) && !staysAlone(item)));
  const isBoldItem = ({ term }: Item): boolean => term.kind === "atom" && term.bold === true;
  return splitWhere(
    items,
    (item, before) =>
      !joins.has(item) ||
      !joins.has(before) ||
      item.size !== before.size ||
      isBoldItem(item) !== isBoldItem(before) ||
      Math.abs(item.axis - before.axis) > MAX_KERN_EMS * item.size ||
      Math.abs(gapBetween(before, item)) > MAX_KERN_EMS * item.size * (gapBetween(before, item) < 0 ? 2 : 1),
  ).map((group) => {
    const first = group[0] as Item;
    // Spanish writes accents on some functions.
    const text = group
      .map(textOf)
      .join("")
      .replace(/^(?:lím|máx|mín|ínf)$/, (name) => name.normalize("NFD").replace(/\p{M}/u, ""));
    return text.length === 1 || !joins.has(first)
      ? first
      : combine({ kind: "name", text, bold: isBoldItem(first) }, group, first);
  });
}
