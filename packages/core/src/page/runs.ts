import type { Box, Color, Drawn, Point, TextRun, TextStyle } from "./content.ts";
import type { Typeface } from "./font.ts";
import type { Matrix } from "./matrix.ts";

/** One glyph, which may stand for several characters, with the start of its baseline. */
export interface Glyph extends Point {
  text: string;
  advance: number;
  unmapped: boolean;
}

/** What an engine reports for one text-showing operator. */
export interface TextObject extends Omit<Drawn, "box"> {
  glyphs: Glyph[];
  /** From a square of one em to the page. */
  matrix: Matrix;
  typeface: Typeface;
  /** Missing for a gradient or a pattern. */
  color: Color | undefined;
  /** False for invisible render modes and for full transparency. */
  painted: boolean;
  /** Filled and stroked, which is how producers embolden a font that has no bold. */
  outlined: boolean;
  /** In an optional layer, which may be switched off. */
  optional: boolean;
  clip: Box;
}

/** Kerning stays below this, and the thinnest space between words above it. */
const GAP_EMS = 0.09;
/** Accents and overstrikes step back further than kerning does. */
const BACKSTEP_EMS = 0.35;
/** Fonts' own ascents and descents are too often wrong, so all text gets the same. */
const ASCENT_EMS = 0.8;
const DESCENT_EMS = 0.2;
/** A shear of about 6 degrees or more imitates italics. */
const SLANT = 0.1;

const RIGHT_TO_LEFT = /^(?!\p{N}|[٫٬٪])[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/u;

export function isRightToLeft(text: string): boolean {
  return text.charCodeAt(0) >= 0x590 && RIGHT_TO_LEFT.test(text);
}

/** The direction of a baseline, as a vector of length 1. */
export function baselineOf(matrix: Matrix): Point {
  const length = Math.hypot(matrix[0], matrix[1]) || 1;
  return { x: matrix[0] / length, y: matrix[1] / length };
}

/** Hands out one object for each distinct style of a page, so that styles compare by identity. */
export function createStyleCache(): (object: TextObject) => TextStyle {
  const styles = new Map<string, TextStyle>();
  return ({ matrix, typeface, color = 0, outlined }) => {
    const along = baselineOf(matrix);
    const size = Math.round(Math.abs(matrix[3] * along.x - matrix[2] * along.y) * 100) / 100;
    const italic = typeface.italic || Math.abs(matrix[2] * along.x + matrix[3] * along.y) > SLANT * size;
    const weight = outlined ? Math.max(700, typeface.weight) : typeface.weight;
    const key = `${typeface.font} ${size} ${weight} ${italic} ${typeface.monospace} ${color}`;
    const style = styles.get(key) ?? { ...typeface, size, weight, italic, color };
    styles.set(key, style);
    return style;
  };
}

/** Cuts a text object into runs at spaces, gaps and changes of direction. */
export function splitIntoRuns(object: TextObject, style: TextStyle): TextRun[] {
  const along = baselineOf(object.matrix);
  const angle = (Math.round((Math.atan2(along.y, along.x) * 180) / Math.PI) + 360) % 360;
  const runs: TextRun[] = [];
  let run: TextRun | undefined;
  let previous: Glyph | undefined;
  for (const glyph of object.glyphs) {
    const { text } = glyph;
    // A glyph struck twice imitates bold.
    if (previous?.text === text && Math.hypot(glyph.x - previous.x, glyph.y - previous.y) < glyph.advance / 4) continue;
    previous = glyph;
    if (text.trim() === "") {
      if (run) run.spaceAfter = true;
      run = undefined;
      continue;
    }
    const direction = isRightToLeft(text) ? "rtl" : "ltr";
    if (run) {
      const dx = glyph.x - run.origin.x;
      const dy = glyph.y - run.origin.y;
      const offset = dx * along.x + dy * along.y;
      const gap = (offset - run.length) / style.size;
      const level = Math.abs(dy * along.x - dx * along.y) < GAP_EMS * style.size;
      if (level && gap < GAP_EMS && gap > -BACKSTEP_EMS && direction === run.direction) {
        run.text = direction === "rtl" ? text + run.text : run.text + text;
        run.length = Math.max(run.length, offset + glyph.advance);
        if (glyph.unmapped) run.unmapped = true;
        continue;
      }
    }
    run = startRun(object, glyph, style, direction, angle);
    runs.push(run);
  }
  for (const each of runs) each.box = boxOfRun(each, along);
  return runs;
}

function startRun(
  object: TextObject,
  glyph: Glyph,
  style: TextStyle,
  direction: TextRun["direction"],
  angle: number,
): TextRun {
  const run: TextRun = {
    text: glyph.text,
    box: object.clip,
    style,
    direction,
    origin: { x: glyph.x, y: glyph.y },
    angle,
    length: glyph.advance,
    spaceAfter: false,
    order: object.order,
  };
  if (object.tag !== undefined) run.tag = object.tag;
  if (object.artifact) run.artifact = true;
  if (glyph.unmapped) run.unmapped = true;
  return run;
}

function boxOfRun({ origin, length, style: { size } }: TextRun, along: Point): Box {
  const [dx, dy] = [along.x * length, along.y * length];
  const [upX, upY] = [along.y * size, -along.x * size];
  return {
    left: origin.x + Math.min(0, dx) + Math.min(upX * ASCENT_EMS, -upX * DESCENT_EMS),
    top: origin.y + Math.min(0, dy) + Math.min(upY * ASCENT_EMS, -upY * DESCENT_EMS),
    right: origin.x + Math.max(0, dx) + Math.max(upX * ASCENT_EMS, -upX * DESCENT_EMS),
    bottom: origin.y + Math.max(0, dy) + Math.max(upY * ASCENT_EMS, -upY * DESCENT_EMS),
  };
}

/** The start of the baseline of a glyph in vertical writing, from the middle of its top edge. */
export function uprightOrigin(top: Point, along: Point, size: number): Point {
  return {
    x: top.x - (along.x / 2 + along.y * ASCENT_EMS) * size,
    y: top.y - (along.y / 2 - along.x * ASCENT_EMS) * size,
  };
}
