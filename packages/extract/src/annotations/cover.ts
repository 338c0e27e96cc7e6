// Which characters of a word lie under an annotation.
import { type Box, boxes, type CloseUp } from "@pdf/core";
import { splitWhere } from "../collections/statistics.ts";
import { intoFrame } from "../graphics/frames.ts";
import { UNSPACED, type Word } from "../text/words/word.ts";

/** A lower area is not the marked line of text, but only the stroke through it or under it. */
const STROKE_EMS = 0.45;
/** An underline runs no further than this below a word's box. */
const UNDERLINE_EMS = 0.1;
/** Where the places of a word's letters are only estimated, a mark that misses so little of it means all of it. */
const SLOPPY_SHARE = 0.2;
/** A formula cannot be cut, and striking out one term does not strike out the rest. */
const WHOLE_FORMULA_SHARE = 0.95;

/** What a mark cannot cut: a glyph, a letter with its accents, or a formula. */
interface Part {
  text: string;
  left: number;
  right: number;
}

/** The frame in which the words are upright. */
export interface Setting {
  angle: number;
  closeUp: CloseUp | undefined;
}

function liesOnLineOf({ box, style: { size } }: Word, area: Box): boolean {
  if (boxes.height(area) < STROKE_EMS * size) {
    const { y } = boxes.center(area);
    return y > box.top + UNDERLINE_EMS * size && y < box.bottom + UNDERLINE_EMS * size;
  }
  const { y } = boxes.center(box);
  return y >= area.top && y <= area.bottom;
}

/** The word, cut wherever one of the areas starts or ends in it, and for each piece the areas that cover it. */
export function cutAtAreas<T extends { box: Box }>(
  word: Word,
  near: readonly T[],
  setting: Setting,
): { word: Word; areas: T[] }[] {
  const areas = near.filter(({ box }) => liesOnLineOf(word, box));
  if (areas.length === 0) return [{ word, areas }];
  const glyphs = glyphsOf(word, setting);
  const isExact = glyphs !== undefined || word.style.monospace || UNSPACED.test(word.text);
  const covers = ({ box }: T, { left, right }: Part): boolean => {
    const share = boxes.overlapX(box, word.box) / boxes.width(word.box);
    if (word.formula) return share > WHOLE_FORMULA_SHARE;
    if (!isExact && (share < SLOPPY_SHARE || share > 1 - SLOPPY_SHARE)) return share > SLOPPY_SHARE;
    return (left + right) / 2 >= box.left && (left + right) / 2 <= box.right;
  };
  const parts = (glyphs ?? estimatedParts(word)).map((part) => ({
    ...part,
    areas: areas.filter((area) => covers(area, part)),
  }));
  const groups = splitWhere(
    parts,
    (a, b) => a.areas.length !== b.areas.length || a.areas.some((area, i) => area !== b.areas[i]),
  );
  if (groups.length < 2) return [{ word, areas: parts[0]?.areas ?? [] }];
  return groups.map((group, i) => {
    const [first, next] = [group[0] as (typeof parts)[number], groups[i + 1]?.[0]];
    const text = textOf(group, word);
    const box = { ...word.box, left: i === 0 ? word.box.left : first.left, right: next?.left ?? word.box.right };
    return { word: { ...word, text, box, spaceAfter: word.spaceAfter && !next, run: undefined }, areas: first.areas };
  });
}

function textOf(parts: readonly Part[], { rightToLeft }: Word): string {
  return (rightToLeft ? parts.toReversed() : parts).map(({ text }) => text).join("");
}

/** From left to right. Missing unless the glyphs spell the word. */
function glyphsOf(word: Word, { angle, closeUp }: Setting): Part[] | undefined {
  if (!word.run || word.formula) return undefined;
  const parts = (closeUp?.glyphsOf(word.run) ?? []).map(({ character: { text }, origin, advance }): Part => {
    const { x } = intoFrame(origin, angle);
    return { text: word.text.includes(text) ? text : text.normalize("NFKC"), left: x, right: x + advance };
  });
  return textOf(parts, word) === word.text ? parts : undefined;
}

function estimatedParts({ text, box, formula, rightToLeft }: Word): Part[] {
  const letters = formula ? [text] : (text.match(/\P{M}\p{M}*/gu) ?? [text]);
  const step = boxes.width(box) / letters.length;
  return (rightToLeft ? letters.toReversed() : letters).map((letter, i) => ({
    text: letter,
    left: box.left + i * step,
    right: box.left + (i + 1) * step,
  }));
}
