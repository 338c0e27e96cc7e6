import { stemmer } from "stemmer";

/** Scripts that put no spaces between words, and Korean, whose words carry their particles. */
const UNSPACED = "\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Hangul}\\p{sc=Thai}\\p{sc=Lao}\\p{sc=Khmer}ー";
const IS_UNSPACED = new RegExp(`^[${UNSPACED}]`, "u");
const LETTER = `(?:(?![${UNSPACED}])[\\p{L}\\p{N}\\p{M}])`;
const UNIT = new RegExp(`[${UNSPACED}]|${LETTER}+`, "gu");

/** A word, or one character of a script without spaces. */
export interface Unit {
  /** Without case and accents. */
  text: string;
  start: number;
  end: number;
}

export function unitsOf(text: string): Unit[] {
  return [...text.matchAll(UNIT)].map(({ 0: unit, index }) => ({
    text: fold(unit),
    start: index,
    end: index + unit.length,
  }));
}

function fold(unit: string): string {
  if (/^\w+$/.test(unit)) return unit.toLowerCase();
  const bare = unit.normalize("NFKD").replace(/[\u0300-\u036f]/g, "");
  return bare.normalize("NFC").toLowerCase().replaceAll("ß", "ss");
}

/**
 * What a text is found by: the stem of each word, and each pair of characters in a script without spaces. Words with a
 * hyphen between them also count as one, since a hyphen at a line's end may have been judged wrongly either way.
 *
 * @param singles Also each single character of such a script. Without it, only one that stands alone.
 */
export function termsOf(text: string, singles: boolean): Unit[] {
  const units = unitsOf(text);
  return units.flatMap((unit, i) => {
    const [before, next] = [units[i - 1], units[i + 1]];
    const gap = next ? text.slice(unit.end, next.start) : ".";
    const pair = { text: unit.text + (next?.text ?? ""), start: unit.start, end: next?.end ?? unit.end };
    if (IS_UNSPACED.test(unit.text)) {
      const goesOn = IS_UNSPACED.test(next?.text ?? "") && /^\n?$/.test(gap);
      const isAlone = !goesOn && !(before?.end === unit.start && IS_UNSPACED.test(before.text));
      return [...(singles || isAlone ? [unit] : []), ...(goesOn ? [pair] : [])];
    }
    return (/^[-‐]\s*$/.test(gap) ? [unit, pair] : [unit]).map((each) => ({ ...each, text: stemOf(each.text) }));
  });
}

const stems = new Map<string, string>();
const MOST_STEMS = 50_000;

export function stemOf(word: string): string {
  if (stems.size > MOST_STEMS) stems.clear();
  const stem = stems.get(word) ?? stemmer(word);
  stems.set(word, stem);
  return stem;
}
