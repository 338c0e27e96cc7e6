// Words that a slide picks out of their sentence, by a colour or a highlight.

import { boxes, type Shape } from "@pdf/core";
import { dominant, splitWhere } from "../../collections/statistics.ts";
import { chromaOf, standsOut } from "../../graphics/colors.ts";
import { captionKind } from "../captions.ts";
import type { Word } from "./word.ts";

const NEIGHBOUR_EMS = 1;
const HIGHLIGHT = { tallestEms: 1.7, leastChroma: 0.2 };

export function markStress(words: readonly Word[], shapes: readonly Shape[]): void {
  const prose = words.filter((word) => !word.style.monospace && /[\p{L}\p{N}]/u.test(word.text));
  const body = dominant(
    prose,
    ({ style }) => style.color,
    ({ text }) => text.length,
  );
  const marksAt = boxes.neighbours(
    shapes.filter(({ fill, stroke }) => !stroke && chromaOf(fill?.color ?? 0) > HIGHLIGHT.leastChroma),
  );
  const isHighlighted = ({ box, style }: Word): boolean =>
    marksAt(box).some(
      (mark) => boxes.height(mark.box) < HIGHLIGHT.tallestEms * style.size && boxes.shareInside(box, mark.box) > 0.6,
    );
  const runs = splitWhere(
    prose.map((word) => ({ word, highlighted: isHighlighted(word) })),
    (a, b) => a.word.style.color !== b.word.style.color || a.highlighted !== b.highlighted || !goesOn(a.word, b.word),
  );
  for (const [i, run] of runs.entries()) {
    const own = run.map(({ word }) => word);
    const [first, last] = [own[0] as Word, own.at(-1) as Word];
    const [before, after] = [runs[i - 1]?.at(-1), runs[i + 1]?.[0]];
    const beside = [before && adjoins(first, before.word) && before, after && adjoins(after.word, last) && after];
    const isPickedOut = beside.some(
      (other) =>
        other &&
        !other.highlighted &&
        (run[0]?.highlighted || (other.word.style.color === body && standsOut(first.style.color, body))),
    );
    // Links, and the word before a caption, have the theme's colours.
    const isTheme = first.url !== undefined || (!beside[0] && captionKind(`${first.text} 1`) !== undefined);
    if (isPickedOut && !isTheme)
      for (const word of words.slice(words.indexOf(first), words.indexOf(last) + 1))
        word.stressed = word.style.color === first.style.color;
  }
}

function adjoins(word: Word, previous: Word): boolean {
  const { size } = word.style;
  return (
    Math.abs(word.baseline - previous.baseline) < size / 4 &&
    -boxes.overlapX(word.box, previous.box) < NEIGHBOUR_EMS * size
  );
}

/** Also at the start of the next line, if no capital starts a new item there. */
function goesOn(word: Word, previous: Word): boolean {
  const drop = (word.baseline - previous.baseline) / word.style.size;
  return (
    adjoins(word, previous) ||
    (drop > 0.5 && drop < 1.5 && word.box.left < previous.box.left && /^\p{Ll}/u.test(word.text))
  );
}
