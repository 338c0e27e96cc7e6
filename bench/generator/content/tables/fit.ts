import { BLACK, type Cell, cellWidth, itemAt, range, sum, type Table, WHITE } from "../../model.ts";
import { DoesNotFit } from "../compose.ts";
import { textWidth, unbreakable } from "../measure.ts";
import type { Setting } from "../setting.ts";
import type { Draft } from "./draft.ts";
import { dress, headerRowsOf, type Look, showsRows } from "./look.ts";

/** Running text gets a column of at least and at most so many font sizes. */
const PROSE_EMS = { least: 9, most: 26 };
/** An empty cell leaves room to write in. */
const BLANK_EMS = 3;
/** Room for the rules, which some writers add to a column's width and others take from it. */
const RULE_ROOM = 1.5;
const GREYS = ["808080", "B0B0B0"];

export interface Spacing {
  /** The table takes the whole width. */
  stretched?: boolean;
  /** In font sizes. */
  paddingY?: number;
  leading?: number;
  runsOn?: Table["runsOn"];
}

/** The width of each column, where a cell needs what `need` says. Spanning cells widen their columns evenly. */
function columnsFor(cells: Cell[], need: (cell: Cell) => number): number[] {
  const widths = range(Math.max(...cells.map((cell) => cell.column + cell.columnSpan))).map(() => 0);
  for (const cell of cells.toSorted((a, b) => a.columnSpan - b.columnSpan)) {
    const more = Math.max(0, need(cell) - cellWidth(widths, cell)) / cell.columnSpan;
    for (const step of range(cell.columnSpan)) widths[cell.column + step] = itemAt(widths, cell.column + step) + more;
  }
  return widths;
}

function fitColumns(table: Omit<Table, "widths" | "shrinks">, setting: Setting, stretched: boolean): number[] {
  const { cells, size, padding, headerRows } = table;
  const need = (tight: boolean) => (cell: Cell) => {
    const type = { face: setting.face, size, bold: cell.bold };
    let text = cell.text ? textWidth(cell.text, type) : BLANK_EMS * size * Number(cell.row >= headerRows);
    if (cell.turned) text = 1.5 * size;
    else if (cell.wraps && cell.row < headerRows && setting.language === "en") {
      text = Math.max(text / 2, ...unbreakable(cell.text).map((piece) => textWidth(piece, type)));
    } else if (cell.wraps) text = Math.min(text, size * (tight ? PROSE_EMS.least : PROSE_EMS.most));
    return Math.max(text, cell.picture?.size ?? 0) + (cell.indent ?? 0) + 2 * padding.x + RULE_ROOM;
  };
  const [least, wanted] = [columnsFor(cells, need(true)), columnsFor(cells, need(false))];
  const room = setting.width - RULE_ROOM * (least.length + 3);
  if (sum(least) > room) throw new DoesNotFit("the table is wider than its column");
  if (sum(wanted) <= room) return wanted.map((width) => (stretched ? (width * room) / sum(wanted) : width));
  const share = (room - sum(least)) / (sum(wanted) - sum(least));
  return least.map((width, column) => width + share * (itemAt(wanted, column) - width));
}

function ruleColourFor(look: Look, { random, accent }: Setting): string {
  if (look.whiteRules) return WHITE;
  // Dark rules would be lost in a dark header.
  return random.pick(look.header === "dark" ? GREYS : [BLACK, BLACK, BLACK, accent, ...GREYS]);
}

/** Sets a draft in a look, spaced so that a reader can tell its rows and columns apart. */
export function fitTable(draft: Draft, look: Look, setting: Setting, spacing: Spacing = {}): Table {
  const { random, language } = setting;
  const cells = dress(draft, look, setting);
  const headerRows = headerRowsOf(draft);
  const size = Math.max(7, setting.size * random.pick([1, 1, 0.9, 0.85]));
  const hasProse = cells.some((cell) => cell.wraps && cell.row >= headerRows);
  // Where nothing is drawn between rows of several lines, only space parts them.
  const needsSpace = hasProse && !showsRows(look) && !spacing.runsOn;
  const paddingY = spacing.paddingY ?? (needsSpace ? random.between(0.45, 0.8) : random.between(0.08, 0.5));
  const paddingX = look.betweenColumns ? random.between(0.3, 0.8) : random.between(0.55, 1.2);
  const stretched = spacing.stretched ?? random.chance(0.4);
  const table = {
    type: "table",
    cells,
    rowCount: draft.length,
    headerRows,
    size,
    leading: spacing.leading ?? (language === "zh" ? 1.45 : random.between(1.17, 1.3)),
    padding: { x: paddingX * size, y: paddingY * size },
    ruleColour: ruleColourFor(look, setting),
    align: random.pick(["left", "center"]),
    verticalAlign: look.betweenRows && !spacing.runsOn && random.chance(0.4) ? "middle" : "top",
    runsOn: spacing.runsOn,
    spaceAfter: setting.size * random.between(1, 2),
  } as const;
  const isPlain = cells.every((cell) => !cell.wraps && !cell.picture && cell.columnSpan === 1 && cell.text);
  return { ...table, widths: fitColumns(table, setting, stretched), shrinks: isPlain && !stretched && !spacing.runsOn };
}
