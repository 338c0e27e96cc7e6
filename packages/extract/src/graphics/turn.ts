// OCR straightens a page about its middle. Text is laid out in that frame, and its boxes are then carried back.
import { type Annotation, type Box, boxes, type Point, type TextRun } from "@pdf/core";
import type { Turn } from "../model/analysis.ts";
import type { PageLayout } from "../model/blocks.ts";
import { boxIntoFrame, intoFrame } from "./frames.ts";
import { cornersOf, longSide } from "./geometry.ts";

const RIGHT_ANGLE = 90;

export function reversed({ angle, from, to, parts }: Turn): Turn {
  return { angle: -angle, from: to, to: from, ...(parts ? { parts: { from: parts.to, to: parts.from } } : {}) };
}

export function scaleOf({ parts }: Turn): number {
  return parts ? longSide(parts.to) / longSide(parts.from) : 1;
}

export function turnPoint({ x, y }: Point, turn: Turn): Point {
  const { angle, from, to, parts } = turn;
  const start = parts ? boxes.center(parts.from) : { x: from.width / 2, y: from.height / 2 };
  const end = parts ? boxes.center(parts.to) : { x: to.width / 2, y: to.height / 2 };
  const turned = intoFrame({ x: x - start.x, y: y - start.y }, angle);
  const scale = scaleOf(turn);
  return { x: scale * turned.x + end.x, y: scale * turned.y + end.y };
}

export function turnBox(box: Box, turn: Turn): Box {
  return boxes.aroundPoints(cornersOf(box).map((corner) => turnPoint(corner, turn)));
}

export function turnRun(run: TextRun, turn: Turn): TextRun {
  const angle = (((run.angle - turn.angle) % 360) + 360) % 360;
  return { ...run, angle, box: turnBox(run.box, turn), origin: turnPoint(run.origin, turn) };
}

/** Each box keeps its proportions, as a slight turn would make that of a long line take in the next. */
export function turnAnnotations<T extends Annotation>(page: { annotations?: T[] }, turn: Turn): { annotations?: T[] } {
  const half = scaleOf(turn) / 2;
  const move = (box: Box): Box => {
    const size = boxIntoFrame(box, RIGHT_ANGLE * Math.round(turn.angle / RIGHT_ANGLE));
    const { x, y } = turnPoint(boxes.center(box), turn);
    return boxes.grow({ left: x, top: y, right: x, bottom: y }, half * boxes.width(size), half * boxes.height(size));
  };
  const annotations = page.annotations?.map((each) => ({ ...each, box: move(each.box), areas: each.areas.map(move) }));
  return annotations ? { annotations } : {};
}

export function turnLayout(layout: PageLayout, turn: Turn): void {
  const page = { left: 0, top: 0, right: turn.to.width, bottom: turn.to.height };
  const parts = layout.blocks.flatMap((block) => [
    block,
    ...block.lines,
    ...(block.kind === "table" ? block.cells : []),
  ]);
  for (const part of new Set([...parts, ...(layout.painted?.lines ?? []), ...(layout.readings ?? [])]))
    part.box = boxes.intersection(turnBox(part.box, turn), page);
  Object.assign(layout, turn.to, turnAnnotations(layout, turn), {
    shapes: layout.shapes.map((box) => turnBox(box, turn)),
  });
}
