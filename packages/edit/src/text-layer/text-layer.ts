import type { PdfSource } from "@pdf/core";
import { type EditOptions, type EditResult, openDraft, pagesOf, saveDraft } from "../draft.ts";
import { frameOf, operands } from "../drawing/frame.ts";
import { addLayer, addResource, removeLayers } from "../drawing/layers.ts";
import type { Page } from "../file/page-tree.ts";
import { directionRuns } from "../fonts/direction.ts";
import { GLYPH } from "./glyphless-file.ts";
import { GlyphlessFont } from "./glyphless-font.ts";
import { directionOf, type LayerWord, levelled } from "./levelling.ts";

const KIND = "TextLayer";
const INVISIBLE = "3 Tr";
/** In ems. No space is narrower. */
const SPACE_WIDTH = 0.1;

/**
 * Lays invisible text over pages, so that they can be searched and copied from, and look as before. Any script works,
 * as no glyph is drawn. A layer that an earlier call gave one of the pages is replaced.
 */
export async function addTextLayer(
  source: PdfSource,
  pages: readonly { number: number; words: readonly LayerWord[] }[],
  options: EditOptions = {},
): Promise<EditResult> {
  const draft = await openDraft(source, "content", options);
  let font: GlyphlessFont | undefined;
  for (const { number, words } of pages) {
    const page = pagesOf(draft, [number])[0] as Page;
    const shown = words.filter(({ text, length, style }) => text !== "" && length > 0 && style.size > 0);
    if (shown.length === 0) continue;
    font ??= new GlyphlessFont(draft.context);
    const operators = [`BT ${INVISIBLE} ${addResource(page, "Font", font.ref)} 1 Tf`];
    for (const word of levelled(shown)) operators.push(show(word, font, frameOf(page.dict).height));
    removeLayers(page, KIND);
    await addLayer(page, `${operators.join("\n")}\nET`, { kind: KIND }, draft.signal);
  }
  font?.embed();
  return saveDraft(draft);
}

/** The word is stretched to its length. A real space after it tells viewers where it ends. */
function show(word: LayerWord, font: GlyphlessFont, pageHeight: number): string {
  const { text, origin, angle, length, style } = word;
  // Viewers expect glyphs from left to right, and put them in reading order themselves.
  const characters = directionRuns(text).flatMap(({ start, end, rightToLeft }) => {
    const run = [...text.slice(start, end)];
    return rightToLeft ? run.reverse() : run;
  });
  const { x: cos, y: sin } = directionOf(-angle);
  const matrix = [cos, sin, -sin, cos].map((value) => value * style.size);
  const stretched = (ems: number, shown: readonly string[]): string =>
    `${operands((100_000 * ems) / (GLYPH.width * shown.length))} Tz <${font.encode(shown)}> Tj`;
  const space = word.spaceAfter ? ` ${stretched(SPACE_WIDTH, [" "])}` : "";
  return `${operands(...matrix, origin.x, pageHeight - origin.y)} Tm ${stretched(length / style.size, characters)}${space}`;
}
