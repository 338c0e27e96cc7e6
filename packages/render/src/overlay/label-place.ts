import { type Box, boxes } from "@pdf/core";

interface Size {
  width: number;
  height: number;
}

/** A hidden label is lost, while hidden text can still be read in the PDF. */
const LABEL_WEIGHT = 8;

/** The place on the page, at a corner of its box, where a label hides the least. */
export function placeLabel(size: Size, owner: Box, page: Size, content: readonly Box[], labels: readonly Box[]): Box {
  const { width, height } = size;
  const corners: [left: number, top: number][] = [
    [owner.left, owner.top - height],
    [owner.left - width, owner.top],
    [owner.right, owner.top],
    [owner.right - width, owner.top - height],
    [owner.left, owner.bottom],
    [owner.right - width, owner.bottom],
    [owner.right - width, owner.bottom - height],
  ];
  const places = corners.map(([x, y]) => {
    const left = Math.max(0, Math.min(x, page.width - width));
    const top = Math.max(0, Math.min(y, page.height - height));
    const box = { left, top, right: left + width, bottom: top + height };
    return { box, cost: hiddenArea(box, content) + LABEL_WEIGHT * hiddenArea(box, labels) };
  });
  return places.reduce((best, place) => (place.cost < best.cost ? place : best)).box;
}

function hiddenArea(label: Box, others: readonly Box[]): number {
  return others.reduce((sum, other) => sum + boxes.area(boxes.intersection(label, other)), 0);
}
