// Tesseract knows no mathematics: it reads β₁ as "B1" or "p," and may be sure of it. The ink tells where there is some.
import { type Box, boxes } from "@pdf/core";
import type { ReadWord } from "../hocr.ts";
import type { Letter } from "../letters.ts";
import type { Sheet } from "../sheet.ts";
import { quantile } from "../statistics.ts";

/** In ascents. Dots and specks are lower. */
const LEAST_SCRIPT_HEIGHT = 0.36;
/** In ascents from the baseline: how high a superscript's foot is, and how low a subscript's head and foot are. */
const SCRIPT = { raised: 0.33, head: 0.52, foot: -0.1 };
/** In letter heights. */
const FRACTION_REACH = 1.1;
/** In pixels. */
const LEAST_SIGN_WIDTH = 5;
/** In widths of an equals sign. */
const SIGN_REACH = 1.6;
const SPECK = 0.07;
const RAISED = /['‘’`*^°®™]/gu;
const RAISED_TWICE = /["“”]/gu;
const LOWERED = /[,;„]/gu;
/** These are two blobs, and the percent sign three. */
const IN_TWO = /[ij:;=!?"“”%]|%|[^\0-~–—‘’]/gu;

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;
const isBar = (box: Box): boolean => boxes.width(box) >= 3 * boxes.height(box);

/** What the ink of a word shows that its text does not. */
export interface Excess {
  /** Small glyphs above or below the line. */
  scripts: boolean;
  /** More blobs than its characters have, such as a hat, a prime or a decimal point. */
  blobs: boolean;
}

/** For each word of a phrase. */
export function findExcess(phrase: readonly ReadWord[], blobsAt: (box: Box) => Letter[]): Excess[] {
  const line = boxes.around(phrase);
  const inLine = blobsAt(boxes.grow(line, 0.3 * boxes.height(line))).filter(({ box }) => {
    const { y } = boxes.center(box);
    return y > line.top - 0.15 * boxes.height(line) && y < line.bottom + 0.1 * boxes.height(line);
  });
  const tall = inLine.filter(({ box }) => boxes.height(box) > 0.3 * boxes.height(line));
  const feet = tall.map(({ box }) => box.bottom);
  const votes = (foot: number): number =>
    feet.filter((other) => Math.abs(other - foot) <= 0.05 * boxes.height(line) + 0.5).length;
  const baseline = feet.reduce((best, foot) => (votes(foot) > votes(best) ? foot : best), feet[0] ?? line.bottom);
  const ascent = quantile(
    tall.filter(({ box }) => box.bottom >= baseline - 1).map(({ box }) => baseline - box.top),
    0.85,
  );
  return phrase.map(({ text, box: word }, i) => {
    // What Tesseract passed over just after a word is that word's.
    const end = Math.min(phrase[i + 1]?.box.left ?? Infinity, word.right + 0.5 * ascent);
    const own = inLine
      .map(({ box }) => box)
      .filter((box) => boxes.center(box).x >= word.left && boxes.center(box).x < Math.max(word.right, end))
      .filter((box) => Math.max(boxes.width(box), boxes.height(box)) > Math.max(1, SPECK * ascent));
    const glyphs = own.filter((box) => boxes.height(box) >= LEAST_SCRIPT_HEIGHT * ascent);
    const raised = glyphs.filter((box) => baseline - box.bottom >= SCRIPT.raised * ascent).length;
    const lowered = glyphs.filter(
      (box) => baseline - box.top <= SCRIPT.head * ascent && baseline - box.bottom <= SCRIPT.foot * ascent,
    ).length;
    return {
      scripts: raised > count(text, RAISED) + 2 * count(text, RAISED_TWICE) || lowered > count(text, LOWERED),
      blobs: own.length > text.replaceAll(" ", "").length + count(text, IN_TWO) + 2 * count(text, /%/g),
    };
  });
}

/** The boxes of equals signs: two equal bars, one over the other, with glyphs on both sides. */
export function findEqualsSigns({ blobs }: Sheet): Box[] {
  const bars = blobs.filter(({ box }) => isBar(box) && boxes.width(box) >= LEAST_SIGN_WIDTH);
  const [barsAt, blobsAt] = [boxes.index(bars), boxes.index(blobs)];
  return bars.flatMap(({ box }) => {
    const width = boxes.width(box);
    const stack = barsAt(boxes.grow(box, 0, 0.9 * width)).filter(
      (other) => boxes.overlapX(box, other.box) > 0.85 * Math.max(width, boxes.width(other.box)),
    );
    const sign = boxes.around(stack);
    if (stack.length !== 2 || sign.top !== box.top || boxes.height(sign) > 0.7 * width) return [];
    // The strokes of an ideograph have others close around them.
    if (blobsAt(boxes.grow(sign, 0.05 * width, 0.25 * width)).length > stack.length) return [];
    const isGlyph = (other: Letter): boolean =>
      boxes.height(other.box) > 0.4 * width && boxes.height(other.box) < 5 * width;
    const hasGlyphAt = (left: number): boolean =>
      blobsAt({ ...boxes.grow(sign, 0, 0.5 * width), left, right: left + SIGN_REACH * width }).some(isGlyph);
    return hasGlyphAt(sign.left - SIGN_REACH * width) && hasGlyphAt(sign.right) ? sign : [];
  });
}

/** The boxes of fractions: bars with glyphs centred close above and below, the wider of which fill the bar. */
export function findFractions({ blobs, letters, rules, letterHeight }: Sheet): Box[] {
  const lettersAt = boxes.index(letters.filter(({ box }) => !isBar(box)));
  const blobsAt = boxes.index(blobs);
  const [reach, slack] = [FRACTION_REACH * letterHeight, 0.6 * letterHeight];
  const uprights = rules.filter((rule) => rule.left === rule.right);
  return (
    [...rules, ...blobs.map(({ box }) => box)]
      .filter((bar) => isBar(bar) && boxes.width(bar) > 0.5 * letterHeight && boxes.height(bar) < 0.3 * letterHeight)
      .filter((bar) => uprights.every((rule) => !boxes.touches(boxes.grow(rule, 3), bar)))
      // A fraction stands in a line, beside an operator or a letter.
      .filter((bar) => blobsAt(boxes.grow(bar, 1.5 * letterHeight, 1)).some(({ box }) => boxes.overlapX(box, bar) < 0))
      .flatMap((bar) => {
        const parts = [
          lettersAt({ ...bar, top: bar.top - reach, bottom: bar.top }).filter(({ box }) => box.bottom <= bar.top + 1),
          lettersAt({ ...bar, top: bar.bottom, bottom: bar.bottom + reach }).filter(
            ({ box }) => box.top >= bar.bottom - 1,
          ),
        ];
        if (parts.some((part) => part.length === 0)) return [];
        const extents = parts.map(boxes.around);
        const isCentred = (box: Box): boolean =>
          Math.abs(boxes.center(box).x - boxes.center(bar).x) < slack && boxes.width(box) < boxes.width(bar) + 2;
        const isFilled = (part: readonly Letter[]): boolean =>
          part.reduce((total, { box }) => total + boxes.width(box), 0) > 0.55 * boxes.width(bar);
        const isClear = extents.every((box) => boxes.height(box) < 3 * letterHeight) && lettersAt(bar).length === 0;
        return isClear && extents.every(isCentred) && parts.some(isFilled) ? boxes.around(parts.flat()) : [];
      })
  );
}
