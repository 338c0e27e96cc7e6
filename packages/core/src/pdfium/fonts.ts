import type { FontFacts } from "../page/font.ts";
import { charactersOfCode, isVerticalFont, reachOfCode, retainFont, widthOfCode } from "./internals.ts";
import type { Pdfium } from "./runtime.ts";

/** What one code of a font stands for. */
export interface Character {
  text: string;
  /** In ems. */
  width: number;
  /** With the ink that overhangs its width, for which typesetters leave room that is no space. */
  extent: number;
  unmapped: boolean;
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

/** The fonts of a document. PDFium would drop each with the last page that uses it, and parse it again for the next. */
export class Fonts {
  private readonly pdfium: Pdfium;
  /** By handle. The one that was used last comes last. */
  private readonly kept = new Map<number, Font>();

  constructor(pdfium: Pdfium) {
    this.pdfium = pdfium;
  }

  get(handle: number): Font {
    const known = this.kept.get(handle);
    if (known) this.kept.delete(handle);
    else retainFont(this.pdfium, handle);
    const font = known ?? readFont(this.pdfium, handle);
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

function readFont(pdfium: Pdfium, handle: number): Font {
  const { api } = pdfium;
  const flags = Math.max(0, api.FPDFFont_GetFlags(handle));
  const characters = new Map<number, Character>();
  const learn = (code: number): Character => {
    const character = readCharacter(pdfium, handle, code);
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

function readCharacter(pdfium: Pdfium, font: number, code: number): Character {
  const mapped = charactersOfCode(pdfium, font, code);
  // Without a map, the code itself is the best guess.
  const text = (mapped.length > 0 ? mapped : [code])
    .map((point) => (point >= 0 && point <= 0x10ffff ? String.fromCodePoint(point) : "\ufffd"))
    .join("")
    .replace(LATIN_LIGATURE, (ligature) => ligature.normalize("NFKC"));
  const width = widthOfCode(pdfium, font, code);
  const reach = reachOfCode(pdfium, font, code);
  const overhang = Math.max(0, reach - width);
  const extent = width + (LEANS_OVER_SPACE.test(text) && overhang < width ? OVERHANG_SHARE : 1) * overhang;
  return { text, width, extent, unmapped: mapped.length === 0 && code !== 0 };
}
