import { boxes, type Point } from "@pdf/core";
import { isRule } from "./cells.ts";
import {
  around,
  between,
  closing,
  connected,
  distance,
  distanceToBox,
  distanceToPath,
  encloses,
  lengthOf,
  pointAlong,
} from "./geometry.ts";
import { isShape, type Node, smallest } from "./nodes.ts";
import type { Stroke } from "./parts.ts";

export interface Link extends Stroke {
  from?: Node | undefined;
  to?: Node | undefined;
}

/** A connector ends this near a border, or an arrow points at something this far ahead. */
const TOUCH_EMS = 0.45;
const REACH_EMS = 1.3;
const HEAD_REACH_EMS = 1.8;
const TAIL_REACH_EMS = 0.8;
const BLOCK_REACH_EMS = 3;
const LONGEST_TWIG_EMS = 4;
const JUNCTION_EMS = 0.15;
/** A net with more ends is a grid or a chart's axis. */
const MOST_BRANCHES = 24;

/** A curve that ends on a line is a plot, not a branch. */
const MOST_BRANCH_POINTS = 6;

interface End {
  stroke: Stroke;
  /** The path, leading to this end. */
  path: Point[];
  head: boolean;
  node?: Node | undefined;
  /** The lines that it runs into. */
  joins: Stroke[];
}

/** Finds what each line connects. Lines that run into one another, as in a tree, become one link for each pair of ends. */
export function attach(strokes: readonly Stroke[], nodes: readonly Node[], em: number): Link[] {
  const [nodesAt, strokesAt] = [boxes.index(nodes), boxes.index(strokes)];
  const endsOf = (stroke: Stroke): End[] =>
    [stroke.path.toReversed(), stroke.path].map((path, i) => {
      const point = path.at(-1) as Point;
      const head = stroke.heads > 1 - i;
      const near = nodesAt(around(point, BLOCK_REACH_EMS * em));
      const slack = JUNCTION_EMS * em + stroke.width;
      const touched = touchedBy(path, near, em);
      const joins =
        touched || head || path.length > MOST_BRANCH_POINTS
          ? []
          : strokesAt(around(point, slack)).filter(
              (other) =>
                other !== stroke &&
                distanceToPath(point, other.path) < slack &&
                // An arrow that starts where another starts or ends is no branch of it.
                !(
                  stroke.heads > 0 &&
                  other.heads > 0 &&
                  [other.path[0], other.path.at(-1)].some((end) => distance(point, end as Point) < TOUCH_EMS * em)
                ),
            );
      const node = touched ?? (joins.length > 0 ? undefined : aimedAt({ stroke, path, head }, near, em));
      return { stroke, path, head, node, joins };
    });
  const ends = new Map(strokes.map((stroke) => [stroke, endsOf(stroke)]));
  // An arrow that stops well short of its target starts as far from its source.
  for (const [tail, head] of ends.values() as Iterable<[End, End]>) {
    const floats = head.node && distanceToBox(head.path.at(-1) as Point, head.node.box) > TOUCH_EMS * em;
    if (head.head && floats && !tail.node && tail.joins.length === 0)
      tail.node = aimedAt({ ...tail, head: true }, nodesAt(around(tail.path.at(-1) as Point, HEAD_REACH_EMS * em)), em);
  }
  const nets = connected(strokes, (stroke) => ends.get(stroke)?.flatMap(({ joins }) => joins) ?? []);
  return nets.flatMap((net) => {
    const all = net.flatMap((stroke) => ends.get(stroke) ?? []);
    const branches = net.length > 1 && all.length <= 2 * MOST_BRANCHES ? linksOfNet(all, em) : [];
    if (branches.length > 0) return branches;
    return net.map((stroke) => {
      const [from, to] = (ends.get(stroke) ?? []).map(({ node }) => node);
      return isLink(stroke, from, to, em) ? { ...stroke, from, to } : stroke;
    });
  });
}

function isLink(stroke: Stroke, from: Node | undefined, to: Node | undefined, em: number): boolean {
  const { path, heads, box } = stroke;
  // A loop swings out of its node.
  if (from && from === to)
    return isShape(from) && path.some((point) => distanceToBox(point, from.box) > TOUCH_EMS * em);
  if (heads > 0) return true;
  if (!from || !to || lengthOf(path) < TOUCH_EMS * em) return false;
  // A line along a border is a piece of that border.
  const middle = pointAlong(path, lengthOf(path) / 2);
  if ([from, to].some((node) => isShape(node) && distanceToPath(middle, closing(node.ring)) < JUNCTION_EMS * em))
    return false;
  if (isShape(from) || isShape(to)) return !from.prose && !to.prose;
  // Between two texts, a plain line is a branch of a tree only if it hangs down; else it is a rule or a bracket.
  const hangs = boxes.overlapY(from.box, to.box) < 0 && !from.prose && !to.prose;
  return (
    hangs && (!isRule(stroke) || (boxes.height(box) > boxes.width(box) && boxes.height(box) < LONGEST_TWIG_EMS * em))
  );
}

/** The shape on whose border a path ends. */
function touchedBy(path: readonly Point[], near: readonly Node[], em: number): Node | undefined {
  const [start, end] = [path[0] as Point, path.at(-1) as Point];
  const ahead = beyond(path, TOUCH_EMS * em);
  const costs = near.filter(isShape).flatMap((node) => {
    const gap = distanceToPath(end, closing(node.ring));
    const entered = encloses(node.ring, ahead) || encloses(node.ring, end);
    if (gap > (entered ? 1 : 0.5) * TOUCH_EMS * em) return [];
    // Of a group and its member, or two cells, the one that the line heads into is meant.
    const within = encloses(node.ring, start) && encloses(node.ring, between(start, end));
    if (within && encloses(node.ring, ahead) && gap > JUNCTION_EMS * em) return [];
    return {
      node,
      cost:
        gap +
        (encloses(node.ring, ahead) ? 0 : em) +
        (within ? em : 0) +
        (node.children.length > 0 ? JUNCTION_EMS * em : 0),
    };
  });
  return costs.sort((a, b) => a.cost - b.cost)[0]?.node;
}

/** What a path that touches no border ends in or points at. */
function aimedAt(
  { path, head, stroke: { block, heads } }: Omit<End, "joins">,
  near: readonly Node[],
  em: number,
): Node | undefined {
  const [start, end] = [path[0] as Point, path.at(-1) as Point];
  const reach = (block ? BLOCK_REACH_EMS : head ? HEAD_REACH_EMS : heads > 0 ? REACH_EMS : REACH_EMS / 2) * em;
  // A pointer starts inside its cell.
  const holder = near.find(
    (node) => isShape(node) && node.children.length === 0 && encloses(node.ring, end) && !encloses(node.ring, start),
  );
  if (holder) return holder;
  // A bent line without a head that stops short of things is a bracket around them.
  if (heads === 0 && path.length > 2) return undefined;
  const room = smallest(near.filter((node) => isShape(node) && encloses(node.ring, end) && encloses(node.ring, start)));
  const outside = near.filter(
    (node) =>
      (!room || boxes.shareInside(node.box, room.box) > 0.5) &&
      !boxes.contains(node.box, between(start, end)) &&
      !(isShape(node) && encloses(node.ring, end)),
  );
  for (let step = 0; step <= (heads > 0 ? BLOCK_REACH_EMS * em : reach); step += JUNCTION_EMS * em) {
    const probe = beyond(path, step);
    const [hit] = outside
      .filter((node) => distanceToBox(probe, node.box) <= JUNCTION_EMS * em + step / 3)
      // Text has a margin around it, but a line that starts at a shape starts on it.
      .filter((node) => head || block || !isShape(node) || step < TAIL_REACH_EMS * em)
      .sort((a, b) => distanceToBox(probe, a.box) - distanceToBox(probe, b.box));
    if (hit && (step <= reach || hit.form === "picture")) return hit;
  }
  return undefined;
}

function beyond(path: readonly Point[], length: number): Point {
  const end = path.at(-1) as Point;
  const before = pointAlong(path.toReversed(), 2);
  return between(end, before, -length / (distance(before, end) || 1));
}

function linksOfNet(ends: readonly End[], em: number): Link[] {
  // A short stroke from a line to a text is a tick on an axis.
  const terminals = ends.filter(
    ({ node, path }) =>
      node && !node.prose && (isShape(node) || (lengthOf(path) > em && ends.some(({ head }) => head))),
  );
  const heads = ends.filter(({ head }) => head);
  const tails = terminals.filter(({ head }) => !head);
  const trunk = heads.length === 0 ? trunkOf(tails) : undefined;
  const [sources, targets] = trunk ? [[trunk], tails.filter((end) => end !== trunk)] : [tails, heads];
  // With several at both ends, the lines do not say which leads to which.
  if (sources.length > 1 && targets.length > 1) return [];
  return sources.flatMap((source) =>
    targets
      .filter((target) => target.node !== source.node)
      .map((target): Link => {
        const path = joinPaths(source, target);
        const heads = target.head ? 1 : 0;
        return { ...target.stroke, path, box: boxes.aroundPoints(path), heads, from: source.node, to: target.node };
      }),
  );
}

/** In a tree without arrowheads, the one end that leaves in another direction than all the rest. */
function trunkOf(ends: readonly End[]): End | undefined {
  const headingOf = ({ path }: End): number => {
    const [end, next] = [path.at(-1) as Point, beyond(path, 1)];
    return (Math.round((2 * Math.atan2(next.y - end.y, next.x - end.x)) / Math.PI) + 4) % 4;
  };
  return ends.find((end) => ends.every((other) => other === end || headingOf(other) !== headingOf(end)));
}

/** From one end of a net to another, leaving each of their lines where it comes nearest to the other. */
function joinPaths(source: End, target: End): Point[] {
  if (source.stroke === target.stroke) return target.path;
  const upTo = (path: readonly Point[], other: readonly Point[]): Point[] => {
    const fork = other[0] as Point;
    const passed = path.findIndex((point, i) => i > 0 && distanceToPath(fork, [path[i - 1] as Point, point]) < 1);
    return passed < 0 ? [...path] : [fork, ...path.slice(passed)];
  };
  return [...upTo(source.path, target.path).reverse(), ...upTo(target.path, source.path)];
}
