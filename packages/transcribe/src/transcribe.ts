import { type OpenOptions, openPdf, type PdfDocument, type PdfSource, type Warning } from "@pdf/core";
import { type DocumentLayout, type LayoutOptions, layOutDocument, type MathOptions } from "@pdf/extract";
import { drawFigures, type Figure, type FigureCount, type FigureTarget, figuresShownIn } from "@pdf/figures";
import { printTranscript, type TranscriptBlock } from "@pdf/transcribe-format";
import { mergeSteps } from "./builds/merge.ts";
import { groupSteps } from "./builds/steps.ts";
import { checkAgainst } from "./check/check.ts";
import type { Finding } from "./check/finding.ts";
import { writeSlide } from "./content.ts";
import { writeSheets } from "./handouts/write.ts";
import { carryImages } from "./images/carry.ts";
import { countNotInWords } from "./images/unshown.ts";
import { pagesOf } from "./slide.ts";
import { withoutRepeatedDecoration, withoutThemeDrawings } from "./theme.ts";
import { splitOffTitles } from "./titles.ts";

export interface TranscribeOptions
  extends OpenOptions,
    MathOptions,
    Omit<LayoutOptions, "diagrams" | "pictures" | "painted"> {
  /** Whether the steps of one slide become one block. True by default. */
  merge?: boolean;
  /** Leaves out running headers, footers, sidebars and page numbers. */
  dropFurniture?: boolean;
  /** Character grids with a description (the default), or pipe tables. One that needs LaTeX is always a pipe table. */
  tables?: "grid" | "markdown";
  /** Shows each picture, chart, diagram and doubtful formula, by a link to a file beside the transcript or by a data URI. */
  figures?: FigureTarget;
}

/** What a transcript shows of the pages' figures. */
export interface Illustration {
  /** How it shows them, if it does. */
  figureTarget?: FigureTarget;
  /** With the option `figures`: those that the blocks link or embed. `saveTranscript` writes the linked ones. */
  figures: Figure[];
  /** The figures and doubtful formulas that the text only announces by an `[IMAGE]` line. */
  notInWords: FigureCount;
}

export interface Transcript extends Illustration {
  blocks: TranscriptBlock[];
  /** Of the PDF. */
  pageCount: number;
  /** What `checkTranscript` would find in the printed blocks. */
  findings: Finding[];
  warnings: Warning[];
}

/** Turns a PDF into the blocks of its transcript. */
export async function transcribe(source: PdfSource, options: TranscribeOptions = {}): Promise<Transcript> {
  const document = await openPdf(source, options);
  const { layout, made } = await layOutForTranscript(document, options)
    .then(async (laidOut) => ({ layout: laidOut, made: await illustrate(document, laidOut, options) }))
    .finally(() => document.close());
  const findings = await checkAgainst(printTranscript(made.blocks), layout.pages, document.pageCount);
  return { ...made, pageCount: document.pageCount, findings, warnings: [...layout.warnings, ...made.warnings] };
}

export function layOutForTranscript(document: PdfDocument, options: LayoutOptions): Promise<DocumentLayout> {
  return layOutDocument(document, { ...options, diagrams: true, pictures: true, painted: true });
}

/** The offline blocks, or those that someone has `written`, with their figures if the options ask for them. */
export async function illustrate(
  document: PdfDocument,
  layout: DocumentLayout,
  options: TranscribeOptions,
  written?: TranscriptBlock[],
): Promise<Illustration & Pick<Transcript, "blocks" | "warnings">> {
  if (options.figures === undefined) {
    const blocks = written ?? writeBlocks(layout, document.pageLabels, options);
    return { blocks, figures: [], notInWords: countNotInWords(blocks, layout.pages), warnings: [] };
  }
  // An author decides which pages are steps of one slide.
  const builds = written?.map(pagesOf) ?? findBuilds(layout, document.pageLabels, options);
  const { pages, figures, warnings } = await drawFigures(document, layout.pages, options.figures, { builds });
  const draft = writeBuilds({ ...layout, pages }, builds, options);
  const blocks = written ? carryImages(draft, written) : draft;
  const shown = figuresShownIn(blocks.map(({ content }) => content).join("\n"), figures);
  return {
    blocks,
    figureTarget: options.figures,
    figures: shown,
    notInWords: countNotInWords(blocks, layout.pages),
    warnings,
  };
}

export function writeBlocks(
  layout: DocumentLayout,
  pageLabels: readonly string[],
  options: TranscribeOptions,
): TranscriptBlock[] {
  return writeBuilds(layout, findBuilds(layout, pageLabels, options), options);
}

/** The numbers of the pages of each block. */
function findBuilds(layout: DocumentLayout, pageLabels: readonly string[], { merge }: TranscribeOptions): number[][] {
  if (layout.kind !== "slides" || merge === false) return layout.pages.map(({ number }) => [number]);
  const builds = groupSteps(withoutThemeDrawings(splitOffTitles(layout)), pageLabels);
  return builds.map((steps) => steps.map(({ lastPage }) => lastPage));
}

function writeBuilds(
  layout: DocumentLayout,
  builds: readonly number[][],
  options: TranscribeOptions,
): TranscriptBlock[] {
  const pages = new Map(withoutThemeDrawings(splitOffTitles(layout)).map((slide) => [slide.lastPage, slide]));
  const merges = layout.kind === "slides" && options.merge !== false;
  const sheets = writeSheets(layout, options);
  const slides = builds.flatMap((build) => {
    const steps = build.flatMap((number) => pages.get(number) ?? []);
    return merges && steps.length > 0 ? mergeSteps(steps) : steps;
  });
  return withoutRepeatedDecoration(slides).map((slide) => ({
    firstPage: slide.page.number,
    lastPage: slide.lastPage,
    ...(sheets.get(slide.lastPage) ?? writeSlide(slide, options)),
    note: "",
  }));
}
