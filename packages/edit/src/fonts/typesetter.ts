import type { PDFContext, PDFDict, PDFRef } from "@cantoo/pdf-lib";
import type { Draft } from "../draft.ts";
import { operands } from "../drawing/frame.ts";
import { addResource } from "../drawing/layers.ts";
import { xmpOf } from "../metadata/xmp.ts";
import { stringOf } from "../objects/strings.ts";
import type { Face, Glyph } from "./face.ts";
import type { Line } from "./lines.ts";
import { FontSubset } from "./subset.ts";

/** Writes text into one document, and embeds each font once, with only the glyphs that were used. */
export class Typesetter {
  private readonly draft: Draft;
  private readonly context: PDFContext;
  private readonly fonts = new Map<string, { ref: PDFRef; subset?: FontSubset }>();

  constructor(draft: Draft) {
    this.draft = draft;
    this.context = draft.context;
  }

  /** Operators that show a line from this point of its baseline. `owner` is the page or form that gets the fonts. */
  show(owner: PDFDict, { runs }: Line, size: number, x: number, y: number): string {
    const shown = runs.map(({ face, glyphs }) => {
      const { ref, subset } = this.fontOf(face);
      const text = subset
        ? positioned(glyphs, subset, size)
        : `${stringOf(Uint8Array.from(glyphs, ({ id }) => id))} Tj`;
      return `${addResource({ dict: owner }, "Font", ref)} ${operands(size)} Tf ${text}`;
    });
    return `BT ${operands(x, y)} Td ${shown.join(" ")} ET`;
  }

  /** Call it before saving. */
  embedFonts(): void {
    for (const { ref, subset } of this.fonts.values()) if (subset) this.context.assign(ref, subset.embed(this.context));
    const isArchival = xmpOf(this.draft.catalog)?.includes("pdfaid:part");
    if (isArchival && [...this.fonts.values()].some(({ subset }) => !subset)) {
      const message = "it is PDF/A, and stays so only if the new text has an embedded font";
      this.draft.warnings.push({ code: "font_not_embedded", message });
    }
  }

  private fontOf({ name, file }: Face): { ref: PDFRef; subset?: FontSubset } {
    const key = `${name} ${file?.bytes.length}`;
    const standard = { Type: "Font", Subtype: "Type1", BaseFont: name, Encoding: "WinAnsiEncoding" };
    const font =
      this.fonts.get(key) ??
      (file
        ? { ref: this.context.nextRef(), subset: new FontSubset(file.font) }
        : { ref: this.context.register(this.context.obj(standard)) });
    this.fonts.set(key, font);
    return font;
  }
}

/** Kerning and the places of marks become adjustments between glyphs, and rises. */
function positioned(glyphs: Glyph[], subset: FontSubset, size: number): string {
  const shift = (ems: number): string => (ems === 0 ? "" : operands(-1000 * ems));
  const items = glyphs.map((glyph) => {
    const { width, advance, dx, dy } = glyph;
    const item = `${shift(dx)}<${subset.include(glyph)}>${shift(advance - width - dx)}`;
    return dy === 0 ? item : `] TJ ${operands(dy * size)} Ts [${item}] TJ 0 Ts [`;
  });
  return `[${items.join(" ")}] TJ`;
}
