import { type Box, boxes } from "@pdf/core";
import { groupBy } from "../../collections/statistics.ts";
import type { Line } from "../../text/lines/line.ts";

/** The boxes of what a tagged PDF calls tables. */
export function findTaggedTables(phrases: readonly Line[]): Box[] {
  const tableOf = ({ words }: Line): number | undefined => words[0]?.tag?.table;
  const tables = groupBy(
    phrases.filter((phrase) => tableOf(phrase) !== undefined),
    tableOf,
  );
  return [...tables.values()].map((cells) => boxes.around(cells));
}
