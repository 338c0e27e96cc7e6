import { formatPageRange, type PdfDocument, type Warning } from "@pdf/core";
import { type LayoutOptions, pagesNeedingOcr } from "@pdf/extract";
import { spread } from "../sample.ts";
import { flattenOutline } from "../text/outline.ts";
import { shorten } from "../text/shorten.ts";
import { tokensOf } from "../tokens.ts";
import { type DocumentKind, kindOf } from "./kind.ts";
import { describeEntry, overviewOf } from "./overview.ts";
import { chooseStrategy, type Strategy } from "./strategy.ts";
import { type PageSurvey, surveyPages } from "./survey.ts";

export interface ProbeOptions extends Pick<LayoutOptions, "pages" | "onProgress"> {
  /** Gives every entry of the outline, however many tokens that takes. */
  wholeOutline?: boolean;
}

export interface Probe {
  pageCount: number;
  title?: string;
  kind: DocumentKind;
  /** How many pages were looked at, if not all. What is said of pages and forms then holds for those. */
  sampledPages?: number;
  /** A range, which ends in an ellipsis if it is too long to give. */
  ocrPages?: string;
  /** Of the PDF's own text, without OCR. */
  charactersPerPage: number;
  estimatedTokens: { text: number; images: number };
  encrypted: boolean;
  hasForm: boolean;
  /** Lines such as `p12 Methods`, indented by two spaces a level. */
  outline: string[];
  /** How many entries the whole outline has. */
  outlineEntries: number;
  strategy: Strategy;
  warnings: Warning[];
}

/** Up to so many pages, all are looked at. */
const MOST_UNSAMPLED = 50;
const SAMPLE_PAGES = 12;
/** A page with fewer characters has next to no text of its own. */
const FEW_CHARACTERS = 50;
const SPARSE_CHARACTERS = 500;
/** What the result may take as indented JSON. It leaves room under 1,000 for a report around it. */
const RESULT_TOKENS = 900;
/** The file's name stands in the report, and in up to two commands. */
const NAMINGS = 3;
const LONGEST_TITLE = 100;
const LONGEST_RANGE = 120;
/** Markdown adds page markers, marks and blank lines to the text. */
const MARKDOWN_TOKENS_A_PAGE = 8;
/** Models see a page at about this many pixels along its longer side, and take a token for each patch. */
const IMAGE_SIDE = 1200;
const PATCH_SIDE = 28;

/** What a PDF is and how best to read it, quickly and in under 1,000 tokens. */
export async function probePdf(document: PdfDocument, options: ProbeOptions = {}): Promise<Probe> {
  const pages = document.selectPages(options.pages);
  const [entries, { surveys, failures, kind }] = await Promise.all([
    document.readOutline(),
    surveyEnough(document, pages, options),
  ]);
  const titles = flattenOutline(entries).filter(({ page }) => options.pages === undefined || pages.includes(page));
  const needy = pagesNeedingOcr(surveys);
  const mean = (measure: (page: PageSurvey) => number): number =>
    surveys.reduce((sum, page) => sum + measure(page), 0) / surveys.length;
  const charactersPerPage = Math.round(mean(({ characters }) => characters));
  const text = Math.round(pages.length * (mean(({ tokens }) => tokens) + MARKDOWN_TOKENS_A_PAGE));
  const looked = surveys.length + failures.length;
  const { title } = document.metadata;

  const probe: Probe = {
    pageCount: document.pageCount,
    ...(title && { title: shorten(title, LONGEST_TITLE) }),
    kind,
    ...(looked < pages.length && { sampledPages: looked }),
    ...(needy.length > 0 && { ocrPages: rangeOf(needy.map(({ number }) => number)) }),
    charactersPerPage,
    estimatedTokens: { text, images: Math.round(pages.length * mean(imageTokensOf)) },
    encrypted: document.encrypted,
    hasForm: surveys.some(({ hasFields }) => hasFields),
    outline: [],
    outlineEntries: titles.length,
    strategy: chooseStrategy({
      pages,
      isWhole: pages.length === document.pageCount,
      tokens: text,
      lacksText: kind === "scanned" || (charactersPerPage < FEW_CHARACTERS && needy.length > surveys.length / 2),
      isSparse: charactersPerPage < SPARSE_CHARACTERS,
      hasOutline: titles.length > 0,
    }),
    warnings: [...document.warnings, ...summarise(failures)],
  };
  const room = RESULT_TOKENS - tokensOf(JSON.stringify(probe, null, 4) + document.name.repeat(NAMINGS));
  const outline = options.wholeOutline
    ? titles.map((each) => describeEntry(each, LONGEST_TITLE))
    : overviewOf(titles, room);
  return { ...probe, outline };
}

/** A sample, unless that shows scans among typed pages: which ones they are, only all pages can tell. */
async function surveyEnough(
  document: PdfDocument,
  pages: readonly number[],
  { onProgress }: ProbeOptions,
): Promise<{ surveys: PageSurvey[]; failures: Warning[]; kind: DocumentKind }> {
  if (pages.length > MOST_UNSAMPLED) {
    const sample = await surveyPages(document, spread(pages, SAMPLE_PAGES), onProgress);
    const kind = await kindOf(document, sample.surveys);
    if (kind !== "mixed") return { ...sample, kind };
  }
  const all = await surveyPages(document, pages, onProgress);
  return { ...all, kind: await kindOf(document, all.surveys) };
}

function imageTokensOf({ width, height }: PageSurvey): number {
  const patches = (side: number): number => Math.ceil((IMAGE_SIDE * side) / Math.max(width, height) / PATCH_SIDE);
  return patches(width) * patches(height);
}

function rangeOf(pages: readonly number[]): string {
  const range = formatPageRange(pages);
  return range.length <= LONGEST_RANGE ? range : `${range.slice(0, range.lastIndexOf(",", LONGEST_RANGE))},…`;
}

/** One warning for each cause, since each has its own way out. */
function summarise(failures: readonly Warning[]): Warning[] {
  return [...new Set(failures.map(({ code }) => code))].flatMap((code) => {
    const alike = failures.filter((failure) => failure.code === code);
    if (alike.length === 1) return alike;
    return { code, message: `pages ${rangeOf(alike.flatMap(({ pages = [] }) => pages))} cannot be read` };
  });
}
