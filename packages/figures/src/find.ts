import { type Box, boxes, type PageContent } from "@pdf/core";
import type { Block, Diagram, PageLayout, PictureBlock, Span, TextLine } from "@pdf/extract";
import { mergeWhere } from "./merge.ts";
import { shareSlide } from "./slides.ts";

/** What one file shows, as far as the layout tells. */
export interface Subject {
  kind: "figure" | "formula";
  box: Box;
  /** What it is made of. */
  pieces: (Block | Span)[];
}

/** Pictures that are nearer to each other than this share of the page's short side are panels of one figure. */
const PANEL_GAP = 0.02;
/** The boxes of two drawings may overlap at a corner. With this share of one in the other, they are one. */
const SHARED_DRAWING = 0.25;
/** A page with more pieces is a mosaic, and one figure. */
const MOST_PIECES = 100;
/** A picture that covers this share of the page is all of it. */
const FULL_PAGE = 0.7;

export function findSubjects(page: PageLayout): Subject[] {
  const blocks = page.blocks.filter(({ furniture, decoration }) => !furniture && !decoration);
  const pieces = blocks
    .filter((block) => block.kind === "picture" || block.kind === "diagram")
    .map((block): Subject => ({ kind: "figure", box: extentOf(block), pieces: [block] }));
  const gap = PANEL_GAP * Math.min(page.width, page.height);
  const figures =
    pieces.length > MOST_PIECES
      ? [joinSubjects(...pieces)]
      : mergeWhere(pieces, (a, b) => isOneFigure(a, b, gap) && shareSlide(a.box, b.box, page), joinSubjects);
  return [...figures, ...blocks.flatMap(doubtfulFormulasIn)];
}

/** Whether the page may be a slide that is one picture, of which the layout has only what OCR made of it. */
export function mayBePicturedSlide({ ocr, width, height }: PageLayout): boolean {
  return ocr !== undefined && width > height;
}

/** As `findSubjects`, but a slide that is one picture is one figure: OCR knows nothing of the arrows in it. */
export function findSubjectsOn(page: PageLayout, { pictures }: PageContent): Subject[] {
  const subjects = findSubjects(page);
  const box = { left: 0, top: 0, right: page.width, bottom: page.height };
  const filling = pictures.find((picture) => boxes.shareInside(box, picture.box) > FULL_PAGE);
  if (!filling || !mayBePicturedSlide(page)) return subjects;
  const parts = subjects.flatMap(({ kind, pieces }) => (kind === "figure" ? pieces : []));
  const whole: PictureBlock = { kind: "picture", box, lines: [], id: filling.id };
  return [{ kind: "figure", box, pieces: parts.length > 0 ? parts : [whole] }];
}

export function joinSubjects(...subjects: Subject[]): Subject {
  const { kind } = subjects[0] as Subject;
  return { kind, box: boxes.around(subjects), pieces: subjects.flatMap(({ pieces }) => pieces) };
}

/** The larger of the shares that two boxes have in each other. */
export function sharedBy(a: Box, b: Box): number {
  return Math.max(boxes.shareInside(a, b), boxes.shareInside(b, a));
}

export function picturesOf({ pieces }: Subject): PictureBlock[] {
  return pieces.filter((piece) => "kind" in piece && piece.kind === "picture");
}

/** Arrows that are drawn into the text mean nothing without the lines that they join. */
function extentOf(block: PictureBlock | Diagram): Box {
  return block.kind === "diagram" ? boxes.around([block, ...block.nodes, ...block.lines]) : block.box;
}

function isOneFigure(a: Subject, b: Subject, gap: number): boolean {
  if (sharedBy(a.box, b.box) > SHARED_DRAWING) return true;
  // Each drawing has its own description, and its picture belongs there.
  if ([a, b].every((subject) => picturesOf(subject).length === 0)) return false;
  const [across, down] = [boxes.overlapX(a.box, b.box), boxes.overlapY(a.box, b.box)];
  return Math.min(across, down) > -gap && Math.max(across, down) > 0;
}

function doubtfulFormulasIn(block: Block): Subject[] {
  if (block.kind === "formula") return block.doubtful ? [{ kind: "formula", box: block.box, pieces: [block] }] : [];
  if (block.kind === "table")
    return block.cells.flatMap(({ spans, box }): Subject[] => {
      const pieces = spans.filter(({ doubtful }) => doubtful);
      return pieces.length > 0 ? [{ kind: "formula", box, pieces }] : [];
    });
  if (!("spans" in block) || !block.spans.some(({ doubtful }) => doubtful)) return [];
  return mergeWhere(inTheirLines(block), (a, b) => sharedBy(a.box, b.box) > 1 / 2, joinSubjects);
}

/** A formula in a sentence is shown with its whole line, since where it starts and ends may be misread too. */
function inTheirLines({ spans, lines, box }: Block & { spans: readonly Span[] }): Subject[] {
  const squeezed = (text: string): string => text.replace(/\s/g, "");
  let text = "";
  const stretches = lines.map((line): TextLine & { start: number; end: number } => {
    const start = text.length;
    text += squeezed(line.text);
    return { ...line, start, end: text.length };
  });
  let position = 0;
  return spans.flatMap((span): Subject[] => {
    if (!span.doubtful && span.latex === undefined) return [];
    const start = text.indexOf(squeezed(span.text), position);
    if (start >= 0) position = start + squeezed(span.text).length;
    if (!span.doubtful) return [];
    const own = start < 0 ? [] : stretches.filter((line) => line.end > start && line.start < position);
    return [{ kind: "formula", box: own.length > 0 ? boxes.around(own) : box, pieces: [span] }];
  });
}
