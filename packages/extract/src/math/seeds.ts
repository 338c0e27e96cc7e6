// A glance at the words, so that plain prose costs nothing.
import { boxes } from "@pdf/core";
import type { Rules } from "../graphics/rules.ts";
import { isMathFont } from "../text/symbols/identify.ts";
import type { Word } from "../text/words/word.ts";
import { isItalic, MATH_CHARACTER } from "./glyphs.ts";

/** All parts of a formula lie within this distance, up or down, of one that shows it to be mathematics. */
const REACH_EMS = { plain: 0.9, stacked: 3 };
const STACKS = /[()[\]{}|‖∑∏∫∮⋃⋂⋀⋁⨁⨂√\u239b-\u23ae⏞⏟\ufffd]|^$/;
const MAX_BAR_EMS = 4;
const LONE_LETTER = /^[([]?(?:\p{L}|[a-zA-Z]{2,3}(?=$))[)\],.;:]?$/u;
/** Prose borrows these from fonts for mathematics. */
const ORDINARY = /^[•◦·∙▶▷►■□✓†‡§¶©®™⋆∗*\\<>{}|.,]+$/;

/** The words on and around the lines that show a sign of mathematics. */
export function wordsNearMath(words: readonly Word[], { strokes }: Rules): Word[] {
  const isNameless = hasNamelessSigns(words);
  const seeds = words.filter(
    (word, i) =>
      isSeed(word, words[i - 1], words[i + 1]) || (isNameless && word.style.font === "" && word.text.length <= 2),
  );
  const short = strokes.filter(({ box }) => boxes.width(box) < MAX_BAR_EMS * (words[0]?.style.size ?? 0));
  if (short.length > 0) {
    const wordsAt = boxes.neighbours(words);
    for (const { box } of short) {
      const beside = wordsAt(boxes.grow(box, 0, (words[0] as Word).style.size / 2)).filter(
        (word) => boxes.overlapX(word.box, box) > 0.9 * boxes.width(word.box),
      );
      if (beside.some((word) => word.baseline < box.top) && beside.some((word) => word.box.top > box.top - 1))
        seeds.push(...beside);
    }
  }
  if (seeds.length === 0) return [];
  const bands: { top: number; bottom: number }[] = [];
  const strokesAt = boxes.neighbours(strokes);
  const reaches = seeds.map(({ text, box, baseline, style: { size } }) => {
    const isStacked = STACKS.test(text) || strokesAt(boxes.grow(box, 2 * size, size / 2)).length > 0;
    const reach = REACH_EMS[isStacked ? "stacked" : "plain"] * size;
    return { top: baseline - reach, bottom: baseline + reach };
  });
  for (const { top, bottom } of reaches.sort((a, b) => a.top - b.top)) {
    const last = bands.at(-1);
    if (last && top < last.bottom) last.bottom = Math.max(last.bottom, bottom);
    else bands.push({ top, bottom });
  }
  return words.filter(
    ({ baseline, rightToLeft }) => !rightToLeft && bands.some(({ top, bottom }) => baseline > top && baseline < bottom),
  );
}

function isSeed(word: Word, before: Word | undefined, after: Word | undefined): boolean {
  const { text, style } = word;
  if (isMathFont(style.font)) return !ORDINARY.test(text);
  if (style.italic && text.length <= 4 && !style.monospace && isItalic(word) && LONE_LETTER.test(text))
    return text.length === 1 || !(before?.style === style || after?.style === style)
      ? !(before?.style === style && after?.style === style)
      : false;
  return text.length < 12 && text.charCodeAt(0) + text.charCodeAt(text.length - 1) > 0xff && MATH_CHARACTER.test(text);
}

/** Whether formulas on this page take their letters from the text's italic, as those of Beamer and LibreOffice do. */
export function hasItalicVariables(words: readonly Word[]): boolean {
  const symbols = words.filter(({ style, text }) => isMathFont(style.font) && !ORDINARY.test(text));
  const hasOwnLetters = symbols.some(
    ({ style, text }) => (style.italic && /[a-z]/.test(text)) || /[\u{1d44e}-\u{1d467}]/u.test(text),
  );
  return (
    !hasOwnLetters &&
    (symbols.length > 0 ||
      hasNamelessSigns(words) ||
      words.some(({ style }) => /^(?:CMSSI|LMSans.*Obl)/.test(style.font)))
  );
}

/** Browsers embed the fonts of MathJax without their names. */
function hasNamelessSigns(words: readonly Word[]): boolean {
  return words.some(
    ({ style, text, run }) =>
      style.font === "" && !run?.unmapped && (/[=\p{sc=Greek}]/u.test(text) || MATH_CHARACTER.test(text)),
  );
}
