import { boxes, type Point } from "@pdf/core";
import { distance, longSide, shortSide } from "../../graphics/geometry.ts";
import { isAcross, isRule } from "./cells.ts";
import type { Stroke } from "./parts.ts";

const SHORTEST_AXIS_EMS = 4;
/** An axis is at least this many times as long as its ticks. */
const AXIS_TO_TICK = 5;

/** The long, straight arrows that cross another, or start with it, at a right angle; or both in one stroke. */
export function axesAmong<T extends Stroke>(arrows: readonly T[], em: number): T[] {
  const straight = arrows.filter(
    ({ heads, box }) => heads > 0 && shortSide(box) < em && longSide(box) > SHORTEST_AXIS_EMS * em,
  );
  const straightAt = boxes.index(straight);
  const isCorner = ({ heads, path, box }: Stroke): boolean =>
    heads === 2 &&
    path.length === 3 &&
    shortSide(box) > SHORTEST_AXIS_EMS * em &&
    distance(path[1] as Point, { x: box.left, y: box.bottom }) < 1;
  return [
    ...straight.filter((one) => straightAt(boxes.grow(one.box, 1)).some((other) => isAcross(other) !== isAcross(one))),
    ...arrows.filter(isCorner),
  ];
}

/** Whether a line lies across a much longer one, among those that it touches. */
export function isTick(line: Stroke, touched: readonly Stroke[]): boolean {
  const length = longSide(line.box);
  return (
    isRule(line) &&
    touched.some(
      (axis) =>
        isAcross(axis) !== isAcross(line) && shortSide(axis.box) < length && longSide(axis.box) > AXIS_TO_TICK * length,
    )
  );
}
