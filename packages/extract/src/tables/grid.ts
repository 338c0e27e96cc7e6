import { type Box, boxes } from "@pdf/core";
import { RULE_SNAP } from "../graphics/rules.ts";
import { type Boundary, slotOf } from "./boundaries.ts";
import { type Edges, indexEdges } from "./edges.ts";
import { type Entry, joinEntries } from "./entries.ts";

/** A rectangle of slots. All four are inclusive. */
export interface Area {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

export interface FilledCell {
  area: Area;
  entry: Entry;
}

/** In points. The two strokes of a double rule are one edge. */
const EDGE_REACH = 4 * RULE_SNAP;

/** The slots of a table, and the cells that cover them. Cells grow into empty slots only, so no text changes its place. */
export class Grid {
  readonly cells = new Set<FilledCell>();
  readonly rowCount: number;
  readonly columnCount: number;
  readonly box: Box;
  readonly rows: readonly Boundary[];
  readonly columns: readonly Boundary[];
  readonly edgesAt: (box: Box) => Edges;
  private readonly slots: (FilledCell | undefined)[] = [];

  constructor(box: Box, rows: readonly Boundary[], columns: readonly Boundary[], edges: Edges) {
    this.box = box;
    this.rows = rows;
    this.columns = columns;
    this.rowCount = rows.length + 1;
    this.columnCount = columns.length + 1;
    this.edgesAt = indexEdges(edges);
  }

  /** Puts an entry into the slot under its middle. */
  add(entry: Entry): void {
    const { x, y } = boxes.center(entry.box);
    const [row, column] = [slotOf(this.rows, y), slotOf(this.columns, x)];
    const cell = this.at(row, column);
    if (cell) cell.entry = joinEntries([cell.entry, entry]);
    else this.cover({ entry, area: { top: row, bottom: row, left: column, right: column } });
  }

  at(row: number, column: number): FilledCell | undefined {
    return this.slots[row * this.columnCount + column];
  }

  /** Row by row. */
  cellsIn({ top, bottom, left, right }: Area): FilledCell[] {
    const found: FilledCell[] = [];
    for (let row = top; row <= bottom; row++) {
      for (let column = left; column <= right; column++) {
        const cell = this.slots[row * this.columnCount + column];
        if (cell && row === Math.max(top, cell.area.top) && column === Math.max(left, cell.area.left)) found.push(cell);
      }
    }
    return found;
  }

  cellsInRow(row: number): FilledCell[] {
    return this.cellsIn({ top: row, bottom: row, left: 0, right: this.columnCount - 1 });
  }

  /** Lets a cell span further, if no other is in the way. */
  span(cell: FilledCell, reach: Partial<Area>): boolean {
    const { top, bottom, left, right } = { ...cell.area, ...reach };
    const own = cell.area;
    const area = {
      top: Math.min(top, own.top),
      bottom: Math.max(bottom, own.bottom),
      left: Math.min(left, own.left),
      right: Math.max(right, own.right),
    };
    if (this.cellsIn(area).length > 1) return false;
    cell.area = area;
    this.cover(cell);
    return true;
  }

  /** Makes one cell of two that cover the same columns, with no other between them. */
  join(upper: FilledCell, lower: FilledCell): void {
    this.cells.delete(lower);
    upper.entry = joinEntries([upper.entry, lower.entry]);
    upper.area = { ...upper.area, bottom: lower.area.bottom };
    this.cover(upper);
  }

  boxOf({ top, bottom, left, right }: Area): Box {
    return {
      left: this.columns[left - 1]?.at ?? this.box.left,
      right: this.columns[right]?.at ?? this.box.right,
      top: this.rows[top - 1]?.at ?? this.box.top,
      bottom: this.rows[bottom]?.at ?? this.box.bottom,
    };
  }

  hasEdgeUnder(row: number, column: number): boolean {
    if (this.rows[row]?.ruled === false) return false;
    const slot = this.boxOf({ top: row, bottom: row, left: column, right: column });
    const text = this.at(row, column) ?? this.at(row + 1, column);
    const { x } = boxes.center(text && text.area.left === text.area.right ? text.entry.box : slot);
    return (
      this.edgesAt({ left: x, right: x, top: slot.bottom - RULE_SNAP, bottom: slot.bottom + EDGE_REACH / 2 }).horizontal
        .length > 0
    );
  }

  hasEdgeAfter(row: number, column: number): boolean {
    if (this.columns[column]?.ruled === false) return false;
    const slot = this.boxOf({ top: row, bottom: row, left: column, right: column });
    const { y } = boxes.center(slot);
    return (
      this.edgesAt({ left: slot.right - RULE_SNAP, right: slot.right + EDGE_REACH, top: y, bottom: y }).vertical
        .length > 0
    );
  }

  private cover(cell: FilledCell): void {
    const { top, bottom, left, right } = cell.area;
    this.cells.add(cell);
    for (let row = top; row <= bottom; row++)
      for (let column = left; column <= right; column++) this.slots[row * this.columnCount + column] = cell;
  }
}

export function range(from: number, to: number): number[] {
  const numbers: number[] = [];
  for (let i = from; i < to; i++) numbers.push(i);
  return numbers;
}
