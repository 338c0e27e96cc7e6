import type { Face } from "../fonts/face.ts";
import { breakLines, type Line, shapeLine } from "../fonts/lines.ts";
import type { Look } from "./widget-look.ts";

/** Text in a field's box. Each `y` is a baseline, from the bottom. */
export interface TextLayout {
  size: number;
  lines: { line: Line; x: number; y: number }[];
  fits: boolean;
}

/** Between the border and the text, as in Acrobat. */
const PADDING = 2;
export const LEADING = 1.15;
export const DESCENT = 0.22;
const CAP_HEIGHT = 0.72;
/** Text that is too long shrinks, down to this. */
const SMALLEST = 4;
const SHRINK_STEP = 0.5;
/** Where the form leaves the size open. */
const USUAL_SIZE = 12;

/** One line, in the middle of the box's height. */
export function singleLine(text: string, faces: readonly Face[], look: Look): TextLayout {
  const line = shapeLine(text, faces);
  const room = roomIn(look);
  const size = Math.max(Math.min(sizeForHeight(look), room / line.width), Math.min(SMALLEST, sizeForHeight(look)));
  const fits = line.width * size <= room + PADDING;
  return { size, lines: [{ line, x: fits ? startOf(line, size, look) : PADDING, y: middle(size, look) }], fits };
}

/** A character to a cell. */
export function comb(text: string, cells: number, faces: readonly Face[], look: Look): TextLayout {
  const characters = (text.match(/\P{M}\p{M}*/gu) ?? []).map((character) => shapeLine(character, faces));
  const cell = look.width / cells;
  const size = Math.min(sizeForHeight(look), ...characters.map(({ width }) => cell / width));
  const first = Math.floor((cells - characters.length) * look.alignment);
  const lines = characters.map((line, i) => ({
    line,
    x: (first + i + 0.5) * cell - (line.width * size) / 2,
    y: middle(size, look),
  }));
  return { size, lines, fits: characters.length <= cells };
}

/** Wrapped, from the top. */
export function paragraphs(text: string, faces: readonly Face[], look: Look): TextLayout {
  for (let size = look.size || USUAL_SIZE; ; size -= SHRINK_STEP) {
    const layout = rows(wrap(text, faces, roomIn(look) / size), size, look);
    if (layout.fits || size - SHRINK_STEP < SMALLEST) return layout;
  }
}

/** A row for each entry, from the top. */
export function list(entries: readonly string[], faces: readonly Face[], look: Look): TextLayout {
  return rows(
    entries.map((entry) => shapeLine(entry, faces)),
    look.size || USUAL_SIZE,
    look,
  );
}

/** `width` is in ems. */
export function wrap(text: string, faces: readonly Face[], width: number): Line[] {
  return text.split("\n").flatMap((paragraph) => {
    const measure = (start: number, end: number): number => shapeLine(paragraph.slice(start, end), faces).width;
    return breakLines(paragraph, width, measure).map(([start, end]) => shapeLine(paragraph.slice(start, end), faces));
  });
}

function rows(shaped: Line[], size: number, look: Look): TextLayout {
  const top = look.height - look.border - PADDING / 2;
  const lines = shaped.map((line, i) => ({
    line,
    x: startOf(line, size, look),
    y: top - ((i + 1) * LEADING - DESCENT) * size,
  }));
  return { size, lines, fits: lines.every(({ y }) => y - DESCENT * size >= look.border) };
}

function roomIn({ width, border }: Look): number {
  return Math.max(1, width - 2 * (border + PADDING));
}

function startOf({ width }: Line, size: number, look: Look): number {
  return look.border + PADDING + (roomIn(look) - width * size) * look.alignment;
}

function sizeForHeight({ size, height, border }: Look): number {
  const most = Math.max(SMALLEST, height - 2 * border);
  return size ? Math.min(size, most) : Math.min(USUAL_SIZE, most / LEADING);
}

function middle(size: number, { height }: Look): number {
  return (height - CAP_HEIGHT * size) / 2;
}
