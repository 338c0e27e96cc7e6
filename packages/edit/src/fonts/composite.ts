// What every embedded font has: codes of two bytes, and a map from each to its text.
import { type PDFContext, type PDFDict, PDFString } from "@cantoo/pdf-lib";
import { type Entries, makeStream } from "../objects/streams.ts";

/** A character map may list no more in one block. */
const MAPPINGS_PER_BLOCK = 100;
export const SYMBOLIC = 4;

export function hex(code: number): string {
  return code.toString(16).padStart(4, "0");
}

/** A font's dictionary. `entries` are those of the font under it, which has the glyphs. */
export function compositeFont(
  context: PDFContext,
  name: string,
  entries: Entries,
  texts: readonly [code: number, text: string][],
): PDFDict {
  const descendant = context.obj({
    Type: "Font",
    BaseFont: name,
    CIDSystemInfo: { Registry: PDFString.of("Adobe"), Ordering: PDFString.of("Identity"), Supplement: 0 },
    ...entries,
  });
  return context.obj({
    Type: "Font",
    Subtype: "Type0",
    BaseFont: name,
    Encoding: "Identity-H",
    DescendantFonts: [context.register(descendant)],
    ToUnicode: context.register(makeStream(context, unicodeMap(texts))),
  });
}

function unicodeMap(texts: readonly [code: number, text: string][]): string {
  const mappings = texts
    .filter(([, text]) => text !== "")
    .map(([code, text]) => `<${hex(code)}> <${Buffer.from(text, "utf16le").swap16().toString("hex")}>`);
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
