import { type Box, boxes } from "@pdf/core";
import type { Rules } from "../graphics/rules.ts";
import { findMathWord, type Word } from "../text/words/word.ts";

/** An overline lies this far over the baseline, from that of an x to that of a bracket. */
const HEIGHT_EMS = { least: 0.5, most: 1.05 };
/** It ends where its text does. */
const SLACK_EMS = 0.2;
const OVERLINE = "\u0305";

/** Puts the combining overline on what a formula draws a line over, which negates it, or closes or conjugates it. */
export function withOverlines(words: Word[], { strokes, vertical }: Rules): Word[] {
  const model = strokes.length > 0 ? findMathWord(words) : undefined;
  if (!model) return words;
  const wordsAt = boxes.neighbours(words);
  const verticalAt = boxes.neighbours(vertical);
  const marked = new Set<Word>();
  for (const { box: bar } of strokes) {
    // A line that turns a corner belongs to a frame or an arrow.
    if (verticalAt(boxes.grow(bar, 1)).length > 0) continue;
    const near = wordsAt(boxes.grow(bar, 0, model.style.size)).filter(
      ({ box }) => boxes.overlapX(box, bar) > boxes.width(box) / 2,
    );
    const under = near.filter(({ baseline }) => baseline > bar.top && baseline - bar.top < 1.3 * model.style.size);
    if (isOverlineOf(bar, under) && !near.some((word) => isNumerator(word, bar, under)))
      for (const word of under) marked.add(word);
  }
  if (marked.size === 0) return words;
  return words.map((word) =>
    marked.has(word) ? { ...word, text: word.text.replace(/\P{M}/gu, `$&${OVERLINE}`) } : word,
  );
}

function isOverlineOf(bar: Box, under: readonly Word[]): boolean {
  const [first] = under;
  if (!first || !(findMathWord(under) || under.every(({ style }) => style.italic))) return false;
  const { size } = first.style;
  const { left, right } = boxes.around(under);
  const height = (first.baseline - bar.top) / size;
  return (
    height > HEIGHT_EMS.least &&
    height < HEIGHT_EMS.most &&
    Math.abs(left - bar.left) < SLACK_EMS * size &&
    Math.abs(right - bar.right) < SLACK_EMS * size
  );
}

/** It is painted just before what is under the bar, where the line above was painted long before. */
function isNumerator(word: Word, bar: Box, under: readonly Word[]): boolean {
  return word.baseline <= bar.top && (under[0] as Word).order - word.order <= 2;
}
