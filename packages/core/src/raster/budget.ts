export interface Resolution {
  dpi: number;
  maxPixels: number;
}

/** The size of a bitmap, and the resolution that it gives. */
export interface Grid {
  width: number;
  height: number;
  dpi: number;
}

export const POINTS_PER_INCH = 72;
/** An A4 page at 600 DPI fits. */
export const DEFAULT_MAX_PIXELS = 40_000_000;
/** The most that WebP can store, and so the most that every format can. */
const LONGEST_SIDE = 16_383;
/** Engines keep sizes as 32-bit floats, whose error must not add a row of pixels. */
const ROUNDING_ERROR = 0.01;

/** The bitmap for a page of this size in points: at the resolution asked for, or the highest within the budget. */
export function fitGrid(width: number, height: number, { dpi, maxPixels }: Resolution): Grid {
  const gridAt = (resolution: number, round: (length: number) => number): Grid => {
    const pixels = (points: number): number => Math.max(1, round((points * resolution) / POINTS_PER_INCH));
    return { width: pixels(width), height: pixels(height), dpi: resolution };
  };
  const wanted = gridAt(dpi, (length) => Math.ceil(length - ROUNDING_ERROR));
  if (wanted.width * wanted.height <= maxPixels && Math.max(wanted.width, wanted.height) <= LONGEST_SIDE) return wanted;
  const scale = Math.min(Math.sqrt(maxPixels / (width * height)), LONGEST_SIDE / Math.max(width, height));
  return gridAt(Math.min(dpi, scale * POINTS_PER_INCH), Math.floor);
}
