import type { PDFDict } from "@cantoo/pdf-lib";
import { numberAt, numbersAt } from "../objects/access.ts";

export type Matrix = [a: number, b: number, c: number, d: number, e: number, f: number];
type Rectangle = [left: number, bottom: number, right: number, top: number];

/** A page as it is displayed: in points, after its crop box, rotation and unit. */
export interface Frame {
  width: number;
  height: number;
  /** From the displayed page, with the origin at its bottom left, to the page's own coordinates. */
  matrix: Matrix;
}

/** What viewers assume for a page without a size. */
const LETTER: Rectangle = [0, 0, 612, 792];

export function frameOf(page: PDFDict): Frame {
  const media = rectangleAt(page, "MediaBox") ?? LETTER;
  const box = intersect(media, rectangleAt(page, "CropBox") ?? media) ?? media;
  const unit = Math.abs(numberAt(page, "UserUnit") || 1);
  const { width, height, matrix } = turnedFrame(box, rotationOf(page));
  const [a, b, c, d, e, f] = matrix;
  return { width: width * unit, height: height * unit, matrix: [a / unit, b / unit, c / unit, d / unit, e, f] };
}

/** A box that is shown turned clockwise by `rotation`. */
export function turnedFrame([left, bottom, right, top]: Rectangle, rotation: number): Frame {
  const [width, height] = [right - left, top - bottom];
  if (rotation === 90) return { width: height, height: width, matrix: [0, 1, -1, 0, right, bottom] };
  if (rotation === 180) return { width, height, matrix: [-1, 0, 0, -1, right, top] };
  if (rotation === 270) return { width: height, height: width, matrix: [0, -1, 1, 0, left, top] };
  return { width, height, matrix: [1, 0, 0, 1, left, bottom] };
}

/** 0, 90, 180 or 270. */
export function rotationOf(dict: PDFDict | undefined, key = "Rotate"): number {
  return (((Math.trunc((numberAt(dict, key) ?? 0) / 90) % 4) + 4) % 4) * 90;
}

/** Any two opposite corners may be given. An empty rectangle counts as none. */
export function rectangleAt(dict: PDFDict | undefined, key: string): Rectangle | undefined {
  const [x1 = 0, y1 = 0, x2 = 0, y2 = 0] = numbersAt(dict, key);
  if (x1 === x2 || y1 === y2) return undefined;
  return [Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2)];
}

function intersect(a: Rectangle, b: Rectangle): Rectangle | undefined {
  const both: Rectangle = [Math.max(a[0], b[0]), Math.max(a[1], b[1]), Math.min(a[2], b[2]), Math.min(a[3], b[3])];
  return both[0] < both[2] && both[1] < both[3] ? both : undefined;
}

export function invert([a, b, c, d, e, f]: Matrix): Matrix {
  const scale = a * d - b * c;
  return [d, -b, -c, a, c * f - d * e, b * e - a * f].map((value) => value / scale) as Matrix;
}

/** The smallest upright rectangle around a transformed one. */
export function transformRectangle([left, bottom, right, top]: Rectangle, [a, b, c, d, e, f]: Matrix): Rectangle {
  const xs = [left, right].flatMap((x) => [bottom, top].map((y) => a * x + c * y + e));
  const ys = [left, right].flatMap((x) => [bottom, top].map((y) => b * x + d * y + f));
  return [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
}

/** Numbers as operands: PDF has no exponents. */
export function operands(...values: number[]): string {
  return values.map((value) => String(Number(value.toFixed(5)))).join(" ");
}
