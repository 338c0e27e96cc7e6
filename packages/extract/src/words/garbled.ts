import type { TextRun } from "@pdf/core";
import { groupBy, share, splitWhere, sum } from "../statistics.ts";

/** Fewer characters say nothing about a font. */
const LEAST_CHARACTERS = 40;
const GARBLED_SHARE = 0.5;

const LEAST_WORDS = 12;

/** A sign in mid-word, a capital after each letter or two, two alphabets in one word, or no vowel for five letters. */
const ODD_WORD =
  /\p{L}[#$%*<=>?@[\\\]^`{|}~;!"]+\p{L}|\p{L}[\\^`|~]$|(?:\p{Ll}\p{Lu}\p{L}?){2}|\p{sc=Latin}[\p{sc=Greek}\p{sc=Cyrillic}]|[b-df-hj-np-tv-xz]{5}|[B-DF-HJ-NP-TV-XZ]{5}|[À-ÿ]{3}/u;
const NO_VOWEL = /^[^\p{L}]*[b-df-hj-np-tv-xz]{3,}[^\p{L}]*$|^\d?[B-DF-HJ-NP-TV-XZ]{4,}$/u;
/** Languages in the Latin alphabet have 35 to 50 vowels in 100 letters. */
const LEAST_VOWEL_SHARE = 0.27;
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
    const letters = text.match(/[a-z]/gi)?.length ?? 0;
    const vowels = text.match(/[aeiouy]/gi)?.length ?? 0;
    const fewVowels = letters > LEAST_CHARACTERS && vowels < LEAST_VOWEL_SHARE * letters;
    if (sample[0]?.style.monospace || (!fewVowels && letters > 0.75 * text.length)) return false;
    // Prose runs on in lines. Mnemonics and codes, which look as odd, stand alone in cells.
    const runsOn = share(
      [...sample.entries()],
      ([i, run]) => Math.abs((sample[i + 1]?.box.left ?? 0) - run.box.right) < 0.6 * run.style.size,
    );
    if (runsOn < 0.7) return false;
    const words = splitWhere(
      sample,
      (run, previous) => previous.spaceAfter || Math.abs(run.box.left - previous.box.right) > 0.1 * run.style.size,
    )
      .map((parts) => parts.map((run) => run.text).join(""))
      .filter((word) => word.length >= 3 && /\p{L}.*\p{L}/u.test(word));
    const distinct = [...new Set(words)];
    return (
      distinct.length >= LEAST_WORDS &&
      share(distinct, (word) => ODD_WORD.test(word) || NO_VOWEL.test(word)) > (fewVowels ? 0.35 : GARBLED_SHARE)
    );
  });
}
