import { type Box, boxes } from "@pdf/core";
import { type Line, level } from "../lines/line.ts";
import { groupBy, splitWhere } from "../statistics.ts";
import type { Rule } from "./rules.ts";

/** A part of the page that may hold a table, with the lines that are drawn in it. */
export interface Region {
  box: Box;
  /** What suggests a table: crossing rules, horizontal rules alone, its tags, or text that lines up. */
  evidence: "grid" | "rules" | "tags" | "alignment";
  horizontal: Rule[];
  vertical: Rule[];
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

export const CAPTION = /^(?:Table|Tab\.|Figure|Fig\.|Source|Notes?|Exhibit|表)$/i;
