// A glance at the words, so that plain prose costs nothing.
import { type Box, boxes, type TextStyle } from "@pdf/core";
import type { Rules } from "../graphics/rules.ts";
import { isMathFont } from "../text/symbols/identify.ts";
import type { Word } from "../text/words/word.ts";
import { isItalic, MATH_CHARACTER } from "./glyphs.ts";

/** All parts of a formula lie within this distance, up or down, of one that shows it to be mathematics. */
const REACH_EMS = { plain: 0.9, stacked: 3 };
const STACKS = /[()[\]{}|‖∑∏∫∮⋃⋂⋀⋁⨁⨂√\u239b-\u23ae⏞⏟\ufffd]|^$/;
const MAX_BAR_EMS = 4;
/** A numerator or a denominator fills this much of its bar. */
const MIN_BAR_SHARE = 0.7;
const MAX_LETTERS = 3;
const MAX_SIGN_LENGTH = 12;
const FIRST_SIGN = 0x2100;
const LETTERS = /^[([]?\p{L}{1,3}[)\],.;:]?$/u;
/** Prose borrows these from fonts for mathematics. */
const ORDINARY = /^[•◦·∙▶▷►➢■□▪✓†‡§¶©®™⋆∗*\\<>{}|.,]+$/;
const BEAMER_ITALIC = /^(?:CMSSI|LMSans.*Obl)/;

export interface Glance {
  /** Those on and around the lines that show a sign of mathematics. */
  words: Word[];
  /** The formulas take their letters from the text's italic, as those of Beamer and LibreOffice do. */
  hasItalicVariables: boolean;
}

export function glanceAt(words: readonly Word[], rules: Rules): Glance {
  const { signs, letters, nameless } = sortOut(words);
  // Browsers embed the fonts of MathJax without their names.
  const hasNamelessSigns = nameless.some(({ text }) => /[=\p{sc=Greek}]/u.test(text) || MATH_CHARACTER.test(text));
  const inMathFonts = signs.filter(({ style }) => isMathFont(style.font));
  const hasOwnLetters = inMathFonts.some(
    ({ style, text }) => (style.italic && /[a-z]/.test(text)) || /[\u{1d44e}-\u{1d467}]/u.test(text),
  );
  const hasItalicVariables =
    !hasOwnLetters &&
    (inMathFonts.length > 0 || hasNamelessSigns || letters.some(({ word }) => BEAMER_ITALIC.test(word.style.font)));
  const seeds = [
    ...signs,
    ...letters.filter(({ isOperand }) => isOperand || hasItalicVariables).map(({ word }) => word),
    ...(hasNamelessSigns ? nameless : []),
    ...wordsAtBars(words, rules),
  ];
  return { words: seeds.length > 0 ? wordsNear(seeds, words, rules) : [], hasItalicVariables };
}

/** Signs of mathematics, italic letters amid other type, and short words in fonts without a name. */
function sortOut(words: readonly Word[]): {
  signs: Word[];
  letters: { word: Word; isOperand: boolean }[];
  nameless: Word[];
} {
  const found: ReturnType<typeof sortOut> = { signs: [], letters: [], nameless: [] };
  let style: TextStyle | undefined;
  let [isMath, isSlanted] = [false, false];
  for (let i = 0; i < words.length; i++) {
    const word = words[i] as Word;
    const { text } = word;
    if (word.style !== style) {
      style = word.style;
      [isMath, isSlanted] = [isMathFont(style.font), !style.monospace && isItalic(word)];
    }
    const mayBeSign = text.charCodeAt(0) >= FIRST_SIGN || text.charCodeAt(text.length - 1) >= FIRST_SIGN;
    if (isMath ? !ORDINARY.test(text) : mayBeSign && text.length < MAX_SIGN_LENGTH && MATH_CHARACTER.test(text))
      found.signs.push(word);
    if (isMath || text.length > MAX_LETTERS + 1) continue;
    if (style.font === "" && text.length <= 2 && !word.run?.unmapped) found.nameless.push(word);
    if (!isSlanted || !LETTERS.test(text)) continue;
    const [before, after] = [words[i - 1], words[i + 1]];
    const alike = Number(before?.style === style) + Number(after?.style === style);
    const isOperand =
      /[=<>+]$/.test(before?.text ?? "") ||
      /^[=<>+]/.test(after?.text ?? "") ||
      (after !== undefined && after.style.size < style.size && after.baseline !== word.baseline);
    if (alike < (text.length === 1 ? 2 : 1)) found.letters.push({ word, isOperand });
  }
  return found;
}

/** What stands over and under a short rule, as in a fraction. */
function wordsAtBars(words: readonly Word[], { horizontal }: Rules): Word[] {
  const size = words[words.length >> 1]?.style.size ?? 0;
  const wordsAt = boxes.neighbours(words);
  return horizontal.flatMap(({ box }) => {
    if (boxes.width(box) > MAX_BAR_EMS * size) return [];
    const beside = wordsAt(boxes.grow(box, 0, size / 2)).filter(
      (word) => boxes.overlapX(word.box, box) > MIN_BAR_SHARE * boxes.width(word.box),
    );
    const isFilled = boxes.width(boxes.around(beside)) > MIN_BAR_SHARE * boxes.width(box);
    return isFilled &&
      beside.some((word) => word.baseline < box.top) &&
      beside.some((word) => word.box.top > box.top - 1)
      ? beside
      : [];
  });
}

function wordsNear(seeds: readonly Word[], words: readonly Word[], { strokes }: Rules): Word[] {
  const strokesAt = boxes.neighbours(strokes);
  const reaches = seeds.map(({ text, box, baseline, style: { size } }) => {
    const isStacked = STACKS.test(text) || strokesAt(boxes.grow(box, 2 * size, size / 2)).length > 0;
    const reach = REACH_EMS[isStacked ? "stacked" : "plain"] * size;
    return { top: baseline - reach, bottom: baseline + reach };
  });
  const bands: Pick<Box, "top" | "bottom">[] = [];
  for (const reach of reaches.sort((a, b) => a.top - b.top)) {
    const last = bands.at(-1);
    if (last && reach.top < last.bottom) last.bottom = Math.max(last.bottom, reach.bottom);
    else bands.push(reach);
  }
  return words.filter(
    ({ baseline, rightToLeft }) => !rightToLeft && bands.some(({ top, bottom }) => baseline > top && baseline < bottom),
  );
}
