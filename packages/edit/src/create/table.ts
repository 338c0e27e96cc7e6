import type { Content } from "pdfmake";
import type { Cell } from "./blocks.ts";
import { setText, type TextContext, widthOf } from "./inlines.ts";

const SIZE = 10;
/** A table of many columns is set smaller, down to this, before its words are cut. */
const SMALLEST = 6;
const PADDING_EMS = 0.5;
const RULE = 0.5;
/** Measures differ a little from the library's, which kerns across fewer spaces. */
const SLACK_EMS = 0.2;

/** A table no wider than `width`, whose first row is repeated on each page. */
export function setTable(rows: readonly Cell[][], width: number, context: TextContext): Content {
  const columns = (rows[0] ?? []).map((_, i) => rows.map((row) => row[i]?.spans ?? []));
  const widest = (ems: number[]): number => ems.reduce((most, each) => Math.max(most, each), 1) + SLACK_EMS;
  const wanted = columns.map((cells) => widest(cells.map((spans) => widthOf(spans, context))));
  const words = columns.map((cells) =>
    cells.flat().flatMap((span) => span.text.split(/\s+/).map((text) => ({ ...span, text }))),
  );
  const needed = words.map((column) => widest(column.map((word) => widthOf([word], context))));

  const ruled = width - RULE * (columns.length + 1);
  const padding = 2 * PADDING_EMS * columns.length;
  // One endless word, such as an address, is cut instead of shrinking the whole table.
  const fair = needed.map((ems) => Math.min(ems, ruled / SIZE / 3));
  const size = Math.max(SMALLEST, Math.min(SIZE, ruled / (sum(fair) + padding)));
  const widths = share(ruled / size - padding, fair, wanted).map((ems) => ems * size);
  const body = rows.map((row, i) =>
    row.map(({ spans, alignment }, column) => ({
      ...setText(spans.length > 0 ? spans : [{ text: " " }], size, widths[column] ?? 0, context),
      ...(alignment && { alignment }),
      ...(i === 0 && { fillColor: "#eceef1" }),
    })),
  );
  const [rule, color, gap] = [(): number => RULE, (): string => "#b8bdc5", (): number => PADDING_EMS * size];
  return {
    table: { headerRows: 1, widths, body },
    layout: {
      hLineWidth: rule,
      vLineWidth: rule,
      hLineColor: color,
      vLineColor: color,
      paddingLeft: gap,
      paddingRight: gap,
    },
  };
}

/** Each column gets what it needs, and what is left goes to those that want more. */
function share(room: number, needed: number[], wanted: number[]): number[] {
  if (sum(wanted) <= room) return wanted;
  if (sum(needed) >= room) return needed.map((ems) => Math.max(1, (ems * room) / sum(needed)));
  const part = (room - sum(needed)) / (sum(wanted) - sum(needed));
  return needed.map((ems, i) => ems + ((wanted[i] ?? ems) - ems) * part);
}

function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
