import type { PageLayout } from "@pdf/extract";
import { countFigures, type FigureCount } from "@pdf/figures";
import type { TranscriptBlock } from "@pdf/transcribe-format";
import { pagesOf } from "../slide.ts";
import { isAboutDoubtfulFormula, linesOf } from "./remarks.ts";

/** The figures and formulas that the blocks only announce by an `[IMAGE]` line. Logos have such a line too, and do not count. */
export function countNotInWords(blocks: readonly TranscriptBlock[], pages: readonly PageLayout[]): FigureCount {
  const byNumber = new Map(pages.map((page) => [page.number, page]));
  const count = { figures: 0, formulas: 0 };
  for (const { content, ...range } of blocks) {
    if (!content.includes("[IMAGE]")) continue;
    const own = pagesOf(range).flatMap((number) => byNumber.get(number) ?? []);
    const announced = linesOf(content).filter(({ kind }) => kind === "image");
    const formulas = announced.filter(({ text }) => isAboutDoubtfulFormula(text)).length;
    count.formulas += formulas;
    count.figures += Math.min(announced.length - formulas, countFigures(own).figures);
  }
  return count;
}
