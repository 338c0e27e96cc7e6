import { type Box, boxes, type Point } from "@pdf/core";
import type { Canvas } from "../figures/canvas.ts";
import { hasBorder, holds, type Item, type Wire } from "./items.ts";
import { type Heading, opposite, type Port, type Router, type Step } from "./router.ts";

/** Where the items and the page's points are on the grid. */
export interface Placement {
  cellsOf(item: Item): Box;
  cellOf(point: Point): Point;
}

const HEADS = ">v<^";
const CORNER_COST = 5;
const MOST_DETOUR = 2;
/** Ends this near, in points, are one: the lines have a common trunk. */
const SAME_END = 1.5;

const apart = (a: Point, b: Point): number => Math.abs(a.x - b.x) + 2 * Math.abs(a.y - b.y);

/** Draws the links, short ones first. Nothing if one finds no way. */
export function drawWires(
  wires: readonly Wire[],
  placement: Placement,
  router: Router,
  canvas: Canvas,
): Map<Wire, Step[]> | undefined {
  const spanOf = ({ path }: Wire): number =>
    boxes.width(boxes.aroundPoints(path)) + boxes.height(boxes.aroundPoints(path));
  const ways = new Map<Wire, Step[]>();
  const groups = new Map<number, number>();
  for (const wire of wires.toSorted((a, b) => spanOf(a) - spanOf(b))) {
    const guide = wire.path.map(placement.cellOf);
    const [first, last] = [guide[0] as Point, guide.at(-1) as Point];
    let starts = portsOf(wire.from, wire.to, first, last, placement);
    let goals = portsOf(wire.to, wire.from, last, first, placement).map((port) => ({
      ...port,
      heading: opposite(port.heading),
    }));
    if (wire.from === wire.to) [starts, goals] = loopPorts(starts, goals);
    const group = 1 + wires.indexOf(trunkOf(wire, wires));
    const way = router.route({
      starts,
      goals,
      group,
      detour: detourFrom(guide, wire.label && placement.cellsOf(wire.label)),
    });
    if (!way || (way.length < 2 && wire.heads === 2)) return undefined;
    ways.set(wire, way);
    drawWay(way, wire, canvas, ({ x, y }) => {
      const key = 1000 * y + x;
      if (!groups.has(key)) groups.set(key, group);
      return groups.get(key) === group;
    });
  }
  return ways;
}

/** The first of the links that leave the same spot, or else of those that arrive at the same spot. */
function trunkOf(wire: Wire, wires: readonly Wire[]): Wire {
  const sharing = (own: Wire, end: "from" | "to"): Wire[] => {
    const pointOf = ({ path }: Wire): Point => path.at(end === "from" ? 0 : -1) as Point;
    return wires.filter(
      (other) =>
        own.heads < 2 &&
        other.heads === own.heads &&
        other[end] === own[end] &&
        apart(pointOf(other), pointOf(own)) < SAME_END,
    );
  };
  const forks = (each: Wire): boolean => sharing(each, "from").length > 1;
  return (forks(wire) ? sharing(wire, "from")[0] : sharing(wire, "to").find((other) => !forks(other))) ?? wire;
}

/** The cells from which a line can leave an item, each dearer by its distance from where the page has it. */
function portsOf(item: Item, partner: Item, wanted: Point, other: Point, { cellsOf }: Placement): Port[] {
  const { left, top, right, bottom } = cellsOf(item);
  const inward = holds(item, partner);
  const ports: Port[] = [];
  const add = (x: number, y: number, heading: Heading): void => {
    ports.push({
      x,
      y,
      heading: inward ? opposite(heading) : heading,
      cost: 2 * apart({ x, y }, wanted) + (heading % 2 && (x <= left + 1 || x >= right - 1) ? CORNER_COST : 0),
    });
  };
  if (item.form === "point") {
    const across = Math.abs(other.x - left) > 2 * Math.abs(other.y - top);
    for (const heading of [0, 1, 2, 3] as const)
      ports.push({ x: left, y: top, heading, cost: heading % 2 === Number(across) ? 12 : 0 });
    return ports;
  }
  const corner = Number(hasBorder(item));
  const [outX, outY] = inward ? [-1, -1] : [2 - corner, 1];
  for (let x = left + corner; x <= right - corner; x++) {
    add(x, top - outY, 3);
    add(x, bottom + outY, 1);
  }
  for (let y = top + corner; y <= bottom - corner; y++) {
    add(left - outX, y, 2);
    add(right + outX, y, 0);
  }
  return ports;
}

/** A loop leaves by its cheapest port, and comes back by another. */
function loopPorts(starts: readonly Port[], goals: readonly Port[]): [Port[], Port[]] {
  const start = starts.reduce((a, b) => (b.cost < a.cost ? b : a));
  return [[start], goals.filter((goal) => apart(goal, start) > 1)];
}

/** A line keeps near its place on the page, and all the more if it has a label there. */
function detourFrom(guide: readonly Point[], label: Box | undefined): (x: number, y: number) => number {
  const stretches = guide.slice(1).map((point, i) => boxes.aroundPoints([guide[i] as Point, point]));
  const distanceTo = ({ left, top, right, bottom }: Box, x: number, y: number): number =>
    Math.max(0, left - x, x - right) + 2 * Math.max(0, top - y, y - bottom);
  return (x, y) => {
    const astray = stretches.reduce((least, box) => Math.min(least, distanceTo(box, x, y)), Infinity);
    const fromLabel = label ? Math.min(MOST_DETOUR, distanceTo(label, x, y) / 3) : 0;
    return Math.floor(Math.min(MOST_DETOUR, astray / 3) + fromLabel);
  };
}

function drawWay(
  way: readonly Step[],
  { heads, diamond, dashed }: Wire,
  canvas: Canvas,
  isOwn: (cell: Point) => boolean,
): void {
  // Between two cells, a dotted line stands for those that are left out.
  const marks = dashed && heads === 0 ? ".:" : "-|";
  for (const [i, step] of way.entries()) {
    const { x, y, heading } = step;
    const next = way[i + 1];
    const mark = next && next.heading !== heading ? "+" : marks.charAt(heading % 2);
    const old = canvas.at(x, y);
    const joins =
      isOwn(step) && old !== " " && old !== mark && (mark === "+" || old === "+" || way[i - 1] === undefined);
    if (!next && heads > 0) canvas.put(x, y, HEADS.charAt(heading));
    else if (i === 0 && heads === 2) canvas.put(x, y, HEADS.charAt(opposite(heading)));
    else if (i === 0 && diamond) canvas.put(x, y, "o");
    else canvas.put(x, y, joins ? "+" : mark);
  }
}
