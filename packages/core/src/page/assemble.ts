import { attachAccents } from "./accents.ts";
import type { PageContent } from "./content.ts";
import { correctFontSizes } from "./font-size.ts";
import { createStyleCache, splitIntoRuns, type TextObject } from "./runs.ts";
import { markVerticalText } from "./vertical.ts";
import { markHiddenText, type PaintedRun, type PixelProbe } from "./visibility.ts";

/** Makes the page model from what an engine found, the same way for every engine. */
export function assemblePage(
  found: Omit<PageContent, "runs">,
  texts: readonly TextObject[],
  probe?: PixelProbe,
): PageContent {
  correctFontSizes(texts);
  attachAccents(texts);
  const styleOf = createStyleCache();
  const painted: PaintedRun[] = [];
  for (const object of texts) {
    const style = styleOf(object);
    if (!(style.size > 0)) continue;
    // Some producers show each space on its own.
    const previous = painted.at(-1)?.run;
    if (previous && object.glyphs[0]?.text === " ") previous.spaceAfter = true;
    for (const run of splitIntoRuns(object, style)) painted.push({ run, object });
  }
  const page = { ...found, runs: painted.map(({ run }) => run) };
  markVerticalText(page.runs);
  markHiddenText(painted, page, probe);
  return page;
}
