// Lines that run into one another.

import { boxes, type Point } from "@pdf/core";
import { around, beyond, distanceToPath, lengthOf } from "../../graphics/geometry.ts";
import type { Link } from "./links.ts";
import { isShape, type Node } from "./nodes.ts";
import type { Stroke } from "./parts.ts";

export interface End {
  stroke: Stroke;
  /** The path, leading to this end. */
  path: Point[];
  head: boolean;
  node?: Node | undefined;
  /** The lines that it runs into. */
  joins: Stroke[];
}

/** One link for each pair of ends that the lines join. None if they do not say which those are. */
export function linksOfNet(ends: readonly End[], em: number): Link[] {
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
  // An arrow that starts nowhere, or gathers lines but leads to no shape, is a time line with things pinned to it.
  const startsNowhere = ({ stroke }: End): boolean =>
    ends.some((end) => end.stroke === stroke && !end.head && !end.node && end.joins.length === 0);
  const [only] = heads.length === 1 ? heads : [];
  if (only && !(only.node && isShape(only.node)) && (sources.length > 1 || startsNowhere(only))) return [];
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
  const upTo = (path: readonly Point[], other: readonly Point[]): Point[] => onwardFrom(other[0] as Point, path, 1);
  return [...upTo(source.path, target.path).reverse(), ...upTo(target.path, source.path)];
}

/** An arrow whose head lies on another arrow, as where a flowchart loops back, leads where that one does. */
export function followMerges(links: readonly Link[], slack: number): Link[] {
  const arrowsAt = boxes.index(links.filter(({ heads, from, to }) => heads === 1 && from && to && isShape(to)));
  return links.map((link) => {
    if (link.heads !== 1 || link.to || !link.from) return link;
    const head = link.path.at(-1) as Point;
    const [main, other] = arrowsAt(around(head, slack)).filter(({ path }) => distanceToPath(head, path) < slack);
    if (!main || other) return link;
    const path = [...link.path, ...onwardFrom(head, main.path, slack).slice(1)];
    return { ...link, to: main.to, path, box: boxes.aroundPoints(path) };
  });
}

/** What is left of a path from a point on it. All of it if the point lies elsewhere. */
function onwardFrom(fork: Point, path: readonly Point[], slack: number): Point[] {
  const passed = path.findIndex((point, i) => i > 0 && distanceToPath(fork, [path[i - 1] as Point, point]) < slack);
  return passed < 0 ? [...path] : [fork, ...path.slice(passed)];
}

/** A tree's trunk may run on to the middle child, so that the bar from which the others hang only crosses it. */
export function trunksAcross([one, other]: readonly [End, End], near: readonly Stroke[], slack: number): Stroke[] {
  const { path, box } = one.stroke;
  const [left, right] = [path[0] as Point, path.at(-1) as Point];
  if (Math.abs(left.y - right.y) > slack) return [];
  const isBar = path.length === 2 && one.joins.length > 0 && other.joins.length > 0;
  const isFork = path.length === 4 && !!one.node && !!other.node && one.head === other.head;
  if (!isBar && !isFork) return [];
  return near.filter(
    (trunk) =>
      boxes.width(trunk.box) < 2 * slack &&
      trunk.box.left > box.left + slack &&
      trunk.box.right < box.right - slack &&
      trunk.box.top < box.top - slack &&
      (isBar ? trunk.box.bottom > box.bottom : Math.abs(trunk.box.bottom - box.bottom) < slack),
  );
}
