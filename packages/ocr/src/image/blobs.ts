import type { Box } from "@pdf/core";
import type { Gray } from "./gray.ts";

/** Ink in one row, up to but without `to`. */
export interface Stretch {
  row: number;
  from: number;
  to: number;
}

/** Ink that hangs together: a letter, a speck, a drawing. */
export interface Blob {
  box: Box;
  /** In pixels. */
  area: number;
  stretches: Stretch[];
}

export function findBlobs(image: Gray, threshold: number): Blob[] {
  return connect(findStretches(image, threshold, 1, "across"));
}

/** Row by row, from left to right. `down` swaps rows and columns. */
export function findStretches(
  image: Gray,
  threshold: number,
  shortest: number,
  direction: "across" | "down",
): Stretch[] {
  const { data } = image;
  const [rows, length, rowStep, step] =
    direction === "across" ? [image.height, image.width, image.width, 1] : [image.width, image.height, 1, image.width];
  // A stretch that is long enough cannot lie between two probes.
  const stride = Math.max(1, Math.floor(shortest));
  const stretches: Stretch[] = [];
  for (let row = 0; row < rows; row++) {
    const start = row * rowStep;
    for (let x = 0; x < length; x += stride) {
      if ((data[start + x * step] as number) >= threshold) continue;
      let from = x;
      while (from > 0 && (data[start + (from - 1) * step] as number) < threshold) from--;
      while (x < length && (data[start + x * step] as number) < threshold) x++;
      if (x - from >= shortest) stretches.push({ row, from, to: x });
    }
  }
  return stretches;
}

/** Joins stretches that touch, at a corner too. */
export function connect(stretches: readonly Stretch[]): Blob[] {
  const sets = new DisjointSets(stretches.length);
  let above = 0;
  for (let i = 0; i < stretches.length; i++) {
    const { row, from, to } = stretches[i] as Stretch;
    for (let k = above; k < i; k++) {
      const other = stretches[k] as Stretch;
      if (other.row === row || (other.row === row - 1 && other.from > to)) break;
      if (other.row < row - 1 || other.to < from) above = k + 1;
      else sets.join(i, k);
    }
  }
  return sets.group(stretches).map((own) => {
    const box = { left: Infinity, top: (own[0] as Stretch).row, right: 0, bottom: (own.at(-1) as Stretch).row + 1 };
    let area = 0;
    for (const { from, to } of own) {
      area += to - from;
      if (from < box.left) box.left = from;
      if (to > box.right) box.right = to;
    }
    return { box, area, stretches: own };
  });
}

/** Sets of the numbers below `size`, which start apart and are joined pair by pair. */
export class DisjointSets {
  private readonly parents: Int32Array;

  constructor(size: number) {
    this.parents = new Int32Array(size).map((_, i) => i);
  }

  join(a: number, b: number): void {
    this.parents[this.rootOf(a)] = this.rootOf(b);
  }

  /** The items by the set of their index, in their order. */
  group<T>(items: readonly T[]): T[][] {
    const places = new Int32Array(items.length);
    const groups: T[][] = [];
    for (let i = 0; i < items.length; i++) {
      const root = this.rootOf(i);
      places[root] ||= groups.push([]);
      groups[(places[root] as number) - 1]?.push(items[i] as T);
    }
    return groups;
  }

  private rootOf(member: number): number {
    const { parents } = this;
    let at = member;
    while (parents[at] !== at) {
      parents[at] = parents[parents[at] as number] as number;
      at = parents[at] as number;
    }
    return at;
  }
}
