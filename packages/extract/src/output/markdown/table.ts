import { escapeText } from "@pdf/transcribe-format";
import { groupBy } from "../../collections/statistics.ts";
import { onOneLine } from "../../document/one-line.ts";
import { isMarked } from "../../model/annotations.ts";
import { type Cell, plainText, type Span, type Table } from "../../model/blocks.ts";
import { spansToText } from "../../text/typed.ts";
import { withEscapedDollars, withFormulas } from "./dollars.ts";
import { withMarks } from "./marks.ts";

/** Figures with their signs and powers, such as `−0.5 ± 0.1` or `3 × 10⁻⁴`. */
const FIGURES = /^[\p{N}\s.,%‰°()[\]+−±×·<>≤≥≈∼~⁺⁻∞-]+$/u;
/** One letter or sign, with such scripts as Unicode has. */
const LONE_SYMBOL = /^.[\p{No}\p{Lm}⁺⁻₊₋′]*$/u;
/** What stands in two dimensions, and is hard to read when it is typed. */
const STACKED = /\\(?:begin|[dt]?binom|[dt]?frac|sqrt|sum|prod|o?i+nt|lim|(?:over|under)brace)(?![a-z])/;

const isMerged = ({ rowSpan, columnSpan }: Cell): boolean => rowSpan > 1 || columnSpan > 1;

/**
 * Whether a cell has a formula that is more than figures or a lone symbol, which read just as well typed. A table with
 * merged cells would lose those to a pipe table, and does so only for a formula in two dimensions.
 */
export function needsLatex({ cells }: Table): boolean {
  const spanning = cells.some(isMerged);
  const isReal = ({ latex, text }: Span): boolean =>
    latex !== undefined && (STACKED.test(latex) || !(spanning || FIGURES.test(text) || LONE_SYMBOL.test(text)));
  return cells.some(({ spans }) => spans.some(isReal));
}

/** A pipe table, or HTML where cells span, which pipe tables cannot say. But viewers show no formulas in HTML. */
export function tableToMarkdown(table: Table, alwaysPipes = false): string {
  const rowsOf = (cells: readonly Cell[]): Map<number, Cell[]> => groupBy(cells, (cell) => cell.row);
  const spanning = table.cells.some(isMerged);
  if (spanning && !alwaysPipes && !needsLatex(table)) return toHtml(rowsOf(table.cells), table.rowCount);
  return toPipes([...rowsOf(spanning ? oneForEachSlot(table.cells) : table.cells).values()]);
}

/** The text of a cell that spans stands in its first slot. */
function oneForEachSlot(cells: readonly Cell[]): Cell[] {
  return cells
    .flatMap((cell) =>
      Array.from({ length: cell.rowSpan * cell.columnSpan }, (_, i): Cell => {
        const [row, column] = [cell.row + Math.floor(i / cell.columnSpan), cell.column + (i % cell.columnSpan)];
        return { ...cell, row, column, rowSpan: 1, columnSpan: 1, spans: i === 0 ? cell.spans : [] };
      }),
    )
    .sort((a, b) => a.row - b.row || a.column - b.column);
}

type Written = Pick<Cell, "spans" | "pickedOut">;

/** A pipe table of plain texts. */
export function pipeTable(rows: readonly string[][]): string {
  return toPipes(rows.map((row) => row.map((text) => ({ spans: [{ text }] }))));
}

function toPipes([head = [], ...body]: readonly Written[][]): string {
  const line = (texts: readonly string[]): string => `| ${texts.join(" | ")} |`;
  const escaped = (spans: readonly Span[]): string =>
    escapeText(plainText(spans), { lineStart: false }).replace(/(\\*)\|/g, escapePipe);
  const textsOf = (row: readonly Written[]): string[] => {
    const texts = row.map(({ spans, pickedOut }) => {
      const text = withFormulas(onOneLine(spans), escaped, "cell");
      return pickedOut && text !== "" ? `**${text}**` : text;
    });
    const hasLatex = row.map(({ spans }) => spans.some(({ latex }) => latex));
    // Dollar signs pair up only within a cell, but an editor may colour a row's formulas before it knows its cells.
    return hasLatex.includes(true) ? texts.map((text, i) => (hasLatex[i] ? text : withEscapedDollars(text))) : texts;
  };
  return [line(textsOf(head)), line(head.map(() => "---")), ...body.map((row) => line(textsOf(row)))].join("\n");
}

/** An odd number of backslashes has escaped the pipe already. */
function escapePipe(match: string, backslashes: string): string {
  return backslashes.length % 2 ? match : `${backslashes}\\|`;
}

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };

function toHtmlText(spans: readonly Span[]): string {
  return spansToText(spans).replace(/[&<>]/g, (sign) => ENTITIES[sign] ?? sign);
}

function toHtml(rows: ReadonlyMap<number, Cell[]>, rowCount: number): string {
  const element = ({ rowSpan, columnSpan, spans, pickedOut }: Cell): string => {
    const spanning = (rowSpan > 1 ? ` rowspan="${rowSpan}"` : "") + (columnSpan > 1 ? ` colspan="${columnSpan}"` : "");
    const text = spans.some(isMarked) ? withMarks(onOneLine(spans), toHtmlText, "html") : toHtmlText(spans);
    return `<td${spanning}>${pickedOut ? `<b>${text}</b>` : text}</td>`;
  };
  const lines = Array.from({ length: rowCount }, (_, row) => `<tr>${(rows.get(row) ?? []).map(element).join("")}</tr>`);
  return ["<table>", ...lines, "</table>"].join("\n");
}
