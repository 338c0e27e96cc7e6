import { type Box, boxes } from "@pdf/core";
import { type Line, level } from "../lines/line.ts";
import { isLoneMarker } from "../lists/markers.ts";
import { groupBy, splitWhere } from "../statistics.ts";
import { mergeRules, RULE_SNAP, type Rule, type Rules } from "./rules.ts";

/** A part of the page that may hold a table, with the lines that are drawn in it. */
export interface Region {
  box: Box;
  /** What suggests a table: crossing rules, horizontal rules alone, its tags, or text that lines up. */
  evidence: "grid" | "rules" | "tags" | "alignment";
  horizontal: Rule[];
  vertical: Rule[];
}

/** Groups things that touch, directly or through others. */
function connected<T extends { box: Box }>(items: readonly T[], reach: number): T[][] {
  const near = boxes.index(items);
  const seen = new Set<T>();
  const groups: T[][] = [];
  for (const item of items) {
    if (seen.has(item)) continue;
    const group = [item];
    seen.add(item);
    for (const member of group) {
      for (const other of near(boxes.grow(member.box, reach))) {
        if (!seen.has(other)) group.push(other);
        seen.add(other);
      }
    }
    groups.push(group);
  }
  return groups;
}

/** The rules, with the edges of shaded cells: tinted rectangles that lie side by side. */
export function withShadeEdges({ horizontal, vertical, shades }: Rules): Pick<Region, "horizontal" | "vertical"> {
  if (shades.length < 4) return { horizontal, vertical };
  const near = boxes.index(shades);
  const isInner = ({ box }: { box: Box }): boolean =>
    near(box).some(
      (outer) =>
        boxes.shareInside(box, outer.box) > 0.95 &&
        boxes.area(outer.box) > 1.02 * boxes.area(box) &&
        boxes.width(outer.box) - boxes.width(box) < 24,
    );
  const cells = shades
    .filter((shade) => !isInner(shade))
    .filter(({ box }) =>
      near(boxes.grow(box, RULE_SNAP, 0)).some(
        (other) =>
          Math.abs(boxes.overlapX(box, other.box)) < RULE_SNAP &&
          Math.abs(other.box.top - box.top) < 1 &&
          Math.abs(other.box.bottom - box.bottom) < 1,
      ),
    );
  if (cells.length === 0) return { horizontal, vertical };
  const across = cells.flatMap(({ box }) => [
    { ...box, bottom: box.top },
    { ...box, top: box.bottom },
  ]);
  const down = cells.flatMap(({ box }) => [
    { ...box, right: box.left },
    { ...box, left: box.right },
  ]);
  return {
    horizontal: mergeRules([...horizontal.map((rule) => rule.box), ...across], "horizontal"),
    vertical: mergeRules([...vertical.map((rule) => rule.box), ...down], "vertical"),
  };
}

/** Regions in which rules cross, smallest first, so that a table wins over the frame around it. */
export function findGrids(rules: Pick<Region, "horizontal" | "vertical">): Region[] {
  return connected([...rules.horizontal, ...rules.vertical], RULE_SNAP)
    .map(
      (group): Region => ({
        box: boxes.around(group),
        evidence: "grid",
        horizontal: group.filter(({ box }) => box.top === box.bottom),
        vertical: group.filter(({ box }) => box.left === box.right),
      }),
    )
    .filter(
      ({ box, horizontal, vertical }) =>
        horizontal.length >= 1 &&
        horizontal.length + vertical.length >= 3 &&
        (vertical.some((rule) => rule.box.left > box.left + 8 && rule.box.left < box.right - 8) ||
          (vertical.length >= 2 && horizontal.length >= 5)),
    )
    .sort((a, b) => boxes.area(a.box) - boxes.area(b.box));
}

/** The regions that a tagged PDF calls tables. */
export function findTaggedTables(phrases: readonly Line[], horizontal: readonly Rule[]): Region[] {
  const tables = groupBy(
    phrases.filter(({ words }) => words[0]?.tag?.table !== undefined),
    ({ words }) => words[0]?.tag?.table,
  );
  return [...tables.values()].map((cells) => {
    const box = boxes.around(cells);
    return {
      box,
      evidence: "tags",
      horizontal: horizontal.filter((rule) => boxes.touches(rule.box, box)),
      vertical: [],
    };
  });
}

/** Phrases that share a line, from top to bottom. */
export function intoRows(phrases: readonly Line[]): Line[][] {
  const sorted = phrases.toSorted((a, b) => a.baseline - b.baseline);
  return splitWhere(sorted, (phrase, _, [first]) => !level(phrase.box, (first as Line).box)).map((row) =>
    row.sort((a, b) => a.box.left - b.box.left),
  );
}

/** Regions between horizontal rules of one length, for as long as what lies between them looks like rows. */
export function findRuledBands(horizontal: readonly Rule[], phrases: readonly Line[]): Region[] {
  const phrasesAt = boxes.index(phrases);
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
        return !holdsRows(
          phrasesAt(band).filter(({ box }) => boxes.contains(band, boxes.center(box))),
          band,
        );
      },
    );
    return runs
      .filter((run) => run.length >= 2)
      .map((run): Region => {
        const box = boxes.around(run);
        return {
          box,
          evidence: "rules",
          horizontal: horizontal.filter((rule) => boxes.touches(rule.box, box)),
          vertical: [],
        };
      });
  });
}

export const CAPTION = /^(?:Table|Tab\.|Figure|Fig\.|Source|Notes?|Exhibit|表)$/i;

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

/** Rows of a table lie no further apart than this. */
const ROW_GAP_EMS = 2.2;

/**
 * Regions in which the producer painted row after row of separate phrases. Columns of prose and text boxes that stand
 * side by side look alike, but are painted one column at a time.
 */
export function findAlignedText(phrases: readonly Line[], horizontal: readonly Rule[]): Region[] {
  const rows = splitWhere(phrases, (phrase, previous, row) => !goesOnInRow(phrase, previous, row))
    .filter((row) => row.length > 1 && row.some((phrase) => phrase.box.left > (row[0] as Line).box.right))
    .map((row) => withoutStrays(row))
    .filter(
      (row) =>
        new Set(row.filter((phrase) => !isLoneMarker(phrase)).map((phrase) => phrase.box.left)).size >= 2 &&
        intoRows(row).some((line) => line.length > 1),
    )
    .map((row) => ({ box: boxes.around(row), size: (row[0] as Line).size }));
  const phrasesAt = boxes.index(phrases);
  if (rows.length < 2) return [];
  return splitWhere(rows, (row, previous) => {
    if (boxes.overlapX(row.box, previous.box) <= 0 || row.box.top < previous.box.top - 3 * row.size) return true;
    const both = boxes.around([row, previous]);
    const gap = { ...both, top: previous.box.bottom, bottom: row.box.top };
    const between = phrasesAt(gap).filter(({ box }) => boxes.contains(gap, boxes.center(box)));
    if (
      between.some((line) => boxes.width(line.box) > 0.7 * boxes.width(both) || CAPTION.test(line.words[0]?.text ?? ""))
    )
      return true;
    return between.length > 3 || boxes.height(gap) > (ROW_GAP_EMS + 1.3 * between.length) * row.size;
  })
    .filter((run) => run.length >= 2)
    .map((run) => {
      const box = boxes.around(run);
      return {
        box,
        evidence: "alignment",
        horizontal: horizontal.filter((rule) => boxes.touches(rule.box, box)),
        vertical: [],
      };
    });
}

/** The next cell lies to the right, no lower than the row reaches; a cell's next line lies just under its last. */
function goesOnInRow(phrase: Line, previous: Line, row: readonly Line[]): boolean {
  const first = row[0] as Line;
  if (row.length > 200) return false;
  if (phrase.box.left > previous.box.right - 1 || (phrase.box.left > first.box.right && level(phrase.box, first.box))) {
    return (
      phrase.box.top < Math.max(first.box.bottom, previous.box.bottom) &&
      previous.box.top - phrase.box.top < 8 * phrase.size
    );
  }
  const under = phrase.box.top > previous.box.top && phrase.baseline - previous.baseline < 1.5 * phrase.size;
  const inFirstCell = previous.box.left < first.box.right;
  if (!under || boxes.overlapX(phrase.box, previous.box) <= 0) return false;
  return inFirstCell
    ? boxes.width(previous.box) < 20 * phrase.size && row.length < 6
    : phrase.box.left > first.box.right;
}

/** Drops lines that come before a row's first cell and only happen to stand over it. */
function withoutStrays(row: Line[]): Line[] {
  const first = row[0] as Line;
  const others = row.filter((phrase) => phrase.box.left > first.box.right);
  const top = Math.min(...others.map(({ box }) => box.top));
  return row.filter((phrase) => phrase.box.bottom > top);
}
