import { boxes } from "@pdf/core";
import { groupBy, share } from "../collections/statistics.ts";
import type { Line } from "../text/lines/line.ts";
import { textOf } from "../text/lines/spans.ts";
import { type Boundary, ruledBoundaries, slotOf } from "./columns.ts";
import { intoRows, type Region } from "./regions.ts";

/** One line of text across the table, by column. */
interface TextRow {
  cells: Map<number, string>;
  top: number;
  bottom: number;
  size: number;
  /** The boundaries between columns that its text runs across. */
  crossed: string;
  /** The row that a tagged PDF puts it in. */
  tagged: number | undefined;
}

const NUMBER = /^[^\p{L}(]*\(?\d[^\p{L}]*[a-zA-Z*†]?$/u;
const CONTINUES = /^[\p{Ll}(&]/u;

export function isNumber(text: string): boolean {
  return NUMBER.test(text);
}

/** The boundaries between a table's rows, from its horizontal rules and from how its lines of text follow each other. */
export function findRows(region: Region, phrases: readonly Line[], columns: readonly Boundary[]): Boundary[] {
  const text = boxes.around(phrases);
  const rules = region.horizontal.filter(
    (rule) => boxes.overlapX(rule.box, text) > 0 && !phrases.some((phrase) => underlines(rule.box, phrase)),
  );
  const ruled = ruledBoundaries(
    rules.map(({ box }) => box.top),
    phrases.map(({ box }) => boxes.center(box).y),
  );
  const lines = intoRows(phrases).map((row): TextRow => {
    const cells = groupBy(row, ({ box }) => slotOf(columns, box.left + 1));
    const { top, bottom } = boxes.around(row);
    return {
      cells: new Map([...cells].map(([column, cell]) => [column, cell.map(textOf).join(" ")])),
      top,
      bottom,
      size: (row[0] as Line).size,
      crossed: columns
        .filter(({ at }) => row.some(({ box, size }) => box.left < at - 0.3 * size && box.right > at + 0.3 * size))
        .map(({ at }) => at)
        .join(),
      tagged: row[0]?.words[0]?.tag?.row,
    };
  });
  const bands = [...groupBy(lines, (line) => slotOf(ruled, (line.top + line.bottom) / 2)).values()];
  const largest = Math.max(...bands.map((band) => band.length));
  // Where rules part most rows, the lines between two of them are one row. Otherwise they only set off its header.
  const everyRowRuled =
    ruled.length >= 3
      ? largest <= 0.6 * lines.length
      : region.evidence === "grid" &&
        (ruled.length === 2
          ? largest <= 0.6 * lines.length
          : ruled.length === 1 &&
            columns.every((column) => column.ruled) &&
            share(lines, (line) => line.cells.size > columns.length) < 0.8);
  const unruled = bands.flatMap((band, i) => {
    const isHeader = i === 0 && bands.length > 1 && band.length <= 4 && band.length < lines.length / 2;
    if (band.every((line) => line.tagged !== undefined) && region.evidence === "tags")
      return cutWhere(band, (line, above) => line.tagged !== above.tagged);
    const cuts = splitBand(band, columns.length + 1, everyRowRuled || isHeader);
    // A head over several columns is a row of its own.
    return isHeader && cuts.length === 0 && !everyRowRuled
      ? cutWhere(
          band,
          (line, above) => line.crossed !== above.crossed && (above.crossed !== "" || above.cells.size === 1),
        )
      : cuts;
  });
  return [...ruled, ...unruled.map((at) => ({ at, ruled: false }))].sort((a, b) => a.at - b.at);
}

function cutWhere(lines: readonly TextRow[], startsRow: (line: TextRow, above: TextRow) => boolean): number[] {
  return lines.flatMap((line, i) => {
    const above = lines[i - 1];
    return above && startsRow(line, above) ? (line.top + above.bottom) / 2 : [];
  });
}

function underlines(rule: Line["box"], { box, size }: Line): boolean {
  return (
    rule.top > box.top + 0.3 * size &&
    rule.top < box.bottom + 0.1 * size &&
    rule.left > box.left - 0.2 * size &&
    rule.right < box.right + 0.2 * size
  );
}

/** A gap this much wider than the tightest one in a band lies between rows, not inside a cell. */
const ROW_GAP_EMS = 0.3;

/** A label that is centred beside two rows stands between their lines. */
function standsBetweenRows(line: TextRow, i: number, lines: readonly TextRow[]): boolean {
  const [above, below] = [lines[i - 1], lines[i + 1]];
  if (!above || !below || line.top >= above.bottom || line.bottom <= below.top) return false;
  const hasFigures = ({ cells }: TextRow): boolean => [...cells.values()].some(isNumber);
  return (
    hasFigures(above) &&
    hasFigures(below) &&
    [...line.cells.keys()].every((column) => !above.cells.has(column) && !below.cells.has(column))
  );
}

function splitBand(all: readonly TextRow[], columnCount: number, oneRow: boolean): number[] {
  const lines = all.filter((line, i) => !standsBetweenRows(line, i, all));
  const gaps = lines.slice(1).map((line, i) => line.top - (lines[i] as TextRow).bottom);
  const tightest = Math.max(0, Math.min(...gaps));
  const records = lines.filter((line) => [...line.cells].some(([column, text]) => column > 0 && isNumber(text)));
  if (oneRow && records.filter((line) => line.cells.has(0) || line.cells.size > columnCount / 2).length < 2) return [];

  const cuts: number[] = [];
  let row = new Map(lines[0]?.cells);
  for (const [i, line] of lines.entries()) {
    const gap = gaps[i - 1];
    if (gap === undefined) continue;
    const apart = gap > tightest + ROW_GAP_EMS * line.size || gap > 0.8 * line.size;
    if (gap > -0.25 * line.size && (apart || startsRow(line, row, columnCount))) {
      cuts.push(line.top - gap / 2);
      row = new Map();
    }
    for (const [column, text] of line.cells) row.set(column, text);
  }
  return cuts;
}

function startsRow({ cells }: TextRow, above: ReadonlyMap<number, string>, columnCount: number): boolean {
  const entries = [...cells];
  if (entries.some(([column, text]) => isNumber(text) && !text.startsWith("(") && isNumber(above.get(column) ?? "")))
    return true;
  const stub = cells.get(0);
  if (stub === undefined)
    return (
      entries.length > 1 && entries.length >= columnCount - 1 && entries.every(([, text]) => !CONTINUES.test(text))
    );
  if (!CONTINUES.test(stub)) return true;
  // Names in lower case, as in a table of registers or keywords, fill their row and are short.
  return (
    entries.length === columnCount && above.size === columnCount && !stub.includes(" ") && !above.get(0)?.includes(" ")
  );
}
