import { type PdfDocument, requireSomePage, type Warning } from "@pdf/core";
import type { Imposition, PageAnalysis } from "../model/analysis.ts";
import { checkOcrOptions, type OcrOptions } from "../ocr/options.ts";
import { createCompactor } from "./compact.ts";
import { examinePictures, mayBeText, type PictureFindings } from "./examine-pictures.ts";
import { cutSheets, picturedParts } from "./handouts/cut-sheets.ts";
import { chooseForOcr, readByOcr } from "./ocr-pages.ts";
import { findFurnitureInTables } from "./repeats.ts";
import { taskOf } from "./tasks.ts";

interface Reading extends OcrOptions {
  wanted: ReadonlySet<number>;
  /** Further pages to read, whose failures do not count. They are never sent to OCR. */
  context?: readonly number[];
  settings?: object;
  pictures?: boolean;
  onProgress?: (progress: { done: number; total: number }) => void;
}

/** Up to here, the pages take less memory than the threads that read them. */
const LONG_PAGES = 300;

/** Analyses each page, by OCR where it needs that. The warnings are the document's and the failed pages'. */
export async function analysePages<T extends PageAnalysis>(
  output: "layout" | "arrangement",
  document: PdfDocument,
  reading: Reading,
): Promise<{
  analyses: (T | PageAnalysis)[];
  imposition?: Imposition;
  warnings: Warning[];
  pictureWords: PictureFindings["words"];
}> {
  const { wanted, context = [], ocr = "auto", pictures, onProgress } = reading;
  await checkOcrOptions(reading);
  const pages = [...new Set([...wanted, ...context])];
  const settings = { judgeOcr: ocr === "auto", ...reading.settings };
  const task = { ...taskOf<T>(output === "layout" ? "#page-task" : "#arrangement-task"), settings };
  const own: (T | PageAnalysis)[] = [];
  const compact = createCompactor();
  const failures: Warning[] = [];
  const done = new Set<number>();
  const finish = (number: number): void => {
    if (!done.has(number)) onProgress?.({ done: done.add(number).size, total: pages.length });
  };
  const hasPictures = ({ layout }: PageAnalysis): boolean =>
    layout.blocks.some(
      (block) => block.kind === "picture" && (pictures ?? (ocr !== "off" && mayBeText(block, layout))),
    );
  for await (const result of document.readPages({ pages, task, internalLinks: false })) {
    if (result.ok && own.length >= LONG_PAGES) compact(result.value.layout);
    own.push(result.ok ? result.value : unreadable(result.number));
    if (!result.ok && wanted.has(result.number))
      failures.push({ code: result.error.code, message: result.error.message, pages: [result.number] });
    // Reading a page's own text takes next to no time beside OCR.
    const hasMore = result.ok && (ocr === "force" || result.value.need || hasPictures(result.value));
    if (!hasMore || !wanted.has(result.number)) finish(result.number);
  }
  requireSomePage(document.name, failures, wanted.size);

  const imposition = output === "layout" ? await cutSheets(document, task, own) : undefined;
  const repeated = output === "layout" && !imposition ? findFurnitureInTables(own.map(({ layout }) => layout)) : {};
  const again = Object.keys(repeated).map(Number);
  if (again.length > 0) {
    const places = new Map(own.map(({ layout }, i) => [layout.number, i]));
    const told = { ...task, settings: { ...settings, repeated } };
    for await (const result of document.readPages({ pages: again, task: told, internalLinks: false }))
      if (result.ok) own[places.get(result.number) as number] = result.value;
  }

  const readable = own.filter(({ layout }) => !layout.unreadable);
  const chosen =
    ocr === "auto" ? chooseForOcr(readable) : ocr === "force" ? readable.map(({ layout }) => layout.number) : [];
  const options = { ...reading, output, settings: { ...reading.settings, imposition }, onPage: finish };
  const read = await readByOcr(
    document,
    chosen.filter((number) => wanted.has(number)),
    options,
  );
  const analyses = own.map((analysis) => {
    const better = read.outcomes.get(analysis.layout.number)?.analysis;
    return better ? { ...better, hiddenCharacters: analysis.hiddenCharacters } : analysis;
  });
  // A scan that could not be read as a page has its warning, and would read no better as a picture.
  const isLeft = ({ layout }: PageAnalysis): boolean =>
    wanted.has(layout.number) && (pictures || !read.outcomes.has(layout.number));
  const pictured = analyses.flatMap(picturedParts).filter((analysis) => hasPictures(analysis) && isLeft(analysis));
  const aboutPictures = await examinePictures(document, pictured, { ...options, onlyText: !pictures });
  for (const number of pages) finish(number);
  const warnings = [...document.warnings, ...failures, ...read.warnings, ...aboutPictures.warnings];
  return { analyses, imposition, warnings, pictureWords: aboutPictures.words };
}

function unreadable(number: number): PageAnalysis {
  return {
    layout: { number, width: 0, height: 0, blocks: [], shapes: [], unreadable: true },
    hiddenCharacters: {},
    unknownCharacters: 0,
  };
}
