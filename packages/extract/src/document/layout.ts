import { type OutlineEntry, type PdfDocument, PdfError, type Warning } from "@pdf/core";
import { median, sum } from "../collections/statistics.ts";
import { turnLayout } from "../graphics/turn.ts";
import { characterCount, type PageLayout, type Typography } from "../model/blocks.ts";
import type { OcrOptions } from "../ocr/options.ts";
import { TEX_FONT } from "../text/words/characters.ts";
import { settleAnnotations } from "./annotations.ts";
import { bodyTypography } from "./body.ts";
import { contextOf } from "./context.ts";
import { markDecoration } from "./decoration.ts";
import { dropIdleEmphasis } from "./emphasis.ts";
import { markFurniture } from "./furniture.ts";
import { SPARSE_CHARACTERS } from "./handouts/imposition.ts";
import { takeApart, warnAboutUncut } from "./handouts/sheets.ts";
import { markHeadings, markSlideTitles } from "./headings/headings.ts";
import { resolveHyphens } from "./hyphens.ts";
import { spreadMainLanguage } from "./languages.ts";
import { nestLists } from "./list-nesting.ts";
import { analysePages } from "./read-pages.ts";
import { alignContinuedTables } from "./tables/shared-columns.ts";
import { warnAboutLosses } from "./warnings.ts";

export interface LayoutOptions extends OcrOptions {
  /** A range such as `1,3,7-9`, or page numbers. By default all. */
  pages?: string | readonly number[];
  /** Takes the labels of diagrams and charts out of the text, into `diagram` blocks. */
  diagrams?: boolean;
  /**
   * Gives each picture its main colours and, unless `ocr` is off, the text in it. By default only the pictures that are
   * mainly text are read, and with `false` none.
   */
  pictures?: boolean;
  /** Gives each page its `painted` and `shapes`, by which pages are checked and compared. */
  painted?: boolean;
  /** Gives each page its `readings`, which show why the analysis took a part of it for one thing and not another. */
  readings?: boolean;
  /** Marks highlighted text, and has the Markdown show comments. Without it, a warning counts them. */
  annotations?: boolean;
  onProgress?: (progress: { done: number; total: number }) => void;
}

export interface DocumentLayout {
  /** Slides have large text on wide pages. A slide's title is its first block, a heading of level 1. */
  kind: "slides" | "document";
  pages: PageLayout[];
  warnings: Warning[];
}

/** Lays the pages out in worker threads, then applies what only the whole document can tell. */
export async function layOutDocument(document: PdfDocument, options: LayoutOptions = {}): Promise<DocumentLayout> {
  const wanted = new Set(document.selectPages(options.pages));
  const {
    analyses: read,
    imposition,
    warnings,
  } = await analysePages("layout", document, {
    ...options,
    wanted,
    context: contextOf(wanted, document.pageCount),
    settings: {
      diagrams: options.diagrams,
      painted: options.painted,
      readings: options.readings,
      annotations: options.annotations,
    },
  });

  const { analyses, putTogether } = takeApart(read, imposition, warnings);
  const all = analyses.map(({ layout }) => layout);
  const body = bodyTypography(all);
  const kind = imposition || looksLikeSlides(all, body) ? "slides" : "document";
  markFurniture(all, body.size);
  resolveHyphens(all, kind === "document" || TEX_FONT.test(body.font));
  spreadMainLanguage(all);
  if (kind === "slides") markSlideTitles(all, body);
  else markHeadings(all, body, await readOutlineOrWarn(document, warnings));
  for (const { layout, direction } of analyses) if (direction) nestLists(layout.blocks, direction);
  alignContinuedTables(all);
  dropIdleEmphasis(all, body);
  for (const { layout, turnBack } of analyses) if (turnBack) turnLayout(layout, turnBack);
  markDecoration(all, kind === "slides");
  const pages = putTogether().filter(({ layout }) => wanted.has(layout.number));
  const layouts = pages.map(({ layout }) => layout);
  warnings.push(...settleAnnotations(layouts, options.annotations));
  return {
    kind,
    pages: layouts,
    warnings: [...warnings, ...warnAboutUncut(pages, imposition), ...warnAboutLosses(pages)],
  };
}

/** The outline only helps to find headings, so the text need not be lost with it. */
async function readOutlineOrWarn(document: PdfDocument, warnings: Warning[]): Promise<OutlineEntry[]> {
  try {
    return await document.readOutline();
  } catch (error) {
    if (!(error instanceof PdfError) || error.code === "document_closed") throw error;
    warnings.push({ code: error.code, message: error.message.replace(`${document.name}: `, "") });
    return [];
  }
}

/** Body text is at most a fiftieth of a printed page's height, and rarely less than a fortieth of a slide's. */
const SLIDE_TEXT_SHARE = 0.0215;

function looksLikeSlides(pages: readonly PageLayout[], body: Typography): boolean {
  const read = pages.filter((page) => !page.unreadable);
  const height = median(read.map((page) => page.height)) ?? 1;
  if ((median(read.map((page) => page.width / page.height)) ?? 0) < 1.2) return false;
  const characters = read.map((page) => sum(page.blocks, characterCount));
  return body.size / height >= SLIDE_TEXT_SHARE || (median(characters) ?? 0) < SPARSE_CHARACTERS;
}
