import { boxes } from "@pdf/core";
import type { Placed } from "../model/analysis.ts";

const MIN_TAGGED_SHARE = 0.7;

/**
 * Puts tagged blocks into the order of their tags, if that order is sound: no block comes after one that stands under
 * it. Untagged blocks keep their places.
 */
export function followTags(ordered: Placed[]): Placed[] {
  const tagged = ordered.filter(({ tagOrder }) => tagOrder !== undefined);
  if (tagged.length < MIN_TAGGED_SHARE * ordered.length) return ordered;
  const sorted = tagged.toSorted((a, b) => (a.tagOrder ?? 0) - (b.tagOrder ?? 0));
  if (sorted.every((placed, i) => placed === tagged[i])) return ordered;
  const near = boxes.index(sorted.map(({ box }, rank) => ({ box, rank })));
  const climbs = sorted.some(({ box }, rank) =>
    near({ left: box.left + 1, right: box.right - 1, top: -Infinity, bottom: box.top }).some(
      (above) => above.rank > rank && above.box.bottom <= box.top + 1,
    ),
  );
  return climbs
    ? ordered
    : ordered.map((placed) => (placed.tagOrder === undefined ? placed : (sorted.shift() as Placed)));
}
