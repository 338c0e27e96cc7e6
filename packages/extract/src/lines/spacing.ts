import { median, sum } from "../statistics.ts";
import { UNSPACED, type Word } from "../words/word.ts";

/** Above kerning and italic corrections, and below the tightest space of a justified line. */
const SPACE_EMS = 0.13;
/** Listings spread fixed-width glyphs over a slightly wider grid. */
const MONOSPACE_EMS = 0.3;
/** Typesetters put up to a quarter em around Latin text in Chinese and Japanese, and justify by spreading glyphs. */
const MIXED_SCRIPT_EMS = 0.4;
const UNSPACED_EMS = 0.9;
/** Letterspacing wider than this is indistinguishable from a row of single letters. */
const MOST_TRACKING_EMS = 0.32;

/** For each word of a line, whether a space stands before it. */
export function findSpaces(words: readonly Word[]): boolean[] {
  let right = -Infinity;
  const gaps = words.map((word, i) => {
    const gap = (word.box.left - right) / Math.max(word.style.size, i > 0 ? (words[i - 1] as Word).style.size : 0);
    right = Math.max(right, word.box.right);
    return gap;
  });
  const tracking = trackingOf(words, gaps);
  return words.map((word, i) => {
    const gap = gaps[i] as number;
    if (i === 0 || gap <= 0.04) return false;
    const previous = words[i - 1] as Word;
    if (previous.spaceAfter) return true;
    const unspaced = Number(UNSPACED.test(previous.text.slice(-1))) + Number(UNSPACED.test(word.text.charAt(0)));
    if (unspaced > 0) return gap > (unspaced === 2 ? UNSPACED_EMS : MIXED_SCRIPT_EMS);
    if (previous.style.monospace && word.style.monospace) return gap > MONOSPACE_EMS;
    // Inline code often sits in a padded box.
    if (previous.style.monospace && /^[.,;:)]/.test(word.text)) return gap > 0.6;
    return gap > tracking + SPACE_EMS;
  });
}

/** The extra room between the letters of a letterspaced line, whose glyphs come one by one. */
function trackingOf(words: readonly Word[], gaps: readonly number[]): number {
  const isLetter = (word: Word | undefined): boolean =>
    word !== undefined && word.text.length <= 2 && /^\p{L}/u.test(word.text);
  if (words.length < 4 || sum(words, (word) => word.text.length) > 2 * words.length) return 0;
  const between = gaps.filter((_, i) => isLetter(words[i]) && isLetter(words[i - 1]) && !words[i - 1]?.spaceAfter);
  const usual = between.length >= Math.max(3, words.length / 2) ? (median(between) ?? 0) : 0;
  return usual > 0.05 && usual < MOST_TRACKING_EMS ? usual : 0;
}
