import type { FontCharacter } from "../page/close-up.ts";
import type { FontFacts } from "../page/font.ts";
import { readGlyphNames } from "./glyph-names.ts";
import { drawGlyph } from "./glyph-picture.ts";
import { charactersOfCode, glyphOfCode, inkOfCode, isVerticalFont, retainFont, widthOfCode } from "./internals.ts";
import type { Pdfium } from "./runtime.ts";

export interface Character extends FontCharacter {
  /** Its width with the ink that overhangs it, for which typesetters leave room that is no space. */
  extent: number;
}

export interface Font extends Omit<FontFacts, "widths"> {
  vertical: boolean;
  characterOf(code: number): Character;
}

const FLAG = { italic: 1 << 6, forceBold: 1 << 18 };
/** PDFium works a weight out from the stem width, which many producers overstate. */
const BOLD_WEIGHT = 700;
const LATIN_LIGATURE = /[\ufb00-\ufb06]/g;
/** All of their overhang would hide the space after them, and none would make one of an italic correction. */
const LEANS_OVER_SPACE = /^(?:f?f|[dljFPTVWY])$/;
const OVERHANG_SHARE = 0.45;
/** More than one design uses. A file that was merged from many has new fonts on every page. */
const MOST_KEPT = 48;
/** Larger fonts are of formats that number their glyphs. */
const MAX_NAMED_FONT_BYTES = 1_000_000;

/** The fonts of a document. PDFium would drop each with the last page that uses it, and parse it again for the next. */
export class Fonts {
  private readonly pdfium: Pdfium;
  private readonly document: number;
  /** By handle. The one that was used last comes last. */
  private readonly kept = new Map<number, Font>();

  constructor(pdfium: Pdfium, document: number) {
    this.pdfium = pdfium;
    this.document = document;
  }

  get(handle: number): Font {
    const known = this.kept.get(handle);
    if (known) this.kept.delete(handle);
    else retainFont(this.pdfium, handle);
    const font = known ?? readFont(this.pdfium, this.document, handle);
    this.kept.set(handle, font);
    return font;
  }

  /** Lets go of those that have not been used for longest. Call it between pages. */
  trim(most: number = MOST_KEPT): void {
    for (const handle of this.kept.keys()) {
      if (this.kept.size <= most) return;
      this.kept.delete(handle);
      this.pdfium.api.FPDFFont_Close(handle);
    }
  }
}

function readFont(pdfium: Pdfium, document: number, handle: number): Font {
  const { api } = pdfium;
  const flags = Math.max(0, api.FPDFFont_GetFlags(handle));
  const characters = new Map<number, Character>();
  let names: (string | undefined)[] | undefined;
  const learn = (code: number): Character => {
    const character = readCharacter(pdfium, handle, code);
    character.readName = () => {
      names ??= readNames(pdfium, handle);
      return names[glyphOfCode(pdfium, handle, code)];
    };
    character.draw = () => character.ink && drawGlyph(pdfium, document, handle, code, character.ink);
    characters.set(code, character);
    return character;
  };
  return {
    name: pdfium.string((buffer, size) => api.FPDFFont_GetBaseFontName(handle, buffer, size), "utf8"),
    bold: (flags & FLAG.forceBold) !== 0 || api.FPDFFont_GetWeight(handle) >= BOLD_WEIGHT,
    italic: (flags & FLAG.italic) !== 0,
    vertical: isVerticalFont(pdfium, handle),
    characterOf: (code) => characters.get(code) ?? learn(code),
  };
}

function readNames(pdfium: Pdfium, font: number): (string | undefined)[] {
  const { api, out } = pdfium;
  if (api.FPDFFont_GetIsEmbedded(font) !== 1 || !api.FPDFFont_GetFontData(font, 0, 0, out)) return [];
  const size = pdfium.pointer(out);
  if (size === 0 || size > MAX_NAMED_FONT_BYTES) return [];
  return pdfium.withMemory(size, (pointer) => {
    api.FPDFFont_GetFontData(font, pointer, size, out);
    return readGlyphNames(pdfium.bytes.subarray(pointer, pointer + size));
  });
}

function readCharacter(pdfium: Pdfium, font: number, code: number): Character {
  const mapped = charactersOfCode(pdfium, font, code);
  // Without a map, the code itself is the best guess.
  const text = (mapped.length > 0 ? mapped : [code])
    .map((point) => (point >= 0 && point <= 0x10ffff ? String.fromCodePoint(point) : "\ufffd"))
    .join("")
    .replace(LATIN_LIGATURE, (ligature) => ligature.normalize("NFKC"));
  const width = widthOfCode(pdfium, font, code);
  const ink = inkOfCode(pdfium, font, code);
  const overhang = Math.max(0, ink.right - width);
  const extent = width + (LEANS_OVER_SPACE.test(text) && overhang < width ? OVERHANG_SHARE : 1) * overhang;
  return { code, text, width, extent, ink, unmapped: mapped.length === 0 && code !== 0 };
}
