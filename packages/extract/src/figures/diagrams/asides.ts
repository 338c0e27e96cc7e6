// Lines that say something about nodes, and connect nothing.

import { type Box, boxes, type Point } from "@pdf/core";
import { sum } from "../../collections/statistics.ts";
import {
  between,
  beyond,
  cornersOf,
  distance,
  distanceToBox,
  gapBetween,
  lengthOf,
  longSide,
  shortSide,
} from "../../graphics/geometry.ts";
import type { DiagramAside } from "../../model/diagram.ts";
import { makeLine, wordsOf } from "../../text/lines/line.ts";
import { isAcross } from "./cells.ts";
import { isShape, type Node, smallest } from "./nodes.ts";
import type { Stroke } from "./parts.ts";
import { proseNode } from "./texts.ts";

export interface Aside {
  kind: DiagramAside["kind"];
  stroke: Stroke;
  box: Box;
  nodes: Node[];
  label?: Node | undefined;
}

const DEEPEST_BRACE_EMS = 2.5;
/** A brace stands this near what it spans, and its point this near its label. */
const BRACE_REACH_EMS = 1.5;
const CORNER_EMS = 0.4;
const SHORTEST_GUIDE_EMS = 1.5;

export function findAsides(strokes: readonly Stroke[], nodes: readonly Node[], em: number): Aside[] {
  const nodesAt = boxes.index(nodes);
  return strokes.flatMap((stroke) => {
    if (stroke.heads > 0 || longSide(stroke.box) < SHORTEST_GUIDE_EMS * em) return [];
    const near = nodesAt(boxes.grow(stroke.box, BRACE_REACH_EMS * em));
    return (stroke.path.length === 2 ? asGuide(stroke, near, em) : asBrace(stroke, near, em)) ?? [];
  });
}

/** A guide, such as the edge of a magnified view, runs to a box's corner and past it. A connector heads into its node. */
function asGuide(stroke: Stroke, near: readonly Node[], em: number): Aside | undefined {
  const { path, box } = stroke;
  if (shortSide(boxes.aroundPoints(path)) < CORNER_EMS * em) return undefined;
  const ends = [path.toReversed(), path].map((way) => {
    const end = way.at(-1) as Point;
    const node = smallest(
      near.filter(
        (each) =>
          isShape(each) &&
          each.form !== "ellipse" &&
          each.form !== "diamond" &&
          cornersOf(each.box).some(
            (corner) => distance(corner, end) < Math.min(CORNER_EMS * em, shortSide(each.box) / 5),
          ),
      ),
    );
    const grazes = node && !boxes.contains(boxes.grow(node.box, -1), beyond(way, shortSide(node.box) / 2));
    return { node, grazes };
  });
  if (!ends.some(({ grazes }) => grazes)) return undefined;
  return { kind: "guide", stroke, box, nodes: ends.flatMap(({ node }) => node ?? []) };
}

/** A curly brace has both ends on one side, its point on the other, and most of its length between them. */
function asBrace(stroke: Stroke, near: readonly Node[], em: number): Aside | undefined {
  const { path } = stroke;
  const box = boxes.aroundPoints(path);
  const depth = shortSide(box);
  if (depth > DEEPEST_BRACE_EMS * em || longSide(box) < 2 * depth || path.length < 5) return undefined;
  const [axis, overlap, size] = isAcross({ box })
    ? (["y", boxes.overlapX, boxes.width] as const)
    : (["x", boxes.overlapY, boxes.height] as const);
  const [first, last] = [path[0] as Point, path.at(-1) as Point];
  const depthOf = (point: Point): number => Math.abs(point[axis] - first[axis]) / depth;
  const point = path.find((each) => depthOf(each) > 0.9);
  const spine = sum(path.slice(1), (end, i) =>
    [path[i] as Point, end].every((each) => Math.abs(depthOf(each) - 0.5) < 0.2) ? distance(path[i] as Point, end) : 0,
  );
  if (!point || depthOf(last) > 0.2 || spine < 0.5 * lengthOf(path)) return undefined;

  const outwards = Math.sign(point[axis] - first[axis]);
  const sideOf = (node: Node): number =>
    Math.sign(boxes.center(node.box)[axis] - between(first, point)[axis]) * outwards;
  const leaves = near.filter(({ children }) => children.length === 0);
  const spanned = leaves.filter((node) => sideOf(node) < 0 && overlap(node.box, box) > 0.5 * size(node.box));
  const wordsIn = ({ phrases }: Node): Node[] => {
    const nearest = phrases.toSorted((a, b) => gapBetween(a.box, box) - gapBetween(b.box, box)).slice(0, 1);
    const words = wordsOf(nearest).filter((word) => overlap(word.box, box) > 0.5 * size(word.box));
    return words.length > 0 ? [proseNode(makeLine(words))] : [];
  };
  const [line] = leaves
    .filter((node) => sideOf(node) < 0 && node.form === "text" && overlap(node.box, box) > 0)
    .sort((a, b) => gapBetween(a.box, box) - gapBetween(b.box, box));
  const inText = axis === "y" && line ? wordsIn(line) : spanned;
  const nodes = spanned.some(isShape) ? spanned.filter(isShape) : inText;
  const [label] = leaves
    .filter(
      (node) => sideOf(node) > 0 && node.phrases.length > 0 && distanceToBox(point, node.box) < BRACE_REACH_EMS * em,
    )
    .sort((a, b) => distanceToBox(point, a.box) - distanceToBox(point, b.box));
  return { kind: "brace", stroke, box, nodes, label };
}
