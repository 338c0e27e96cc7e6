import { isSpacingAccent } from "../page/accents.ts";
import { applyActualText } from "../page/actual-text.ts";
import { describeFont, type Typeface } from "../page/font.ts";
import { type Matrix, multiply, transformPoint } from "../page/matrix.ts";
import { addMark, baselineOf, type Glyph, isRightToLeft, type TextObject, uprightOrigin } from "../page/runs.ts";
import type { Font, Fonts } from "./fonts.ts";
import { type Placement, readPaint } from "./graphics.ts";
import { forEachCode } from "./internals.ts";
import type { Mark } from "./marks.ts";
import type { Pdfium } from "./runtime.ts";

const MODE = { stroke: 1, fillAndStroke: 2, invisible: 3 };
/** So many different characters show whether a font has one width. */
const SAMPLE = 12;

/** A letter that a shear makes italic overhangs its width, about as far as it leans at this height. */
const LEAN_HEIGHT_EMS = 0.2;

/** A font on one page. */
interface Use {
  font: Font;
  /** Of the first few ASCII characters that are shown in it. */
  widths: Map<string, number>;
  objects: TextObject[];
}

/** Stands in until all of the page's glyphs in a font are known. */
const UNDESCRIBED: Typeface = { font: "", weight: 400, italic: false, monospace: false };

/** The page's text objects in painting order, with their glyphs. */
export function readTextObjects(
  pdfium: Pdfium,
  fonts: Fonts,
  placements: ReadonlyMap<number, Placement>,
): TextObject[] {
  const { api } = pdfium;
  const uses = new Map<number, Use>();
  const objects: TextObject[] = [];
  const replaced = new Map<Mark, TextObject[]>();
  placements.forEach((placement, handle) => {
    const font = api.FPDFTextObj_GetFont(handle);
    if (!font) return;
    const use: Use = uses.get(font) ?? { font: fonts.get(font), widths: new Map(), objects: [] };
    uses.set(font, use);
    const object = readTextObject(pdfium, handle, placement, use);
    if (object.glyphs.length === 0) return;
    objects.push(object);
    use.objects.push(object);
    const { replacement } = placement;
    if (!replacement) return;
    const group = replaced.get(replacement) ?? [];
    group.push(object);
    replaced.set(replacement, group);
  });
  for (const { font, widths, objects: own } of uses.values()) {
    const typeface = describeFont({ name: font.name, bold: font.bold, italic: font.italic, widths });
    for (const object of own) object.typeface = typeface;
  }
  for (const [{ actualText = "" }, group] of replaced) applyActualText(group, actualText);
  return objects;
}

function readTextObject(pdfium: Pdfium, handle: number, placement: Placement, use: Use): TextObject {
  const { api, out } = pdfium;
  api.FPDFTextObj_GetFontSize(handle, out);
  const size = pdfium.float(0) || 1;
  api.FPDFPageObj_GetMatrix(handle, out);
  const toPage = multiply(pdfium.matrix(), placement.matrix);
  const matrix: Matrix = [toPage[0] * size, toPage[1] * size, toPage[2] * size, toPage[3] * size, toPage[4], toPage[5]];
  const mode = api.FPDFTextObj_GetTextRenderMode(handle);
  const paint = readPaint(pdfium, handle, mode === MODE.stroke ? "stroke" : "fill");
  const outlined = mode === MODE.fillAndStroke;
  return {
    order: placement.drawn.order,
    tag: placement.drawn.tag,
    artifact: placement.drawn.artifact,
    clip: placement.clip,
    optional: placement.optional,
    glyphs: readGlyphs(pdfium, handle, use, toPage, matrix),
    matrix,
    typeface: UNDESCRIBED,
    color: paint.color,
    painted: mode !== MODE.invisible && (paint.opacity > 0 || outlined),
    outlined,
  };
}

function readGlyphs(pdfium: Pdfium, handle: number, { font, widths }: Use, toPage: Matrix, matrix: Matrix): Glyph[] {
  const em = Math.sqrt(matrix[0] * matrix[0] + matrix[1] * matrix[1]);
  const along = baselineOf(matrix);
  const lean = LEAN_HEIGHT_EMS * Math.max(0, matrix[2] * along.x + matrix[3] * along.y);
  const glyphs: Glyph[] = [];
  let previous: Glyph | undefined;
  let rightToLeft = false;
  forEachCode(pdfium, handle, (code, position) => {
    const character = font.characterOf(code);
    const { text, width, extent, unmapped } = character;
    if (widths.size < SAMPLE && text.length === 1 && text > " " && text <= "~") widths.set(text, width);
    const advance = extent > 0 ? extent * em + lean : 0;
    let x = toPage[4] + position * toPage[0];
    let y = toPage[5] + position * toPage[1];
    if (font.vertical) ({ x, y } = uprightOrigin(transformPoint(toPage, 0, position), along, em));
    rightToLeft ||= isRightToLeft(text);
    if (previous && previous.x === x && previous.y === y && previous.text !== " " && !isSpacingAccent(previous.text)) {
      // A glyph that is struck twice imitates bold.
      if (previous.text === text && width > 0) return;
      // The marks of a right-to-left letter are drawn before it.
      previous.text = isRightToLeft(text) ? text + previous.text : previous.text + text;
      previous.advance = Math.max(previous.advance, advance);
      addMark(previous, { text, x, y, advance, unmapped, character }, matrix);
    } else {
      previous = { text, x, y, advance, unmapped, character };
      glyphs.push(previous);
    }
  });
  if (!rightToLeft) return glyphs;
  // Some producers show such text in reading order, stepping back after each glyph.
  return glyphs.sort((p, q) => (p.x - q.x) * along.x + (p.y - q.y) * along.y + (p.advance - q.advance) / 2);
}
