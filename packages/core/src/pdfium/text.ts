import { isSpacingAccent } from "../page/accents.ts";
import { applyActualText } from "../page/actual-text.ts";
import type { Point } from "../page/content.ts";
import { describeFont, type Typeface } from "../page/font.ts";
import { type Matrix, multiply } from "../page/matrix.ts";
import { baselineOf, type Glyph, isRightToLeft, type TextObject } from "../page/runs.ts";
import { type Placement, readPaint } from "./graphics.ts";
import type { Mark } from "./marks.ts";
import type { Pdfium } from "./runtime.ts";

const MODE = { stroke: 1, fillAndStroke: 2, invisible: 3 };
const FLAG = { italic: 1 << 6, forceBold: 1 << 18 };
/** PDFium works a weight out from the stem width, which many producers overstate. */
const BOLD_WEIGHT = 700;
/** What PDFium puts in place of a hyphen at the end of a line. */
const LINE_END_HYPHEN = 2;

/** So many different characters show whether a font has one width. */
const SAMPLE = 12;

interface Pending {
  font: number;
  matrix: Matrix;
  along: Point;
  glyphs: Glyph[];
  rightToLeft: boolean;
}

/** The page's text objects in painting order, with their glyphs. */
export function readTextObjects(
  pdfium: Pdfium,
  page: number,
  placements: ReadonlyMap<number, Placement>,
  display: Matrix,
): TextObject[] {
  if (placements.size === 0) return [];
  const { api } = pdfium;
  // PDFium would apply ActualText itself, but drops emoji and mathematical letters from it, and misplaces the rest.
  placements.forEach(({ replacement }, handle) => {
    if (replacement) api.FPDFPageObj_RemoveMark(handle, replacement.handle);
  });
  const textPage = api.FPDFText_LoadPage(page);
  const pending = collectGlyphs(pdfium, textPage, placements, display);
  api.FPDFText_ClosePage(textPage);
  const typefaces = describeFonts(pdfium, pending.values());
  const objects: TextObject[] = [];
  const replaced = new Map<Mark, TextObject[]>();
  placements.forEach(({ drawn, clip, optional, replacement }, handle) => {
    const found = pending.get(handle);
    if (!found) return;
    const typeface = typefaces.get(found.font) as Typeface;
    if (typeface.italic) trimOverhangs(pdfium, found);
    if (found.rightToLeft) sortAlongBaseline(found);
    const mode = api.FPDFTextObj_GetTextRenderMode(handle);
    const paint = readPaint(pdfium, handle, mode === MODE.stroke ? "stroke" : "fill");
    const outlined = mode === MODE.fillAndStroke;
    const object = {
      order: drawn.order,
      tag: drawn.tag,
      artifact: drawn.artifact,
      clip,
      optional,
      glyphs: found.glyphs,
      matrix: found.matrix,
      typeface,
      color: paint.color,
      painted: mode !== MODE.invisible && (paint.opacity > 0 || outlined),
      outlined,
    };
    objects.push(object);
    if (!replacement) return;
    const group = replaced.get(replacement) ?? [];
    group.push(object);
    replaced.set(replacement, group);
  });
  for (const [{ actualText = "" }, group] of replaced) applyActualText(group, actualText);
  return objects;
}

function collectGlyphs(
  pdfium: Pdfium,
  textPage: number,
  placements: ReadonlyMap<number, Placement>,
  display: Matrix,
): Map<number, Pending> {
  const { api, out } = pdfium;
  const [a, b, c, d, e, f] = display;
  const all = new Map<number, Pending>();
  let handle = 0;
  let object: Pending | undefined;
  for (let i = 0, count = api.FPDFText_CountChars(textPage); i < count; i++) {
    const code = api.FPDFText_GetUnicode(textPage, i);
    // The spaces and line breaks that PDFium guesses are left out: layout analysis knows better.
    if (code <= 32 && api.FPDFText_IsGenerated(textPage, i)) continue;
    const owner = api.FPDFText_GetTextObject(textPage, i);
    if (owner !== handle) {
      handle = owner;
      const placement = placements.get(owner);
      object = all.get(owner) ?? (placement && startObject(pdfium, owner, placement));
      if (object) all.set(owner, object);
    }
    if (!object) continue;

    const hyphen = code === LINE_END_HYPHEN && api.FPDFText_IsHyphen(textPage, i) > 0;
    const text = hyphen ? "-" : code >= 0 && code <= 0x10ffff ? String.fromCodePoint(code) : "\ufffd";
    const unmapped = api.FPDFText_HasUnicodeMapError(textPage, i) > 0;
    api.FPDFText_GetLooseCharBox(textPage, i, out);
    api.FPDFText_GetCharOrigin(textPage, i, out + 16, out + 24);
    const { view } = pdfium;
    const originX = view.getFloat64(out + 16, true);
    const originY = view.getFloat64(out + 24, true);
    const x = originX * a + originY * c + e;
    const y = originX * b + originY * d + f;
    const { along, glyphs } = object;
    const advance = reach(view, out, originX, originY, along.x * a + along.y * b, along.x * c + along.y * d);
    const previous = glyphs.length > 0 ? glyphs[glyphs.length - 1] : undefined;
    const rightToLeft = isRightToLeft(text);
    if (rightToLeft) object.rightToLeft = true;
    if (previous && previous.x === x && previous.y === y && previous.text !== " " && !isSpacingAccent(previous.text)) {
      // PDFium reverses right-to-left text character by character, even inside one glyph.
      previous.text = rightToLeft && previous.advance === advance ? text + previous.text : previous.text + text;
      previous.advance = Math.max(previous.advance, advance);
    } else glyphs.push({ text, x, y, advance, unmapped });
  }
  return all;
}

/** How far a glyph's cell, an `FS_RECTF` at `pointer`, reaches from its origin along the unit vector (`dx`, `dy`). */
function reach(view: DataView, pointer: number, x: number, y: number, dx: number, dy: number): number {
  const farX = view.getFloat32(pointer + (dx > 0 ? 8 : 0), true) - x;
  const farY = view.getFloat32(pointer + (dy > 0 ? 4 : 12), true) - y;
  if (Math.abs(dy) < 0.01) return Math.max(0, farX * dx);
  if (Math.abs(dx) < 0.01) return Math.max(0, farY * dy);
  return Math.max(0, Math.min(farX / dx, farY / dy));
}

function startObject(pdfium: Pdfium, handle: number, placement: Placement): Pending {
  const { api, out } = pdfium;
  api.FPDFTextObj_GetFontSize(handle, out);
  const size = pdfium.float(0) || 1;
  api.FPDFPageObj_GetMatrix(handle, out);
  const own = pdfium.matrix();
  const matrix = multiply(
    [own[0] * size, own[1] * size, own[2] * size, own[3] * size, own[4], own[5]],
    placement.matrix,
  );
  return { font: api.FPDFTextObj_GetFont(handle), matrix, along: baselineOf(matrix), glyphs: [], rightToLeft: false };
}

/** A glyph's cell takes in ink that overhangs its advance, which would hide the space after an italic f. */
function trimOverhangs(pdfium: Pdfium, { glyphs, font, matrix }: Pending): void {
  for (let i = 0; i < glyphs.length; i++) {
    const glyph = glyphs[i] as Glyph;
    if (glyph.text.length > 1 || !"fdljFPTVWY".includes(glyph.text)) continue;
    if (!pdfium.api.FPDFFont_GetGlyphWidth(font, glyph.text.charCodeAt(0), 1, pdfium.out)) continue;
    const advance = pdfium.float(0) * Math.hypot(matrix[0], matrix[1]);
    if (advance < glyph.advance && advance > glyph.advance / 2) glyph.advance = advance;
  }
}

/** PDFium hands right-to-left text out in its own guess at reading order; positions are the facts. */
function sortAlongBaseline({ glyphs, along }: Pending): void {
  glyphs.sort((p, q) => (p.x - q.x) * along.x + (p.y - q.y) * along.y + (p.advance - q.advance) / 2);
}

function describeFonts(pdfium: Pdfium, objects: Iterable<Pending>): Map<number, Typeface> {
  const { api, out } = pdfium;
  const shown = new Map<number, Set<string>>();
  for (const { font, glyphs } of objects) {
    const characters = shown.get(font) ?? new Set();
    shown.set(font, characters);
    for (let i = 0; i < glyphs.length && characters.size < SAMPLE; i++) {
      const { text } = glyphs[i] as Glyph;
      if (text.length === 1 && text > " " && text <= "~") characters.add(text);
    }
  }
  const typefaces = new Map<number, Typeface>();
  for (const [font, characters] of shown) {
    const widths = new Map<string, number>();
    for (const character of characters) {
      if (api.FPDFFont_GetGlyphWidth(font, character.charCodeAt(0), 1, out)) widths.set(character, pdfium.float(0));
    }
    const flags = Math.max(0, api.FPDFFont_GetFlags(font));
    const name = pdfium.string((buffer, size) => api.FPDFFont_GetBaseFontName(font, buffer, size), "utf8");
    const bold = (flags & FLAG.forceBold) !== 0 || api.FPDFFont_GetWeight(font) >= BOLD_WEIGHT;
    typefaces.set(font, describeFont({ name, bold, italic: (flags & FLAG.italic) !== 0, widths }));
  }
  return typefaces;
}
