import { type Box, boxes, type Point } from "@pdf/core";
import { connected } from "../../collections/connected.ts";
import {
  around,
  between,
  beyond,
  closing,
  distance,
  distanceToBox,
  distanceToPath,
  encloses,
  lengthOf,
  pointAlong,
} from "../../graphics/geometry.ts";
import { axesAmong, isTick } from "./axes.ts";
import { isAcross, isRule } from "./cells.ts";
import { type End, followMerges, linksOfNet, trunksAcross } from "./nets.ts";
import { isShape, type Node, smallest } from "./nodes.ts";
import type { Stroke } from "./parts.ts";

export interface Link extends Stroke {
  from?: Node | undefined;
  to?: Node | undefined;
  lifeline?: boolean;
  /** It runs between two lifelines, whose names are its ends. */
  message?: boolean;
  /** One of its ends could as well be something else. */
  doubtful?: boolean;
  /** Boxes with text that lie on it. */
  plates?: Node[];
}

export function endsOf({ from, to }: Link): Node[] {
  return [from, to].filter((node) => node !== undefined);
}

/** A connector ends this near a border, or an arrow points at something this far ahead. */
const TOUCH_EMS = 0.45;
const REACH_EMS = 1.3;
const HEAD_REACH_EMS = 1.8;
const TAIL_REACH_EMS = 0.8;
const BLOCK_REACH_EMS = 3;
const LONGEST_TWIG_EMS = 4;
const NAME_GAP_EMS = 0.6;
/** Over its last stretch, a line comes nearer to its target by this share of that stretch. */
const APPROACH_EMS = 1.5;
const APPROACH_SHARE = 0.25;
const PEER_GAP_EMS = 1;
const JUNCTION_EMS = 0.15;
/** A net with more ends is a grid or a chart's axis. */
const MOST_BRANCHES = 24;

/** A curve that ends on a line is a plot, not a branch. */
const MOST_BRANCH_POINTS = 6;

/** Finds what each line connects. Lines that run into one another, as in a tree, become one link for each pair of ends. */
export function attach(lines: readonly Stroke[], nodes: readonly Node[], em: number): Link[] {
  const nodesAt = boxes.index(nodes);
  const isFree = ({ path }: Stroke): boolean => !nodesAt(around(path.at(-1) as Point, TOUCH_EMS * em)).some(isShape);
  const axes = axesAmong(
    lines.filter((line) => line.heads > 0 && isFree(line)),
    em,
  );
  const strokes = lines.filter((line) => !axes.includes(line));
  const strokesAt = boxes.index(strokes);
  const findEnds = (stroke: Stroke): End[] =>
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
  const ends = new Map(strokes.map((stroke) => [stroke, findEnds(stroke)]));
  // An arrow that stops well short of its target starts as far from its source.
  for (const [tail, head] of ends.values() as Iterable<[End, End]>) {
    const floats = head.node && distanceToBox(head.path.at(-1) as Point, head.node.box) > TOUCH_EMS * em;
    if (head.head && floats && !tail.node && tail.joins.length === 0)
      tail.node = aimedAt({ ...tail, head: true }, nodesAt(around(tail.path.at(-1) as Point, HEAD_REACH_EMS * em)), em);
  }
  const linked = new Set([...ends.values()].flat().map(({ node }) => node));
  for (const pair of ends.values()) releaseGroups(pair, nodesAt, linked, em);
  const nets = connected(strokes, (stroke) => {
    const own = ends.get(stroke) as [End, End];
    return [...own.flatMap(({ joins }) => joins), ...trunksAcross(own, strokesAt(stroke.box), TOUCH_EMS * em)];
  });
  const links = nets.flatMap((net): Link[] => {
    const all = net.flatMap((stroke) => ends.get(stroke) ?? []);
    const branches = net.length > 1 && all.length <= 2 * MOST_BRANCHES ? linksOfNet(all, em) : [];
    if (branches.length > 0) return branches;
    return net.map((stroke) => {
      const [from, to] = (ends.get(stroke) ?? []).map(({ node }) => node);
      const marksAxis = from?.form === "text" && to?.form === "text" && isTick(stroke, strokesAt(stroke.box));
      return !marksAxis && isLink(stroke, from, to, em) ? { ...stroke, from, to } : stroke;
    });
  });
  return [...axes, ...followMerges(links, TOUCH_EMS * em)];
}

/** An arrow that stands between things without touching them leads to a whole row or column, not to its nearest member. */
function releaseGroups(
  ends: readonly End[],
  nodesAt: (box: Box) => Node[],
  linked: ReadonlySet<Node | undefined>,
  em: number,
): void {
  const floats = ({ node, path }: End): boolean =>
    !!node && isShape(node) && distanceToBox(path.at(-1) as Point, node.box) > TOUCH_EMS * em;
  const standsApart = ends.every(floats);
  for (const end of ends) {
    const { node, stroke } = end;
    if (!node || !isShape(node) || !(standsApart || stroke.block)) continue;
    const [beside, reach] = isAcross(stroke)
      ? [boxes.overlapX, { x: 0, y: PEER_GAP_EMS }]
      : [boxes.overlapY, { x: PEER_GAP_EMS, y: 0 }];
    const isPeer = (other: Node): boolean =>
      other !== node &&
      isShape(other) &&
      (floats(end) || !linked.has(other)) &&
      other.parent === node.parent &&
      beside(other.box, node.box) > 0.8 * beside(node.box, node.box);
    if (nodesAt(boxes.grow(node.box, reach.x * em, reach.y * em)).some(isPeer)) end.node = undefined;
  }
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
  const inCell = near.some((node) => holdsEnd(node, path, 0));
  const costs = near.filter(isShape).flatMap((node) => {
    const gap = distanceToPath(end, closing(node.ring));
    const entered = encloses(node.ring, ahead) || encloses(node.ring, end);
    if (gap > (entered ? 1 : 0.5) * TOUCH_EMS * em) return [];
    // A pointer that starts well inside one cell does not start at the next.
    if (inCell && gap > JUNCTION_EMS * em && !encloses(node.ring, end)) return [];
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

/** Whether a path ends inside a plain shape, and starts more than `gap` outside it. */
function holdsEnd(node: Node, path: readonly Point[], gap: number): boolean {
  const [start, end] = [path[0] as Point, path.at(-1) as Point];
  if (!isShape(node) || node.children.length > 0) return false;
  return encloses(node.ring, end) && !encloses(node.ring, start) && distanceToPath(start, closing(node.ring)) >= gap;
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
  const holder = near.find((node) => holdsEnd(node, path, head ? JUNCTION_EMS * em : 0));
  if (holder) return holder;
  // A bent line without a head that stops short of things is a bracket around them.
  if (heads === 0 && path.length > 2) return undefined;
  const room = smallest(near.filter((node) => isShape(node) && encloses(node.ring, end) && encloses(node.ring, start)));
  const before = pointAlong(path.toReversed(), APPROACH_EMS * em);
  const outside = near.filter(
    (node) =>
      (!room || boxes.shareInside(node.box, room.box) > 0.5) &&
      !boxes.contains(node.box, between(start, end)) &&
      !(isShape(node) && encloses(node.ring, end)) &&
      // A line that runs along something does not lead to it.
      (block ||
        distanceToBox(before, node.box) > distanceToBox(end, node.box) + APPROACH_SHARE * distance(before, end)),
  );
  // A name stands by the tail of its arrow on any side.
  const [name] = outside
    .filter(({ form, box, prose }) => form === "text" && !prose && distanceToBox(end, box) < NAME_GAP_EMS * em)
    .sort((a, b) => distanceToBox(end, a.box) - distanceToBox(end, b.box));
  if (name && heads === 1 && !head && !block) return name;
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
