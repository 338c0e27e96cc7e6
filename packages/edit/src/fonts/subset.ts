import type { PDFContext, PDFDict } from "@cantoo/pdf-lib";
import type { Font, Subset } from "fontkit";
import { makeStream } from "../objects/streams.ts";
import { hash } from "../security/ciphers.ts";
import { compositeFont, hex, SYMBOLIC } from "./composite.ts";
import type { Glyph } from "./face.ts";

/** The glyphs of one font that a document uses. */
export class FontSubset {
  private readonly font: Font;
  private readonly subset: Subset;
  /** By code. */
  private readonly glyphs = new Map<number, Glyph>();

  constructor(font: Font) {
    this.font = font;
    this.subset = font.createSubset();
  }

  /** The glyph's code, as four hexadecimal digits. */
  include(glyph: Glyph): string {
    const code = this.subset.includeGlyph(glyph.id);
    if (!this.glyphs.get(code)?.text) this.glyphs.set(code, glyph);
    return hex(code);
  }

  /** The font's dictionary, with the glyphs so far and what each stands for. */
  embed(context: PDFContext): PDFDict {
    const { font } = this;
    const program = this.subset.encode();
    const isCff = "CFF " in font;
    const tag = String.fromCharCode(
      ...hash("md5", program)
        .subarray(0, 6)
        .map((byte) => 65 + (byte % 26)),
    );
    const name = `${tag}+${(font.postscriptName ?? "Font").replace(/[^\w-]/g, "")}`;
    const scaled = (value: number): number => Math.round((1000 * value) / font.unitsPerEm);
    const file = makeStream(context, program, isCff ? { Subtype: "CIDFontType0C" } : { Length1: program.length });
    const descriptor = context.obj({
      Type: "FontDescriptor",
      FontName: name,
      Flags: SYMBOLIC,
      FontBBox: [font.bbox.minX, font.bbox.minY, font.bbox.maxX, font.bbox.maxY].map(scaled),
      ItalicAngle: font.italicAngle,
      Ascent: scaled(font.ascent),
      Descent: scaled(font.descent),
      CapHeight: scaled(font.capHeight || font.ascent),
      StemV: 0,
      [isCff ? "FontFile3" : "FontFile2"]: context.register(file),
    });
    const entries = {
      Subtype: isCff ? "CIDFontType0" : "CIDFontType2",
      FontDescriptor: context.register(descriptor),
      W: [...this.glyphs].flatMap(([code, { width }]) => [code, [Number((1000 * width).toFixed(2))]]),
      CIDToGIDMap: isCff ? undefined : "Identity",
    };
    return compositeFont(
      context,
      name,
      entries,
      [...this.glyphs].map(([code, { text }]) => [code, text]),
    );
  }
}
