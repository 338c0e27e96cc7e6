import { type Box, boxes } from "@pdf/core";
import { splitWhere } from "../collections/statistics.ts";
import type { TextLine } from "../model/blocks.ts";
import { makeLine } from "../text/lines/line.ts";
import { spansOf } from "../text/lines/spans.ts";
import { spansToText } from "../text/typed.ts";
import { EXTENSION_FONT } from "../text/words/tex-math.ts";
import type { Word } from "../text/words/word.ts";

const TAKES_LIMITS = /^(?:[∑∏∪∩∧∨⊕⊗⋃⋂]|lim|max|min|sup|inf)$/;
/** Delimiters, each with the pieces from which a very tall one is built. */
const OPENERS = ["(⎛⎜⎝", "[⎡⎢⎣", "{⎧⎨⎩⎪"];
const CLOSERS = [")⎞⎟⎠", "]⎤⎥⎦", "}⎫⎬⎭"];

/** Writes a formula on lines, as one would type it: `∑_(k=0)^n`, `(1 2; 3 4)`. */
export function linearise(words: readonly Word[]): TextLine[] {
  const size = Math.max(...words.map((word) => word.style.size));
  return rowsOf(withMatrices(withLimits(words, size), size), size).map((row) => ({
    text: typed(row),
    box: boxes.around(row),
  }));
}

/** One word on a baseline, in place of several that were stacked. */
export function standIn(model: Word, text: string, { left, right }: Box, baseline: number, size: number): Word {
  const box = { left, right, top: baseline - 0.8 * size, bottom: baseline + 0.2 * size };
  return { ...model, text, baseline, box, style: { ...model.style, size }, spaceAfter: false };
}

function rowsOf(words: readonly Word[], size: number): Word[][] {
  return splitWhere(
    words.toSorted((a, b) => a.baseline - b.baseline),
    (word, previous) => word.baseline - previous.baseline > 0.7 * size,
  );
}

function withLimits(original: readonly Word[], size: number): readonly Word[] {
  let words = original;
  for (const operator of original.filter((word) => TAKES_LIMITS.test(word.text))) {
    const limit = (y: number, direction: 1 | -1): Word[] =>
      words.filter(({ box, style }) => {
        const distance = direction * (boxes.center(box).y - y);
        return (
          style.size < 0.85 * size &&
          distance > 0.1 * size &&
          distance < 1.3 * size &&
          boxes.overlapX(box, operator.box) > -0.3 * size
        );
      });
    const [over, under] = [limit(operator.box.top, -1), limit(operator.box.bottom, 1)];
    const parts = [operator, ...over, ...under];
    const text = `${operator.text}${under.length > 0 ? `_${grouped(under)}` : ""}${over.length > 0 ? `^${grouped(over)}` : ""}`;
    const whole = standIn(operator, text, boxes.grow(operator.box, -0.05 * size, 0), operator.baseline, size);
    words = [...words.filter((word) => !parts.includes(word)), whole];
  }
  return words;
}

/** Rows that stand between tall delimiters, or after a brace. */
function withMatrices(original: readonly Word[], size: number): readonly Word[] {
  const kindIn = (sets: readonly string[], { text }: Word): string | undefined =>
    sets.find((set) => text.length === 1 && set.includes(text))?.charAt(0);
  const isTall = (word: Word): boolean => EXTENSION_FONT.test(word.style.font);
  let words = original;
  for (const opener of original.filter((word) => isTall(word) && kindIn(OPENERS, word))) {
    if (!words.includes(opener)) continue;
    const after = words.filter(({ box }) => box.left > opener.box.left - 1).sort((a, b) => a.box.left - b.box.left);
    const closer = after.find((word) => isTall(word) && kindIn(CLOSERS, word));
    const parts = after.filter(({ box }) => !closer || box.left < closer.box.left + 1);
    const delimiters = parts.filter((word) => isTall(word) && kindIn([...OPENERS, ...CLOSERS], word));
    const rows = rowsOf(
      parts.filter((word) => !delimiters.includes(word)),
      size,
    );
    const { top, bottom } = boxes.around(rows.flat());
    const middle = (top + bottom) / 2;
    if (rows.length < 2 || Math.abs(boxes.center(boxes.around(delimiters)).y - middle) > 0.45 * size) continue;
    const text = `${kindIn(OPENERS, opener)}${rows.map(typed).join("; ")}${closer ? kindIn(CLOSERS, closer) : ""}`;
    words = [
      ...words.filter((word) => !parts.includes(word)),
      standIn(opener, text, boxes.around(parts), middle + 0.3 * size, size),
    ];
  }
  return words;
}

function typed(words: readonly Word[]): string {
  return spansToText(spansOf(makeLine(words)));
}

/** In brackets, unless it is one term. */
export function grouped(words: readonly Word[]): string {
  const text = typed(words);
  return /^(?:[\p{L}\p{N}∞]+|[\d.]+|\([^()]*\))$/u.test(text) ? text : `(${text})`;
}
