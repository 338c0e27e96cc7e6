import type { Box } from "@pdf/core";
import { textWidth } from "@pdf/extract";

/** Art is no wider than this. */
export const MOST_COLUMNS = 100;

/** A grid of characters. Boxes are in cells, and include their right and bottom edges. */
export class Canvas {
  private readonly rows: string[][];

  private readonly written = new Set<string[] | undefined>();

  constructor(width: number, height: number) {
    this.rows = Array.from({ length: height }, () => new Array<string>(width).fill(" "));
  }

  at(x: number, y: number): string {
    return this.rows[y]?.[x] ?? " ";
  }

  /** Whether a box lies on the canvas, with nothing in it. */
  isBlank({ left, top, right, bottom }: Box): boolean {
    for (let y = top; y <= bottom; y++) for (let x = left; x <= right; x++) if (this.rows[y]?.[x] !== " ") return false;
    return true;
  }

  put(x: number, y: number, mark: string): void {
    (this.rows[y] as string[])[x] = mark;
  }

  /** The text takes one slot, and empties as many as it is wide. */
  write(x: number, y: number, text: string): void {
    this.rows[y]?.fill("", x, x + textWidth(text));
    this.written.add(this.rows[y]);
    if (text !== "") this.put(x, y, text);
  }

  erase({ left, top, right, bottom }: Box): void {
    for (let y = top; y <= bottom; y++) this.rows[y]?.fill(" ", left, right + 1);
  }

  /** `marks` are the corners (top left, top right, bottom left, bottom right), then the left and right sides. */
  frame({ left, top, right, bottom }: Box, marks = "++++||", level = "-"): void {
    const line = (x: number, y: number, mark: string): void => {
      const old = this.at(x, y);
      this.put(x, y, old === " " || old === mark ? mark : "|()".includes(old) && "|()".includes(mark) ? "|" : "+");
    };
    for (const y of [top, bottom]) for (let x = left + 1; x < right; x++) line(x, y, level);
    for (let y = top + 1; y < bottom; y++)
      for (const [i, x] of [left, right].entries()) line(x, y, marks.charAt(4 + i));
    for (let i = 0; i < 4; i++) line(i % 2 ? right : left, i < 2 ? top : bottom, marks.charAt(i));
  }

  /** Takes out the rows that only make upright lines longer. */
  dropIdleRows(): void {
    const isUpright = (x: number, y: number): boolean => /^[|()]$/.test(this.at(x, y));
    for (let y = this.rows.length - 1; y > 0; y--) {
      const row = this.rows[y] as string[];
      const blank = row.every((mark) => mark === " ");
      const idle = blank
        ? this.rows[y - 1]?.every((mark) => mark === " ")
        : !this.written.has(row) &&
          row.every((mark, x) => mark === " " || (isUpright(x, y) && (isUpright(x, y - 1) || isUpright(x, y + 1))));
      if (idle) this.rows.splice(y, 1);
    }
  }

  /** Without the blank rows and columns around the drawing. */
  lines(): string[] {
    const all = this.rows.map((row) => row.join("").trimEnd());
    const drawn = all.slice(all.findIndex(Boolean), all.findLastIndex(Boolean) + 1);
    const indent = Math.min(...drawn.filter(Boolean).map((line) => line.search(/[^ ]/)));
    return drawn.map((line) => line.slice(indent));
  }
}
