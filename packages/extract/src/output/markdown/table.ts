import { escapeText } from "@pdf/transcribe-format";
import { groupBy } from "../../collections/statistics.ts";
import type { Cell, Table } from "../../model/blocks.ts";
import { spansToText } from "../../text/typed.ts";

/** A pipe table, or HTML where cells span, which pipe tables cannot say. */
export function tableToMarkdown({ cells, rowCount }: Table): string {
  const rows = groupBy(cells, (cell) => cell.row);
  const spanning = cells.some((cell) => cell.rowSpan > 1 || cell.columnSpan > 1);
  return spanning ? toHtml(rows, rowCount) : toPipes([...rows.values()]);
}

function toPipes([head = [], ...body]: readonly Cell[][]): string {
  const line = (texts: readonly string[]): string => `| ${texts.join(" | ")} |`;
  const textsOf = (row: readonly Cell[]): string[] =>
    row.map(({ spans }) => escapeText(spansToText(spans), { lineStart: false }).replace(/(\\*)\|/g, escapePipe));
  return [line(textsOf(head)), line(head.map(() => "---")), ...body.map((row) => line(textsOf(row)))].join("\n");
}

/** An odd number of backslashes has escaped the pipe already. */
function escapePipe(match: string, backslashes: string): string {
  return backslashes.length % 2 ? match : `${backslashes}\\|`;
}

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };

function toHtml(rows: ReadonlyMap<number, Cell[]>, rowCount: number): string {
  const element = ({ rowSpan, columnSpan, spans }: Cell): string => {
    const spanning = (rowSpan > 1 ? ` rowspan="${rowSpan}"` : "") + (columnSpan > 1 ? ` colspan="${columnSpan}"` : "");
    return `<td${spanning}>${spansToText(spans).replace(/[&<>]/g, (sign) => ENTITIES[sign] ?? sign)}</td>`;
  };
  const lines = Array.from({ length: rowCount }, (_, row) => `<tr>${(rows.get(row) ?? []).map(element).join("")}</tr>`);
  return ["<table>", ...lines, "</table>"].join("\n");
}
