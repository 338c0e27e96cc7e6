import { type Box, boxes, type Shape } from "@pdf/core";

export type Layer = Pick<Shape, "box" | "order">;

/** In points. A line as near as this to the side of a cover is its border, which producers paint in any order. */
const BORDER = 4;

/** The parts of straight lines that no opaque rectangle was painted over. They end a little short of it. */
export function visibleParts(lines: readonly Layer[], covers: readonly Layer[]): Box[] {
  if (covers.length === 0) return lines.map(({ box }) => box);
  const coversAt = boxes.neighbours(covers);
  return lines.flatMap(({ box, order }) => {
    const { x, y } = boxes.center(box);
    const isAcross = boxes.width(box) > boxes.height(box);
    const [start, end] = isAcross ? (["left", "right"] as const) : (["top", "bottom"] as const);
    let parts = [box];
    for (const { box: cover, order: later } of coversAt(box)) {
      const depth = isAcross ? Math.min(y - cover.top, cover.bottom - y) : Math.min(x - cover.left, cover.right - x);
      const hidden = Math.min(box[end], cover[end]) - Math.max(box[start], cover[start]);
      if (later <= order || depth < BORDER || hidden < BORDER) continue;
      parts = parts
        .flatMap((part) => [
          { ...part, [end]: Math.min(part[end], cover[start] - BORDER) },
          { ...part, [start]: Math.max(part[start], cover[end] + BORDER) },
        ])
        .filter((part) => part[end] - part[start] > BORDER);
    }
    return parts;
  });
}

/** The texts or shapes that nothing was painted over. The others belong to what lay on the page before. */
export function uncovered<T extends { box: Box }>(
  items: readonly T[],
  layerOf: (item: T) => number,
  covers: readonly Layer[],
): readonly T[] {
  const last = covers.at(-1)?.order ?? -1;
  if (items.every((item) => layerOf(item) > last)) return items;
  const coversAt = boxes.neighbours(covers);
  const hides = ({ box: cover }: Layer, box: Box): boolean =>
    boxes.overlapY(cover, box) > boxes.height(box) / 2 && boxes.overlapX(cover, box) > boxes.height(box) / 2;
  return items.filter(
    (item) => !coversAt(item.box).some((cover) => cover.order > layerOf(item) && hides(cover, item.box)),
  );
}
