import { median } from "../../collections/statistics.ts";
import { endsUnspaced, UNSPACED, type Word } from "../words/word.ts";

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
  const gaps: number[] = [];
  let right = -Infinity;
  let before = 0;
  let characters = 0;
  for (let i = 0; i < words.length; i++) {
    const { box, style, text } = words[i] as Word;
    gaps.push((box.left - right) / Math.max(style.size, before));
    right = Math.max(right, box.right);
    before = style.size;
    characters += text.length;
  }
  const tracking = words.length < 4 || characters > 2 * words.length ? 0 : trackingOf(words, gaps);
  const spaces = [false];
  for (let i = 1; i < words.length; i++)
    spaces.push(isSpace(gaps[i] as number, words[i - 1] as Word, words[i] as Word, tracking));
  return spaces;
}

function isSpace(gap: number, previous: Word, word: Word, tracking: number): boolean {
  if (gap <= 0.04) return false;
  if (previous.formula && /^[.,;:)]/.test(word.text)) return gap > MONOSPACE_EMS;
  if (previous.spaceAfter) return true;
  const unspaced = Number(endsUnspaced(previous.text)) + Number(isUnspacedAt(word.text, 0));
  if (unspaced > 0) return gap > (unspaced === 2 ? UNSPACED_EMS : MIXED_SCRIPT_EMS);
  if (previous.style.monospace && word.style.monospace) return gap > MONOSPACE_EMS;
  // Inline code often sits in a padded box.
  if (previous.style.monospace && /^[.,;:)]/.test(word.text)) return gap > 0.6;
  return gap > tracking + SPACE_EMS;
}

function isUnspacedAt(text: string, index: number): boolean {
  return text.charCodeAt(index) > 0xff && UNSPACED.test(text.charAt(index));
}

/** The extra room between the letters of a letterspaced line, whose glyphs come one by one. */
function trackingOf(words: readonly Word[], gaps: readonly number[]): number {
  const isLetter = (word: Word | undefined): boolean =>
    word !== undefined && word.text.length <= 2 && /^\p{L}/u.test(word.text);
  const between = gaps.filter((_, i) => isLetter(words[i]) && isLetter(words[i - 1]) && !words[i - 1]?.spaceAfter);
  const usual = between.length >= Math.max(3, words.length / 2) ? (median(between) ?? 0) : 0;
  return usual > 0.05 && usual < MOST_TRACKING_EMS ? usual : 0;
}
