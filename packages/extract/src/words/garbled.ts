import type { TextRun } from "@pdf/core";
import { groupBy, share, splitWhere, sum } from "../statistics.ts";

/** Fewer characters say nothing about a font. */
const LEAST_CHARACTERS = 40;
const GARBLED_SHARE = 0.5;

const SOUND_WORD = /^[^\p{L}]*(?:\p{Lu}?\p{Ll}+|\p{Lu}+s?|[\p{Lo}\p{Lm}\p{M}]+)(?:[-'’/.](?:\p{L}|\d)+)*[^\p{L}]*$/u;
const NO_VOWEL = /^[^\p{L}]*[b-df-hj-np-tv-xz]{4,}[^\p{L}]*$/iu;
const NO_CHARACTER = /[\p{Cc}\p{Co}\ufffd]/gu;
const NOT_PROSE_FONT = /^(?:cm(?:mi|sy|ex)|ms[ab]m)|math|symbol|dings|dingbats|awesome|icon/i;

/**
 * Whether a font's map turns its glyphs into the wrong characters. Such text is a substitution cipher: control codes,
 * capitals and signs in mid-word, words without a vowel.
 */
export function hasBrokenFontMap(runs: readonly TextRun[]): boolean {
  return [
    ...groupBy(
      runs.filter((run) => !run.hidden),
      (run) => run.style.font,
    ),
  ].some(([font, own]) => {
    const length = sum(own, (run) => run.text.length);
    if (length < LEAST_CHARACTERS || NOT_PROSE_FONT.test(font)) return false;
    const sample = own.slice(0, 120);
    const text = sample.map((run) => run.text).join("");
    if (
      (text.match(NO_CHARACTER)?.length ?? 0) >
      (share(sample, (run) => run.unmapped === true) > GARBLED_SHARE ? 0.08 : 0.3) * text.length
    )
      return true;
    if (
      sample[0]?.style.monospace ||
      sample.every((run) => /^[A-Z]?[a-z]*[.,]?$/.test(run.text) && !NO_VOWEL.test(run.text))
    )
      return false;
    const words = splitWhere(
      sample,
      (run, previous) => previous.spaceAfter || Math.abs(run.box.left - previous.box.right) > 0.1 * run.style.size,
    )
      .map((parts) => parts.map((run) => run.text).join(""))
      .filter(
        (word) =>
          (word.match(/[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}]/gu)?.length ?? 0) >= Math.max(3, word.length / 2),
      );
    return words.length >= 8 && share(words, (word) => !SOUND_WORD.test(word) || NO_VOWEL.test(word)) > GARBLED_SHARE;
  });
}
