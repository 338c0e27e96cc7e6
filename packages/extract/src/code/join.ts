import { boxes } from "@pdf/core";
import { splitWhere } from "../collections/statistics.ts";
import type { Rules } from "../graphics/rules.ts";
import { isComment } from "../text/code-syntax.ts";
import { type Line, level, mergeLines } from "../text/lines/line.ts";

/** Parts of a listing lie no further apart than this, from top to bottom and sideways. */
const GAP_EMS = 1.7;
const SIDEWAYS_EMS = 12;
/** Past this many parts, a page is not made of listings. */
const MOST_PARTS = 200;
const MAX_SIZE_DIFFERENCE = 0.3;
/** Another text that lies further inside the box around two parts stands between them. */
const MAX_INTRUSION = 0.3;
const MIN_BESIDE_OVERLAP_EMS = 0.5;

export function fitOneListing(a: Line, b: Line): boolean {
  return Math.abs(b.size / a.size - 1) <= MAX_SIZE_DIFFERENCE;
}

/**
 * Puts together the parts of listings that came apart: comments in a text box of their own, or a closing brace far to
 * the left. Each listing comes back with one line for each of its rows.
 */
export function joinListings(parts: readonly Line[][], all: readonly Line[], rules: Rules): Line[][] {
  const linesAt = boxes.index(all);
  const belongTogether = (a: readonly Line[], b: readonly Line[]): boolean => {
    const [upper, lower] = [boxes.around(a), boxes.around(b)];
    const { size } = a[0] as Line;
    const gap = -boxes.overlapY(upper, lower);
    if (gap > GAP_EMS * size || !fitOneListing(a[0] as Line, b[0] as Line)) return false;
    const beside = gap < -MIN_BESIDE_OVERLAP_EMS * size && boxes.overlapX(upper, lower) < 0;
    if (
      beside ? !(lower.left > upper.left ? b : a).every(isComment) : boxes.overlapX(upper, lower) < -SIDEWAYS_EMS * size
    )
      return false;
    if (gap > 0 && rules.liesBetween(upper, lower)) return false;
    const both = boxes.around([...a, ...b]);
    return linesAt(both).every(
      (line) =>
        a.includes(line) || b.includes(line) || isComment(line) || boxes.shareInside(line.box, both) < MAX_INTRUSION,
    );
  };

  const listings: Line[][] = [];
  for (let part of parts.toSorted((a, b) => (a[0] as Line).baseline - (b[0] as Line).baseline)) {
    for (const listing of parts.length <= MOST_PARTS ? [...listings] : []) {
      if (!belongTogether(listing, part)) continue;
      listings.splice(listings.indexOf(listing), 1);
      part = [...listing, ...part];
    }
    listings.push(part);
  }
  return listings.map((lines) =>
    splitWhere(
      lines.toSorted((a, b) => a.baseline - b.baseline),
      (line, previous) => !level(line.box, previous.box) || boxes.overlapX(line.box, previous.box) > 0,
    ).map(mergeLines),
  );
}
