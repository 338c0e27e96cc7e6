import { type Box, boxes, type Point } from "@pdf/core";
import type { PageLayout } from "@pdf/extract";
import type { EvidenceLine } from "./evidence.ts";

/** Parts the line numbers of listings from their lines. An author may leave them out. */
export function withGuttersApart(lines: readonly EvidenceLine[], { blocks, slides }: PageLayout): EvidenceLine[] {
  const gutters = blocks.flatMap((block) => (block.kind === "code" && block.gutter ? block.gutter.box : []));
  return lines.flatMap((line) => {
    const start = startOf(line.box, slides?.[0]?.angle ?? 0);
    const [, number, rest] = gutters.some((box) => boxes.contains(box, start))
      ? (/^(\d+) ?(.*)/.exec(line.text) ?? [])
      : [];
    if (number === undefined) return line;
    return [{ ...line, text: number, optional: true }, ...(rest ? [{ ...line, text: rest }] : [])];
  });
}

/** A point just inside the start of a line that runs at a right angle, or at none. */
function startOf(line: Box, angle: number): Point {
  const { left, top, right, bottom } = boxes.grow(line, -1);
  const { x, y } = boxes.center(line);
  return { 90: { x, y: top }, 180: { x: right, y }, 270: { x, y: bottom } }[angle] ?? { x: left, y };
}
