import type { FontCharacter } from "./close-up.ts";
import type { Box, Color, Drawn, Point, TextRun, TextStyle } from "./content.ts";
import type { Typeface } from "./font.ts";
import type { Matrix } from "./matrix.ts";

/** One glyph, which may stand for several characters, with the start of its baseline. */
export interface Glyph extends Point {
  text: string;
  advance: number;
  unmapped: boolean;
  character: FontCharacter;
  /** The glyphs that were joined to it, and whose characters its text has. */
  marks?: { glyph: Glyph; matrix: Matrix }[];
}

/** No letter has more marks. */
const MAX_MARKS = 8;

export function addMark(base: Glyph, glyph: Glyph, matrix: Matrix): void {
  base.marks ??= [];
  if (base.marks.length < MAX_MARKS) base.marks.push({ glyph, matrix });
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

const MATH_FONT = /math|^(?:cm|ms[ab]m|eu|r?[tp]x|kp)/i;
const RIGHT_TO_LEFT = /^(?!\p{N}|[٫٬٪])[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/u;

export function isRightToLeft(text: string): boolean {
  return text.charCodeAt(0) >= 0x590 && RIGHT_TO_LEFT.test(text);
}

function isBlank(text: string): boolean {
  const code = text.charCodeAt(0);
  return (code <= 32 || code >= 0xa0) && text.trim() === "";
}

/** Fonts for mathematics, and TeX's nameless bitmap fonts, keep glyphs at the codes of white space. */
function isInked({ text, unmapped, character: { ink } }: Glyph, { font }: TextStyle): boolean {
  if (font === "") return unmapped && text >= "\v" && text <= "\r";
  return ink !== undefined && ink.bottom > ink.top && (unmapped || text < " ") && MATH_FONT.test(font);
}

/** The direction of a baseline, as a vector of length 1. */
export function baselineOf(matrix: Matrix): Point {
  const length = Math.sqrt(matrix[0] * matrix[0] + matrix[1] * matrix[1]) || 1;
  return { x: matrix[0] / length, y: matrix[1] / length };
}

const RECENT_STYLES = 16;

/** Lets the runs of a page share their styles, which saves memory and copying. */
export function createStyleCache(): (object: TextObject) => TextStyle {
  const styles = new Map<Typeface, TextStyle[]>();
  return ({ matrix, typeface, color = 0, outlined }) => {
    const along = baselineOf(matrix);
    const size = Math.round(Math.abs(matrix[3] * along.x - matrix[2] * along.y) * 100) / 100;
    const italic = typeface.italic || Math.abs(matrix[2] * along.x + matrix[3] * along.y) > SLANT * size;
    const weight = outlined ? Math.max(700, typeface.weight) : typeface.weight;
    const recent = styles.get(typeface) ?? [];
    const known = recent.find(
      (style) => style.size === size && style.color === color && style.weight === weight && style.italic === italic,
    );
    if (known) return known;
    const style = { font: typeface.font, size, weight, italic, monospace: typeface.monospace, color };
    styles.set(typeface, [style, ...recent.slice(0, RECENT_STYLES)]);
    return style;
  };
}

/** Cuts a text object into runs at spaces, gaps and changes of direction. `groups` gets the glyphs of each. */
export function splitIntoRuns(object: TextObject, style: TextStyle, groups?: Glyph[][]): TextRun[] {
  const along = baselineOf(object.matrix);
  const angle = along.x === 1 ? 0 : (Math.round((Math.atan2(along.y, along.x) * 180) / Math.PI) + 360) % 360;
  const runs: TextRun[] = [];
  let run: TextRun | undefined;
  let previous: Glyph | undefined;
  for (let i = 0; i < object.glyphs.length; i++) {
    const glyph = object.glyphs[i] as Glyph;
    const { text } = glyph;
    // A glyph struck twice imitates bold.
    if (previous?.text === text && Math.hypot(glyph.x - previous.x, glyph.y - previous.y) < glyph.advance / 4) continue;
    previous = glyph;
    // A soft hyphen that takes no room only marks where the word could have been broken.
    if (text === "\u00ad" && glyph.advance < GAP_EMS * style.size) continue;
    if (isBlank(text) && !isInked(glyph, style)) {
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
        if (offset + glyph.advance > run.length) run.length = offset + glyph.advance;
        if (glyph.unmapped) run.unmapped = true;
        groups?.at(-1)?.push(glyph);
        continue;
      }
    }
    run = startRun(object, glyph, style, direction, angle);
    runs.push(run);
    groups?.push([glyph]);
  }
  for (let i = 0; i < runs.length; i++) (runs[i] as TextRun).box = boxOfRun(runs[i] as TextRun, along);
  return runs;
}

function startRun(
  object: TextObject,
  glyph: Glyph,
  style: TextStyle,
  direction: TextRun["direction"],
  angle: number,
): TextRun {
  return {
    text: glyph.text,
    box: object.clip,
    style,
    direction,
    origin: { x: glyph.x, y: glyph.y },
    angle,
    length: glyph.advance,
    spaceAfter: false,
    order: object.order,
    tag: object.tag,
    artifact: object.artifact,
    unmapped: glyph.unmapped,
    hidden: undefined,
  };
}

function boxOfRun({ origin, length, style: { size } }: TextRun, along: Point): Box {
  if (along.x === 1) {
    const { x, y } = origin;
    return { left: x, top: y - size * ASCENT_EMS, right: x + length, bottom: y + size * DESCENT_EMS };
  }
  const dx = along.x * length;
  const dy = along.y * length;
  const upX = along.y * size;
  const upY = -along.x * size;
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
