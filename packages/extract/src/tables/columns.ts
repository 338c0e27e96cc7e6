import { boxes } from "@pdf/core";
import { median, share, splitWhere, sum } from "../collections/statistics.ts";
import { RULE_SNAP, type Rule } from "../graphics/rules.ts";
import { intoRows, type Line, makeLine } from "../text/lines/line.ts";
import { textOf } from "../text/lines/spans.ts";
import { isLoneMarker } from "../text/markers.ts";
import type { Word } from "../text/words/word.ts";
import { type Boundary, inOrder, ruledBoundaries } from "./boundaries.ts";
import { isNumber } from "./values.ts";

const MIN_SPACE_EMS = 0.1;
const MAX_SPACE_EMS = 0.36;
const MIN_GUTTER_SPACES = 1.3;
const MIN_FIGURE_GAP_EMS = 0.2;
/** A whole figure, which no space between thousands can be part of. */
const FIGURE = /^[-−+]?\d[\d,]*[.,]\d+%?$/;
/** In a crowded table, the gutters are hardly wider than a space. */
const MIN_GUTTER_EMS = 0.45;
/** It takes so many lines to show that such gaps are gutters, and more if no line has a wider one. */
const MIN_CROWDED_LINES = { parted: 3, whole: 5 };
/** Lines that may cross a gutter, as spanning heads do, for each line that it parts. */
const MAX_CROSSING_SHARE = 0.4;
export const MAX_HEAD_LINES = 4;
const CURRENCY = /^[$€£¥]$/;
/** A column with so many numbers of items, bullets or currency signs belongs to the next. */
const MIN_PREFIX_SHARE = 0.8;
const MAX_NUMBERED_FIGURES_SHARE = 0.2;

/** The boundaries between a table's columns, from its vertical edges and from the gutters in its text. */
export function findColumns(phrases: readonly Line[], vertical: readonly Rule[]): Boundary[] {
  const lineCount = intoRows(phrases).length;
  const mayBeCrowded =
    vertical.length > 0 || lineCount >= MIN_CROWDED_LINES[lineCount < phrases.length ? "parted" : "whole"];
  const pieces = mayBeCrowded ? phrases.flatMap((phrase) => cutAtGaps(phrase, MIN_GUTTER_EMS, () => true)) : phrases;
  const ruled = ruledBoundaries(
    vertical.filter((rule) => partsColumns(rule, vertical, pieces)).map(({ box }) => box.left),
    pieces.map(({ box }) => boxes.center(box).x),
  );
  const sides = [-Infinity, ...ruled.map(({ at }) => at), Infinity];
  const gutters = sides.slice(1).flatMap((right, i) => {
    const left = sides[i] as number;
    const lines = intoRows(pieces.filter(({ box }) => box.left > left - RULE_SNAP && box.right < right + RULE_SNAP));
    // Where rules part the columns, a gutter has to run through most of one.
    const needed = ruled.length > 0 ? Math.max(2, lines.length / 2) : 1;
    return findGutters(lines, needed);
  });
  return inOrder(ruled, gutters);
}

/** A phrase in pieces, where a boundary between columns runs through one of its wider gaps. */
export function cutAtColumns(phrase: Line, columns: readonly Boundary[]): Line[] {
  return cutAtGaps(phrase, MAX_SPACE_EMS, (left, right) => columns.some(({ at }) => at > left - 1 && at < right + 1));
}

function cutAtGaps(phrase: Line, leastEms: number, isCut: (left: number, right: number) => boolean): Line[] {
  const { words, size } = phrase;
  if (words.length === 1) return [phrase];
  // The spaces of a justified line or of a typewriter are wide too, but all alike.
  let [widest, space, spaces] = [0, Infinity, 0];
  for (let i = 1; i < words.length; i++) {
    const { box, text } = words[i] as Word;
    const gap = box.left - (words[i - 1] as Word).box.right;
    if (gap > widest) widest = gap;
    if (gap <= MIN_SPACE_EMS * size || isNumber(text)) continue;
    space = Math.min(space, gap);
    spaces++;
  }
  const least = Math.max(leastEms * size, spaces > 1 ? MIN_GUTTER_SPACES * space : 0);
  if (widest <= least && (spaces === words.length - 1 || widest <= MIN_FIGURE_GAP_EMS * size)) return [phrase];
  const groups = splitWhere(words, (word, previous) => {
    const [left, right] = [previous.box.right, word.box.left];
    const isWide = right - left > least && !(word.style.monospace && previous.style.monospace);
    return (
      (isWide || (right - left > MIN_FIGURE_GAP_EMS * size && FIGURE.test(previous.text) && FIGURE.test(word.text))) &&
      isCut(left, right)
    );
  });
  return groups.length === 1 ? [phrase] : groups.map(makeLine);
}

/** A stroke that more text runs across than it stands beside belongs to a cell's content. */
function partsColumns({ box: { left: x } }: Rule, all: readonly Rule[], pieces: readonly Line[]): boolean {
  const length = sum(all, ({ box }) => (Math.abs(box.left - x) <= RULE_SNAP ? boxes.height(box) : 0));
  return (
    length > sum(pieces, ({ box }) => (box.left < x - RULE_SNAP && box.right > x + RULE_SNAP ? boxes.height(box) : 0))
  );
}

interface Stretch {
  from: number;
  to: number;
  /** How many lines have text here. */
  depth: number;
  /** The sum of their tiers in the head. A head spans what is under it, so a gutter rather crosses the upper of two. */
  tiers: number;
}

function findGutters(lines: readonly Line[][], needed: number): number[] {
  const parted = lines.filter((line) => line.length > 1);
  if (parted.length < needed) return [];
  // A line of one piece may be a title or a group row, which says nothing of the columns that it lies over.
  const body = boxes.around(parted.flat());
  const telling = lines.filter(
    (line) => line.length > 1 || parted.length < 2 || boxes.overlapX((line[0] as Line).box, body) < 0,
  );
  const whole = profileOf(lines);
  const gutters = valleysOf(profileOf(telling)).map((valley) => clearestIn(valley, whole));
  return withoutFalseColumns(gutters, telling, needed > 1).filter(
    (at) => needed === 1 || parted.filter((line) => isPartedAt(line, at)).length >= needed,
  );
}

const isPartedAt = (line: readonly Line[], x: number): boolean =>
  line.some(({ box }, i) => box.right < x && (line[i + 1]?.box.left ?? -Infinity) > x);

/** The projection profile: how many pieces lie over each position. */
function profileOf(lines: readonly Line[][]): Stretch[] {
  const ends = lines
    .flatMap((line, row) =>
      line.flatMap(({ box }) => [
        { x: box.left, step: 1, row },
        { x: box.right, step: -1, row },
      ]),
    )
    .sort((a, b) => a.x - b.x);
  const profile: Stretch[] = [];
  let [depth, tiers] = [0, 0];
  for (const [i, { x, step, row }] of ends.entries()) {
    depth += step;
    tiers += step * Math.min(row, MAX_HEAD_LINES);
    const to = ends[i + 1]?.x ?? x;
    if (to > x) profile.push({ from: x, to, depth, tiers });
  }
  return profile;
}

function valleysOf(profile: readonly Stretch[]): Stretch[] {
  const valleys: Stretch[] = [];
  const width = ({ from, to }: Stretch): number => to - from;
  const byClearness = (a: Stretch, b: Stretch): number => a.depth - b.depth || a.tiers - b.tiers || width(b) - width(a);
  let peak = 0;
  let valley: Stretch | undefined;
  for (const stretch of profile) {
    if (valley && valley.depth <= MAX_CROSSING_SHARE * Math.min(peak, stretch.depth)) {
      valleys.push(valley);
      [peak, valley] = [stretch.depth, undefined];
    } else if (stretch.depth >= peak) [peak, valley] = [stretch.depth, undefined];
    else if (!valley || byClearness(stretch, valley) < 0) valley = stretch;
  }
  return valleys;
}

/** Where the least text crosses a valley. Titles run into it from the left, so its right end wins a tie. */
function clearestIn({ from, to }: Stretch, profile: readonly Stretch[]): number {
  const best = profile
    .filter((stretch) => stretch.to > from && stretch.from < to)
    .reduce((a, b) => (b.depth <= a.depth ? b : a));
  return (Math.max(from, best.from) + Math.min(to, best.to)) / 2;
}

/** Bullets and currency signs stand apart from their cell's text, and a head may stand off its column or over a gutter. */
function withoutFalseColumns(gutters: readonly number[], lines: readonly Line[][], isBetweenRules: boolean): number[] {
  const kept = [...gutters];
  const column = (i: number): Line[][] => {
    const [left, right] = [kept[i - 1] ?? -Infinity, kept[i] ?? Infinity];
    return lines.map((line) => line.filter(({ box }) => boxes.center(box).x > left && boxes.center(box).x <= right));
  };
  const usual = median(lines.map((line) => line.length)) ?? 0;
  const isHead = (cell: readonly Line[], row: number): boolean =>
    row < MAX_HEAD_LINES && (!cell.some((piece) => isNumber(textOf(piece))) || (lines[row]?.length ?? 0) < usual);
  for (let i = 0; i <= kept.length && kept.length > 0; i++) {
    const own = column(i);
    const pieces = own.flat();
    const last = own.findLastIndex((cell) => cell.length > 0);
    /** How far the column is on that side, if it has nothing beside this one's text. */
    const distanceTo = (side: number): number => {
      if (side < 0 || side > kept.length) return Infinity;
      const other = column(side);
      const isUnder = own.every((cell, row) => cell.length === 0 || other[row]?.length === 0);
      return isUnder ? -boxes.overlapX(boxes.around(pieces), boxes.around(other.flat())) : Infinity;
    };
    const isDashed = i === 0 && pieces.every((piece) => isPrefix(piece) || /^[–—-]$/.test(textOf(piece)));
    const isNumbering =
      isBetweenRules &&
      share(pieces, isLabel) > MIN_PREFIX_SHARE &&
      share(column(i + 1).flat(), (piece) => isNumber(textOf(piece))) < MAX_NUMBERED_FIGURES_SHARE;
    if (i < kept.length && (last < 0 || isNumbering || share(pieces, isPrefix) > MIN_PREFIX_SHARE || isDashed))
      kept.splice(i--, 1);
    else if (own.every((cell, row) => cell.length === 0 || isHead(cell, row))) {
      const [left, right] = [distanceTo(i - 1), distanceTo(i + 1)];
      if (Math.min(left, right) < Infinity) kept.splice(left < right ? --i : i--, 1);
    }
  }
  return kept;
}

function isPrefix(piece: Line): boolean {
  return CURRENCY.test(textOf(piece)) || (isLoneMarker(piece) && !/[\w–—−✓✔✗✘☐☑☒*∗+-]/.test(textOf(piece)));
}

/** The number of an item or a section. */
function isLabel(piece: Line): boolean {
  return isLoneMarker(piece) && /^\(?\w+[.)]\d?$/.test(textOf(piece));
}
