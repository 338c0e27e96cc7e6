import { boxes } from "@pdf/core";
import type { Rules } from "../../graphics/rules.ts";
import type { Word } from "../words/word.ts";
import { type Line, level, makeLine, mergeLines, sameSize } from "./line.ts";

/** Spaces between words stay under this, except in loosely justified lines; gaps between cells and columns do not. */
const SPACE_EMS = 0.8;
/** Words that were not painted one after the other need stronger evidence. */
const STRANGER_SPACE_EMS = 0.5;
/** A subscript under a superscript steps back this far at most. Further back, other text is printed over the line. */
const BACKSTEP_EMS = 2;
/** An initial this many times the size of the text stands beside several lines. */
const DROP_CAP = 2.1;

/** Joins words into phrases: lines, or parts of lines, with nothing wider than a space in them. In painting order. */
export function groupIntoPhrases(words: readonly Word[], rules: Rules): Line[] {
  return joinNeighbours(followPainting(words, rules), rules);
}

function followPainting(words: readonly Word[], rules: Rules): Line[] {
  const phrases: Word[][] = [];
  let phrase: Word[] = [];
  let box = boxes.around([]);
  let tallest: Word | undefined;
  for (const word of words) {
    const last = phrase[phrase.length - 1];
    if (last && tallest && continues(word, last, tallest, box) && !rules.standsBetween(last.box, word.box)) {
      phrase.push(word);
      box.left = Math.min(box.left, word.box.left);
      box.right = Math.max(box.right, word.box.right);
      if (
        word.style.size >= tallest.style.size ||
        (tallest.text.length === 1 && tallest.style.size > DROP_CAP * word.style.size)
      )
        tallest = word;
    } else {
      phrase = [word];
      phrases.push(phrase);
      box = { ...word.box };
      tallest = word;
    }
  }
  return phrases.map(makeLine);
}

function continues(word: Word, last: Word, tallest: Word, box: Word["box"]): boolean {
  if (last.cutOff) return false;
  // Most words follow the one before at a plain space.
  const gap = word.box.left - box.right;
  if (word.style === last.style && word.baseline === last.baseline && last === tallest && gap >= 0)
    return gap <= SPACE_EMS * word.style.size;
  const raised =
    word.style.size < 0.85 * last.style.size &&
    boxes.overlapY(word.box, last.box) > 0.15 * word.style.size &&
    Math.abs(word.box.left - last.box.right) < 0.3 * last.style.size;
  if (!raised && !level(word.box, last.box) && !level(word.box, tallest.box)) return false;
  const size = Math.min(
    Math.max(word.style.size, last.style.size),
    1.5 * Math.min(word.style.size, tallest.style.size),
  );
  const shared = boxes.overlapX(box, word.box);
  if (-shared > SPACE_EMS * size) return false;
  const stepsBack = box.right - word.box.left > BACKSTEP_EMS * size && shared > 0.3 * size;
  return !stepsBack || word.rightToLeft || last.rightToLeft;
}

/** Some producers paint a line in several goes, such as once for each font or colour. */
function joinNeighbours(phrases: readonly Line[], rules: Rules): Line[] {
  const near = boxes.neighbours(phrases);
  const taken = new Set<Line>();
  const joined: Line[] = [];
  for (const phrase of phrases) {
    if (taken.has(phrase)) continue;
    taken.add(phrase);
    const group = [phrase];
    for (const member of group) {
      for (const other of near(boxes.grow(member.box, STRANGER_SPACE_EMS * member.size, 0))) {
        if (taken.has(other) || !fitsBeside(member, other) || rules.standsBetween(member.box, other.box)) continue;
        taken.add(other);
        group.push(other);
      }
    }
    joined.push(mergeLines(group));
  }
  return joined;
}

function fitsBeside(a: Line, b: Line): boolean {
  if ((a.box.left < b.box.left ? a : b).words.at(-1)?.cutOff) return false;
  const [small, large] = a.size < b.size ? [a, b] : [b, a];
  const shared = boxes.overlapX(a.box, b.box);
  const isScript =
    small.size < 0.85 * large.size &&
    boxes.width(small.box) < 2 * large.size &&
    (Math.abs(shared) < 0.25 * large.size || shared > 0.9 * boxes.width(small.box));
  const [one, other] = [a.words[0]?.tag, b.words[0]?.tag];
  if (one && other && one !== other && !sameSize(a.size, b.size) && small.baseline > large.baseline - 0.2 * large.size)
    return false;
  const aligned = isScript ? level(a.box, b.box) : Math.abs(a.baseline - b.baseline) < 0.2 * small.size;
  if (!aligned || -shared > STRANGER_SPACE_EMS * small.size) return false;
  const collision = 0.3 * small.size;
  return shared < collision || !a.words.some((x) => b.words.some((y) => boxes.overlapX(x.box, y.box) > collision));
}
