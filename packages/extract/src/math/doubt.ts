// The signs that a reading of a formula is not all that the page shows.

import { type Box, boxes, type Shape } from "@pdf/core";
import { isSlanted } from "../graphics/rules.ts";
import { isMathFont, MISMAPPED, UNKNOWN } from "../text/symbols/identify.ts";
import { isAccent } from "./accents.ts";
import { RULE } from "./drawn.ts";
import type { Term } from "./expression.ts";
import { type Item, type Pool, paintedBetween, SCRIPT_SIZE, type Source, textOf } from "./item.ts";
import type { Row } from "./rows.ts";
import { isDelimiter, LARGE_OPERATOR } from "./signs.ts";

/** Unknown glyphs, and the pieces and marks that found nothing to belong to. */
export const UNREAD = new RegExp(
  String.raw`[${UNKNOWN}${RULE}\p{Co}\p{Cc}꜔˓˒╭╮╰╯⏞⏟\u239b-\u23ae⎷⌠⌡ˆ˜¯˙¨ˇ˘]|^\p{M}`,
  "u",
);
const MIN_INSIDE_SHARE = 0.6;
/** A limit, a script or an accent that was missed lies this near. */
const MAX_ORPHAN_EMS = 0.45;
/** A delimiter that is so many times as tall as all else holds lines that were not read. */
const MAX_FENCE_RATIO = 2.1;

export const isUnread = (term: Term): boolean =>
  "text" in term
    ? UNREAD.test(term.text) || MISMAPPED.test(term.text)
    : term.kind === "scripts" && term.oversized === true;

function hasEmptyFence(formula: readonly Item[]): boolean {
  const [fences, others] = [true, false].map((wanted) =>
    formula.filter((item) => isDelimiter(textOf(item)) === wanted),
  ) as [Item[], Item[]];
  const height = Math.max(boxes.height(boxes.around(others)), ...others.map(({ size }) => size));
  return fences.some(({ ink }) => boxes.height(ink) > MAX_FENCE_RATIO * height && textOf(fences[0] as Item) === "{");
}

/** Gives the test for a formula in or at which lies ink that it does not explain. */
export function leftoverTest(
  pool: Pool,
  rows: readonly Row[],
  shapes: readonly Shape[],
  formulas: readonly Item[][],
): (formula: readonly Item[]) => boolean {
  const used = new Set(formulas.flat().flatMap(({ sources }) => sources.map(({ shape }) => shape)));
  const shapesAt = boxes.neighbours(shapes.filter((shape) => !used.has(shape)));
  const rowOf = new Map(rows.flatMap((row) => row.items.map((item) => [item, row])));
  return (formula) => {
    const own = new Set<Source>(formula.flatMap(({ sources }) => sources));
    const size = Math.max(...formula.map((item) => item.size));
    const isFrame = (box: Box): boolean =>
      [...own].some((source) => source.word && boxes.shareInside(source.box, box) > MIN_INSIDE_SHARE);
    const whole = boxes.around(formula);
    const isStroke = ({ box, subpaths }: Shape): boolean =>
      subpaths[0]?.points.length === 2 &&
      isSlanted(subpaths[0].points) &&
      boxes.shareInside(box, whole) > MIN_INSIDE_SHARE;
    // A line that cancels a term.
    if (shapesAt(whole).some(isStroke)) return true;
    return formula.some(({ ink }, i) => {
      const area = { ...ink, right: Math.max(ink.right, formula[i + 1]?.ink.left ?? 0) };
      const isInside = (box: Box): boolean => boxes.shareInside(boxes.grow(box, size / 100), area) > MIN_INSIDE_SHARE;
      const isOrphan = (item: Item): boolean =>
        item.painted
          ? isInside(item.ink) ||
            (paintedBetween([item], formula) === 0 &&
              ((rowOf.get(item)?.size ?? size) < SCRIPT_SIZE * size || isUnread(item.term)))
          : isAccent(item) && boxes.width(item.ink) < 2 * boxes.width(ink);
      return (
        pool
          .at(boxes.grow(ink, 0, MAX_ORPHAN_EMS * size))
          .some((item) => !own.has(item.sources[0] as Source) && isOrphan(item)) ||
        shapesAt(area).some(({ box }) => isInside(box) && !isFrame(box))
      );
    });
  };
}

/** Two signs that are struck over each other make a third. */
function hasOverstrike(formula: readonly Item[]): boolean {
  return formula.some(({ ink, term }, i) => {
    const next = formula[i + 1];
    return (
      next !== undefined &&
      term.kind === "atom" &&
      boxes.shareInside(ink, next.ink) > MIN_INSIDE_SHARE &&
      textOf(next) !== "f"
    );
  });
}

/** Where a large sign stands is known only by its ink, which not every engine tells. */
function lacksInk(formula: readonly Item[]): boolean {
  return formula.some(({ sources }) =>
    sources.some(
      ({ glyph, text, word }) =>
        glyph &&
        !glyph.character.ink &&
        (LARGE_OPERATOR.test(text) || text === "√" || /ex/i.test(word?.style.font ?? "")),
    ),
  );
}

/** The glyphs of a text font are not identified, so without a map their characters are only their codes. */
function hasGuessedText(formula: readonly Item[]): boolean {
  const isGuessed = ({ glyph, word }: Source): boolean =>
    glyph?.character.unmapped === true &&
    word !== undefined &&
    word.style.font !== "" &&
    !isMathFont(word.style.font) &&
    !/^CM/.test(word.style.font);
  return formula.some(({ sources }) => sources.some(isGuessed));
}

/** The tests that need nothing but the formula. */
export const looksUnsure = (formula: readonly Item[]): boolean =>
  [hasEmptyFence, hasOverstrike, lacksInk, hasGuessedText].some((test) => test(formula));
