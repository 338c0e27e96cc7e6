import {
  type AnnotationKind,
  type AnnotationReply,
  type Box,
  type OpenOptions,
  openPdf,
  type PdfDocument,
  type PdfSource,
  requireSomePage,
  type Warning,
} from "@pdf/core";
import {
  blocksToMarkdown,
  type LayoutOptions,
  layOutDocument,
  type OcrOptions,
  type PageAnnotation,
  type PageLayout,
  withComments,
} from "@pdf/extract";
import { nameColor } from "../figures/colors.ts";

export interface AnnotationOptions extends OpenOptions, OcrOptions, Pick<LayoutOptions, "pages" | "onProgress"> {}

/** An annotation, for JSON. */
export interface AnnotationRecord {
  page: number;
  kind: AnnotationKind;
  author?: string;
  /** As `#rrggbb`, and by its everyday name. */
  color?: string;
  colorName?: string;
  /** The page's text that it marks, or the word after which an insertion stands. Empty if there is none. */
  markedText: string;
  comment: string;
  replies: AnnotationReply[];
  /** In points from the top left of the page. */
  box: Box;
}

export interface AnnotationList {
  /** Page by page, in reading order. */
  annotations: AnnotationRecord[];
  /** The same as a list under a heading for each page. Empty if there are none. */
  markdown: string;
  /** Of the PDF. */
  pageCount: number;
  warnings: Warning[];
}

/** These warnings say nothing about annotations or the text that they mark. */
const ABOUT_OTHER_TEXT = new Set(["hidden_text", "doubtful_formula", "no_text"]);
const HEX_DIGITS = 6;
const DECIMALS = 2;

/** The comments, notes, marks and drawings that were added to a PDF's pages. */
export async function listAnnotations(source: PdfSource, options: AnnotationOptions = {}): Promise<AnnotationList> {
  const document = await openPdf(source, options);
  const { pages, warnings } = await readAnnotatedPages(document, options).finally(() => document.close());
  return {
    annotations: pages.flatMap(({ number, annotations = [] }) => annotations.map((each) => recordOf(each, number))),
    markdown: pages.map(pageToMarkdown).join("\n"),
    pageCount: document.pageCount,
    warnings,
  };
}

/** Only pages with annotations are laid out, so the rest of a scan needs no OCR. */
async function readAnnotatedPages(
  document: PdfDocument,
  options: AnnotationOptions,
): Promise<{ pages: PageLayout[]; warnings: Warning[] }> {
  const wanted = document.selectPages(options.pages);
  const annotated: number[] = [];
  const failures: Warning[] = [];
  for await (const result of document.readPages({ pages: wanted, internalLinks: false })) {
    if (!result.ok) failures.push({ code: result.error.code, message: result.error.message, pages: [result.number] });
    else if (result.value.annotations) annotated.push(result.number);
  }
  requireSomePage(document.name, failures, wanted.length);
  if (annotated.length === 0) return { pages: [], warnings: [...document.warnings, ...failures] };
  const { pages, warnings } = await layOutDocument(document, { ...options, pages: annotated, annotations: true });
  for (const page of pages) page.annotations = page.annotations?.filter(({ drawn }) => !drawn);
  return { pages, warnings: [...failures, ...warnings.filter(({ code }) => !ABOUT_OTHER_TEXT.has(code))] };
}

function recordOf(
  { kind, author, color, markedText, comment, replies, box }: PageAnnotation,
  page: number,
): AnnotationRecord {
  const colors =
    color === undefined
      ? {}
      : { color: `#${color.toString(16).padStart(HEX_DIGITS, "0")}`, colorName: nameColor(color) };
  const round = (value: number): number => Number(value.toFixed(DECIMALS));
  const rounded = { left: round(box.left), top: round(box.top), right: round(box.right), bottom: round(box.bottom) };
  return { page, kind, ...(author ? { author } : {}), ...colors, markedText, comment, replies, box: rounded };
}

function pageToMarkdown({ number, annotations = [] }: PageLayout): string {
  return `## Page ${number}\n\n${annotations.map(itemOf).join("\n")}\n`;
}

/** Worded as in a transcript, with the colour after the label, and the replies as inner items. */
function itemOf(annotation: PageAnnotation): string {
  const color = annotation.color === undefined ? [] : [{ text: ` (${nameColor(annotation.color)})` }];
  const paragraphs = withComments([], { annotations: [annotation], showsAnnotations: true });
  return blocksToMarkdown(
    paragraphs.flatMap((block, i) => {
      if (block.kind !== "paragraph") return [];
      const spans = i === 0 ? block.spans.toSpliced(1, 0, ...color) : block.spans;
      return { ...block, kind: "list-item" as const, depth: Math.min(i, 1), spans };
    }),
  );
}
