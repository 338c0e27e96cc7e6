import { describePages, type HiddenReason, type Warning } from "@pdf/core";
import { sum } from "../collections/statistics.ts";
import type { PageAnalysis } from "../model/analysis.ts";
import { withPictureContent } from "../model/blocks.ts";
import { hasDoubtfulFormula } from "../model/formulas.ts";

const REASONS: Record<HiddenReason, string> = {
  "off-page": "off the page",
  clipped: "clipped away",
  covered: "covered",
  background: "in the background's colour",
  unpainted: "not painted",
};

/** One warning for each kind of loss, with the pages that have it. */
export function warnAboutLosses(analyses: readonly PageAnalysis[]): Warning[] {
  const warnings: Warning[] = [];
  const warn = (code: string, test: (analysis: PageAnalysis) => boolean, message: string): void => {
    const pages = analyses.filter(test).map(({ layout }) => layout.number);
    if (pages.length > 0)
      warnings.push({
        code,
        pages,
        message: `${describePages(pages)}: ${message}`,
      });
  };

  const hidden = Object.entries(REASONS)
    .map(([reason, name]) => ({
      name,
      count: sum(analyses, (page) => page.hiddenCharacters[reason as HiddenReason] ?? 0),
    }))
    .filter(({ count }) => count > 0);
  warn(
    "hidden_text",
    (page) => Object.keys(page.hiddenCharacters).length > 0,
    `left out characters that cannot be seen (${hidden.map(({ name, count }) => `${count} ${name}`).join(", ")})`,
  );
  warn(
    "unknown_characters",
    (page) => page.unknownCharacters > 0,
    `a font does not say what some of its glyphs mean (${sum(analyses, (page) => page.unknownCharacters)}): compare the text with the PDF`,
  );
  warn(
    "doubtful_formula",
    ({ layout }) => layout.blocks.some(hasDoubtfulFormula),
    "a formula could not be read for sure: compare it with the PDF",
  );
  warn(
    "broken_font_map",
    ({ layout }) => layout.garbled === true,
    "a font's character map is broken, so the text is not what the page shows",
  );
  warn(
    "no_text",
    ({ layout }) =>
      !layout.unreadable &&
      withPictureContent(layout.blocks).every(
        (block) =>
          block.lines.length === 0 || (block.furniture && layout.blocks.every(({ kind }) => kind !== "picture")),
      ),
    "no text found: blank, scanned, or only pictures and drawings",
  );
  return warnings;
}
