import { type Box, boxes } from "@pdf/core";
import { connected } from "../collections/connected.ts";
import { sum } from "../collections/statistics.ts";
import { shortSide } from "../graphics/geometry.ts";
import type { Diagram } from "../model/blocks.ts";
import type { Frame } from "../regions/frame.ts";
import type { Proposal } from "../regions/proposal.ts";
import type { Line } from "../text/lines/line.ts";
import { MARKER_GLYPHS } from "./charts/labels.ts";

const LEAST_DOTS = 15;
const REACH_EMS = 6;
const LEAST_SIDE_EMS = 4;
const CONFIDENCE = 0.99;

/** Proposes the clouds of dots that are glyphs and have no scale, which no chart has claimed. They are not text. */
export function detectDots({ phrases, shapes }: Frame): Proposal[] {
  const dots = phrases.filter(({ words }) => words.every(({ text }) => MARKER_GLYPHS.test(text)));
  if (dots.length < LEAST_DOTS) return [];
  const dotsAt = boxes.index(dots);
  const frames = shapes.filter(({ stroke }) => stroke).sort((a, b) => boxes.area(a.box) - boxes.area(b.box));
  const framesOf = new Map(
    dots.map((dot) => [dot, frames.find(({ box }) => boxes.shareInside(dot.box, box) > 0.5)?.box]),
  );
  const neighboursOf = (dot: Line): Line[] =>
    dotsAt(framesOf.get(dot) ?? boxes.grow(dot.box, REACH_EMS * dot.size)).filter(
      (other) => framesOf.get(other) === framesOf.get(dot),
    );
  return connected(dots, neighboursOf).flatMap((cloud) => {
    const [{ size, order, words }] = cloud as [Line];
    // The marks of a list or a table stand in a few columns.
    const columns = new Set(cloud.map(({ box }) => Math.round(box.left)));
    if (sum(cloud, (dot) => dot.words.length) < LEAST_DOTS || columns.size < cloud.length / 2) return [];
    const box: Box = framesOf.get(cloud[0] as Line) ?? boxes.around(cloud);
    if (shortSide(box) < LEAST_SIDE_EMS * size) return [];
    const colors = words.slice(0, 1).map(({ style }) => style.color);
    const block: Diagram = {
      kind: "diagram",
      box,
      lines: [],
      nodes: [],
      links: [],
      complete: false,
      colors,
      fontSize: size,
    };
    const evidence = [`${cloud.length} dots`];
    return { kind: "drawing", box, confidence: CONFIDENCE, evidence, phrases: cloud, placed: { block, box, order } };
  });
}
