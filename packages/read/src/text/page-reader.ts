import { describePages, type PdfDocument, type Warning } from "@pdf/core";
import { type LayoutOptions, layOutDocument, type MathOptions, needsOcr, type PageLayout } from "@pdf/extract";
import { spread } from "../sample.ts";
import { type Piece, piecesOf } from "./pieces.ts";

/** Enough to learn a document's styles and furniture from, and few enough to lay out in a second or two. */
const WINDOW_PAGES = 300;
/** OCR takes seconds a page, so of a scan little more is read than is asked for. */
const SCAN_WINDOW_PAGES = 8;
const SCAN_SAMPLE = 6;

/**
 * Lays out a selection of pages as they are asked for. A page's text depends on the pages that are laid out with it,
 * so those are fixed by the selection alone: a place in a page then means the same in every call.
 */
export class PageReader {
  readonly pages: readonly number[];
  isSlides = false;
  private readonly document: PdfDocument;
  private readonly options: LayoutOptions & MathOptions;
  private readonly layouts = new Map<number, PageLayout>();
  private readonly warnings: Warning[] = [];
  private window: number | undefined;

  constructor(document: PdfDocument, options: LayoutOptions & MathOptions) {
    this.document = document;
    this.options = options;
    this.pages = document.selectPages(options.pages);
  }

  async read(page: number): Promise<Piece[]> {
    if (!this.layouts.has(page)) {
      this.window ??= (await this.isScan()) ? SCAN_WINDOW_PAGES : WINDOW_PAGES;
      const pages = groupOf(page, this.pages, this.window);
      const layout = await layOutDocument(this.document, { ...this.options, pages });
      this.isSlides = layout.kind === "slides";
      for (const each of layout.pages) this.layouts.set(each.number, each);
      this.warnings.push(...layout.warnings);
    }
    return piecesOf(this.layouts.get(page) as PageLayout, this.options);
  }

  async readAll(): Promise<Piece[]> {
    this.window ??= this.pages.length;
    const pieces: Piece[] = [];
    for (const page of this.pages) pieces.push(...(await this.read(page)));
    return pieces;
  }

  /** The warnings about the whole file, and about these pages. */
  warningsFor(wanted: readonly number[]): Warning[] {
    const narrowed = this.warnings.flatMap((warning) => narrow(warning, new Set(wanted)));
    return [...new Map(narrowed.map((warning) => [warning.message, warning])).values()];
  }

  private async isScan(): Promise<boolean> {
    const { ocr = "auto" } = this.options;
    if (ocr !== "auto" || this.pages.length <= SCAN_WINDOW_PAGES) return ocr === "force";
    let scans = 0;
    for await (const result of this.document.readPages({
      pages: spread(this.pages, SCAN_SAMPLE),
      internalLinks: false,
    }))
      if (result.ok && needsOcr(result.value)) scans++;
    return scans >= SCAN_SAMPLE / 2;
  }
}

/** Of groups that are equally large, so that the last is not too small to learn from. */
function groupOf(page: number, pages: readonly number[], most: number): number[] {
  const size = Math.ceil(pages.length / Math.ceil(pages.length / most));
  const start = size * Math.floor(pages.indexOf(page) / size);
  return pages.slice(start, start + size);
}

function narrow(warning: Warning, wanted: ReadonlySet<number>): Warning[] {
  const pages = warning.pages?.filter((page) => wanted.has(page));
  if (!pages || !warning.pages || pages.length === warning.pages.length) return [warning];
  if (pages.length === 0) return [];
  // A count in brackets was taken over all the pages.
  const message = warning.message.replace(describePages(warning.pages), describePages(pages)).replace(/ \(\d.*?\)/, "");
  return [{ ...warning, pages, message }];
}
