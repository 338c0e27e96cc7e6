// Ink that lines up as letters do and is none: the dots of a plot or of a leader, and the swatches of a legend.
import { type Box, boxes } from "@pdf/core";
import type { Blob } from "../image/blobs.ts";
import { erase, type Gray } from "../image/gray.ts";
import { isSolid } from "../letters.ts";

/** Its least fill, and its least size in letter heights. A square bullet is smaller. */
const SWATCH = { fill: 0.9, width: 1.1, height: 0.5 };
/** How far it lies beside its rule in pixels, and in letter heights how tall it is and how far past the rule's end. */
const STUB = { slack: 2, height: 1.2, reach: 1.5 };
/** An ellipsis has fewer. */
const LEAST_LEADER_DOTS = 5;
/** In their own widths. */
const WIDEST_DOT_GAP = 4;

/** Without the dots of a plot. A small bold letter may be solid too, but stands among some that are not. */
export function withoutMarkers(letters: readonly Blob[]): Blob[] {
  const openAt = boxes.index(letters.filter((blob) => !isSolid(blob)));
  const isInWord = ({ box }: Blob): boolean =>
    openAt(boxes.grow(box, boxes.height(box) / 2, 0)).some(
      (other) => Math.abs(other.box.bottom - box.bottom) <= 1 && boxes.height(other.box) < 2 * boxes.height(box),
    );
  return letters.filter((blob) => !isSolid(blob) || isInWord(blob));
}

/** Rubs out the coloured patches of a legend, which would be read as letters. Gives the other blobs. */
export function takeSwatches(image: Gray, blobs: readonly Blob[], letterHeight: number): Blob[] {
  const isSwatch = ({ box, area }: Blob): boolean =>
    area >= SWATCH.fill * boxes.area(box) &&
    boxes.width(box) >= SWATCH.width * letterHeight &&
    boxes.height(box) >= SWATCH.height * letterHeight &&
    boxes.height(box) < Math.min(2 * letterHeight, 1.1 * boxes.width(box));
  for (const { box } of blobs.filter(isSwatch)) erase(image, boxes.grow(box, 1));
  return blobs.filter((blob) => !isSwatch(blob));
}

/** Rubs out the short pieces of upright rules, as in a table's head, which would be read as bars. Gives the other blobs. */
export function takeStubs(image: Gray, blobs: readonly Blob[], rules: readonly Box[], letterHeight: number): Blob[] {
  const uprights = boxes.index(
    rules
      .filter((rule) => rule.left === rule.right)
      .map((box) => ({ box: boxes.grow(box, STUB.slack, STUB.reach * letterHeight) })),
  );
  const isStub = ({ box }: Blob): boolean =>
    boxes.height(box) > STUB.height * letterHeight && boxes.width(box) <= 2 * STUB.slack && uprights(box).length > 0;
  for (const { box } of blobs.filter(isStub)) erase(image, boxes.grow(box, 1));
  return blobs.filter((blob) => !isStub(blob));
}

/** Rubs out rows of dots, on which Tesseract spends its time and its confidence. Gives the other blobs. */
export function takeLeaders(image: Gray, blobs: readonly Blob[], letterHeight: number): Blob[] {
  const isDot = (blob: Blob): boolean => Math.max(boxes.width(blob.box), boxes.height(blob.box)) < 0.4 * letterHeight;
  const dots = blobs.filter(isDot).sort((a, b) => a.box.left - b.box.left);
  const blobsAt = boxes.index(blobs);
  const taken = new Set<Blob>();
  const after = ({ box }: Blob): Blob | undefined =>
    blobsAt({ ...box, left: box.right + 1, right: box.right + WIDEST_DOT_GAP * boxes.width(box) })
      .filter((other) => other.box.left > box.left)
      .sort((a, b) => a.box.left - b.box.left)[0];
  for (const dot of dots) {
    if (taken.has(dot)) continue;
    const row = [dot];
    for (
      let next = after(dot);
      next && isDot(next) && Math.abs(next.box.bottom - dot.box.bottom) <= 1;
      next = after(next)
    )
      row.push(next);
    if (row.length >= LEAST_LEADER_DOTS) for (const each of row) taken.add(each);
  }
  for (const { box } of taken) erase(image, boxes.grow(box, 1));
  return blobs.filter((blob) => !taken.has(blob));
}
