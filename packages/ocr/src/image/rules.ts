import { type Box, boxes } from "@pdf/core";
import { type Blob, connect, findStretches } from "./blobs.ts";
import { type Gray, WHITE } from "./gray.ts";

/** In letter heights. No dash is so long, and no letter of the text so tall. */
const SHORTEST = { across: 5, down: 2.2 };
/** The stems of a title's letters are shorter than this, so a longer upright line needs no other to vouch for it. */
const SHORTEST_ALONE = 9;
const THICKEST = 0.55;
/** The bar that joins letters in Arabic or Devanagari has more ink beside it than this share. */
const MOST_INK_BESIDE = 0.22;

/** Finds the straight lines of tables and frames, and rubs them out, as they would be read as letters. */
export function takeRules(image: Gray, threshold: number, letterHeight: number): Box[] {
  const { width, height, data } = image;
  const isThin = ({ box, area }: Blob): boolean => area / boxes.width(box) <= Math.max(3, THICKEST * letterHeight);
  const inkShare = ({ left, right }: Box, y: number): number =>
    y < 0 || y >= height
      ? 0
      : data.subarray(y * width + left, y * width + right).filter((value) => value < threshold).length / (right - left);
  const across = connect(findStretches(image, threshold, SHORTEST.across * letterHeight, "across")).filter(
    (blob) =>
      isThin(blob) &&
      (boxes.width(blob.box) > 4 * SHORTEST.across * letterHeight ||
        Math.max(inkShare(blob.box, blob.box.top - 2), inkShare(blob.box, blob.box.bottom + 1)) < MOST_INK_BESIDE),
  );
  const acrossAt = boxes.index(across);
  const down = connect(findStretches(image, threshold, SHORTEST.down * letterHeight, "down")).filter(
    (blob) =>
      isThin(blob) &&
      (boxes.width(blob.box) > SHORTEST_ALONE * letterHeight || acrossAt(boxes.grow(mirrored(blob.box), 2)).length > 0),
  );

  const rubOut = (blobs: readonly Blob[], rows: number, rowStep: number, step: number): void => {
    for (const { row, from, to } of blobs.flatMap((blob) => blob.stretches))
      for (let near = Math.max(0, row - 1); near <= Math.min(rows - 1, row + 1); near++)
        for (let at = from; at < to; at++) data[near * rowStep + at * step] = WHITE;
  };
  rubOut(across, height, width, 1);
  rubOut(down, width, 1, width);
  return [...across.map(middleLine), ...down.map(middleLine).map(mirrored)];
}

function mirrored({ left, top, right, bottom }: Box): Box {
  return { left: top, top: left, right: bottom, bottom: right };
}

function middleLine({ box }: Blob): Box {
  const { y } = boxes.center(box);
  return { ...box, top: y, bottom: y };
}
