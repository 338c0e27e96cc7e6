import { type Box, boxes } from "@pdf/core";
import type { TextLine } from "../blocks.ts";
import { makeLine } from "../lines/line.ts";
import { spansOf } from "../lines/spans.ts";
import { spansToText } from "../markdown/inline.ts";
import { splitWhere } from "../statistics.ts";
import type { Rules } from "../tables/rules.ts";
import type { Word } from "../words/word.ts";

/** A fraction's bar lies this far over the baseline. */
const AXIS_EMS = 0.25;
/** Numerators, denominators and limits reach no further from their bar or operator. */
const REACH_EMS = 1.5;
const TAKES_LIMITS = /^(?:[∑∏∪∩∧∨⊕⊗⋃⋂]|lim|max|min|sup|inf)$/;

/** Writes a formula on lines, as one would type it: `(a + b)/2`, `∑_(k=0)^n`. */
export function linearise(original: readonly Word[], rules: Rules): TextLine[] {
  const extent = boxes.grow(boxes.around(original), 3);
  const size = Math.max(...original.map((word) => word.style.size));
  let words = [...original];
  const replace = (parts: readonly Word[], text: string, baseline: number, { left, right }: Box): void => {
    const model = parts[0] as Word;
    const box = { left, right, top: baseline - 0.8 * size, bottom: baseline + 0.2 * size };
    words = [
      ...words.filter((word) => !parts.includes(word)),
      { ...model, text, baseline, box, style: { ...model.style, size }, spaceAfter: false },
    ];
  };
  const stacked = (box: Box, y: number, direction: 1 | -1, reach: number): Word[] =>
    words.filter((word) => {
      const { x, y: middle } = boxes.center(word.box);
      return x > box.left && x < box.right && direction * (middle - y) > 0 && direction * (middle - y) < reach;
    });

  // Inner fractions have shorter bars.
  const bars = rules.horizontal.filter(
    ({ box }) => boxes.contains(extent, boxes.center(box)) && boxes.width(box) <= boxes.width(extent),
  );
  for (const { box } of bars.sort((a, b) => boxes.width(a.box) - boxes.width(b.box))) {
    const [over, under] = [stacked(box, box.top, -1, REACH_EMS * size), stacked(box, box.top, 1, REACH_EMS * size)];
    if (over.length > 0 && under.length > 0)
      replace([...over, ...under], `${grouped(over)}/${grouped(under)}`, box.top + AXIS_EMS * size, box);
  }
  for (const operator of words.filter((word) => TAKES_LIMITS.test(word.text))) {
    const limit = (y: number, direction: 1 | -1): Word[] =>
      stacked(boxes.grow(operator.box, 0.7 * size, 0), y, direction, 1.2 * size).filter(
        (word) => word.style.size < 0.85 * size,
      );
    const [over, under] = [limit(operator.box.top - 0.1 * size, -1), limit(operator.box.bottom + 0.1 * size, 1)];
    if (over.length + under.length === 0) continue;
    const text = `${operator.text}${under.length > 0 ? `_${grouped(under)}` : ""}${over.length > 0 ? `^${grouped(over)}` : ""}`;
    replace([operator, ...over, ...under], text, operator.baseline, boxes.grow(operator.box, -0.05 * size, 0));
  }

  const rows = splitWhere(
    words.sort((a, b) => a.baseline - b.baseline),
    (word, previous) => word.baseline - previous.baseline > 0.7 * size,
  );
  return rows.map((row) => ({ text: typed(row), box: boxes.around(row) }));
}

function typed(words: readonly Word[]): string {
  return spansToText(spansOf(makeLine(words)));
}

function grouped(words: readonly Word[]): string {
  const text = typed(words);
  return /^(?:[\p{L}\p{N}∞]+|[\d.]+|\([^()]*\))$/u.test(text) ? text : `(${text})`;
}
