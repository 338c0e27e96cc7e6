import { BLACK, type Cell, WHITE } from "../../model.ts";
import type { Setting } from "../setting.ts";
import { type Draft, placeEntries, roleAt } from "./draft.ts";

/** Which rules and fills a table has. */
export interface Look {
  /** Rules above and below the table. */
  ends?: boolean;
  /** Rules to its left and right. */
  sides?: boolean;
  underHeader?: boolean;
  betweenRows?: boolean;
  betweenColumns?: boolean;
  afterStub?: boolean;
  header?: "tint" | "dark";
  body?: "stripes" | "tint" | "stub";
  /** The rules are white gaps between filled cells. */
  whiteRules?: boolean;
  /** The labels stand outside the grid: those of the rows, or those of the columns as well. */
  outside?: "stub" | "both";
}

export const GRID: Look = { ends: true, sides: true, underHeader: true, betweenRows: true, betweenColumns: true };
export const BOOKTABS: Look = { ends: true, underHeader: true };
export const ROW_RULES: Look = { ...BOOKTABS, betweenRows: true };
const TILES: Look = { ...GRID, whiteRules: true };

export const RULED: Look[] = [GRID, GRID, { ...GRID, header: "tint" }];
export const PARTLY_RULED: Look[] = [
  BOOKTABS,
  BOOKTABS,
  BOOKTABS,
  ROW_RULES,
  { underHeader: true },
  { underHeader: true, betweenRows: true },
  { underHeader: true, afterStub: true },
  { underHeader: true, betweenColumns: true },
  { ...BOOKTABS, sides: true },
  { ...BOOKTABS, sides: true, betweenColumns: true },
  { underHeader: true, betweenRows: true, betweenColumns: true },
];
export const SHADED: Look[] = [
  { body: "stripes" },
  { body: "stripes", underHeader: true },
  { body: "stripes", ...BOOKTABS },
  { header: "tint" },
  { header: "tint", body: "stub" },
  { ...TILES, header: "tint", body: "tint" },
];
export const DARK_HEADER: Look[] = [
  {},
  GRID,
  ROW_RULES,
  { body: "stripes" } as const,
  { ...TILES, body: "tint" } as const,
].map((look) => ({ ...look, header: "dark" }));
export const UNRULED: Look[] = [{}];
export const ANY: Look[] = [...RULED, ...RULED, ...PARTLY_RULED, ...SHADED, ...DARK_HEADER, ...UNRULED, ...UNRULED];

export const showsRows = (look: Look): boolean => Boolean(look.betweenRows) || look.body === "stripes";
/** Whether a reader sees where the header ends, so that its cells may take several lines. */
export const showsHeader = (look: Look): boolean => Boolean(look.underHeader || look.header);
export const headerRowsOf = (draft: Draft): number => draft.filter(({ role }) => role === "header").length;

function drawRules(cells: Cell[], draft: Draft, look: Look, { random }: Setting): void {
  const thin = look.whiteRules ? random.pick([1, 1.5]) : random.pick([0.4, 0.5, 0.75]);
  const thick = random.chance(0.5) ? thin : 2 * thin;
  const headerRows = headerRowsOf(draft);
  const columnCount = Math.max(...cells.map((cell) => cell.column + cell.columnSpan));
  const firstRow = look.outside === "both" ? headerRows : 0;
  const firstColumn = look.outside ? 1 : 0;
  const above = (row: number): number => {
    if (row === firstRow || row === draft.length) return look.ends ? thick : 0;
    if (row === headerRows) return look.underHeader ? thin : 0;
    if (row < headerRows) return look.betweenColumns ? thin : 0;
    const role = roleAt(draft, row);
    return look.betweenRows || role === "opening" || (role !== "body" && look.ends) ? thin : 0;
  };
  const before = (column: number): number => {
    if (column === firstColumn || column === columnCount) return look.sides ? thick : 0;
    return look.betweenColumns || (look.afterStub && column === 1) ? thin : 0;
  };
  for (const cell of cells) {
    const [below, after] = [cell.row + cell.rowSpan, cell.column + cell.columnSpan];
    const [inRows, inColumns] = [cell.row >= firstRow, cell.column >= firstColumn];
    cell.borders = {
      top: inColumns && inRows ? above(cell.row) : 0,
      bottom: inColumns && below >= firstRow ? above(below) : 0,
      left: inRows && inColumns ? before(cell.column) : 0,
      right: inRows && after >= firstColumn ? before(after) : 0,
    };
  }
}

function paint(cells: Cell[], draft: Draft, look: Look, { random, accent, tint }: Setting): void {
  const headerRows = headerRowsOf(draft);
  const boldHeader = random.chance(showsHeader(look) ? 0.7 : 0.9);
  const boldStub = random.chance(0.15);
  const centredHeader = look.betweenColumns && random.chance(0.5);
  const wrapsHeader = showsHeader(look) && headerRows === 1 && random.chance(0.5);
  for (const cell of cells) {
    const role = roleAt(draft, cell.row);
    if (role === "header") {
      cell.bold = boldHeader;
      cell.wraps = wrapsHeader && !cell.turned;
      if (centredHeader) cell.align = "center";
      if (look.header) cell.fill = look.header === "dark" ? accent : tint;
      cell.colour = look.header === "dark" ? WHITE : BLACK;
      continue;
    }
    cell.bold ??= role === "total" || (boldStub && cell.column === 0);
    const isStripe = look.body === "stripes" && (cell.row - headerRows) % 2 === (look.header ? 1 : 0);
    if (isStripe || look.body === "tint" || (look.body === "stub" && cell.column === 0)) cell.fill ??= tint;
  }
}

/** The cells of a draft, with their rules, fills and weights. */
export function dress(draft: Draft, look: Look, setting: Setting): Cell[] {
  const cells = placeEntries(draft);
  drawRules(cells, draft, look, setting);
  paint(cells, draft, look, setting);
  return cells;
}
