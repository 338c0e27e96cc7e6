import { type Gray, WHITE } from "./gray.ts";

/** In pixels. Contrast is judged in cells of this side. */
const CELL = 3;
/** In cells. JPEG's ripples reach this far from the ink that causes them. */
const RIPPLE_REACH = 3;
/** The line numbers of a dark theme have about this contrast. What has half of it is a tint, and no ink. */
const FAINTEST_TEXT = 48;
/** The grain of a ground. */
const NOISE = 6;

/** From each pixel's contrast with its ground to ink on white, in which a dim comment is as dark as a keyword. */
export function evenContrast({ width, height, data }: Gray): Gray {
  const [columns, rows] = [Math.ceil(width / CELL), Math.ceil(height / CELL)];
  const peaks = new Uint8Array(columns * rows);
  for (let y = 0; y < height; y++) {
    const row = Math.floor(y / CELL) * columns;
    for (let x = 0, at = y * width; x < width; x++, at++) {
      const level = data[at] as number;
      if (level > NOISE && level > (peaks[row + ((x / CELL) | 0)] as number)) peaks[row + ((x / CELL) | 0)] = level;
    }
  }
  const peakWithin = (column: number, row: number, reach: number): number => {
    let most = 0;
    for (let y = Math.max(0, row - reach); y <= Math.min(rows - 1, row + reach); y++)
      for (let x = Math.max(0, column - reach); x <= Math.min(columns - 1, column + reach); x++)
        most = Math.max(most, peaks[y * columns + x] as number);
    return most;
  };
  const ink = new Uint8Array(data.length).fill(WHITE);
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      if (peaks[row * columns + column] === 0) continue;
      const full = Math.max(FAINTEST_TEXT, peakWithin(column, row, 1), 0.6 * peakWithin(column, row, RIPPLE_REACH));
      const gain = WHITE / (full - NOISE);
      for (let y = row * CELL; y < Math.min(height, (row + 1) * CELL); y++)
        for (let at = y * width + column * CELL, end = Math.min(at + CELL, (y + 1) * width); at < end; at++)
          ink[at] = WHITE - gain * Math.max(0, (data[at] as number) - NOISE) + 0.5;
    }
  }
  return { width, height, data: ink };
}
