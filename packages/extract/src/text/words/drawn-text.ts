import { type Box, boxes } from "@pdf/core";
import type { Rules } from "../../graphics/rules.ts";
import { isMathFont } from "../symbols/identify.ts";
import type { Word } from "./word.ts";

/** TeX's default fonts have no underscore, so LaTeX draws a rule of about this length on the baseline. */
const UNDERSCORE_EMS = { least: 0.22, most: 0.55 };
/** A strike-through runs this far over the baseline. */
const STRIKE_EMS = { least: 0.15, most: 0.45 };

/** Reads the short rules that are part of the text: underscores, and lines that strike words out. */
export function withDrawnText(words: Word[], { strokes }: Rules): Word[] {
  if (strokes.length === 0) return words;
  const wordsAt = boxes.index(words);
  const underscores = new Map<Word, Word[]>();
  for (const { box } of strokes) {
    const crossed = wordsAt(box).filter(
      (word) => boxes.overlapX(word.box, box) > 0.6 * Math.min(boxes.width(word.box), boxes.width(box)),
    );
    if (crossed.length > 0) {
      if (strikesOut(box, crossed)) for (const word of crossed) word.struck = true;
      continue;
    }
    const host = wordsAt(boxes.grow(box, boxes.width(box), 0)).find((word) => isUnderscore(box, word));
    if (!host) continue;
    const underscore = {
      ...host,
      text: "_",
      box: { ...host.box, left: box.left, right: box.right },
      spaceAfter: false,
      run: undefined,
    };
    underscores.set(host, [...(underscores.get(host) ?? []), underscore]);
  }
  if (underscores.size === 0) return words;
  const all: Word[] = [];
  for (const word of words) {
    const own = underscores.get(word);
    if (own) all.push(...[word, ...own].sort((a, b) => a.box.left - b.box.left));
    else all.push(word);
  }
  return all;
}

function strikesOut(stroke: Box, words: readonly Word[]): boolean {
  // A rule through a dot or a sign is a part of a drawing, or makes another sign.
  if (!words.some((word) => /[\p{L}\p{N}]/u.test(word.text))) return false;
  const text = boxes.around(words);
  return words.every(({ baseline, style: { size } }) => {
    const height = (baseline - stroke.top) / size;
    const fits = Math.abs(text.left - stroke.left) < 0.6 * size && Math.abs(text.right - stroke.right) < 0.6 * size;
    return fits && height > STRIKE_EMS.least && height < STRIKE_EMS.most;
  });
}

function isUnderscore(stroke: Box, { baseline, style: { size, font } }: Word): boolean {
  // The bar of a root starts at its sign's baseline.
  if (isMathFont(font)) return false;
  const length = boxes.width(stroke) / size;
  return length > UNDERSCORE_EMS.least && length < UNDERSCORE_EMS.most && Math.abs(stroke.top - baseline) < 0.08 * size;
}
