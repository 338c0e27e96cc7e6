import { type Box, boxes } from "@pdf/core";
import { connect, findStretches } from "../image/blobs.ts";
import { type Gray, WHITE } from "../image/gray.ts";
import type { Grid } from "./grid.ts";

/** In ascents. No bracket is so tall. */
const SHORTEST_UPRIGHT = 2.3;
/** In pitches. The underscores of `__init__` are shorter. */
const SHORTEST_LEVEL = 3.5;
/** In ascents. */
const THICKEST = 0.3;
const HIGHEST_DASH = 0.95;
const LOWEST_DASH = 0.35;
/** In pitches. */
const TRUNK_SLACK = 0.17;
/** Faint guides are lighter than letters. */
const FAINT_INK = 215;

/**
 * A copy without the editor's own lines: frames, guides to the indentation, the edges of a highlighted row and
 * underlines. A row of dashes or underscores stays, as it is neither under letters nor wider than the text.
 */
export function withoutFrames(image: Gray, { left, pitch, ascent, leading, baselines, letters }: Grid): Gray {
  const { width } = image;
  const data = image.data.slice();
  const text = boxes.around(letters);
  for (const { row: x, from, to } of findStretches(image, FAINT_INK, SHORTEST_UPRIGHT * ascent, "down")) {
    // The trunk of a tree runs through the middles of cells, and past only some of the rows.
    const isCentred = Math.abs((((x + 0.5 - left) / pitch) % 1) - 0.5) < TRUNK_SLACK;
    if (isCentred && x > text.left - pitch && x < text.right && from > text.top + ascent) continue;
    for (let y = from; y < to; y++) data[y * width + x] = WHITE;
  }

  const lettersAt = boxes.index(letters);
  // Dashes and underscores lie lower in their rows than the edge of a highlight does.
  const isBetweenRows = ({ top }: Box): boolean => {
    const rise = ((baselines.find((baseline) => baseline > top) ?? Number.NaN) - top) % leading;
    return rise > HIGHEST_DASH * ascent && rise < leading - LOWEST_DASH * ascent;
  };
  const isFrame = (box: Box): boolean =>
    isBetweenRows(box) ||
    box.left < text.left - pitch / 2 ||
    box.right > text.right + 3 * pitch ||
    (box.left < text.left && box.right > text.right) ||
    lettersAt({ ...box, top: box.top - 0.5 * ascent, bottom: box.top }).length > boxes.width(box) / (4 * pitch);
  for (const { box, stretches } of connect(findStretches(image, FAINT_INK, SHORTEST_LEVEL * pitch, "across"))) {
    // Small letters run together along their feet and shoulders.
    const isInLetters = lettersAt(box).filter(
      (letter) => letter.box.top < box.top && letter.box.bottom >= box.bottom - 1,
    );
    const covered = isInLetters.reduce((total, letter) => total + boxes.overlapX(letter.box, box), 0);
    if (covered >= boxes.width(box) / 2 || !isFrame(box)) continue;
    for (const { row, from, to } of stretches) data.fill(WHITE, row * width + from, row * width + to);
    // A faint line fades beside dark letters, and so comes in pieces.
    const [above, below] = [Math.max(0, box.top - 1) * width, Math.min(image.height - 1, box.bottom) * width];
    const isWithinText = box.left >= text.left - pitch / 2 && box.right <= text.right + pitch / 2;
    if (boxes.height(box) > THICKEST * ascent || (isWithinText && !isBetweenRows(box))) continue;
    for (let x = 0; x < width; x++)
      if (Math.min(data[above + x] as number, data[below + x] as number) >= FAINT_INK)
        for (let at = above + width + x; at < below; at += width) data[at] = WHITE;
  }
  return { ...image, data };
}
