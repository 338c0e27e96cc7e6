import type { Box } from "./content.ts";

/** Nothing that can be read has more neighbours. So few things are also quicker to go through than to index. */
const MOST_NEIGHBOURS = 128;
/** Building a grid takes as long as going through the things this often. */
const LOOKS_WORTH_A_GRID = 24;
const THINGS_IN_A_CELL = 6;
/** Of more things than this, the outermost few do not stretch the grid, lest one stray crowd the rest into a cell. */
const MANY = 1000;
const STRAY_SHARE = 0.02;

type LookUp<T> = (box: Box) => T[];
/** The left, top, right and bottom of each thing in turn. Plain numbers are read much faster than boxes. */
type Edges = readonly number[];
/** The places of the things that touch a box, in ascending order. */
type Search = (box: Box) => number[];

/** A look-up of the things whose boxes touch a box, in their given order, that does not go through them all. */
export function index<T extends { box: Box }>(items: readonly T[]): LookUp<T> {
  return lookUp(items, Infinity);
}

/** Like `index`, for asking about each thing in turn: of a pile it finds only the top, so the work stays linear. */
export function neighbours<T extends { box: Box }>(items: readonly T[]): LookUp<T> {
  return lookUp(items, MOST_NEIGHBOURS);
}

function lookUp<T extends { box: Box }>(items: readonly T[], most: number): LookUp<T> {
  let edges: Edges | undefined;
  let grid: Search | undefined;
  let looks = 0;
  return (box) => {
    if (items.length === 0) return [];
    edges ??= edgesOf(items);
    if (items.length > MOST_NEIGHBOURS && ++looks > LOOKS_WORTH_A_GRID) grid ??= buildGrid(edges, most);
    const places = grid ? grid(box) : goThrough(edges, box);
    const found: T[] = [];
    for (let k = places.length > most ? places.length - most : 0; k < places.length; k++)
      found.push(items[places[k] as number] as T);
    return found;
  };
}

function edgesOf(items: readonly { box: Box }[]): Edges {
  const edges: number[] = [];
  for (let i = 0; i < items.length; i++) {
    const { box } = items[i] as { box: Box };
    edges.push(box.left, box.top, box.right, box.bottom);
  }
  return edges;
}

function goThrough(edges: Edges, { left, top, right, bottom }: Box): number[] {
  const places: number[] = [];
  for (let at = 0; at < edges.length; at += 4) {
    if ((edges[at + 1] as number) <= bottom && top <= (edges[at + 3] as number))
      if ((edges[at] as number) <= right && left <= (edges[at + 2] as number)) places.push(at >> 2);
  }
  return places;
}

interface Axis {
  least: number;
  extent: number;
  /** How many things of average size fit along it. With more cells than that, each would lie in many. */
  room: number;
}

/** `start` is 0 for the horizontal axis, and 1 for the vertical. */
function measureAxis(edges: Edges, start: number): Axis {
  const count = edges.length / 4;
  const starts = new Float64Array(count);
  for (let i = 0; i < count; i++) starts[i] = edges[4 * i + start] as number;
  starts.sort();
  const strays = count > MANY ? Math.floor(STRAY_SHARE * count) : 0;
  const least = starts[strays] as number;
  const extent = (starts[count - 1 - strays] as number) - least || 1;
  let sizes = 0;
  for (let at = start; at < edges.length; at += 4) {
    const size = (edges[at + 2] as number) - (edges[at] as number);
    if (size > 0) sizes += Math.min(size, extent);
  }
  return { least, extent, room: Math.max(1, Math.min(count, (extent * count) / sizes)) || 1 };
}

function slotOf(position: number, { least, extent }: Axis, count: number): number {
  const slot = ((position - least) * count) / extent;
  return slot >= count ? count - 1 : slot > 0 ? slot | 0 : 0;
}

function buildGrid(edges: Edges, most: number): Search {
  const count = edges.length / 4;
  const [x, y] = [measureAxis(edges, 0), measureAxis(edges, 1)];
  const wanted = count / THINGS_IN_A_CELL;
  const columns = Math.ceil(Math.min(x.room, wanted, Math.sqrt((wanted * x.room) / y.room)));
  const rows = Math.ceil(Math.min(y.room, wanted / columns));
  const cells: number[][] = [];
  while (cells.length < columns * rows) cells.push([]);
  for (let i = 0; i < count; i++) {
    const left = slotOf(edges[4 * i] as number, x, columns);
    const top = slotOf(edges[4 * i + 1] as number, y, rows);
    const right = slotOf(edges[4 * i + 2] as number, x, columns);
    const bottom = slotOf(edges[4 * i + 3] as number, y, rows);
    for (let row = top; row === top || row <= bottom; row++)
      for (let column = left; column === left || column <= right; column++) cells[row * columns + column]?.push(i);
  }

  const lastSeen = new Uint32Array(count);
  let query = 0;
  return ({ left, top, right, bottom }) => {
    const places: number[] = [];
    const first = slotOf(left, x, columns);
    const last = slotOf(right, x, columns);
    query++;
    for (let row = slotOf(top, y, rows), lowest = slotOf(bottom, y, rows); row <= lowest; row++) {
      for (let column = first; column <= last; column++) {
        const cell = cells[row * columns + column] as number[];
        for (let k = cell.length - 1, hits = 0; k >= 0 && hits < most; k--) {
          const i = cell[k] as number;
          if (!((edges[4 * i + 1] as number) <= bottom && top <= (edges[4 * i + 3] as number))) continue;
          if (!((edges[4 * i] as number) <= right && left <= (edges[4 * i + 2] as number))) continue;
          hits++;
          if (lastSeen[i] !== query) places.push(i);
          lastSeen[i] = query;
        }
      }
    }
    return places.length > 1 ? places.sort((a, b) => a - b) : places;
  };
}
