import { objectsOfType } from "./objects.ts";
import { OBJECT } from "./page.ts";
import type { Pdfium } from "./runtime.ts";

const INVISIBLE_MODE = 3;
/** The standard fonts, under their PostScript and Windows names. PDFium carries its own copies. */
const STANDARD_TEXT_FONT =
  /^(?:Helvetica|Arial|Times(?: ?New ?Roman)?|Courier(?: ?New)?)(?:PS)?(?:MT)?[-,]?(?:Roman|Bold)?(?:Italic|Oblique)?(?:MT)?$/i;
const STANDARD_SYMBOL_FONT = /^(?:Symbol(?:MT)?|ZapfDingbats)(?:$|,)/i;
/** Those copies have the letters of Western Europe only. */
const OTHER_LETTER = /(?![\0-\xffıŁłŒœŠšŸŽžƒˆˇﬁﬂ])\p{L}/u;

/** The fonts in which the page shows text that PDFium, which sees no system fonts, would leave out or only imitate. */
export function findMissingFonts(pdfium: Pdfium, page: number): string[] {
  const { api } = pdfium;
  const missing = new Set<string>();
  /** Text objects of the page itself, which count or not by their characters. */
  const suspects = new Map<number, string>();
  for (const { object, inAnnotation } of objectsOfType(pdfium, page, OBJECT.text)) {
    const font = api.FPDFTextObj_GetFont(object);
    if (!font || carriesGlyphs(pdfium, font) || api.FPDFTextObj_GetTextRenderMode(object) === INVISIBLE_MODE) continue;
    const name = pdfium.string((buffer, size) => api.FPDFFont_GetBaseFontName(font, buffer, size), "utf8");
    if (STANDARD_SYMBOL_FONT.test(name)) continue;
    if (!inAnnotation) suspects.set(object, name);
    else if (!STANDARD_TEXT_FONT.test(name)) missing.add(name);
  }
  if (suspects.size === 0) return [...missing];

  const textPage = api.FPDFText_LoadPage(page);
  for (let i = 0, count = api.FPDFText_CountChars(textPage); i < count; i++) {
    const name = suspects.get(api.FPDFText_GetTextObject(textPage, i));
    if (name === undefined || missing.has(name)) continue;
    const character = String.fromCharCode(api.FPDFText_GetUnicode(textPage, i));
    if ((STANDARD_TEXT_FONT.test(name) ? OTHER_LETTER : /\S/).test(character)) missing.add(name);
  }
  api.FPDFText_ClosePage(textPage);
  return [...missing];
}

/** A Type 3 font draws its own glyphs. It is the only kind that has no font file, not even a substitute. */
function carriesGlyphs(pdfium: Pdfium, font: number): boolean {
  const { api, out } = pdfium;
  return api.FPDFFont_GetIsEmbedded(font) === 1 || !api.FPDFFont_GetFontData(font, 0, 0, out) || pdfium.int(0) === 0;
}
