// A screenshot has flat grounds in any colours, and text in any others. Ink is whatever differs from its own ground.
import { boxes, type Pixels } from "@pdf/core";
import { type Blob, connect, type Stretch } from "./blobs.ts";
import { evenContrast } from "./contrast.ts";
import { channelsOverWhite, type Gray } from "./gray.ts";

/** Colours this near to one another are one, give or take JPEG's noise. */
const FLAT = 12;
/** With less ground than this share, an image is a photo or a grainy scan. */
const LEAST_GROUND_SHARE = 0.3;
/** A ground without grain differs from pixel to pixel by no more than this level. */
const GRAIN = { level: 1, samples: 1000 };
/** No letter takes this share of an image. */
const SURE_GROUND_SHARE = 0.15;
/** In pixels. A lower panel has no room for text. */
const LEAST_PANEL_HEIGHT = 6;
/** In its own heights. No stroke of a letter is so long. */
const BAND_LENGTH = 4;
const BAND_END = 1.5;
/** A word breaks the rows of its panel into at least so many pieces. */
const WORD_PIECES = 4;
/** Of its box, a panel fills this much between its letters, and one of its rows runs across that much. */
const PANEL_FILL = 0.3;
const WHOLE_ROW = 0.6;
/** A cell fills this much of its box, holes included. The letters B and D fill less. */
const CELL_FILL = 0.95;
/** In pixels. The colour at the very end of a ground is tinged by the ink beside it. */
const GROUND_INSET = 3;

/** Dark ink on white, equally dark in every colour. Missing if the image has no flat grounds. */
export function findInk(pixels: Pixels): Gray | undefined {
  const { width, height } = pixels;
  const colors = toColors(pixels);
  if (isGrainy(colors, width)) return undefined;
  const flat = findFlatStretches(colors, width, height);
  const least = LEAST_GROUND_SHARE * colors.length;
  if (flat.reduce((total, { from, to }) => total + to - from, 0) <= least) return undefined;
  const grounds = connect(flat).filter(
    (blob) => blob.area > SURE_GROUND_SHARE * colors.length || isPanel(blob, colors, width),
  );
  if (grounds.reduce((total, { area }) => total + area, 0) <= least) return undefined;

  const rows = Array.from({ length: height }, (): Stretch[] => []);
  for (const { stretches } of grounds) for (const stretch of stretches) rows[stretch.row]?.push(stretch);
  const colorIn = ({ row, from, to }: Stretch, x: number): number =>
    colors[row * width + Math.max(from, Math.min(to - 1, x))] as number;
  const contrast = new Uint8Array(colors.length);
  const first = rows.find((row) => row.length > 0)?.[0] as Stretch;
  let ground = colorIn(first, first.from + GROUND_INSET);
  for (const [y, row] of rows.entries()) {
    row.sort((a, b) => a.from - b.from);
    if (row[0]) ground = colorIn(row[0], row[0].from + GROUND_INSET);
    let [start, before] = [y * width, ground];
    for (const stretch of row) {
      const after = colorIn(stretch, stretch.from + GROUND_INSET);
      measureBetween(colors, contrast, start, y * width + stretch.from, before, after);
      [start, before] = [y * width + stretch.to, colorIn(stretch, stretch.to - 1 - GROUND_INSET)];
    }
    measureBetween(colors, contrast, start, (y + 1) * width, before, before);
  }
  return evenContrast({ width, height, data: contrast });
}

/** `0xRRGGBB` for each pixel. */
function toColors(pixels: Pixels): Int32Array {
  const { width, height, channels, data } = channelsOverWhite(pixels);
  const step = channels === 3 ? 1 : 0;
  const colors = new Int32Array(width * height);
  for (let i = 0, at = 0; i < colors.length; i++, at += channels)
    colors[i] = ((data[at] as number) << 16) | ((data[at + step] as number) << 8) | (data[at + 2 * step] as number);
  return colors;
}

/** Hue counts for half, since JPEG smears it and screens fringe letters with it. */
function distance(a: number, b: number): number {
  if (a === b) return 0;
  const red = (a >> 16) - (b >> 16);
  const green = ((a >> 8) & 255) - ((b >> 8) & 255);
  const blue = (a & 255) - (b & 255);
  const hue = Math.max(Math.abs(red), Math.abs(green), Math.abs(blue)) >> 1;
  return Math.max(Math.abs(77 * red + 150 * green + 29 * blue) >> 8, hue);
}

/** Evening the contrast would make specks of a scan's or a photo's grain. */
function isGrainy(colors: Int32Array, width: number): boolean {
  let calm = 0;
  for (let i = 0; i < GRAIN.samples; i++) {
    const at = Math.floor(((i * Math.SQRT2) % 1) * colors.length);
    const own = colors[at] as number;
    if ([1, 2, width, 2 * width].every((step) => distance(own, colors[at + step] ?? own) <= GRAIN.level)) calm++;
  }
  return calm < LEAST_GROUND_SHARE * GRAIN.samples;
}

/** The pixels that have the colour of their four neighbours. */
function findFlatStretches(colors: Int32Array, width: number, height: number): Stretch[] {
  const stretches: Stretch[] = [];
  for (let row = 0; row < height; row++) {
    const [up, down] = [row > 0 ? width : 0, row + 1 < height ? width : 0];
    let from = 0;
    for (let x = 0, at = row * width; x < width; x++, at++) {
      const own = colors[at] as number;
      const left = colors[x > 0 ? at - 1 : at] as number;
      const right = colors[x + 1 < width ? at + 1 : at] as number;
      const above = colors[at - up] as number;
      const below = colors[at + down] as number;
      if (own === left && own === right && own === above && own === below) continue;
      const isFlat =
        distance(left, right) <= FLAT &&
        distance(above, below) <= FLAT &&
        distance(own, left) <= FLAT &&
        distance(own, above) <= FLAT;
      if (isFlat) continue;
      if (x > from + 1) stretches.push({ row, from, to: x });
      from = x + 1;
    }
    if (width > from + 1) stretches.push({ row, from, to: width });
  }
  return stretches;
}

/** Whether a flat area is a band, a panel with words or a table's cell, and not the inside of a large letter. */
function isPanel({ box, area, stretches }: Blob, colors: Int32Array, rowLength: number): boolean {
  const [width, height] = [boxes.width(box), boxes.height(box)];
  const isWhole = ({ from, to }: Stretch): boolean => to - from >= WHOLE_ROW * width;
  if (height < LEAST_PANEL_HEIGHT) return false;
  // Text may fill a highlighted line from top to bottom, and leave only its end whole.
  const openRows = new Set(stretches.filter(({ from, to }) => to - from >= BAND_END * height).map(({ row }) => row));
  if (width >= BAND_LENGTH * height && openRows.size >= WHOLE_ROW * height) return true;
  if (!stretches.some(isWhole)) return false;
  if (width >= BAND_LENGTH * height) return true;
  // JPEG's noise makes holes too.
  const holdsInk = ({ row, to }: Stretch, end: number): boolean =>
    colors
      .subarray(row * rowLength + to, row * rowLength + end)
      .some((color) => distance(color, colors[row * rowLength + to - 1] as number) > 3 * FLAT);
  let [pieces, mostPieces, spanned] = [0, 0, 0];
  for (const [i, { row, from, to }] of stretches.entries()) {
    const previous = stretches[i - 1];
    pieces = previous?.row === row ? pieces + Number(holdsInk(previous, from)) : 1;
    mostPieces = Math.max(mostPieces, pieces);
    spanned += to - (previous?.row === row ? previous.to : from);
  }
  const isCell =
    spanned >= CELL_FILL * width * height && [stretches[0], stretches.at(-1)].every((row) => row && isWhole(row));
  return area >= PANEL_FILL * width * height && (mostPieces >= WORD_PIECES || (mostPieces > 1 && isCell));
}

/** Measures the pixels of a row between two grounds. Unlike grounds meet where that leaves the least ink. */
function measureBetween(
  colors: Int32Array,
  contrast: Uint8Array,
  start: number,
  end: number,
  before: number,
  after: number,
): void {
  const apart = distance(before, after);
  let border = (start + end) >> 1;
  if (apart > FLAT) {
    border = start;
    for (let at = start, cost = 0, least = 0; at < end; at++) {
      cost += distance(colors[at] as number, before) - distance(colors[at] as number, after);
      if (cost < least) [least, border] = [cost, at + 1];
    }
  }
  for (let at = start; at < end; at++) contrast[at] = distance(colors[at] as number, at < border ? before : after);
  if (apart <= FLAT) return;
  // A blend of the two grounds is their edge.
  for (let at = Math.max(start, border - 2); at < Math.min(end, border + 2); at++)
    if (distance(colors[at] as number, before) + distance(colors[at] as number, after) <= apart + FLAT)
      contrast[at] = 0;
}
