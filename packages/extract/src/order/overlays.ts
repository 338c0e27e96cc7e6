import { boxes } from "@pdf/core";
import type { Placed } from "../model/analysis.ts";

/** In points: an arrow stops this short of its text. */
const REACH = 14;

/** Puts what is drawn onto the text after the last block that it touches, or after the list that this is in. */
export function withOverlays(ordered: readonly Placed[], overlays: readonly Placed[]): Placed[] {
  const all = [...ordered];
  for (const overlay of overlays) {
    const last = all.findLastIndex(({ box }) => boxes.touches(box, boxes.grow(overlay.box, REACH)));
    let at = last >= 0 ? last : all.findLastIndex(({ box }) => box.top < overlay.box.top);
    while (all[at]?.block.kind === "list-item" && all[at + 1]?.block.kind === "list-item") at++;
    all.splice(at + 1, 0, overlay);
  }
  return all;
}
