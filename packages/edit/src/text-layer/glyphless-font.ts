import type { PDFContext, PDFRef } from "@cantoo/pdf-lib";
import { compositeFont, hex, SYMBOLIC } from "../fonts/composite.ts";
import { makeStream } from "../objects/streams.ts";
import { GLYPH, glyphlessFile } from "./glyphless-file.ts";

const NAME = "GlyphLessFont";

/** A font for any character: each gets a code of its own, and every code the same empty glyph. */
export class GlyphlessFont {
  readonly ref: PDFRef;
  private readonly context: PDFContext;
  private readonly codes = new Map<string, number>();

  constructor(context: PDFContext) {
    this.context = context;
    this.ref = context.nextRef();
  }

  /** As hexadecimal digits. */
  encode(characters: readonly string[]): string {
    for (const character of characters) if (!this.codes.has(character)) this.codes.set(character, this.codes.size + 1);
    return characters.map((character) => hex(this.codes.get(character) as number)).join("");
  }

  /** Call it before saving. */
  embed(): void {
    const { context, codes } = this;
    const file = glyphlessFile();
    const descriptor = context.obj({
      Type: "FontDescriptor",
      FontName: NAME,
      Flags: SYMBOLIC,
      FontBBox: [0, GLYPH.descent, GLYPH.width, GLYPH.ascent],
      ItalicAngle: 0,
      Ascent: GLYPH.ascent,
      Descent: GLYPH.descent,
      CapHeight: GLYPH.ascent,
      StemV: 0,
      FontFile2: context.register(makeStream(context, file, { Length1: file.length })),
    });
    const glyphs = Buffer.alloc(2 * (codes.size + 1), Uint8Array.of(0, 1));
    const entries = {
      Subtype: "CIDFontType2",
      FontDescriptor: context.register(descriptor),
      DW: GLYPH.width,
      CIDToGIDMap: context.register(makeStream(context, glyphs)),
    };
    const texts = [...codes].map(([text, code]): [number, string] => [code, text]);
    context.assign(this.ref, compositeFont(context, NAME, entries, texts));
  }
}
