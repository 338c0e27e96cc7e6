// Tesseract parts ink from paper by one threshold, so every ground is made white first.
import { quantile } from "../statistics.ts";
import { type Gray, WHITE } from "./gray.ts";
import { type Cells, whitenPanels } from "./panels.ts";

/** Grounds are judged in cells, of which the long side has about this many. The strokes of text are thinner. */
const CELLS = 700;
/** In cells. Ink wider than twice their sum is a ground. */
const GROUND_STEPS = [1, 3];
/** A shadow or a tint is no darker than this share of the paper. */
const TINT_LEVEL = 0.5;

/** The edges of dark panels, in an image whose pixels stand for squares of `side` pixels. */
export interface PanelEdges {
  image: Gray;
  side: number;
}

/** Whitens tints and shadows, and turns the text of dark panels, such as a table's head, into dark on white. */
export function whitenGrounds(image: Gray): PanelEdges | undefined {
  const cell = Math.max(2, Math.round(Math.max(image.width, image.height) / CELLS));
  const cells = toCells(image, cell);
  const paper = quantile(
    Array.from(
      { length: 2000 },
      (_, i) => cells.light.data[Math.floor(((i * Math.SQRT2) % 1) * cells.light.data.length)] as number,
    ),
    0.7,
  );
  const edges = whitenPanels(image, cells, paper);
  const { light } = edges ? toCells(image, cell) : cells;
  const ground = spread(spread(light, GROUND_STEPS, "light"), [...GROUND_STEPS, 1], "dark");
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
  return edges && { image: edges, side: cell };
}

function toCells({ width, height, data }: Gray, side: number): Cells {
  const [columns, rows] = [Math.ceil(width / side), Math.ceil(height / side)];
  const [light, dark] = [new Uint8Array(columns * rows), new Uint8Array(columns * rows).fill(WHITE)];
  for (let y = 0; y < height; y++) {
    const rowEnd = (y + 1) * width;
    for (let at = y * width, to = Math.floor(y / side) * columns; at < rowEnd; to++) {
      let most = light[to] as number;
      let least = dark[to] as number;
      for (const end = Math.min(at + side, rowEnd); at < end; at++) {
        const level = data[at] as number;
        if (level > most) most = level;
        if (level < least) least = level;
      }
      light[to] = most;
      dark[to] = least;
    }
  }
  const size = { width: columns, height: rows };
  return { side, light: { ...size, data: light }, dark: { ...size, data: dark } };
}

/** Each pixel becomes the lightest or the darkest of those so many steps away, across and down. */
function spread({ width, height, data }: Gray, steps: readonly number[], toward: "light" | "dark"): Gray {
  // The darkest is the lightest of the negative.
  const flip = toward === "dark" ? WHITE : 0;
  let from = data;
  for (const step of steps.flatMap((each) => [each, each * width])) {
    from = spreadOnce(from, step, flip);
  }
  return { width, height, data: from };
}

function spreadOnce(from: Uint8Array, step: number, flip: number): Uint8Array {
  const to = from.slice();
  for (let at = step, end = to.length - step; at < end; at++) {
    const before = flip ^ (from[at - step] as number);
    const after = flip ^ (from[at + step] as number);
    if (before > (flip ^ (to[at] as number))) to[at] = flip ^ before;
    if (after > (flip ^ (to[at] as number))) to[at] = flip ^ after;
  }
  return to;
}
