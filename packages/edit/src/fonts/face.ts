import { StandardFontEmbedder, type StandardFonts } from "@cantoo/pdf-lib";
import type { Font } from "fontkit";

/** A font that every viewer has, or one that is embedded. Lengths are in ems. */
export interface Face {
  /** The PostScript name. */
  name: string;
  capHeight: number;
  has(codePoint: number): boolean;
  /** The glyphs of text that runs one way, from left to right. */
  shape(text: string, rightToLeft: boolean): Glyph[];
  /** Missing for a standard font. */
  file?: { font: Font; bytes: Uint8Array; inCollection: boolean };
}

export interface Glyph {
  /** In the font's file, or in WinAnsiEncoding for a standard font. */
  id: number;
  text: string;
  /** As the font states it, while `advance` includes kerning. */
  width: number;
  advance: number;
  dx: number;
  dy: number;
}

export interface FaceStyle {
  family?: "sans" | "serif" | "mono";
  bold?: boolean;
  italic?: boolean;
}

/** Joiners, direction marks and the like: they steer shaping and need no glyph. */
export const INVISIBLE = /\p{Default_Ignorable_Code_Point}/gu;

const USUAL_CAP_HEIGHT = 0.7;
const STANDARD_NAMES = {
  sans: ["Helvetica", "Helvetica-Bold", "Helvetica-Oblique", "Helvetica-BoldOblique"],
  serif: ["Times-Roman", "Times-Bold", "Times-Italic", "Times-BoldItalic"],
  mono: ["Courier", "Courier-Bold", "Courier-Oblique", "Courier-BoldOblique"],
};

export function standardFace({ family = "sans", bold, italic }: FaceStyle): Face {
  const name = STANDARD_NAMES[family][(bold ? 1 : 0) + (italic ? 2 : 0)] as StandardFonts;
  const { font, encoding } = StandardFontEmbedder.for(name as string as Parameters<typeof StandardFontEmbedder.for>[0]);
  return {
    name,
    capHeight: (font.CapHeight || 1000 * USUAL_CAP_HEIGHT) / 1000,
    has: (codePoint) => encoding.canEncodeUnicodeCodePoint(codePoint),
    shape(text, rightToLeft) {
      const glyphs = [...text.replace(INVISIBLE, "")].map((character) => {
        const { code, name: glyphName } = encoding.encodeUnicodeCodePoint(character.codePointAt(0) as number);
        const width = (font.getWidthOfGlyph(glyphName) || 0) / 1000;
        return { id: code, text: character, width, advance: width, dx: 0, dy: 0 };
      });
      return rightToLeft ? glyphs.reverse() : glyphs;
    },
  };
}

export function embeddedFace(file: NonNullable<Face["file"]>): Face {
  const { font } = file;
  const em = font.unitsPerEm;
  return {
    name: font.postscriptName ?? "Font",
    capHeight: font.capHeight > 0 && font.capHeight < em ? font.capHeight / em : USUAL_CAP_HEIGHT,
    file,
    has: (codePoint) => font.hasGlyphForCodePoint(codePoint),
    shape(text, rightToLeft) {
      const { glyphs, positions } = font.layout(text, [], null, null, rightToLeft ? "rtl" : "ltr");
      return glyphs.map(({ id, codePoints, advanceWidth }, i) => {
        const { xAdvance = 0, xOffset = 0, yOffset = 0 } = positions[i] ?? {};
        const place = { advance: xAdvance / em, dx: xOffset / em, dy: yOffset / em };
        return { id, text: String.fromCodePoint(...codePoints), width: advanceWidth / em, ...place };
      });
    },
  };
}

/** The characters of `text` that the face lacks. */
export function lacking(face: Face, text: string): string[] {
  return [...text.replace(INVISIBLE, "")].filter((character) => !face.has(character.codePointAt(0) as number));
}

/** Cuts text into words and spaces, each in the first face that has all of it. A word is cut only if none has. */
export function splitByFace(text: string, faces: readonly Face[]): { text: string; face: Face }[] {
  const faceFor = (part: string): Face | undefined => faces.find((face) => lacking(face, part).length === 0);
  return (text.match(/ +|[^ ]+/g) ?? []).flatMap((word) => {
    const face = faceFor(word);
    if (face) return [{ text: word, face }];
    const parts: { text: string; face: Face }[] = [];
    const clusters = word.match(/\P{M}[\p{M}\u200c\u200d]*|\p{M}+/gu) ?? [];
    for (const part of clusters.flatMap((cluster) => (faceFor(cluster) ? [cluster] : [...cluster]))) {
      const [last, next] = [parts.at(-1), faceFor(part) as Face];
      if (last?.face === next) last.text += part;
      else parts.push({ text: part, face: next });
    }
    return parts;
  });
}
