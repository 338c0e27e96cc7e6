// Finds the formulas among a frame's words, and makes each one word.

import { type Box, boxes, type PageContent, type Shape } from "@pdf/core";
import { groupBy, splitWhere } from "../collections/statistics.ts";
import type { Rules } from "../graphics/rules.ts";
import { UNKNOWN } from "../text/symbols/identify.ts";
import type { Word } from "../text/words/word.ts";
import { isAccent, spellWords } from "./accents.ts";
import { leftoverTest } from "./doubt.ts";
import { MAX_SHAPES, RULE, readDrawn, rulesAmong } from "./drawn.ts";
import { signOf } from "./expression.ts";
import { joinNames, readGlyphs } from "./glyphs.ts";
import { type Item, Pool, type Source, splitAtGaps, textOf } from "./item.ts";
import { joinPieces } from "./pieces.ts";
import { intoRows } from "./rows.ts";
import { attachScripts } from "./scripts.ts";
import { glanceAt } from "./seeds.ts";
import { findFormulas } from "./segment.ts";
import { isInfix } from "./signs.ts";
import { readStructures } from "./structures.ts";
import { toWord } from "./word.ts";

const MAX_DRAWN_DISTANCE_EMS = 0.8;

/** An underscore that was read from a rule, which may yet be a formula's. */
const isDrawn = ({ text, run }: Word): boolean => text === "_" && !run;

interface Ink {
  words: Word[];
  shapes: Shape[];
}

/** The words with each formula as one of them, and the shapes that are no part of a formula. */
export function withFormulas(ink: Ink, rules: Rules, { closeUp, pictures }: PageContent, angle: number): Ink {
  if (!closeUp) return ink;
  const { words: all, hasItalicVariables } = glanceAt(ink.words, rules);
  const near = all.filter((word) => !isDrawn(word));
  if (near.length === 0) return ink;
  const glyphs = readGlyphs(near, closeUp, angle);
  const drawn =
    ink.shapes.length > MAX_SHAPES
      ? []
      : standingFree(
          readDrawn([...ink.shapes, ...(angle === 0 ? rulesAmong(pictures) : [])], closeUp, angle, neighbourOf(glyphs)),
          rules,
        );
  const spelled = spellWords(glyphs);
  const marksAt = boxes.neighbours([
    ...spelled.filter((item) => isAccent(item) && !/[⏞⏟]/.test(textOf(item))),
    ...drawn.filter((item) => textOf(item) === RULE && boxes.width(item.box) < item.size),
  ]);
  const isMarked = ({ ink: own, size }: Item): boolean =>
    marksAt({ ...own, left: boxes.center(own).x, right: boxes.center(own).x, top: own.top - size / 3, bottom: own.top })
      .length > 0;
  const pool = new Pool([...joinNames(spelled, isMarked), ...drawn]);
  joinPieces(pool);
  readStructures(pool);

  const rows = intoRows(pool.all().filter((item) => item.painted || !(textOf(item) === RULE || isAccent(item))));
  const placeOf = (items: readonly Item[]): number => items.find(({ painted }) => painted)?.painted?.first ?? 0;
  const formulas: Item[][] = [];
  let continues = false;
  for (const row of rows.sort((a, b) => placeOf(a.items) - placeOf(b.items))) {
    // Text boxes that stand side by side share a baseline only roughly.
    const parts = splitAtGaps(row.items, () => row.size);
    const units = parts.flatMap((part) => attachScripts(part, parts.length > 1 ? undefined : row));
    const found: Item[][] = findFormulas(units, { rules, hasItalicVariables, continues }).filter((items) =>
      items.some(({ painted }) => painted),
    );
    const last = found.at(-1)?.at(-1);
    continues = last !== undefined && last === units.at(-1) && isInfix(signOf(last.term));
    formulas.push(...found);
  }
  return formulas.length === 0
    ? withoutPieces(ink)
    : replace(ink, formulas, glyphs, leftoverTest(pool, rows, ink.shapes, formulas));
}

/** Gives the glyph that tells most about a drawn shape beside it: the largest of those for mathematics, if any. */
function neighbourOf(glyphs: readonly Item[]): (box: Box) => Item | undefined {
  const glyphsAt = boxes.neighbours(glyphs);
  const em = glyphs.reduce((most, { size }) => Math.max(most, size), 0);
  return (box) =>
    glyphsAt(boxes.grow(box, MAX_DRAWN_DISTANCE_EMS * em))
      .filter((glyph) => boxes.touches(boxes.grow(box, MAX_DRAWN_DISTANCE_EMS * glyph.size), glyph.box))
      .reduce<Item | undefined>(
        (a, b) => (!a || (Number(b.isMath) - Number(a.isMath) || b.size - a.size) > 0 ? b : a),
        undefined,
      );
}

/** A line that turns a corner belongs to a frame or a table. */
function standingFree(drawn: readonly Item[], { horizontal, vertical }: Rules): Item[] {
  const [acrossAt, downAt] = [boxes.neighbours(horizontal), boxes.neighbours(vertical)];
  return drawn.filter((item) => {
    const text = textOf(item);
    // An arrow is as narrow as a bracket, but has no partner.
    if (text === UNKNOWN)
      return drawn.some((other) => other !== item && other.sources[0]?.shape === item.sources[0]?.shape);
    const isRadical =
      text === RULE &&
      drawn.some((other) => textOf(other) === "√" && boxes.touches(boxes.grow(other.ink, 1), item.ink));
    const crossing = text === RULE ? (isRadical ? undefined : downAt) : /^[|‖]$/.test(text) ? acrossAt : undefined;
    return !crossing?.(boxes.grow(item.ink, 0.5)).length;
  });
}

function replace(
  { words, shapes }: Ink,
  formulas: readonly Item[][],
  glyphs: readonly Item[],
  hasLeftovers: (formula: readonly Item[]) => boolean,
): Ink {
  const wordOf = new Map<Source, Word>();
  for (const formula of formulas) {
    const word = toWord(formula, hasLeftovers(formula));
    for (const { sources } of formula) for (const source of sources) wordOf.set(source, word);
  }
  const glyphsOf = groupBy(glyphs, ({ sources }) => sources[0]?.word);
  const wholeOf = ({ sources }: Item): Word | undefined => wordOf.get(sources[0] as Source);
  const all = words.flatMap((word) => {
    const own = glyphsOf.get(word) ?? [];
    if (isDrawn(word) && [...wordOf.keys()].some(({ box, shape }) => shape && boxes.touches(box, word.box))) return [];
    if (!own.some(wholeOf)) return word;
    const parts = splitWhere(own, (glyph, before) => wholeOf(glyph) !== wholeOf(before));
    return parts.map((part, i) => wholeOf(part[0] as Item) ?? restOf(word, part, i === parts.length - 1));
  });
  const used = new Set([...wordOf.keys()].map(({ shape }) => shape));
  return withoutPieces({ words: [...new Set(all)], shapes: shapes.filter((shape) => !used.has(shape)) });
}

/** The part of a word that is prose, such as the comma after a formula. */
function restOf(word: Word, glyphs: readonly Item[], isEnd: boolean): Word {
  const { left, right } = boxes.around(glyphs);
  const text = glyphs
    .map(({ sources }) => sources[0]?.text)
    .join("")
    .normalize("NFC");
  return { ...word, text, box: { ...word.box, left, right }, spaceAfter: isEnd && word.spaceAfter };
}

/** Some glyphs are only pieces of a symbol, and have no text of their own. */
function withoutPieces({ words, shapes }: Ink): Ink {
  return { words: words.filter(({ text }) => text !== ""), shapes };
}
