import type { PageTask, PdfDocument } from "@pdf/core";
import { share } from "../../collections/statistics.ts";
import type { Imposition, PageAnalysis } from "../../model/analysis.ts";
import { chooseForOcr } from "../ocr-pages.ts";
import { findFurnitureInTables } from "../repeats.ts";
import { findImposition } from "./imposition.ts";

/**
 * If the pages turn out to hold slides, reads them again cut into those, and replaces their analyses. A page that
 * fails this time keeps its first analysis.
 */
export async function cutSheets(
  document: PdfDocument,
  task: PageTask<PageAnalysis> & { settings: object },
  analyses: PageAnalysis[],
): Promise<Imposition | undefined> {
  const imposition = findImposition(analyses);
  if (!imposition || isScanned(analyses)) return undefined;
  const indexes = new Map(analyses.flatMap(({ layout }, i) => (layout.unreadable ? [] : [[layout.number, i]])));
  const readAgain = async (pages: number[], repeated?: object): Promise<void> => {
    const told = { ...task, settings: { ...task.settings, imposition, repeated } };
    for await (const result of document.readPages({ pages, task: told, internalLinks: false })) {
      const index = indexes.get(result.number) as number;
      const first = analyses[index] as PageAnalysis;
      if (!result.ok || !result.value.slides) continue;
      analyses[index] = { ...result.value, hiddenCharacters: first.hiddenCharacters };
    }
  };
  await readAgain([...indexes.keys()]);

  const repeated = findFurnitureInTables(analyses.flatMap(({ slides = [] }) => slides.map(({ layout }) => layout)));
  const again = analyses.filter(({ slides }) => slides?.some(({ layout }) => layout.number in repeated));
  if (again.length > 0)
    await readAgain(
      again.map(({ layout }) => layout.number),
      repeated,
    );
  return imposition;
}

/** What little text a scan has is stamped on it, often along an edge, and tells nothing of how its pages lie. */
function isScanned(analyses: readonly PageAnalysis[]): boolean {
  const needy = new Set(chooseForOcr(analyses));
  const isPictured = ({ need }: PageAnalysis): boolean => need === "scan" || need === "picture";
  return share(analyses, (page) => isPictured(page) && needy.has(page.layout.number)) >= 1 / 2;
}

/** A page's slides and what stands around them, each with the page's number and the way back to its frame. */
export function picturedParts(analysis: PageAnalysis): PageAnalysis[] {
  const { number, ocr } = analysis.layout;
  const slides = (analysis.slides ?? []).map((slide) => ({ ...slide, layout: { ...slide.layout, number, ocr } }));
  return [...slides, analysis];
}
