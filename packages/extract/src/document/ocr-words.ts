import { describePages, type PdfDocument, type TextRun, type Warning } from "@pdf/core";
import { checkOcrOptions } from "../ocr/options.ts";
import { examinePictures, mayBeText } from "./examine-pictures.ts";
import type { LayoutOptions } from "./layout.ts";
import { chooseForOcr, readByOcr } from "./ocr-pages.ts";
import { analysePages } from "./read-pages.ts";

export interface RecognizedPage {
  number: number;
  /** From 0 to 1. */
  confidence: number;
  /** On the page as it is displayed, so at an angle if it was scanned askew. */
  words: TextRun[];
}

/** The words that pages show and do not have as text, for a text layer: those of scans, of curves, and of pictures of text. */
export async function recognizeWords(
  document: PdfDocument,
  options: Pick<LayoutOptions, "pages" | "lang" | "langData" | "onProgress"> = {},
): Promise<{ pages: RecognizedPage[]; warnings: Warning[] }> {
  const reading = { lang: options.lang, langData: options.langData };
  await checkOcrOptions(reading);
  const wanted = new Set(document.selectPages(options.pages));
  const own = await analysePages("layout", document, { wanted, ocr: "off", settings: { judgeOcr: true } });
  const garbled = own.analyses.filter(({ need }) => need === "broken-font").map(({ layout }) => layout.number);
  const chosen = chooseForOcr(own.analyses).filter((number) => !garbled.includes(number));
  const pictured = own.analyses.filter(
    ({ layout }) =>
      !chosen.includes(layout.number) &&
      layout.blocks.some((block) => block.kind === "picture" && mayBeText(block, layout)),
  );
  let done = 0;
  const total = chosen.length + pictured.length;
  const onPage = (): void => options.onProgress?.({ done: ++done, total });
  const read = await readByOcr(document, chosen, { ...reading, output: "words", settings: {}, onPage });
  const inPictures = await examinePictures(document, pictured, { ...reading, onlyText: true, onPage });
  // A picture that several pages show is read on one of them.
  while (done < total) onPage();
  const pages = [
    ...[...read.outcomes].flatMap(([number, { confidence, words }]) => (words ? { number, confidence, words } : [])),
    ...[...inPictures.words].map(([number, { confidence, runs }]) => ({ number, confidence, words: runs })),
  ].sort((a, b) => a.number - b.number);

  const warnings = [...own.warnings, ...read.warnings, ...inPictures.warnings];
  const warn = (code: string, numbers: number[], message: string): void => {
    if (numbers.length > 0) warnings.push({ code, pages: numbers, message: `${describePages(numbers)}: ${message}` });
  };
  warn("broken_font_map", garbled, "a font's character map is broken, and no second layer is put over such text");
  const empty = own.analyses
    .filter(({ layout }) => !layout.unreadable && layout.blocks.every(({ lines }) => lines.length === 0))
    .map(({ layout }) => layout.number)
    .filter((number) => !pages.some((page) => page.number === number));
  warn("no_text", empty, "no text found: blank, or only pictures and drawings");
  return { pages, warnings };
}
