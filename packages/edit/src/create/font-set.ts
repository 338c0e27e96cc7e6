import { createRequire } from "node:module";
import pdfmake, { type FontDictionary } from "pdfmake";
import { chooseFaces, type FontOptions } from "../fonts/choose-faces.ts";
import { type Face, type FaceStyle, standardFace } from "../fonts/face.ts";
import { namedFace } from "../fonts/font-files.ts";
import type { Span } from "./blocks.ts";

/** The fonts of one document, for each style that it uses. */
export class FontSet {
  private readonly byStyle = new Map<string, Face[]>();

  static async choose(spans: readonly Span[], name: string, { font }: FontOptions): Promise<FontSet> {
    const set = new FontSet();
    // Plain text is always there, for the markers of lists.
    const all = [{ text: "0123456789.• " }, ...spans];
    for (const [key, first] of new Map(all.map((span) => [keyOf(span), span]))) {
      const text = all
        .flatMap((span) => (keyOf(span) === key ? span.text : []))
        .join("")
        .replaceAll("\n", "");
      const style: FaceStyle = { family: first.code ? "mono" : "sans", bold: first.bold, italic: first.italic };
      const faces = await chooseFaces(
        text,
        name,
        { ...style, font },
        first.code ? standardFace(style) : await bodyFace(style),
      );
      // Code keeps its even spacing, and takes from the named font only what it lacks.
      set.byStyle.set(key, first.code && font !== undefined ? faces.reverse() : faces);
    }
    return set;
  }

  facesOf(span: Span): Face[] {
    return this.byStyle.get(keyOf(span)) as Face[];
  }

  /** Each face is a family of its own, since the styles of one text may come from different families. */
  dictionary(): FontDictionary {
    const entries = [...this.byStyle.values()].flat().map(({ name, file }) => {
      if (!file) return [name, { normal: name }];
      // The library takes bytes only through its file system in memory, where they stay for the next document.
      const path = `${name}-${file.bytes.length}`;
      pdfmake.virtualfs.writeFileSync(path, Buffer.from(file.bytes.buffer, file.bytes.byteOffset, file.bytes.length));
      return [name, { normal: file.inCollection ? [path, name] : path }];
    });
    return Object.fromEntries(entries);
  }
}

function keyOf({ bold, italic, code }: Span): string {
  return [bold, italic, code].map(Boolean).join();
}

/** Roboto comes with the layout library, so a document looks the same on any machine. */
function bodyFace({ bold, italic }: FaceStyle): Promise<Face> {
  const style = `${bold ? "Medium" : ""}${italic ? "Italic" : ""}` || "Regular";
  return namedFace(createRequire(import.meta.url).resolve(`pdfmake/fonts/Roboto/Roboto-${style}.ttf`), {}, "");
}
