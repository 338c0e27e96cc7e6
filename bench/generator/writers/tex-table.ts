import { rounded } from "../markup.ts";
import { type Cell, cellsAcross, cellWidth, itemAt, range, type Table } from "../model.ts";
import { ALIGNMENTS, bp, emphasised, fontSize } from "./tex-text.ts";

export const pictureFile = (index: number): string => `picture-${index}.png`;

function contentTex(cell: Cell): string {
  const text = emphasised(cell.text, cell);
  if (cell.turned) return `\\rotatebox{90}{${text}\\hspace{0.4em}}`;
  if (cell.picture) {
    const image = `\\includegraphics[width=${bp(cell.picture.size)}]{${pictureFile(cell.picture.index)}}`;
    // The picture hangs from the top of its row, with a little space above and below.
    const hung = `\\raisebox{\\dimexpr0.7em-\\height}[0.9em][\\dimexpr\\height-0.4em]{${image}}`;
    return text ? `${hung}\\par ${text}` : hung;
  }
  return cell.indent ? `\\hspace*{${bp(cell.indent)}}${text}` : text;
}

function columnType(cell: Cell, table: Table): string {
  if (table.shrinks) return cell.align.charAt(0);
  const width = bp(cellWidth(table.widths, cell) - 2 * table.padding.x);
  const ownType = table.verticalAlign === "middle" ? "m" : "p";
  return `>{${ALIGNMENTS[cell.align]}\\arraybackslash}${cell.row < table.headerRows ? "b" : ownType}{${width}}`;
}

/** The part of a cell that lies in one row. The text goes into its last row, where no later fill can cover it. */
function cellTex(cell: Cell, row: number, table: Table): string {
  const rule = (width: number): string => (width > 0 ? `!{\\color{rule}\\vrule width ${bp(width)}}` : "");
  const type = rule(cell.column === 0 ? cell.borders.left : 0) + columnType(cell, table) + rule(cell.borders.right);
  const fill = cell.fill ? `\\cellcolor[HTML]{${cell.fill}}` : "";
  let content = row === cell.row + cell.rowSpan - 1 ? contentTex(cell) : "";
  if (content && cell.rowSpan > 1) content = `\\multirow{-${cell.rowSpan}}{*}{${content}}`;
  return `\\multicolumn{${cell.columnSpan}}{${type}}{${fill}${content}}`;
}

/** The rules above a row, or under the last. */
function rulesTex(table: Table, row: number): string {
  const above = row > 0 ? cellsAcross(table, row - 1) : [];
  const widths =
    row === table.rowCount
      ? above.map(({ borders }) => borders.bottom)
      : cellsAcross(table, row).map((cell) => (cell.row === row ? cell.borders.top : 0));
  if (widths.every((width) => width > 0)) return `\\specialrule{${bp(itemAt(widths, 0))}}{0pt}{0pt}`;
  const partial = widths.flatMap((width, column) => {
    if (width === 0 || widths[column - 1] === width) return [];
    const end = widths.findIndex((other, index) => index > column && other !== width);
    return [`\\cmidrule[${bp(width)}]{${column + 1}-${end < 0 ? widths.length : end}}`];
  });
  const underlines = [...new Set(above)]
    .filter(({ underlined }) => underlined)
    .map(({ column, columnSpan }) => `\\cmidrule[0.5bp](lr){${column + 1}-${column + columnSpan}}`);
  return [...partial, ...underlines].join("");
}

export function tableTex(table: Table): string {
  const { size, leading, padding, runsOn, headerRows } = table;
  const rows = range(table.rowCount).map((row) => {
    const cells = [...new Set(cellsAcross(table, row))].map((cell) => cellTex(cell, row, table));
    return `${cells.join(" & ")} \\\\ ${rulesTex(table, row + 1)}\n`;
  });
  if (runsOn?.repeatsHeader) rows.splice(headerRows, 0, "\\endhead\n");
  const body = `{${"l".repeat(table.widths.length)}}\n${rulesTex(table, 0)}\n${rows.join("")}`;
  const setUp = [
    fontSize(size, leading),
    `\\definecolor{rule}{HTML}{${table.ruleColour}}\\arrayrulecolor{rule}`,
    `\\setlength\\tabcolsep{${bp(padding.x)}}`,
    `\\renewcommand\\arraystretch{${rounded(1 + (2 * padding.y) / (size * leading))}}`,
  ].join("");
  const grid = runsOn
    ? `\\begin{longtable}[${table.align.charAt(0)}]${body}\\end{longtable}`
    : `${ALIGNMENTS[table.align]}\\noindent\\begin{tabular}[b]${body}\\end{tabular}`;
  return `{${setUp}${grid}\\par}\\nointerlineskip\\vspace{${bp(table.spaceAfter)}}\n`;
}
