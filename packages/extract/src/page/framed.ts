// What a slide picks out by drawing a coloured frame around it, such as the right answer or a column.

import { type Box, boxes, type Color, type PageContent, type Subpath } from "@pdf/core";
import { chromaOf } from "../graphics/colors.ts";
import { signedArea } from "../graphics/geometry.ts";
import type { Placed } from "../model/analysis.ts";
import { type Block, type Diagram, type ListItem, plainText } from "../model/blocks.ts";

/** A theme draws boxes in muted colours, but no rings. */
const LEAST_CHROMA = { box: 0.5, ring: 0.3 };
/** An ellipse fills about this much of its box: less than a rounded box does, and more than a bent arrow. */
const RING_SHARE = { least: 0.7, most: 0.82 };
const LEAST_ITEMS = 3;
/** A frame around more of a table or a listing is its border. */
const MOST_SHARE = 0.5;

/** Marks the framed cells and lines of code, and gives a block for each frame around one item of a list. */
export function markFramed(blocks: readonly Block[], { shapes }: PageContent): Placed[] {
  const frames = shapes.filter(
    ({ fill, stroke, subpaths: [path, other] }) =>
      !fill &&
      path &&
      !other &&
      path.points.length > 3 &&
      isClosed(path) &&
      chromaOf(stroke?.color ?? 0) > LEAST_CHROMA[isRing(path) ? "ring" : "box"],
  );
  if (frames.length === 0) return [];
  const isFramed = ({ box }: { box: Box }): boolean =>
    frames.some((frame) => boxes.contains(frame.box, boxes.center(box)));
  const fewOf = <T extends { box: Box }>(all: readonly T[]): T[] => {
    const framed = all.filter(isFramed);
    return framed.length <= MOST_SHARE * all.length ? framed : [];
  };
  for (const block of blocks) {
    if (block.kind === "table") for (const cell of fewOf(block.cells)) cell.pickedOut ||= cell.spans.length > 0;
    const lines = block.kind === "code" ? fewOf(block.lines) : [];
    if (block.kind === "code" && lines.length > 0) block.highlighted ??= lines.map((line) => block.lines.indexOf(line));
  }
  const items = blocks.filter((block) => block.kind === "list-item");
  return (items.length < LEAST_ITEMS ? [] : fewOf(items)).flatMap((item) => {
    const frame = frames.find(({ box }) => boxes.shareInside(item.box, box) > 0.8);
    const holdsOnlyIt =
      frame && blocks.every((other) => other === item || boxes.shareInside(other.box, frame.box) < 0.5);
    return holdsOnlyIt ? frameAround(item, frame.box, frame.stroke?.color ?? 0) : [];
  });
}

function isRing({ curved, points }: Subpath): boolean {
  if (!curved) return false;
  const share = Math.abs(signedArea(points)) / boxes.area(boxes.aroundPoints(points));
  return share > RING_SHARE.least && share < RING_SHARE.most;
}

function isClosed({ closed, points }: Subpath): boolean {
  return closed || (points[0]?.x === points.at(-1)?.x && points[0]?.y === points.at(-1)?.y);
}

function frameAround({ label, spans, box: own, typography }: ListItem, box: Box, color: Color): Placed {
  const text = [label, plainText(spans)].filter(Boolean).join(" ");
  const block: Diagram = {
    kind: "diagram",
    box,
    lines: [],
    nodes: [{ form: "text", box: own, lines: [text], quoted: true }],
    links: [],
    asides: [{ kind: "frame", nodes: [0] }],
    complete: false,
    colors: [color],
    fontSize: typography.size,
  };
  return { block, box, order: Infinity, overlay: true };
}
