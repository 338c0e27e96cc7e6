import { type Box, boxes, type PdfDocument, type Warning } from "@pdf/core";
import type { Block, ImageLink, PageLayout, Span } from "@pdf/extract";
import { cropSteps } from "./crops.ts";
import { findSubjects, mayBePicturedSlide, picturesOf, type Subject } from "./find.ts";
import { dataUriOf, fileUrlOf, linkTo, nameFor } from "./links.ts";

/** Files in `NAME.assets` beside the Markdown file with this path, or data URIs. */
export type FigureTarget = { beside: string } | "embed";

export interface FigureOptions {
  /** The numbers of pages that are steps of one slide. Such a build gets only the states that show something of their own. */
  builds?: readonly (readonly number[])[];
  /** Puts a picture's alt text into its link, for Markdown that has no other place for it. */
  altText?: boolean;
}

export interface Figure {
  /** Of its file, such as `page-3-9f86d081.png`. */
  name: string;
  /** A `formula` is one that could not be read for sure. */
  kind: "figure" | "formula";
  /** The first that shows it. */
  page: number;
  /** What it shows of that page. */
  box: Box;
  format: "png" | "jpeg";
  width: number;
  height: number;
  data: Uint8Array;
}

export interface DrawnFigures {
  /** Copies of the pages whose blocks have their `images`, which `toMarkdown` and `blocksToMarkdown` write. */
  pages: PageLayout[];
  /** Each once, however many pages show it. */
  figures: Figure[];
  warnings: Warning[];
}

/** Slides being drawn at once. Each holds the pixels of a page. */
const SIDE_BY_SIDE = 3;
/** A piece of a figure that has less than this share of the largest one's area is a mark on it. */
const MAIN_PIECE_SHARE = 0.5;

/**
 * Draws each picture, chart, diagram and doubtful formula as the page shows it. Diagrams are found only in pages that
 * were laid out with the option `diagrams`. This writes nothing.
 */
export async function drawFigures(
  document: PdfDocument,
  pages: readonly PageLayout[],
  target: FigureTarget,
  { builds = [], altText }: FigureOptions = {},
): Promise<DrawnFigures> {
  const slides = slidesWithFigures(pages, builds);
  const results = await sideBySide(slides, (steps) => cropSteps(document, steps));
  const crops = results.flatMap((result) => result.crops).sort((a, b) => a.page - b.page);

  const figures = new Map<string, Figure>();
  const links = new Map<Block | Span, ImageLink>();
  const blocksOf = new Map(pages.map(({ number, blocks }) => [number, [...blocks]]));
  for (const { page, subject, file } of crops) {
    const content = `${nameFor(0, file)} ${file.data.length}`;
    const figure = figures.get(content) ?? { name: nameFor(page, file), kind: subject.kind, page, ...file };
    figures.set(content, figure);
    const url = target === "embed" ? dataUriOf(figure) : fileUrlOf(target.beside, figure.name);
    const alt = altText ? picturesOf(subject).find((picture) => picture.alt)?.alt : undefined;
    links.set(hostOf(subject, blocksOf.get(page) as Block[]), linkTo(url, subject.kind, page, alt));
  }
  return {
    pages: pages.map((page) => ({
      ...page,
      blocks: (blocksOf.get(page.number) as Block[]).map((block) => withImages(block, links)),
    })),
    figures: [...figures.values()],
    warnings: results.flatMap((result) => result.warnings),
  };
}

function slidesWithFigures(pages: readonly PageLayout[], builds: readonly (readonly number[])[]): PageLayout[][] {
  const buildOf = new Map(builds.flatMap((build) => build.map((number) => [number, build])));
  const slides = new Map<unknown, PageLayout[]>();
  for (const page of pages.filter((each) => mayBePicturedSlide(each) || findSubjects(each).length > 0)) {
    const key = buildOf.get(page.number) ?? page;
    slides.set(key, [...(slides.get(key) ?? []), page]);
  }
  return [...slides.values()];
}

/** Nothing is still running when this returns or throws. */
async function sideBySide<T, R>(items: readonly T[], work: (item: T) => Promise<R>): Promise<R[]> {
  const results: R[] = [];
  const waiting = [...items.entries()].reverse();
  const lanes = Array.from({ length: SIDE_BY_SIDE }, async () => {
    try {
      for (let next = waiting.pop(); next; next = waiting.pop()) results[next[0]] = await work(next[1]);
    } finally {
      waiting.length = 0;
    }
  });
  await Promise.allSettled(lanes);
  await Promise.all(lanes);
  return results;
}

/** The piece that the image follows: the last one that is no mere arrow on another. A picture that the layout lacks is added to the blocks. */
function hostOf({ pieces }: Subject, blocks: Block[]): Block | Span {
  const areaOf = (piece: Block | Span): number => ("box" in piece ? boxes.area(piece.box) : 0);
  const largest = pieces.reduce((most, piece) => Math.max(most, areaOf(piece)), 0);
  const own = new Set(pieces.filter((piece) => areaOf(piece) >= MAIN_PIECE_SHARE * largest));
  const host = blocks.findLast((block) => own.has(block)) ?? (pieces.at(-1) as Block | Span);
  if ("kind" in host && !blocks.includes(host)) blocks.push(host);
  return host;
}

function withImages(block: Block, links: ReadonlyMap<Block | Span, ImageLink>): Block {
  const linked = <T extends Block | Span>(piece: T): T => {
    const link = links.get(piece);
    return link ? { ...piece, images: [link] } : piece;
  };
  const holdsLink = ({ spans }: { spans: readonly Span[] }): boolean => spans.some((span) => links.has(span));
  if (block.kind === "table" && block.cells.some(holdsLink))
    return { ...block, cells: block.cells.map((cell) => ({ ...cell, spans: cell.spans.map(linked) })) };
  return "spans" in block && holdsLink(block) ? { ...block, spans: block.spans.map(linked) } : linked(block);
}
