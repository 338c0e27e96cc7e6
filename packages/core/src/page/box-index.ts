import type { Box } from "./content.ts";

/** So few things are quicker to go through than to index. */
const FEW = 48;
const THINGS_IN_A_CELL = 6;
/** Of more things than this, the outermost few do not stretch the grid, lest one stray crowd the rest into a cell. */
const MANY = 1000;
const STRAY_SHARE = 0.02;
/** Nothing that can be read has more neighbours. */
const MOST_NEIGHBOURS = 128;

type LookUp<T> = (box: Box) => T[];

/** A look-up of the things whose boxes touch a box, in their given order, that does not go through them all. */
export function index<T extends { box: Box }>(items: readonly T[]): LookUp<T> {
  return lookUp(items, Infinity);
}

/** Like `index`, for asking about each thing in turn: of a pile it finds only the top, so the work stays linear. */
export function neighbours<T extends { box: Box }>(items: readonly T[]): LookUp<T> {
  return lookUp(items, MOST_NEIGHBOURS);
}

function lookUp<T extends { box: Box }>(items: readonly T[], most: number): LookUp<T> {
  let grid: LookUp<T> | undefined;
  return (box) => {
    if (items.length > FEW) grid ??= buildGrid(items, most);
    if (grid) return grid(box);
    const found: T[] = [];
    for (let i = 0; i < items.length; i++) if (meets((items[i] as T).box, box)) found.push(items[i] as T);
    return found;
  };
}

function meets(own: Box, box: Box): boolean {
  return own.top <= box.bottom && box.top <= own.bottom && own.left <= box.right && box.left <= own.right;
}

interface Axis {
  least: number;
  extent: number;
  /** How many things of average size fit along it. With more cells than that, each would lie in many. */
  room: number;
}

function measureAxis(items: readonly { box: Box }[], start: "left" | "top", end: "right" | "bottom"): Axis {
  let [least, most, sizes] = [Infinity, -Infinity, 0];
  for (const { box } of items) {
    least = Math.min(least, box[start]);
    most = Math.max(most, box[start]);
  }
  if (items.length > MANY) {
    const sorted = Float64Array.from(items, ({ box }) => box[start]).sort();
    const strays = Math.floor(STRAY_SHARE * items.length);
    [least, most] = [sorted[strays] as number, sorted[items.length - 1 - strays] as number];
  }
  const extent = most - least || 1;
  for (const { box } of items) sizes += Math.min(extent, Math.max(0, box[end] - box[start]));
  return { least, extent, room: Math.max(1, Math.min(items.length, (extent * items.length) / sizes)) || 1 };
}

function buildGrid<T extends { box: Box }>(items: readonly T[], most: number): LookUp<T> {
  const [x, y] = [measureAxis(items, "left", "right"), measureAxis(items, "top", "bottom")];
  const wanted = items.length / THINGS_IN_A_CELL;
  const columns = Math.ceil(Math.min(x.room, wanted, Math.sqrt((wanted * x.room) / y.room)));
  const rows = Math.ceil(Math.min(y.room, wanted / columns));
  const slotter = ({ least, extent }: Axis, count: number): ((position: number) => number) => {
    const scale = count / extent;
    return (position) => Math.max(0, Math.min(count - 1, Math.floor((position - least) * scale))) || 0;
  };
  const [columnOf, rowOf] = [slotter(x, columns), slotter(y, rows)];
  const cells = Array.from({ length: columns * rows }, (): number[] => []);
  items.forEach(({ box }, i) => {
    const left = columnOf(box.left);
    const right = Math.max(left, columnOf(box.right));
    const top = rowOf(box.top);
    for (let row = top, bottom = Math.max(top, rowOf(box.bottom)); row <= bottom; row++)
      for (let column = left; column <= right; column++) cells[row * columns + column]?.push(i);
  });

  const lastSeen = new Uint32Array(items.length);
  let query = 0;
  return (box) => {
    const found: number[] = [];
    const left = columnOf(box.left);
    const right = columnOf(box.right);
    const top = rowOf(box.top);
    const bottom = rowOf(box.bottom);
    query++;
    for (let row = top; row <= bottom; row++) {
      for (let column = left; column <= right; column++) {
        const cell = cells[row * columns + column] as number[];
        for (let k = cell.length - 1, hits = 0; k >= 0 && hits < most; k--) {
          const i = cell[k] as number;
          if (!meets((items[i] as T).box, box)) continue;
          hits++;
          if (lastSeen[i] !== query) found.push(i);
          lastSeen[i] = query;
        }
      }
    }
    if (top !== bottom || left !== right) found.sort((a, b) => b - a);
    const result: T[] = [];
    for (let k = Math.min(found.length, most) - 1; k >= 0; k--) result.push(items[found[k] as number] as T);
    return result;
  };
}
