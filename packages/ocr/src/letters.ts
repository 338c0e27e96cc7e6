// What can be told about text before it is read, from the blobs that may be letters.
import { type Box, boxes } from "@pdf/core";
import { type Blob, DisjointSets } from "./image/blobs.ts";
import { quantile } from "./statistics.ts";

export interface Letter {
  box: Box;
}

/** Letters side by side: a word, or several. */
export interface Chain {
  box: Box;
  letters: Letter[];
}

/** In pixels. Nothing smaller can be read. */
const SMALLEST = 5;
/** Letters that touch make one blob, up to a word of this many heights. */
const LONGEST = 12;
/** In heights of the taller letter: a space is narrower, and a gutter wider. */
const WIDEST_GAP = 1.3;
/** Fewer blobs stand in a row by chance. */
const LEAST_CHAIN = 3;
/** A disc fills 0.79 of its box. A letter has holes or arms, unless it is a bare stem. */
const SOLID = 0.72;
const MOST_ELONGATION = { upright: 1.5, level: 5 };

/** A dot, a square or a short bar. */
export function isSolid({ box, area }: Blob): boolean {
  const [width, height] = [boxes.width(box), boxes.height(box)];
  return (
    area >= SOLID * width * height &&
    height <= MOST_ELONGATION.upright * width &&
    width <= MOST_ELONGATION.level * height
  );
}

export function findLetters(blobs: readonly Blob[]): Blob[] {
  return blobs.filter(({ box, area }) => {
    const [width, height] = [boxes.width(box), boxes.height(box)];
    const long = Math.max(width, height);
    return long >= SMALLEST && long <= LONGEST * Math.min(width, height) + SMALLEST && area > 0.1 * width * height;
  });
}

export function chainLetters(letters: readonly Letter[]): Chain[] {
  const numbered = letters.map(({ box }, i) => ({ box, i }));
  const near = boxes.index(numbered);
  const sets = new DisjointSets(letters.length);
  for (const { box, i } of numbered) {
    const height = boxes.height(box);
    for (const other of near(boxes.grow(box, WIDEST_GAP * height, 0))) {
      const lower = boxes.height(other.box);
      if (lower <= height && lower > 0.4 * height && boxes.overlapY(box, other.box) > 0.6 * lower)
        sets.join(i, other.i);
    }
  }
  return sets.group(letters).map((own) => ({ box: boxes.around(own), letters: own }));
}

export function heightOf(letters: readonly Letter[]): number {
  return quantile(
    letters.map(({ box }) => boxes.height(box)),
    0.5,
  );
}

/** The chains that are lines of text: level, and mostly on one baseline. The grain of a photo is neither. */
export function findLines(letters: readonly Letter[]): Chain[] {
  return chainLetters(letters).filter(({ box, letters: own }) => {
    const height = heightOf(own);
    if (own.length < LEAST_CHAIN || height < SMALLEST || boxes.height(box) > 3 * height) return false;
    const bottoms = own.toSorted((a, b) => a.box.left - b.box.left).map((letter) => letter.box.bottom);
    const steady = bottoms.filter(
      (bottom, i) => Math.abs(bottom - (bottoms[i - 1] ?? -1)) <= Math.max(1, 0.12 * height),
    );
    return boxes.width(box) > 1.8 * height && steady.length >= Math.max(LEAST_CHAIN - 1, 0.3 * own.length);
  });
}

/** The letters as they would stand in an image that is levelled by `angle` about the origin. */
export function turnLetters(letters: readonly Letter[], angle: number): Letter[] {
  return letters.map(({ box }) => ({ box: turnBox(box, angle) }));
}

/** Moves the box's middle, and keeps its size. */
export function turnBox(box: Box, angle: number): Box {
  const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
  const sideways = Math.abs(sin) > Math.abs(cos);
  const across = (sideways ? boxes.height(box) : boxes.width(box)) / 2;
  const down = (sideways ? boxes.width(box) : boxes.height(box)) / 2;
  const middle = boxes.center(box);
  const [x, y] = [middle.x * cos + middle.y * sin, middle.y * cos - middle.x * sin];
  return { left: x - across, top: y - down, right: x + across, bottom: y + down };
}
