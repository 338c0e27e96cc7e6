import { type Box, boxes } from "@pdf/core";
import { splitWhere } from "../collections/statistics.ts";
import { RULE_SNAP, type Rule } from "../graphics/rules.ts";
import type { Line } from "../text/lines/line.ts";
import { CAPTION, centredIn, intoRows, type Region, regionAround } from "./regions.ts";

/** Regions between horizontal rules of one length, for as long as what lies between them looks like rows. */
export function findRuledBands(horizontal: readonly Rule[], phrases: readonly Line[]): Region[] {
  const phrasesAt = boxes.index(phrases);
  const horizontalAt = boxes.index(horizontal);
  const long = horizontal.filter(({ box }) => boxes.width(box) > 60);
  const sameLength = (["left", "right"] as const).reduce(
    (groups, side) =>
      groups.flatMap((group) =>
        splitWhere(
          group.toSorted((a, b) => a.box[side] - b.box[side]),
          (a, b) => a.box[side] - b.box[side] > 2 * RULE_SNAP,
        ),
      ),
    [long],
  );
  return sameLength.flatMap((group) => {
    const runs = splitWhere(
      group.sort((a, b) => a.box.top - b.box.top),
      (lower, upper) => {
        const band = boxes.around([upper, lower]);
        return !holdsRows(centredIn(band, phrasesAt), band);
      },
    );
    return runs.filter((run) => run.length >= 2).map((run) => regionAround(run, "rules", horizontalAt));
  });
}

function holdsRows(phrases: readonly Line[], band: Box): boolean {
  const rows = intoRows(phrases);
  const [first] = phrases;
  if (!first) return boxes.height(band) < 12;
  const single = rows.filter((row) => row.length === 1).flat();
  if (single.some((line) => CAPTION.test(line.words[0]?.text.replace(/:$/, "") ?? ""))) return false;
  if (single.filter((line) => boxes.width(line.box) > 0.75 * boxes.width(band)).length > 1) return false;
  const text = boxes.around(phrases);
  if (Math.max(text.top - band.top, band.bottom - text.bottom) > 3 * first.size) return false;
  return rows.length <= 2 || single.length < rows.length;
}
