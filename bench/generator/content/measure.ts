// Generous estimates of the room that content takes. They need no fonts, so a seed gives one model on every machine.
import { FACES } from "../faces.ts";
import { type Block, type Cell, cellWidth, type Face, range, sum, type Table } from "../model.ts";

const MONO_EMS = 0.61;
const BOLD_STRETCH = 1.11;
const FULL_WIDTH = /[\u3000-\u9fff\uff00-\uffef]/u;
/** Helvetica's advances in ems, by classes of characters. */
const ADVANCES: [RegExp, number][] = [
  [/[ijl.,:;' /]/, 0.29],
  [/[ftr()I-]/, 0.37],
  [/[mMW%]/, 0.92],
  [/[wA-Z&]/, 0.74],
];
const USUAL_EMS = 0.56;

export interface Type {
  face: Face;
  size: number;
  bold?: boolean;
}

export function textWidth(text: string, { face, size, bold }: Type): number {
  const ems = (character: string): number => {
    if (FULL_WIDTH.test(character)) return 1.02;
    if (face === "mono") return MONO_EMS;
    const advance = ADVANCES.find(([pattern]) => pattern.test(character))?.[1] ?? USUAL_EMS;
    return advance * FACES[face].stretch * (bold ? BOLD_STRETCH : 1);
  };
  return size * sum([...text].map(ems));
}

/** The pieces between which a line may break. */
export const unbreakable = (text: string): string[] => text.match(/[\u3000-\u9fff\uff00-\uffef]|[!-\u2fff]+ ?/gu) ?? [];

export function lineCount(text: string, type: Type, width: number): number {
  let lines = 1;
  let used = 0;
  for (const piece of unbreakable(text)) {
    if (used > 0 && used + textWidth(piece.trim(), type) > width) {
      lines++;
      used = 0;
    }
    used += textWidth(piece, type);
  }
  return lines;
}

export function rowHeights(table: Table, face: Face): number[] {
  const { size, leading, padding, widths } = table;
  const contentHeight = (cell: Cell): number => {
    const type = { face, size, bold: cell.bold };
    if (cell.turned) return textWidth(cell.text, type);
    const lines = cell.wraps ? lineCount(cell.text, type, cellWidth(widths, cell) - 2 * padding.x) : 1;
    return lines * size * leading + (cell.picture?.size ?? 0);
  };
  return range(table.rowCount).map((row) => {
    const cells = table.cells.filter((cell) => cell.row === row);
    return Math.max(...cells.map((cell) => contentHeight(cell) + 2 * padding.y + cell.borders.top));
  });
}

export function heightOf(blocks: Block[], setting: { face: Face; leading: number; width: number }): number {
  const { face, leading, width } = setting;
  const height = (block: Block): number => {
    switch (block.type) {
      case "paragraph": {
        const measure = width - (block.indent ?? 0) - (block.label?.width ?? 0);
        return lineCount(block.text, { ...block, face }, measure) * block.size * leading + block.spaceAfter;
      }
      case "table":
        return sum(rowHeights(block, face)) + block.spaceAfter;
      case "drawing":
        return block.height + block.spaceAfter;
      case "beside":
        return Math.max(...block.stacks.map((stack) => heightOf(stack, { ...setting, width: block.stackWidth })));
    }
  };
  return sum(blocks.map(height));
}
