// LaTeX's listings package sets code in any font on a grid. A token of n characters gets n columns, and the room that
// its glyphs leave is shared evenly before, between and after them. So the gaps say nothing, and the columns all.

import type { CloseUp } from "@pdf/core";
import { groupBy, median, splitWhere, sum } from "../../collections/statistics.ts";
import { isMathFont } from "../symbols/identify.ts";
import type { Word } from "./word.ts";

/** Wider than kerning and narrower than a space: ordinary text has no such gaps. */
const TELLING_GAP_EMS = { least: 0.05, most: 0.2 };
const LEAST_TELLING_GAPS = 4;
const COLUMN_EMS = { least: 0.45, most: 0.8 };
/** The gaps of one token are equal to within this. */
const EVEN_EMS = 0.012;
const LEAST_TOKEN_LETTERS = 3;
const LEAST_TELLING_TOKENS = 2;
const LONGEST_TOKEN = 40;
/** How far glyphs may lie from their places on the grid, as the root of the mean square. Inside a listing, more will do. */
const MISFIT_EMS = { alone: 0.04, inside: 0.12 };
const MOST_LEADING_EMS = 5;
const NEAREST_TOKENS = 6;
const SYNTAX = /[(;={<[]/;

interface Glyph {
  text: string;
  left: number;
  right: number;
  word: Word;
}

/** A token whose even gaps give the grid away. */
interface Token {
  left: number;
  column: number;
  row: Row;
}

interface Row {
  words: Word[];
  glyphs: Glyph[];
  size: number;
  baseline: number;
}

interface Fit {
  /** The column of each glyph. */
  places: number[];
  origin: number;
  column: number;
  misfit: number;
}

/** Turns code that is spread over a grid into the fixed-width words that it imitates. */
export function gatherSpreadCode(words: Word[], closeUp: CloseUp | undefined): Word[] {
  if (tellingGaps(words) < LEAST_TELLING_GAPS) return words;
  const rows = splitWhere(
    words,
    (word, previous, row) =>
      (isNumber(row) && word.box.left - previous.box.right > COLUMN_EMS.least * word.style.size) ||
      Math.abs(word.baseline - previous.baseline) > 0.4 * word.style.size ||
      Math.abs(word.style.size / previous.style.size - 1) > 0.1 ||
      word.box.right < previous.box.left,
  ).map((own): Row => {
    const { style, baseline } = own[0] as Word;
    return { words: own, glyphs: own.flatMap((word) => glyphsOf(word, closeUp)), size: style.size, baseline };
  });

  const fits = new Map<Row, Fit>();
  for (const alike of groupBy(
    rows.filter((row) => !isNumber(row.words)),
    ({ size }) => Math.round(4 * size),
  ).values()) {
    const tokens = alike.flatMap(tellingTokens);
    if (tokens.length < LEAST_TELLING_TOKENS) continue;
    const column = median(tokens.map((token) => token.column)) as number;
    const own = tokens.filter((token) => Math.abs(token.column / column - 1) < 2 * EVEN_EMS);
    for (const [row, fit] of findListings(alike, own, refined(column, own))) fits.set(row, fit);
  }
  return rows.flatMap((row) => {
    const fit = fits.get(row);
    return fit ? asFixedWidth(row, fit) : row.words;
  });
}

/** A line's number stands off the grid. */
const isNumber = (row: readonly Word[]): boolean => row.length === 1 && /^\d+$/.test(row[0]?.text ?? "");

function tellingGaps(words: readonly Word[]): number {
  let count = 0;
  for (let i = 1; i < words.length; i++) {
    const word = words[i] as Word;
    const previous = words[i - 1] as Word;
    if (previous.style !== word.style || previous.spaceAfter || word.style.monospace) continue;
    const gap = (word.box.left - previous.box.right) / word.style.size;
    if (gap > TELLING_GAP_EMS.least && gap < TELLING_GAP_EMS.most && !isMathFont(word.style.font)) count++;
  }
  return count;
}

function glyphsOf(word: Word, closeUp: CloseUp | undefined): Glyph[] {
  const characters = [...word.text];
  const { left, right } = word.box;
  const placed = characters.length > 1 && word.run?.angle === 0 ? closeUp?.glyphsOf(word.run) : undefined;
  const step = (right - left) / characters.length;
  return characters.map((text, i) => {
    const glyph = placed?.length === characters.length ? placed[i] : undefined;
    const start = glyph?.origin.x ?? left + i * step;
    return { text, left: start, right: start + (glyph?.advance ?? step), word };
  });
}

function tellingTokens(row: Row): Token[] {
  const isLetter = ({ text }: Glyph): boolean => /^[a-z]$/i.test(text);
  const gapOf = (a: Glyph, b: Glyph): number => b.left - a.right;
  const runs = splitWhere(row.glyphs, (glyph, previous) => {
    return !isLetter(glyph) || !isLetter(previous) || gapOf(previous, glyph) > COLUMN_EMS.least * row.size;
  });
  return runs.flatMap((run) => {
    if (run.length < LEAST_TOKEN_LETTERS) return [];
    const gaps = run.slice(1).map((glyph, i) => gapOf(run[i] as Glyph, glyph));
    const gap = sum(gaps, (each) => each) / gaps.length;
    const left = (run[0] as Glyph).left - gap;
    const column = ((run.at(-1) as Glyph).right + gap - left) / run.length;
    const isEven = gaps.every((each) => Math.abs(each - gap) < EVEN_EMS * row.size);
    const isSpread =
      gap > 2 * EVEN_EMS * row.size && column > COLUMN_EMS.least * row.size && column < COLUMN_EMS.most * row.size;
    return isEven && isSpread ? { left, column, row } : [];
  });
}

/** Over a long row a small error adds up. Tokens of one row lie whole columns apart, which measures a column better. */
function refined(column: number, tokens: readonly Token[]): number {
  const distances = [...groupBy(tokens, ({ row }) => row).values()]
    .map((own) => (own.at(-1) as Token).left - (own[0] as Token).left)
    .filter((distance) => distance > column && Math.abs(distance / column - Math.round(distance / column)) < 1 / 4);
  return distances.length === 0
    ? column
    : sum(distances, (each) => each) / sum(distances, (each) => Math.round(each / column));
}

/** The rows that lie on the grid of a token near them, where several do so together and have the signs of code. */
function findListings(rows: readonly Row[], tokens: readonly Token[], column: number): [Row, Fit][] {
  const places = new Map(rows.map((row, i) => [row, i]));
  const fitted = rows.map((row, i) => {
    const distanceOf = (token: Token): number => Math.abs((places.get(token.row) as number) - i);
    const near = tokens.toSorted((a, b) => distanceOf(a) - distanceOf(b)).slice(0, NEAREST_TOKENS);
    const origins = groupBy(near, ({ left }) => Math.round((10 * (left % column)) / column) % 10);
    const tried = [...origins.values()].map(([token]) => fitToGrid(row, (token as Token).left, column));
    return { row, fit: tried.sort((a, b) => a.misfit - b.misfit)[0] };
  });
  const isOn = (i: number, limit: number): boolean => (fitted[i]?.fit?.misfit ?? Infinity) < limit;
  const onGrid = fitted.map((each, i) => ({
    ...each,
    isOn: isOn(
      i,
      isOn(i - 1, MISFIT_EMS.alone) && isOn(i + 1, MISFIT_EMS.alone) ? MISFIT_EMS.inside : MISFIT_EMS.alone,
    ),
  }));
  return splitWhere(
    onGrid,
    (each, previous) =>
      each.isOn !== previous.isOn ||
      Math.abs(each.row.baseline - previous.row.baseline) > MOST_LEADING_EMS * each.row.size,
  ).flatMap((group) => {
    const own = new Set(group.map(({ row }) => row));
    const isCode =
      group[0]?.isOn &&
      tokens.filter(({ row }) => own.has(row)).length >= LEAST_TELLING_TOKENS &&
      group.some(({ row }) => row.glyphs.some(({ text }) => SYNTAX.test(text)));
    return isCode ? group.map(({ row, fit }): [Row, Fit] => [row, fit as Fit]) : [];
  });
}

/** Cuts a row into the tokens that put its glyphs nearest to where they are. */
function fitToGrid({ glyphs, size }: Row, origin: number, column: number): Fit {
  const best = [{ cost: 0, start: 0, place: -Infinity, end: -Infinity }];
  for (let end = 1; end <= glyphs.length; end++) {
    let chosen = { cost: Infinity, start: end - 1, place: 0, end: 0 };
    let width = 0;
    for (let start = end - 1; start >= Math.max(0, end - LONGEST_TOKEN); start--) {
      const [first, before, count] = [glyphs[start] as Glyph, best[start] as typeof chosen, end - start];
      width += first.right - first.left;
      const middle = (first.left + (glyphs[end - 1] as Glyph).right) / 2;
      const place = Math.max(before.end, Math.round((middle - origin) / column - count / 2));
      const gap = (count * column - width) / (count + 1);
      let [cost, at] = [before.cost, origin + place * column + gap];
      for (let i = start; i < end && cost < chosen.cost; i++) {
        const { left, right } = glyphs[i] as Glyph;
        cost += (left - at) ** 2;
        at += right - left + gap;
      }
      if (cost < chosen.cost) chosen = { cost, start, place, end: place + count };
    }
    best.push(chosen);
  }
  const places: number[] = [];
  for (let end = glyphs.length; end > 0; end = best[end]?.start ?? 0) {
    const { start, place } = best[end] as (typeof best)[number];
    for (let i = start; i < end; i++) places[i] = place + i - start;
  }
  return { places, origin, column, misfit: Math.sqrt((best.at(-1)?.cost ?? 0) / glyphs.length) / size };
}

function asFixedWidth({ glyphs }: Row, { places, origin, column }: Fit): Word[] {
  const placed = glyphs.map((glyph, i) => ({ ...glyph, place: places[i] as number }));
  return splitWhere(placed, (glyph, previous) => glyph.place > previous.place + 1).map((chunk) => {
    const [{ word, place }] = chunk as [(typeof chunk)[number]];
    const left = origin + place * column;
    // A sign from a font for mathematics would make the word a formula.
    const { style } = (glyphs.find((glyph) => /\w/.test(glyph.text) && !isMathFont(glyph.word.style.font)) ?? { word })
      .word;
    return {
      ...word,
      run: undefined,
      text: chunk
        .map(({ text }) => text)
        .join("")
        .replaceAll("−", "-")
        .replaceAll("∗", "*"),
      box: { ...word.box, left, right: left + chunk.length * column },
      style: { ...style, color: word.style.color, monospace: true },
      spaceAfter: false,
    };
  });
}
