import { type Box, boxes } from "@pdf/core";
import type { Rules } from "../graphics/rules.ts";
import { makeLine } from "../text/lines/line.ts";
import { findMathWord, MATH_FONT, type Word } from "../text/words/word.ts";
import { grouped, standIn } from "./linearise.ts";

/** A fraction's bar lies this far over the baseline. */
const AXIS_EMS = 0.25;
/** A numerator or a denominator has its middle no further from the bar. */
const REACH_EMS = 1.3;

/** Writes each fraction and root as one word on the line, such as `(a + b)/2` or `√(x + 1)`. */
export function withTypedFractions(original: Word[], { strokes }: Rules): Word[] {
  const model = strokes.length > 0 ? findMathWord(original) : undefined;
  if (!model) return original;
  const wordsAt = boxes.index(original);
  /** What each word has become part of. */
  const wholes = new Map<Word, Word>();
  const wholeOf = (word: Word): Word => (wholes.has(word) ? wholeOf(wholes.get(word) as Word) : word);

  // Inner fractions have shorter bars.
  for (const { box: bar } of strokes.toSorted((a, b) => boxes.width(a.box) - boxes.width(b.box))) {
    const near = [...new Set(wordsAt(boxes.grow(bar, 1, 2 * model.style.size)).map(wholeOf))];
    const root = near.find(
      ({ text, box }) =>
        text === "√" && Math.abs(box.right - bar.left) < 1 && Math.abs(box.top - bar.top) < boxes.height(box) / 2,
    );
    if (root) {
      const radicand = partAt(bar, near, 1).filter((word) => word !== root);
      if (radicand.length === 0) continue;
      const { baseline } = makeLine(radicand);
      const whole = standIn(root, `√${grouped(radicand)}`, { ...bar, left: root.box.left }, baseline, root.style.size);
      for (const part of [root, ...radicand]) wholes.set(part, whole);
      continue;
    }
    const [over, under] = [partAt(bar, near, -1), partAt(bar, near, 1)];
    const parts = [...over, ...under];
    if (over.length === 0 || under.length === 0 || !isBarOf(bar, over, under)) continue;
    const beside = wordsAt(boxes.grow(bar, model.style.size, 0)).filter((word) => !parts.includes(wholeOf(word)));
    if (![...beside, ...parts].some((word) => MATH_FONT.test(word.style.font) || word.text === "=")) continue;
    const size = Math.max(...[...beside, ...parts].map((word) => word.style.size));
    const fraction = standIn(
      { ...(over[0] as Word), style: model.style },
      `${grouped(over)}/${grouped(under)}`,
      bar,
      bar.top + AXIS_EMS * size,
      size,
    );
    for (const part of parts) wholes.set(part, fraction);
  }
  return wholes.size === 0 ? original : [...new Set(original.map(wholeOf))];
}

function partAt(bar: Box, words: readonly Word[], direction: 1 | -1): Word[] {
  return words.filter(({ box, style }) => {
    const distance = direction * (boxes.center(box).y - bar.top);
    return (
      distance > 0 &&
      distance < REACH_EMS * style.size &&
      box.left > bar.left - 1 &&
      box.right < bar.right + 0.2 * style.size
    );
  });
}

/** Both parts are centred on the bar, painted around it, and the longer fills it. An underline or a table's rule is not so. */
function isBarOf(bar: Box, over: readonly Word[], under: readonly Word[]): boolean {
  const { size } = (over[0] as Word).style;
  const [top, bottom] = [boxes.around(over), boxes.around(under)];
  const centred = [top, bottom].every((box) => Math.abs(boxes.center(box).x - boxes.center(bar).x) < 0.25 * size);
  const orders = [...over, ...under].map((word) => word.order);
  const together = Math.max(...orders) - Math.min(...orders) < 4 * orders.length;
  const unbroken = [over, under].every((part) =>
    part.every((word, i) => i === 0 || word.box.left - (part[i - 1] as Word).box.right < 0.6 * size),
  );
  return (
    centred && together && unbroken && boxes.width(bar) - Math.max(boxes.width(top), boxes.width(bottom)) < 0.5 * size
  );
}
