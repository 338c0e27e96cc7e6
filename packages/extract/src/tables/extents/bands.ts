import { type Box, boxes } from "@pdf/core";
import { splitWhere } from "../../collections/statistics.ts";
import { RULE_SNAP, type Rule } from "../../graphics/rules.ts";
import { centredIn } from "../../regions/frame.ts";
import { intoRows, type Line } from "../../text/lines/line.ts";
import { isCaptionLine } from "../values.ts";

/** In points. */
const MIN_RULE_LENGTH = 60;
const MAX_DOUBLE_RULE_GAP = 12;
/** Text lies no further from the rule over or under its row. */
const MAX_PADDING_EMS = 3;
const MAX_EXTRA_SPACE_EMS = 2;
/** A picture in a cell, or a slide that spreads its rows, leaves up to this much space between two texts. */
export const MAX_ROW_SPACE_EMS = 7;
/** A line that takes so much of the table's width runs across its columns. */
export const PROSE_WIDTH_SHARE = 0.72;
/** Text that starts so far in stands in another column than the first. */
const MIN_SECOND_COLUMN_SHARE = 0.25;

/** The boxes between horizontal edges of one length, for as long as what lies between them looks like rows. */
export function findRuledBands(horizontal: readonly Rule[], phrasesAt: (box: Box) => Line[]): Box[] {
  const long = horizontal.filter(({ box }) => boxes.width(box) > MIN_RULE_LENGTH);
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
  return sameLength.flatMap((group) =>
    splitWhere(
      group.sort((a, b) => a.box.top - b.box.top),
      (lower, upper) => {
        const band = boxes.around([upper, lower]);
        return !holdsRows(centredIn(band, phrasesAt), band);
      },
    )
      .filter((run) => run.length > 1)
      .map((run) => boxes.around(run)),
  );
}

function holdsRows(phrases: readonly Line[], band: Box): boolean {
  const [first] = phrases;
  if (!first) return boxes.height(band) < MAX_DOUBLE_RULE_GAP;
  const text = boxes.around(phrases);
  const rows = intoRows(phrases);
  const [over, under] = [(text.top - band.top) / first.size, (band.bottom - text.bottom) / first.size];
  // Column heads without a rule over them, under the foot of another table.
  if (over - under > MAX_EXTRA_SPACE_EMS) return false;
  if (Math.max(over, under) > (rows.some((row) => row.length > 1) ? MAX_ROW_SPACE_EMS : MAX_PADDING_EMS)) return false;
  if (rows.some(isCaptionLine)) return false;
  const single = rows.filter((row) => row.length === 1).flat();

  // The title of a group may be as wide as prose, but has its rows under it.
  const wide = single.filter((line) => boxes.width(line.box) > PROSE_WIDTH_SHARE * boxes.width(band));
  if (wide.length > Math.max(1, (rows.length - single.length) / 2)) return false;
  return (
    rows.length <= 2 ||
    single.length < rows.length ||
    phrases.some(({ box }) => box.left > text.left + MIN_SECOND_COLUMN_SHARE * boxes.width(band))
  );
}
