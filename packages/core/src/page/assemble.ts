import { attachAccents } from "./accents.ts";
import { type CloseUp, createCloseUp } from "./close-up.ts";
import type { PageContent, TextRun } from "./content.ts";
import { correctFontSizes } from "./font-size.ts";
import { createStyleCache, splitIntoRuns, type TextObject } from "./runs.ts";
import { markVerticalText } from "./vertical.ts";
import { markHiddenText, type PaintedText, type PixelProbe } from "./visibility.ts";

/** Makes the page model from what an engine found, the same way for every engine. */
export function assemblePage(
  found: Omit<PageContent, "runs">,
  texts: readonly TextObject[],
  probe?: PixelProbe,
  outlineOf?: CloseUp["outlineOf"],
): PageContent {
  correctFontSizes(texts);
  attachAccents(texts);
  const styleOf = createStyleCache();
  const runs: TextRun[] = [];
  const painted = texts.map((object): PaintedText => {
    const style = styleOf(object);
    // Some producers show each space on its own.
    if (runs.length > 0 && object.glyphs[0]?.text === " ") (runs[runs.length - 1] as TextRun).spaceAfter = true;
    const own = style.size > 0 ? splitIntoRuns(object, style) : [];
    for (let i = 0; i < own.length; i++) runs.push(own[i] as TextRun);
    return { object, runs: own };
  });
  const page = { ...found, runs };
  markVerticalText(page.runs);
  markHiddenText(painted, page, probe);
  return Object.defineProperty(page, "closeUp", { value: createCloseUp(painted, outlineOf) });
}
