import { type Html, html } from "./html.ts";

const BORDER = /^\+(?:-+\+)+$/;

/** A character grid as a table. Nothing if cells span, or hold the sign of a border. */
export function tableOfGrid(grid: string): Html | undefined {
  const [border = "", ...lines] = grid.trimEnd().split("\n");
  if (!BORDER.test(border) || lines.at(-1) !== border) return undefined;
  const columns = border.split("+").length - 2;
  const rows: string[][] = [];
  let row: string[] = [];
  for (const line of lines) {
    if (line === border) {
      rows.push(row);
      row = [];
      continue;
    }
    const cells = line.split("|").slice(1, -1);
    if (cells.length !== columns || !line.startsWith("|") || /\+-{2}|-{2}\+/.test(line)) return undefined;
    row = cells.map((cell, i) => `${row[i] ?? ""} ${cell.trim()}`.trim());
  }
  return html`<table>${rows.map((cells) => html`<tr>${cells.map((cell) => html`<td>${cell}</td>`)}</tr>`)}</table>`;
}
