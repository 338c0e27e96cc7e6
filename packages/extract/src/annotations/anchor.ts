import { type Annotation, type Box, boxes } from "@pdf/core";
import type { Block } from "../model/blocks.ts";

/** An annotation that lies further above or below every block is about the whole page. In points. */
const NEAR = 18;
/** Programs put the notes on a whole slide into its top left corner, within this many points. */
const CORNER = 12;
/** A viewer draws a note as an icon of about this height at its top left corner, whatever the size of its box. */
const ICON = 14;
/** A step up or down leads to another line of thought sooner than a step sideways, into the margin. */
const SIDEWAYS_WEIGHT = 0.05;

/** Gives the index of the last block that an annotation is about, unless it is about the whole page. */
export function anchorFinder(blocks: readonly Block[]): (annotation: Annotation) => number | undefined {
  // A paragraph that goes on in the next column has a box that takes in its neighbours.
  const parts = blocks.flatMap((block, index) =>
    ("spans" in block && block.lines.length > 0 ? block.lines : [block]).map(({ box }) => ({ box, index, block })),
  );
  const nearestTo = (place: Box): number | undefined => {
    let best: { index: number; cost: number } | undefined;
    for (const { box, index, block } of parts) {
      const cost = costOf(place, box, block.kind === "picture");
      if (cost < (best?.cost ?? Infinity)) best = { index, cost };
    }
    return best?.index;
  };
  return (annotation) => {
    const { kind, box } = annotation;
    if (kind === "speaker-note" || (kind === "note" && box.left < CORNER && box.top < CORNER)) return undefined;
    const indexes = placesOf(annotation).flatMap((place) => nearestTo(place) ?? []);
    return indexes.length > 0 ? indexes.reduce((last, index) => Math.max(last, index)) : undefined;
  };
}

export function placesOf({ kind, areas, box }: Annotation): Box[] {
  return areas.length > 0 ? areas : [kind === "note" ? { ...box, bottom: box.top + ICON } : box];
}

/** Text that is as near wins over a picture, which may be the background. */
function costOf(place: Box, part: Box, isPicture: boolean): number {
  if (boxes.overlapY(place, part) < -NEAR) return Infinity;
  const { y } = boxes.center(place);
  const across = Math.max(0, part.top - y, y - part.bottom);
  return across + SIDEWAYS_WEIGHT * Math.max(0, -boxes.overlapX(place, part)) + (isPicture ? NEAR : 0);
}
