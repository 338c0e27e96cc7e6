import { type PDFContext, type PDFDict, PDFString } from "@cantoo/pdf-lib";
import type { Font, Subset } from "fontkit";
import { makeStream } from "../objects/streams.ts";
import { hash } from "../security/ciphers.ts";
import type { Glyph } from "./face.ts";

/** A character map may list no more in one block. */
const MAPPINGS_PER_BLOCK = 100;
const SYMBOLIC = 4;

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
    const descendant = context.obj({
      Type: "Font",
      Subtype: isCff ? "CIDFontType0" : "CIDFontType2",
      BaseFont: name,
      CIDSystemInfo: { Registry: PDFString.of("Adobe"), Ordering: PDFString.of("Identity"), Supplement: 0 },
      FontDescriptor: context.register(descriptor),
      W: [...this.glyphs].flatMap(([code, { width }]) => [code, [Number((1000 * width).toFixed(2))]]),
      CIDToGIDMap: isCff ? undefined : "Identity",
    });
    return context.obj({
      Type: "Font",
      Subtype: "Type0",
      BaseFont: name,
      Encoding: "Identity-H",
      DescendantFonts: [context.register(descendant)],
      ToUnicode: context.register(makeStream(context, this.unicodeMap())),
    });
  }

  private unicodeMap(): string {
    const mappings = [...this.glyphs]
      .filter(([, { text }]) => text !== "")
      .map(([code, { text }]) => `<${hex(code)}> <${Buffer.from(text, "utf16le").swap16().toString("hex")}>`);
    const lines = [
      "/CIDInit /ProcSet findresource begin 12 dict begin begincmap",
      "/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def",
      "/CMapName /Adobe-Identity-UCS def /CMapType 2 def",
      "1 begincodespacerange <0000> <ffff> endcodespacerange",
    ];
    while (mappings.length > 0) {
      const block = mappings.splice(0, MAPPINGS_PER_BLOCK);
      lines.push(`${block.length} beginbfchar`, ...block, "endbfchar");
    }
    return [...lines, "endcmap CMapName currentdict /CMap defineresource pop end end"].join("\n");
  }
}

function hex(code: number): string {
  return code.toString(16).padStart(4, "0");
}
