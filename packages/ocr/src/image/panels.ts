import { boxes } from "@pdf/core";
import { type Blob, findBlobs } from "./blobs.ts";
import { blank, type Gray } from "./gray.ts";

/** An image in square cells: the lightest and the darkest level of each. */
export interface Cells {
  side: number;
  light: Gray;
  dark: Gray;
}

/** Darker than this share of the paper, a ground may bear light text. */
const PANEL_LEVEL = 0.72;
/** Levels this near to one another are one colour. */
const FLAT = 26;
/** In cells. A panel has room for a word in small print. */
const LEAST_PANEL = { width: 14, height: 5 };
/** In cells. Less paper than this, amid a panel, is the inside of a light letter. */
const LEAST_PAPER = 40;

/**
 * Turns the text of dark panels, such as a table's head or a terminal, into dark on paper, by measuring each pixel
 * against the nearest ground. Gives the panels' edges, drawn in cells, if there were any.
 */
export function whitenPanels(image: Gray, cells: Cells, paper: number): Gray | undefined {
  const { side, light, dark } = cells;
  const flatWhere = (test: (level: number) => boolean): Blob[] => {
    const mask = blank(light.width, light.height);
    for (let i = 0; i < mask.data.length; i++) {
      const level = light.data[i] as number;
      if (!test(level)) continue;
      // With its neighbours, or dark text would be of one piece with its dark ground.
      const right = Math.abs(level - (light.data[i + 1] ?? level));
      const below = Math.abs(level - (light.data[i + light.width] ?? level));
      const across = Math.abs(level - (light.data[i + light.width + 1] ?? level));
      if (Math.max(level - (dark.data[i] as number), right, below, across) <= FLAT) mask.data[i] = 0;
    }
    return findBlobs(mask, 1);
  };
  const panels = flatWhere((level) => level < PANEL_LEVEL * paper).filter(isPanel);
  if (panels.length === 0) return undefined;
  const papers = flatWhere((level) => level >= PANEL_LEVEL * paper).filter(
    ({ box, area }) =>
      Math.max(boxes.width(box), boxes.height(box)) >= LEAST_PAPER ||
      (area > 0.85 * boxes.area(box) && area > 4 * LEAST_PAPER),
  );

  const grounds = nearestGrounds([...panels, ...papers], cells);
  const edges = blank(light.width, light.height);
  const nearEdge = new Uint8Array(grounds.length);
  for (const step of [1, light.width]) {
    for (let at = 0; at + step < grounds.length; at++) {
      const [a, b] = [grounds[at] as number, grounds[at + step] as number];
      const wraps = step === 1 && (at + 1) % light.width === 0;
      if (wraps || Math.abs(a - b) <= FLAT || Math.min(a, b) >= PANEL_LEVEL * paper) continue;
      edges.data[at] = edges.data[at + step] = 0;
      // A cell is flat only with the next ones, so the true edge lies a little further on.
      nearEdge[at] = nearEdge[at + step] = nearEdge[at + 2 * step] = 1;
    }
  }
  const { width, height, data } = image;
  for (let y = 0; y < height; y++) {
    const row = Math.floor(y / side) * light.width;
    for (let column = 0; column < light.width; column++) {
      const ground = grounds[row + column] as number;
      const isEdge = nearEdge[row + column] === 1;
      if (ground >= PANEL_LEVEL * paper && !isEdge) continue;
      const gain = isEdge ? 0 : paper / Math.max(ground, paper - ground);
      for (let at = y * width + column * side, end = Math.min(at + side, (y + 1) * width); at < end; at++)
        data[at] = Math.max(0, paper - gain * Math.abs((data[at] as number) - ground));
    }
  }
  return edges;
}

/** Text breaks a panel's rows into many pieces, under and over which it runs on whole. No letter or bar does both. */
function isPanel({ box, area, stretches }: Blob): boolean {
  if (boxes.width(box) < LEAST_PANEL.width || boxes.height(box) < LEAST_PANEL.height) return false;
  const longest = stretches.reduce((most, { from, to }) => Math.max(most, to - from), 0);
  const long = stretches.filter(({ from, to }) => to - from >= Math.max(LEAST_PANEL.width, longest / 3));
  const span = (long.at(-1)?.row ?? 0) - (long[0]?.row ?? 0);
  const holed = stretches.filter(({ row }, i) => stretches[i + 1]?.row === row).length;
  const isWide = longest > 1.5 * boxes.height(box) || boxes.height(box) > 2 * LEAST_PAPER;
  return isWide && span > 0.6 * boxes.height(box) && holed >= 3 && area > 0.2 * boxes.area(box);
}

/** For each cell, the level of the nearest cell of these grounds. */
function nearestGrounds(grounds: readonly Blob[], { light, dark }: Cells): Int16Array {
  const { width } = light;
  const levels = new Int16Array(light.data.length).fill(-1);
  const queue = new Int32Array(levels.length);
  let end = 0;
  const reach = (at: number, level: number): void => {
    if (levels[at] !== -1) return;
    levels[at] = level;
    queue[end++] = at;
  };
  for (const { stretches } of grounds)
    for (const { row, from, to } of stretches)
      for (let at = row * width + from; at < row * width + to; at++)
        reach(at, ((light.data[at] as number) + (dark.data[at] as number)) >> 1);
  for (let next = 0; next < end; next++) {
    const at = queue[next] as number;
    const level = levels[at] as number;
    if (at % width > 0) reach(at - 1, level);
    if (at % width < width - 1) reach(at + 1, level);
    if (at >= width) reach(at - width, level);
    if (at + width < levels.length) reach(at + width, level);
  }
  return levels;
}
