import type { TextRun } from "@pdf/core";
import { share, splitWhere, sum } from "../../collections/statistics.ts";
import { UNKNOWN } from "../symbols/identify.ts";
import type { Word } from "./word.ts";

/** Fewer characters say nothing about a font. */
const LEAST_CHARACTERS = 40;
const GARBLED_SHARE = 0.5;

const SAMPLE_RUNS = 80;
const LEAST_WORDS = 12;

/** A sign in mid-word, a capital after each letter or two, two alphabets in one word, or no vowel for five letters. */
const ODD_WORD =
  /\p{L}[#$%*<=>?@[\\\]^`{|}~;!"]+\p{L}|\p{L}[\\^`|~]$|(?:\p{Ll}\p{Lu}\p{L}?){2}|\p{sc=Latin}[\p{sc=Greek}\p{sc=Cyrillic}]|[b-df-hj-np-tv-xz]{5}|[B-DF-HJ-NP-TV-XZ]{5}|[À-ÿ]{3}/u;
const NO_VOWEL = /^[^\p{L}]*[b-df-hj-np-tv-xz]{3,}[^\p{L}]*$|^\d?[B-DF-HJ-NP-TV-XZ]{4,}$/u;
/** Languages in the Latin alphabet have 35 to 50 vowels in 100 letters. */
const LEAST_VOWEL_SHARE = 0.27;
const NOT_PROSE_FONT = /^(?:cm(?:mi|sy|ex)|ms[ab]m)|math|symbol|dings|dingbats|awesome|icon/i;

/**
 * Whether a font's map turns its glyphs into the wrong characters. Such text is a substitution cipher: control codes,
 * capitals and signs in mid-word, words without a vowel.
 */
export function hasBrokenFontMap(runs: readonly TextRun[]): boolean {
  return findBrokenFonts(runs).length > 0;
}

export function findBrokenFonts(runs: readonly TextRun[]): string[] {
  const samples = new Map<string, TextRun[]>();
  let font: string | undefined;
  let sample: TextRun[] | undefined;
  for (let i = 0; i < runs.length; i++) {
    const run = runs[i] as TextRun;
    if (!sample || run.style.font !== font) {
      font = run.style.font;
      sample = samples.get(font);
    }
    if (!sample) samples.set(run.style.font, [run]);
    else if (sample.length < SAMPLE_RUNS && !run.hidden) sample.push(run);
  }
  const broken = [...samples].filter(([font, sample]) => {
    const text = sample.map((run) => run.text).join("");
    if (text.length < LEAST_CHARACTERS || NOT_PROSE_FONT.test(font)) return false;
    const count = (pattern: RegExp): number => text.length - text.replace(pattern, "").length;
    // A few private characters are icons, or ligatures.
    if (count(/[\p{Cc}\ufffd]/gu) > 0.08 * text.length || count(/\p{Co}/gu) > 0.3 * text.length) return true;
    const letters = count(/[a-z]+/gi);
    const vowels = count(/[aeiouy]+/gi);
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
  return broken.map(([font]) => font);
}

/** Glyphs without a character, and signs from a nameless bitmap font among real fonts, whose codes mean anything. */
export function countUnknown(words: readonly Word[], runs: readonly TextRun[]): number {
  const guessed = runs.filter(({ unmapped, hidden, style }) => unmapped && !hidden && style.font === "");
  const signs = guessed.length < runs.length / 4 ? guessed.filter(({ text }) => /^[!-/:-@]$/.test(text)) : [];
  return signs.length + sum(words, ({ text }) => (text.includes(UNKNOWN) ? text.split(UNKNOWN).length - 1 : 0));
}
