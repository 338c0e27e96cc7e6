import type { Box, Point } from "./content.ts";

/** An affine transform, in the order that PDF writes it. */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];
export const UNIT_SQUARE: Box = { left: 0, top: 0, right: 1, bottom: 1 };

/** First `m`, then `n`. */
export function multiply(m: Matrix, n: Matrix): Matrix {
  return [
    m[0] * n[0] + m[1] * n[2],
    m[0] * n[1] + m[1] * n[3],
    m[2] * n[0] + m[3] * n[2],
    m[2] * n[1] + m[3] * n[3],
    m[4] * n[0] + m[5] * n[2] + n[4],
    m[4] * n[1] + m[5] * n[3] + n[5],
  ];
}

export function transformPoint(m: Matrix, x: number, y: number): Point {
  return { x: x * m[0] + y * m[2] + m[4], y: x * m[1] + y * m[3] + m[5] };
}

export function transformBox(m: Matrix, { left, top, right, bottom }: Box): Box {
  const { x, y } = transformPoint(m, (left + right) / 2, (top + bottom) / 2);
  const halfWidth = (Math.abs((right - left) * m[0]) + Math.abs((bottom - top) * m[2])) / 2;
  const halfHeight = (Math.abs((right - left) * m[1]) + Math.abs((bottom - top) * m[3])) / 2;
  return { left: x - halfWidth, top: y - halfHeight, right: x + halfWidth, bottom: y + halfHeight };
}

/** How much the transform stretches a length, on average. */
export function scaleOf(m: Matrix): number {
  return Math.sqrt(Math.abs(m[0] * m[3] - m[1] * m[2]));
}

/** From a page's own space to the page as displayed, given its crop box (`top` is the lower y) and its rotation. */
export function displayMatrix(crop: Box, quarterTurns: number): Matrix {
  if (quarterTurns === 1) return [0, 1, 1, 0, -crop.top, -crop.left];
  if (quarterTurns === 2) return [-1, 0, 0, 1, crop.right, -crop.top];
  if (quarterTurns === 3) return [0, -1, -1, 0, crop.bottom, crop.right];
  return [1, 0, 0, -1, -crop.left, crop.bottom];
}
