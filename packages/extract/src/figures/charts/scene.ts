import { type Box, boxes, type Point } from "@pdf/core";
import { around, cornersOf, shortSide } from "../../graphics/geometry.ts";
import type { Label } from "./labels.ts";
import { type Mark, SLACK } from "./marks.ts";

/** A straight piece of a mark: a rule, or a side of a frame. Its box has no thickness. */
export interface Edge {
  box: Box;
  mark: Mark;
}

/** A page's text and ink. Bars that lie are read in a scene that is turned, so that they stand. */
export interface Scene {
  turned: boolean;
  labels: Label[];
  marks: Mark[];
  marksAt(box: Box): Mark[];
  levelAt(box: Box): Edge[];
  uprightAt(box: Box): Edge[];
  pictures: { box: Box }[];
}

/** An axis that turns a corner, or a frame that is left open, has no more points. */
const MAX_FRAME_POINTS = 6;

function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => {
    made ??= make();
    return made;
  };
}

/** Most pages that get this far have no chart, so nothing is worked out before it is asked for. */
export function sceneOf(readLabels: () => Label[], marks: Mark[], pictures: Scene["pictures"], turned = false): Scene {
  const labels = once(readLabels);
  const edges = once(() => marks.flatMap((mark) => edgesOf(mark).map((box) => ({ box, mark }))));
  const isLevel = ({ box }: Edge): boolean => boxes.width(box) > boxes.height(box);
  const all = once(() => boxes.index(marks));
  const level = once(() => boxes.index(edges().filter(isLevel)));
  const upright = once(() => boxes.index(edges().filter((edge) => !isLevel(edge))));
  return {
    turned,
    get labels() {
      return labels();
    },
    marks,
    pictures,
    marksAt: (box) => all()(box),
    levelAt: (box) => level()(box),
    uprightAt: (box) => upright()(box),
  };
}

export function edgesOf({ form, box, points }: Mark): Box[] {
  if (form === "rule" || (form === "line" && shortSide(box) < SLACK / 4)) {
    const middle = around(boxes.center(box), 0);
    const { left, right, top, bottom } = box;
    return [right - left > bottom - top ? { ...middle, left, right } : { ...middle, top, bottom }];
  }
  if (form === "polygon" || (form === "line" && points.length > MAX_FRAME_POINTS)) return [];
  const path = form === "line" ? points : [...cornersOf(box), ...cornersOf(box).slice(0, 1)];
  const sides = path.slice(1).map((point, i) => boxes.aroundPoints([path[i] as Point, point]));
  return sides.every((side) => shortSide(side) < SLACK / 4) ? sides : [];
}

// A quarter turn to the left: what pointed right points up, and the labels at the left come to lie below.
const turnPoint = ({ x, y }: Point): Point => ({ x: y, y: -x });
export const turnBox = ({ left, top, right, bottom }: Box): Box => ({
  left: top,
  right: bottom,
  top: -right,
  bottom: -left,
});

/** A box of a scene as the page shows it. */
export function onPage(box: Box, { turned }: Scene): Box {
  return turned ? { left: -box.bottom, right: -box.top, top: box.left, bottom: box.right } : box;
}

export function turnLabel(label: Label): Label {
  const [start, end] = label.ends;
  return {
    ...label,
    box: turnBox(label.box),
    middle: turnPoint(label.middle),
    ends: [turnPoint(start), turnPoint(end)],
  };
}

export function turnScene(scene: Scene): Scene {
  const { marks, pictures } = scene;
  const turnMark = (mark: Mark): Mark => ({ ...mark, box: turnBox(mark.box), points: mark.points.map(turnPoint) });
  return sceneOf(
    () => scene.labels.map(turnLabel),
    marks.map(turnMark),
    pictures.map(({ box }) => ({ box: turnBox(box) })),
    true,
  );
}
