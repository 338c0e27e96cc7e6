// What a document holds, in terms that no writer owns. Lengths are in points, and colours are six hex digits.

export const PRODUCERS = ["chromium", "libreoffice", "latex"] as const;
export type Producer = (typeof PRODUCERS)[number];

export type Face = "times" | "helvetica" | "palatino" | "schoolbook" | "modern" | "wide-sans" | "mono" | "hei" | "song";
export type Align = "left" | "center" | "right";

export const BLACK = "000000";
export const WHITE = "FFFFFF";

export interface Paragraph {
  type: "paragraph";
  text: string;
  size: number;
  bold?: boolean;
  italic?: boolean;
  colour?: string;
  align?: Align | "justify";
  indent?: number;
  /** A bullet or number that hangs before the text. */
  label?: { text: string; width: number };
  /** Text at the right margin, as the page number of an entry in the contents. */
  trailer?: { text: string; dotted: boolean };
  spaceAfter: number;
  keepWithNext?: boolean;
}

/** The width of the rule on each side of a cell, or 0. Neighbours agree on the rule that they share. */
export interface Borders {
  top: number;
  right: number;
  bottom: number;
  left: number;
}

export interface Cell {
  row: number;
  column: number;
  rowSpan: number;
  columnSpan: number;
  text: string;
  align: Align;
  borders: Borders;
  /** Whether the text may take several lines. */
  wraps?: boolean;
  bold?: boolean;
  italic?: boolean;
  colour?: string;
  fill?: string;
  indent?: number;
  /** The text reads from bottom to top. */
  turned?: boolean;
  /** A rule under the cell that stops short of its sides, to show which columns a heading covers. */
  underlined?: boolean;
  /** A square picture above the text, by its index among the stock pictures. */
  picture?: { index: number; size: number };
}

export interface Table {
  type: "table";
  /** In reading order. Every place in the grid lies in exactly one cell. */
  cells: Cell[];
  rowCount: number;
  headerRows: number;
  widths: number[];
  /** A writer may shrink the columns to their text, since no cell needs its column's given width. */
  shrinks: boolean;
  size: number;
  leading: number;
  padding: { x: number; y: number };
  ruleColour: string;
  align: "left" | "center";
  verticalAlign: "top" | "middle";
  /** Without this the table stays on one page. */
  runsOn?: { repeatsHeader: boolean; cutsRows: boolean };
  spaceAfter: number;
}

/** From the top left corner of a drawing. */
export type Point = readonly [x: number, y: number];

export interface Paint {
  stroke?: string;
  fill?: string;
  lineWidth?: number;
}

export type Shape =
  | ({ type: "path"; points: Point[]; closed?: boolean } & Paint)
  | ({ type: "circle"; centre: Point; radius: number } & Paint)
  | Label;

/** One line of text. `at` lies on its baseline. */
export interface Label {
  type: "label";
  at: Point;
  text: string;
  size: number;
  align: Align;
  colour?: string;
  bold?: boolean;
}

export interface Drawing {
  type: "drawing";
  width: number;
  height: number;
  shapes: Shape[];
  /** The same content as TeX mathematics, which a writer that can set it prefers to the shapes. */
  tex?: string;
  spaceAfter: number;
}

/** Stacks of blocks that stand side by side, in equal widths. */
export interface Beside {
  type: "beside";
  stacks: Block[][];
  stackWidth: number;
  gap: number;
}

export type Block = Paragraph | Table | Drawing | Beside;

/** Starts on a new page. */
export interface Section {
  blocks: Block[];
  /** Drawn behind a slide, from the page's corner. */
  backdrop: Shape[];
}

export interface Page {
  width: number;
  height: number;
  margin: { x: number; y: number };
  columns: number;
  gutter: number;
  /** Each section of a deck is exactly one page. */
  isSlide: boolean;
  /** The text before the page number at the foot of each page. */
  footer?: string;
}

export interface Document {
  page: Page;
  face: Face;
  size: number;
  /** The distance between the baselines of prose, in font sizes. */
  leading: number;
  sections: Section[];
}

export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
export const range = (length: number): number[] => Array.from({ length }, (_, index) => index);

export function itemAt<T>(items: readonly T[], index: number): T {
  if (!(index in items)) throw new RangeError(`a list of ${items.length} has no item ${index}`);
  return items[index] as T;
}

export const columnWidth = ({ width, margin, columns, gutter }: Page): number =>
  (width - 2 * margin.x - (columns - 1) * gutter) / columns;

export const cellWidth = (widths: number[], { column, columnSpan }: Cell): number =>
  sum(widths.slice(column, column + columnSpan));

/** The cell that covers each place of a row, from left to right. */
export const cellsAcross = (table: Table, row: number): Cell[] =>
  table.cells
    .filter((cell) => cell.row <= row && row < cell.row + cell.rowSpan)
    .sort((a, b) => a.column - b.column)
    .flatMap((cell) => range(cell.columnSpan).map(() => cell));

export function tablesOf(document: Document): Table[] {
  const within = (block: Block): Table[] => {
    if (block.type === "beside") return block.stacks.flat().flatMap(within);
    return block.type === "table" ? [block] : [];
  };
  return document.sections.flatMap(({ blocks }) => blocks.flatMap(within));
}
