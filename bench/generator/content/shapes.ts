import { type Align, BLACK, type Label, type Paint, type Point, type Shape } from "../model.ts";

export const line = (points: Point[], stroke = BLACK, lineWidth = 0.6): Shape => ({
  type: "path",
  points,
  stroke,
  lineWidth,
});

/** Points from a flat list of coordinates. */
export const through = (...coordinates: number[]): Point[] =>
  coordinates.flatMap((x, index): Point[] => (index % 2 === 0 ? [[x, coordinates[index + 1] ?? 0]] : []));

export const box = ([x, y]: Point, width: number, height: number, paint: Paint): Shape => ({
  type: "path",
  points: through(x, y, x + width, y, x + width, y + height, x, y + height),
  closed: true,
  ...paint,
});

export const circle = (centre: Point, radius: number, paint: Paint): Shape => ({
  type: "circle",
  centre,
  radius,
  ...paint,
});

/** How far the middle of digits and capitals lies above the baseline, in font sizes. */
const MIDDLE_EMS = 0.35;

/** A label whose middle is at the height of the point. */
export const label = ([x, y]: Point, text: string, size: number, align: Align = "center", colour = BLACK): Label => ({
  type: "label",
  at: [x, y + MIDDLE_EMS * size],
  text,
  size,
  align,
  colour,
});
