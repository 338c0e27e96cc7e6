// What PDFium knows of a text object, its font and a pattern, and has no function for. Its public way to glyphs is a text page,
// whose own layout analysis takes as long as parsing the page, and drops, mirrors and reorders characters.
// The offsets are those of the one build that package.json names. internals.test.ts holds them against a text page.
import type { Box } from "../page/content.ts";
import type { WasmFunction } from "./host.ts";
import type { Pdfium } from "./runtime.ts";

/** `CPDF_TextObject` has two vectors: each glyph's code, and the position of each but the first. */
const TEXT_OBJECT = { codes: 104, codesEnd: 108, positions: 116 };
/** `CPDF_Font` is counted. */
const FONT_REFERENCES = 4;
/** Its virtual methods, by their offsets in its table. */
const FONT_METHOD = { isVertical: 60, glyphOf: 80, unicodeOf: 84, widthOf: 96, boxOf: 100 };
/** The counted data of a `WideString`, whose characters have four bytes. */
const STRING = { references: 0, length: 4, characters: 12 };
/** `CPDF_PageObject` points to its colours. The fill is a variant, one of whose kinds points to a `PatternValue`. */
const FILL = { colors: 12, value: 16, kind: 28, patternKind: 2 };
/** Stands among the codes for a step of a `TJ` operator. */
const KERNING = -1;

/** Calls `visit` with each glyph's code, and its distance in text space from the object's origin. */
export function forEachCode(pdfium: Pdfium, object: number, visit: (code: number, position: number) => void): void {
  const codes = pdfium.pointer(object + TEXT_OBJECT.codes);
  const size = pdfium.pointer(object + TEXT_OBJECT.codesEnd) - codes;
  const positions = pdfium.pointer(object + TEXT_OBJECT.positions) - 4;
  for (let at = 0; at < size; at += 4) {
    const { view } = pdfium;
    const code = view.getInt32(codes + at, true);
    if (code !== KERNING) visit(code, at === 0 ? 0 : view.getFloat32(positions + at, true));
  }
}

/** The address of the pattern that fills an object, if one does. */
export function fillPatternOf(pdfium: Pdfium, object: number): number | undefined {
  const colors = pdfium.pointer(object + FILL.colors);
  if (!colors || pdfium.view.getUint8(colors + FILL.kind) !== FILL.patternKind) return undefined;
  return pdfium.pointer(pdfium.pointer(colors + FILL.value));
}

function methodOf(pdfium: Pdfium, object: number, offset: number): WasmFunction {
  return pdfium.functionAt(pdfium.pointer(pdfium.pointer(object) + offset));
}

/** Keeps a font loaded until `FPDFFont_Close`. */
export function retainFont(pdfium: Pdfium, font: number): void {
  pdfium.view.setUint32(font + FONT_REFERENCES, pdfium.pointer(font + FONT_REFERENCES) + 1, true);
}

export function isVerticalFont(pdfium: Pdfium, font: number): boolean {
  return methodOf(pdfium, font, FONT_METHOD.isVertical)(font) !== 0;
}

/** In ems. */
export function widthOfCode(pdfium: Pdfium, font: number, code: number): number {
  return Math.max(0, methodOf(pdfium, font, FONT_METHOD.widthOf)(font, code)) / 1000;
}

/** The box of a glyph's ink, in ems from its origin, with y growing downwards. */
export function inkOfCode(pdfium: Pdfium, font: number, code: number): Box {
  // The place for a structure that is returned comes before the object. This one is left, top, right and bottom.
  methodOf(pdfium, font, FONT_METHOD.boxOf)(pdfium.out, font, code);
  const [one, other] = [-pdfium.int(1) / 1000, -pdfium.int(3) / 1000];
  return {
    left: pdfium.int(0) / 1000,
    top: Math.min(one, other),
    right: pdfium.int(2) / 1000,
    bottom: Math.max(one, other),
  };
}

/** The index of a code's glyph in the font program. */
export function glyphOfCode(pdfium: Pdfium, font: number, code: number): number {
  return methodOf(pdfium, font, FONT_METHOD.glyphOf)(font, code, pdfium.out);
}

/** The code points, or halves of surrogate pairs, that the font maps a code to. */
export function charactersOfCode(pdfium: Pdfium, font: number, code: number): number[] {
  const string = methodOf(pdfium, font, FONT_METHOD.unicodeOf)(font, code) >>> 0;
  if (!string) return [];
  const characters: number[] = [];
  for (let i = 0, length = pdfium.pointer(string + STRING.length); i < length; i++)
    characters.push(pdfium.pointer(string + STRING.characters + 4 * i));
  const references = pdfium.pointer(string + STRING.references);
  if (references > 1) pdfium.view.setUint32(string + STRING.references, references - 1, true);
  else pdfium.api.free(string);
  return characters;
}
