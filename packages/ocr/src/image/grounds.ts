// Tesseract parts ink from paper by one threshold, so every ground is made white first.
import { boxes } from "@pdf/core";
import { quantile } from "../statistics.ts";
import { type Blob, findBlobs } from "./blobs.ts";
import { type Gray, WHITE } from "./gray.ts";

/** Grounds are judged in cells, of which the long side has about this many. The strokes of text are thinner. */
const CELLS = 700;
/** In cells. Ink wider than twice this is a ground. */
const GROUND_REACH = 4;
/** Darker than this share of the paper, a ground may bear light text. */
const PANEL_LEVEL = 0.72;
/** A shadow or a tint is no darker than this share of the paper. */
const TINT_LEVEL = 0.5;
/** Levels this near to one another are one colour. */
const FLAT = 14;

/** Whitens tints and shadows, and turns the text of dark panels, such as a table's head, into dark on white. */
export function whitenGrounds(image: Gray): void {
  const cell = Math.max(2, Math.round(Math.max(image.width, image.height) / CELLS));
  let light = lightestOfCells(image, cell);
  const paper = quantile([...light.data.filter((_, i) => i % 31 === 0)], 0.6);
  const panels = findBlobs(light, PANEL_LEVEL * paper).filter(isPanel);
  if (panels.filter((panel) => whitenPanel(image, panel, cell, paper)).length > 0) light = lightestOfCells(image, cell);

  const ground = spread(spread(light, GROUND_REACH, 1), GROUND_REACH + 1, -1);
  const { width, height, data } = image;
  for (let y = 0; y < height; y++) {
    const row = Math.floor(y / cell) * ground.width;
    for (let column = 0; column < ground.width; column++) {
      const level = ground.data[row + column] as number;
      if (level === WHITE) continue;
      const gain = WHITE / (level < TINT_LEVEL * paper ? paper : level);
      for (let at = y * width + column * cell, end = Math.min(at + cell, (y + 1) * width); at < end; at++)
        data[at] = Math.min(WHITE, (data[at] as number) * gain + 0.5);
    }
  }
}

function lightestOfCells({ width, height, data }: Gray, cell: number): Gray {
  const columns = Math.ceil(width / cell);
  const light = new Uint8Array(columns * Math.ceil(height / cell));
  for (let y = 0; y < height; y++) {
    const rowEnd = (y + 1) * width;
    for (let at = y * width, to = Math.floor(y / cell) * columns; at < rowEnd; to++) {
      let most = light[to] as number;
      for (const end = Math.min(at + cell, rowEnd); at < end; at++)
        if ((data[at] as number) > most) most = data[at] as number;
      light[to] = most;
    }
  }
  return { width: columns, height: light.length / columns, data: light };
}

/** Each pixel becomes the lightest (1) or the darkest (-1) within reach. */
function spread(image: Gray, reach: number, sign: 1 | -1): Gray {
  // Each pass works along rows and writes columns, so two of them cover both directions.
  const pass = ({ width, height, data }: Gray): Gray => {
    const turned = new Uint8Array(data.length);
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) {
        let best = -WHITE;
        for (
          let at = y * width + Math.max(0, x - reach), last = y * width + Math.min(width - 1, x + reach);
          at <= last;
          at++
        )
          best = Math.max(best, sign * (data[at] as number));
        turned[x * height + y] = sign * best;
      }
    }
    return { width: height, height: width, data: turned };
  };
  return pass(pass(image));
}

/** For each row of a blob, or each column, its first place and the one after its last. */
function extents({ stretches }: Blob, along: "rows" | "columns"): Map<number, [number, number]> {
  const found = new Map<number, [number, number]>();
  const add = (line: number, from: number, to: number): void => {
    const extent = found.get(line);
    if (extent) extent[1] = to;
    else found.set(line, [from, to]);
  };
  for (const { row, from, to } of stretches) {
    if (along === "rows") add(row, from, to);
    else for (let x = from; x < to; x++) add(x, row, row + 1);
  }
  return found;
}

/** In cells: a panel has room for a line of small print, and is longer than any round letter. */
const LEAST_PANEL = { side: 6, length: 60 };

/** A panel is convex, however it is turned, so filling its rows gives the same as filling its columns. */
function isPanel(blob: Blob): boolean {
  const sides = [boxes.width(blob.box), boxes.height(blob.box)];
  const [short, long] = [Math.min(...sides), Math.max(...sides)];
  if (short < LEAST_PANEL.side || (long < LEAST_PANEL.length && boxes.width(blob.box) < 3 * short)) return false;
  const filled = (["rows", "columns"] as const).map((along) =>
    [...extents(blob, along).values()].reduce((total, [from, to]) => total + to - from, 0),
  );
  const most = Math.max(...filled);
  return Math.min(...filled) > 0.9 * most && blob.area > 0.4 * most;
}

/** Leaves a photo alone, as it has no one colour. The panel's edge stays, as a thin frame. */
function whitenPanel({ width, height, data }: Gray, panel: Blob, cell: number, paper: number): boolean {
  const rows = [...extents(panel, "rows")].flatMap(([row, [from, to]]) =>
    Array.from({ length: Math.min(cell, height - row * cell) }, (_, i) => {
      const start = (row * cell + i) * width;
      return data.subarray(start + from * cell, start + Math.min(width, to * cell));
    }),
  );
  const sample = rows.flatMap((row, i) => (i % 3 === 0 ? [...row.filter((_, x) => x % 7 === 0)] : []));
  const ground = quantile(sample, 0.5);
  if (sample.filter((level) => Math.abs(level - ground) <= FLAT).length < 0.6 * sample.length) return false;
  const gain = paper / Math.max(ground, paper - ground);
  for (const row of rows)
    for (let x = 0; x < row.length; x++) row[x] = Math.max(0, paper - gain * Math.abs((row[x] as number) - ground));
  return true;
}
