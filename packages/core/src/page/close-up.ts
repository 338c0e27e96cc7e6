import type { Box, Point, Shape, Subpath, TextRun } from "./content.ts";
import { type Matrix, transformBox } from "./matrix.ts";
import { type Glyph, splitIntoRuns } from "./runs.ts";
import type { PaintedText } from "./visibility.ts";

/** A glyph's ink, stretched over a small picture. Each byte is a pixel's coverage, row by row from the top. */
export interface GlyphPicture {
  width: number;
  height: number;
  coverage: Uint8Array;
}

/** What one code of a font stands for. It is the same object for each use. */
export interface FontCharacter {
  code: number;
  /** As the font's map gives it, or else the code itself. */
  text: string;
  unmapped: boolean;
  /** In ems. */
  width: number;
  /** In ems from its origin, with y growing downwards. Missing if the engine does not know. */
  ink?: Box;
  /** Its name in the embedded font, unless that is one of the standard Latin names. */
  readName?(): string | undefined;
  draw?(): GlyphPicture | undefined;
}

/** One glyph on the page. Accents and overstrikes, which a run's text has joined to their letters, stand alone. */
export interface PlacedGlyph {
  character: FontCharacter;
  origin: Point;
  /** Its width, in points. */
  advance: number;
  ink?: Box | undefined;
}

/** Details that few pages need, and that cost nothing until they are asked for. */
export interface CloseUp {
  glyphsOf(run: TextRun): PlacedGlyph[];
  /** Also for a small, intricate shape, whose `subpaths` are empty. */
  outlineOf(shape: Shape): Subpath[];
}

export function createCloseUp(painted: readonly PaintedText[], outlineOf?: (shape: Shape) => Subpath[]): CloseUp {
  const known = new Map<TextRun, PlacedGlyph[]>();
  return {
    glyphsOf(run) {
      const text = known.has(run) ? undefined : paintedAt(painted, run.order);
      if (text) {
        const groups: Glyph[][] = [];
        splitIntoRuns(text.object, run.style, groups);
        for (const [i, own] of text.runs.entries())
          known.set(
            own,
            (groups[i] ?? []).flatMap((glyph) => place(glyph, text.object.matrix)),
          );
      }
      return known.get(run) ?? [];
    },
    outlineOf: (shape) => (shape.subpaths.length > 0 ? shape.subpaths : (outlineOf?.(shape) ?? [])),
  };
}

function paintedAt(painted: readonly PaintedText[], order: number): PaintedText | undefined {
  let [low, high] = [0, painted.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((painted[middle] as PaintedText).object.order < order) low = middle + 1;
    else high = middle;
  }
  return painted[low];
}

function place({ character, x, y, marks = [] }: Glyph, [a, b, c, d]: Matrix): PlacedGlyph[] {
  const ink = character.ink && transformBox([a, b, -c, -d, x, y], character.ink);
  const own = { character, origin: { x, y }, advance: character.width * Math.hypot(a, b), ink };
  return [own, ...marks.flatMap((mark) => place(mark.glyph, mark.matrix))];
}
