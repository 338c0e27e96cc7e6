import { type Box, boxes } from "@pdf/core";
import { groupBy, splitWhere } from "../collections/statistics.ts";
import type { Rule } from "../graphics/rules.ts";
import { type Line, level } from "../text/lines/line.ts";

/** A part of the page that may hold a table, with the lines that are drawn in it. */
export interface Region {
  box: Box;
  /** What suggests a table: crossing rules, horizontal rules alone, its tags, or text that lines up. */
  evidence: "grid" | "rules" | "tags" | "alignment";
  horizontal: Rule[];
  vertical: Rule[];
}

/** A region without vertical rules, with those of the page's horizontal ones that touch it. */
export function regionAround(
  parts: readonly { box: Box }[],
  evidence: Region["evidence"],
  horizontalAt: (box: Box) => Rule[],
): Region {
  const box = boxes.around(parts);
  return { box, evidence, horizontal: horizontalAt(box), vertical: [] };
}

/** The things whose middles lie in a box, of those that a look-up finds there. */
export function centredIn<T extends { box: Box }>(box: Box, lookUp: (box: Box) => T[]): T[] {
  return lookUp(box).filter((item) => boxes.contains(box, boxes.center(item.box)));
}

/** The regions that a tagged PDF calls tables. */
export function findTaggedTables(phrases: readonly Line[], horizontalAt: (box: Box) => Rule[]): Region[] {
  const tables = groupBy(
    phrases.filter(({ words }) => words[0]?.tag?.table !== undefined),
    ({ words }) => words[0]?.tag?.table,
  );
  return [...tables.values()].map((cells) => regionAround(cells, "tags", horizontalAt));
}

/** Phrases that share a line, from top to bottom. */
export function intoRows(phrases: readonly Line[]): Line[][] {
  if (phrases.length === 1) return [[...phrases]];
  const sorted = phrases.toSorted((a, b) => a.baseline - b.baseline);
  return splitWhere(sorted, (phrase, _, row) => !level(phrase.box, (row[0] as Line).box)).map((row) =>
    row.sort((a, b) => a.box.left - b.box.left),
  );
}

export const CAPTION = /^(?:Table|Tab\.|Figure|Fig\.|Source|Notes?|Exhibit|表)$/i;
