import { type Box, boxes, type FontCharacter, type Shape } from "@pdf/core";
import { splitWhere } from "../collections/statistics.ts";
import type { Word } from "../text/words/word.ts";
import type { Term } from "./expression.ts";

/** Signs are centred on the axis, which lies this far over the baseline. */
export const AXIS_EMS = 0.25;
/** Letters of one word stand no further apart. */
export const MAX_KERN_EMS = 0.11;
/** Scripts are smaller than this share of their base. */
export const SCRIPT_SIZE = 0.92;

/** Where a piece of ink comes from: a glyph of a word, or a shape. */
export interface Source {
  text: string;
  box: Box;
  word?: Word;
  glyph?: { character: FontCharacter; ink: Box };
  shape?: Shape;
}

/** A symbol on the page, or several that have been read as one term. */
export interface Item {
  term: Term;
  /** As wide as the room that it takes in its row, and as high as its ink. */
  box: Box;
  ink: Box;
  axis: number;
  size: number;
  /** It stands by its middle, as a fraction or a tall bracket does, so its size says little of its row's. */
  centred: boolean;
  /** Its font or its character is for mathematics, or it is a structure that only mathematics has. */
  isMath: boolean;
  italic: boolean;
  /** The places of its first and its last glyph in painting order. Missing for what is drawn. */
  painted?: { first: number; last: number } | undefined;
  sources: Source[];
}

export const textOf = ({ term }: Item): string => (term.kind === "atom" || term.kind === "name" ? term.text : "");
export const byLeft = (a: Item, b: Item): number => a.box.left - b.box.left;
export const gapBetween = (a: Item, b: Item): number => b.box.left - a.box.right;
/** The gap without the room that a typesetter leaves for ink that overhangs. */
export const spaceBetween = (a: Item, b: Item): number => b.box.left - Math.max(a.box.right, a.ink.right);

export const inkAround = (items: readonly Item[]): Box => boxes.around(items.map(({ ink }) => ({ box: ink })));

/** Cuts items, from left to right, where one stands further from all before it than `widest` allows. */
export function splitAtGaps(items: readonly Item[], widest: (item: Item) => number): Item[][] {
  return splitWhere(items, (item, _, part) => item.box.left - boxes.around(part).right > widest(item));
}

/** One item for several. It stands as `like` does. */
export function combine(term: Term, parts: readonly Item[], like: Item, own: Partial<Item> = {}): Item {
  let painted: Item["painted"];
  for (const { painted: each } of parts)
    if (each)
      painted = {
        first: Math.min(each.first, painted?.first ?? Infinity),
        last: Math.max(each.last, painted?.last ?? 0),
      };
  const ink = inkAround(parts);
  const { axis, size, centred, italic, isMath } = like;
  const sources = parts.flatMap((part) => part.sources);
  return { term, box: boxes.around(parts), ink, axis, size, centred, isMath, italic, painted, sources, ...own };
}

/** How many other glyphs were painted between two groups of items. 0 if either is drawn. */
export function paintedBetween(a: readonly Item[], b: readonly Item[]): number {
  let least = Infinity;
  for (const { painted: one } of a)
    for (const { painted: other } of b)
      if (one && other) least = Math.min(least, Math.max(one.first - other.last, other.first - one.last, 1) - 1);
  return least === Infinity ? 0 : least;
}

/** The items of a page, in which parts give way to the wholes that are made of them. */
export class Pool {
  private readonly wholes = new Map<Item, Item>();
  private readonly first: readonly Item[];
  private readonly firstAt: (box: Box) => Item[];

  constructor(items: readonly Item[]) {
    this.first = items;
    this.firstAt = boxes.neighbours(items);
  }

  has(item: Item): boolean {
    return !this.wholes.has(item);
  }

  at(box: Box): Item[] {
    return this.current(this.firstAt(box));
  }

  all(): Item[] {
    return this.current(this.first);
  }

  /** Puts one item in the place of several, and returns it. */
  join(term: Term, parts: readonly Item[], like: Item, own?: Partial<Item>): Item {
    const whole = combine(term, parts, like, own);
    for (const part of parts) this.wholes.set(part, whole);
    return whole;
  }

  private current(items: readonly Item[]): Item[] {
    const found = new Set<Item>();
    for (let item of items) {
      for (let whole = this.wholes.get(item); whole; whole = this.wholes.get(item)) item = whole;
      found.add(item);
    }
    return [...found];
  }
}
