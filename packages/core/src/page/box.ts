import type { Box, Point } from "./content.ts";

export const width = (box: Box): number => box.right - box.left;
export const height = (box: Box): number => box.bottom - box.top;
export const area = (box: Box): number => Math.max(0, width(box)) * Math.max(0, height(box));
export const center = (box: Box): Point => ({ x: (box.left + box.right) / 2, y: (box.top + box.bottom) / 2 });

/** The length that two boxes share from left to right; where negative, the gap between them. */
export const overlapX = (a: Box, b: Box): number => Math.min(a.right, b.right) - Math.max(a.left, b.left);
/** The length that two boxes share from top to bottom; where negative, the gap between them. */
export const overlapY = (a: Box, b: Box): number => Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
export const touches = (a: Box, b: Box): boolean =>
  a.top <= b.bottom && b.top <= a.bottom && a.left <= b.right && b.left <= a.right;

/** The share of `box`, from 0 to 1, that lies in `outer`. */
export function shareInside(box: Box, outer: Box): number {
  return (Math.max(0, overlapX(box, outer)) * Math.max(0, overlapY(box, outer))) / (area(box) || 1);
}

export function contains(box: Box, { x, y }: Point): boolean {
  return x >= box.left && x <= box.right && y >= box.top && y <= box.bottom;
}

export function grow(box: Box, x: number, y: number = x): Box {
  return { left: box.left - x, top: box.top - y, right: box.right + x, bottom: box.bottom + y };
}

/** Has a negative width or height if the boxes are apart. */
export function move({ left, top, right, bottom }: Box, x: number, y: number): Box {
  return { left: left + x, top: top + y, right: right + x, bottom: bottom + y };
}

export function intersection(a: Box, b: Box): Box {
  return {
    left: Math.max(a.left, b.left),
    top: Math.max(a.top, b.top),
    right: Math.min(a.right, b.right),
    bottom: Math.min(a.bottom, b.bottom),
  };
}

/** The smallest box around things that have boxes. */
export function around(items: readonly { box: Box }[]): Box {
  const all = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (let i = 0; i < items.length; i++) {
    const { box } = items[i] as { box: Box };
    if (box.left < all.left) all.left = box.left;
    if (box.top < all.top) all.top = box.top;
    if (box.right > all.right) all.right = box.right;
    if (box.bottom > all.bottom) all.bottom = box.bottom;
  }
  return all;
}

export function aroundPoints(points: readonly Point[]): Box {
  const all = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (let i = 0; i < points.length; i++) {
    const { x, y } = points[i] as Point;
    if (x < all.left) all.left = x;
    if (y < all.top) all.top = y;
    if (x > all.right) all.right = x;
    if (y > all.bottom) all.bottom = y;
  }
  return all;
}
