import type { Point } from "@pdf/core";

/** Right, down, left, up. */
export type Heading = 0 | 1 | 2 | 3;
const HEADINGS: readonly Heading[] = [0, 1, 2, 3];
export const STEPS = [
  { x: 1, y: 0 },
  { x: 0, y: 1 },
  { x: -1, y: 0 },
  { x: 0, y: -1 },
] as const;
export const opposite = (heading: Heading): Heading => ((heading + 2) % 4) as Heading;

/** A cell, and the way in which a line enters it. */
export interface Step extends Point {
  heading: Heading;
}

export interface Port extends Step {
  cost: number;
}

export interface Trip {
  starts: readonly Port[];
  goals: readonly Port[];
  /** Lines of one group may run together, like the branches of a tree. Above 0. */
  group: number;
  /** What it costs to pass through a cell, for straying from where the page has the line. */
  detour(x: number, y: number): number;
}

/** What a cell holds. A line or a border can be crossed at a right angle. */
const [FREE, ACROSS, DOWN, SOLID] = [0, 1, 2, 3];
/** A cell is twice as high as it is wide. */
const COST = { across: 2, down: 4, bend: 14, crossing: 24, border: 10, crowding: 3, clash: 60 };

/** Finds cheap ways for lines through a grid of cells, one line after the other. */
export class Router {
  private readonly held: Uint8Array;
  private readonly groups: Uint16Array;
  private readonly width: number;
  private readonly height: number;
  crossings = 0;

  constructor(width: number, height: number) {
    this.width = width;
    this.height = height;
    this.held = new Uint8Array(width * height);
    this.groups = new Uint16Array(width * height);
  }

  /** Without a heading, nothing may pass. */
  block(x: number, y: number, heading?: Heading): void {
    const cell = y * this.width + x;
    (this.held[cell] as number) |= heading === undefined ? SOLID : heading % 2 ? DOWN : ACROSS;
  }

  /** The cheapest way, which is then taken for good. */
  route(trip: Trip): Step[] | undefined {
    const way = this.search(trip);
    for (const [i, { x, y, heading }] of way?.entries() ?? []) {
      const cell = y * this.width + x;
      if (this.groups[cell] && this.groups[cell] !== trip.group) this.crossings++;
      else if (this.held[cell] === FREE) this.groups[cell] = trip.group;
      this.block(x, y, i > 0 && way?.[i + 1]?.heading === heading ? heading : undefined);
    }
    return way;
  }

  /** A* over cells and headings. Costs are small whole numbers, so a list for each serves as the queue. */
  private search({ starts, goals, group, detour }: Trip): Step[] | undefined {
    const { width, height, held, groups } = this;
    const isOpen = (cell: number): boolean => held[cell] === FREE || groups[cell] === group;
    // The corners of two lines that touch read as a junction.
    const bendCost = (cell: number): number =>
      [-width, -1, 1, width].some((side) => groups[cell + side] && !isOpen(cell + side) && held[cell + side] === SOLID)
        ? COST.bend + COST.clash
        : COST.bend;
    const onGrid = ({ x, y }: Point): boolean => x >= 0 && y >= 0 && x < width && y < height;
    const stateOf = ({ x, y, heading }: Step): number => 4 * (y * width + x) + heading;
    const stepOf = (state: number): Step => ({
      x: (state >> 2) % width,
      y: Math.floor((state >> 2) / width),
      heading: (state % 4) as Heading,
    });
    const usable = (ports: readonly Port[]): Port[] =>
      ports.filter((port) => onGrid(port) && isOpen(stateOf(port) >> 2));
    const ends = new Map(usable(goals).map((goal) => [stateOf(goal), goal.cost]));
    if (ends.size === 0) return undefined;
    const [xs, ys] = [goals.map(({ x }) => x), goals.map(({ y }) => y)];
    const [left, right, top, bottom] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];

    const finish = 4 * width * height;
    const costs = new Int32Array(finish + 1).fill(2 ** 30);
    const previous = new Int32Array(finish + 1).fill(-1);
    const done = new Uint8Array(finish + 1);
    const queue: number[][] = [];
    let level = 0;
    const offer = (state: number, from: number, cost: number): void => {
      if (cost >= (costs[state] as number)) return;
      costs[state] = cost;
      previous[state] = from;
      const { x, y } = stepOf(state);
      const rest =
        state === finish
          ? 0
          : COST.across * Math.max(0, left - x, x - right) + COST.down * Math.max(0, top - y, y - bottom);
      const rank = Math.max(level, cost + rest);
      queue[rank] ??= [];
      queue[rank].push(state);
    };
    for (const start of usable(starts)) offer(stateOf(start), -1, start.cost);

    for (; level < queue.length; level++) {
      for (const state of queue[level] ?? []) {
        if (done[state]) continue;
        done[state] = 1;
        if (state === finish) {
          const way: Step[] = [];
          for (let at = previous[finish] as number; at >= 0; at = previous[at] as number) way.push(stepOf(at));
          return way.reverse();
        }
        const cost = costs[state] as number;
        if (ends.has(state)) offer(finish, state, cost + (ends.get(state) as number));
        const here = stepOf(state);
        const mayBend = isOpen(state >> 2) && previous[state] !== -1;
        for (const heading of HEADINGS) {
          if (heading !== here.heading && (!mayBend || heading === opposite(here.heading))) continue;
          const next = { x: here.x + STEPS[heading].x, y: here.y + STEPS[heading].y, heading };
          const cell = next.y * width + next.x;
          const along = heading % 2 ? DOWN : ACROSS;
          if (!onGrid(next) || (!isOpen(cell) && (held[cell] as number) & along)) continue;
          const side = along === DOWN ? 1 : width;
          const crowded = !isOpen(cell - side) || !isOpen(cell + side);
          const toll = isOpen(cell) ? (crowded ? COST.crowding : 0) : groups[cell] ? COST.crossing : COST.border;
          const length = along === DOWN ? COST.down : COST.across;
          const shares = groups[cell] === group;
          offer(
            stateOf(next),
            state,
            cost +
              (shares ? length / 2 : length + toll) +
              (heading === here.heading ? 0 : bendCost(state >> 2)) +
              detour(next.x, next.y),
          );
        }
      }
    }
    return undefined;
  }
}
