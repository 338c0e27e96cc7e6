import type { Box } from "./content.ts";

/** So few things are quicker to go through than to index. */
const FEW = 48;
const THINGS_IN_A_CELL = 6;
const MOST_CELLS_ALONG_A_SIDE = 64;

/** A look-up of the things whose boxes touch a box, in their given order, that does not go through them all. */
export function index<T extends { box: Box }>(items: readonly T[]): (box: Box) => T[] {
  let grid: ((box: Box) => number[]) | undefined;
  return (box) => {
    if (items.length > FEW) grid ??= buildGrid(items);
    const candidates = grid?.(box);
    const found: T[] = [];
    for (let i = 0, count = (candidates ?? items).length; i < count; i++) {
      const item = items[candidates ? (candidates[i] as number) : i] as T;
      const own = item.box;
      if (own.top <= box.bottom && box.top <= own.bottom && own.left <= box.right && box.left <= own.right)
        found.push(item);
    }
    return found;
  };
}

/** Gives the function that lists, in ascending order, the indexes of the things in the cells under a box. */
function buildGrid(items: readonly { box: Box }[]): (box: Box) => number[] {
  const side = Math.min(MOST_CELLS_ALONG_A_SIDE, Math.ceil(Math.sqrt(items.length / THINGS_IN_A_CELL)));
  const slotter = (start: "left" | "top"): ((position: number) => number) => {
    const least = items.reduce((min, { box }) => Math.min(min, box[start]), Infinity);
    const most = items.reduce((max, { box }) => Math.max(max, box[start]), -Infinity);
    const scale = side / (most - least || 1);
    return (position) => Math.max(0, Math.min(side - 1, Math.floor((position - least) * scale)));
  };
  const [columnOf, rowOf] = [slotter("left"), slotter("top")];
  const cells = Array.from({ length: side * side }, (): number[] => []);
  const cellsUnder = (box: Box): number[][] => {
    const under: number[][] = [];
    const left = columnOf(box.left);
    const right = columnOf(box.right);
    for (let row = rowOf(box.top), bottom = rowOf(box.bottom); row <= bottom; row++) {
      for (let column = left; column <= right; column++) under.push(cells[row * side + column] ?? []);
    }
    return under;
  };
  items.forEach(({ box }, i) => {
    for (const cell of cellsUnder(box)) cell.push(i);
  });

  const lastSeen = new Uint32Array(items.length);
  let query = 0;
  return (box) => {
    const under = cellsUnder(box);
    if (under.length <= 1) return under[0] ?? [];
    const found: number[] = [];
    query++;
    for (const cell of under) {
      for (let k = 0; k < cell.length; k++) {
        const i = cell[k] as number;
        if (lastSeen[i] !== query) found.push(i);
        lastSeen[i] = query;
      }
    }
    return found.sort((a, b) => a - b);
  };
}
