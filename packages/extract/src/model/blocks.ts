import type { Box, Color } from "@pdf/core";
import { sum } from "../collections/statistics.ts";
import type { PageAnnotation } from "./annotations.ts";
import type { Chart } from "./chart.ts";
import type { DiagramGraph } from "./diagram.ts";

/** A picture of a part of the page, which Markdown shows at that part's place. `@pdf/figures` makes them. */
export interface ImageLink {
  /** Relative to the Markdown file, or a data URI. */
  url: string;
  /** Plain text. */
  alt: string;
}

/** A stretch of text with one look. A line feed in it is a line break that the author made. */
export interface Span {
  text: string;
  bold?: boolean;
  italic?: boolean;
  code?: boolean;
  struck?: boolean;
  /** With the option `annotations`: an annotation highlights or underlines it. */
  highlighted?: boolean;
  script?: "sub" | "super";
  url?: string;
  /** The span is one formula. This is its LaTeX, without dollar signs, and `text` is how one would type it. */
  latex?: string;
  /** The span is a formula that could not be read for sure. It has no `latex`, and `text` is what could be read. */
  doubtful?: boolean;
  /** Of a doubtful formula. */
  images?: ImageLink[];
}

/** A line as it stands on the page. */
export interface TextLine {
  text: string;
  box: Box;
}

/** How most of a block's text is set. */
export interface Typography {
  size: number;
  bold: boolean;
  italic: boolean;
  font: string;
  color: Color;
}

interface BlockBase {
  box: Box;
  lines: TextLine[];
  /** A running header or footer, a sidebar or a page number. */
  furniture?: boolean;
  /** Set at another angle than most of the page, as the label of an axis or a stamp in the margin is. */
  turned?: boolean;
  /** Index in its page's `slides` of the one that it stands on. Missing for the sheet's own header, and for notes. */
  slide?: number;
  /** A picture or a drawing that is a logo, a banner or the background. */
  decoration?: boolean;
  images?: ImageLink[];
}

interface TextBlockBase extends BlockBase {
  spans: Span[];
  typography: Typography;
  /** What a tagged PDF says it is, such as `H1` or `Caption`. */
  role?: string;
}

export interface Paragraph extends TextBlockBase {
  kind: "paragraph";
  /** It is not the page's text, but words an annotation. Only `withComments` makes these, and they have no `lines`. */
  comment?: boolean;
  /** If it is indented under a list item: that item's depth. */
  underItem?: number;
}

export interface Heading extends TextBlockBase {
  kind: "heading";
  /** From 1 to 6. */
  level: number;
}

export interface ListItem extends TextBlockBase {
  kind: "list-item";
  /** Such as `3.` or `(b)`. Missing for a bullet. */
  label?: string;
  /** 0 at the top level. */
  depth: number;
}

/** Its lines keep their indentation, and blank lines are among them. */
export interface Code extends BlockBase {
  kind: "code";
  typography: Typography;
  language?: string;
  /** Indexes of the lines that a band picks out, or that alone are not faded. */
  highlighted?: number[];
  /** The line numbers that are printed beside it, and where they stand. They are not in its `lines`. */
  gutter?: { first: number; last: number; box: Box };
  /** If it is indented under a list item: that item's depth. */
  underItem?: number;
}

/** A displayed formula, with its lines as one would type them: `(a + b)/2`. */
export interface Formula extends BlockBase {
  kind: "formula";
  /** Without dollar signs, on one line. An equation's number is its `\tag`. Missing if it is `doubtful`. */
  latex?: string;
  /** It has an unknown glyph, or ink that the reading leaves over. Its `lines` are what could be read. */
  doubtful?: boolean;
}

export interface Cell {
  /** Counted from 0, like `column`. */
  row: number;
  column: number;
  rowSpan: number;
  columnSpan: number;
  spans: Span[];
  box: Box;
  /** On a slide: its colour or its shade sets it apart from the other cells. */
  pickedOut?: boolean;
}

export interface Table extends BlockBase {
  kind: "table";
  rowCount: number;
  columnCount: number;
  /** Row by row. Together they cover the grid once. */
  cells: Cell[];
}

export interface PictureBlock extends BlockBase {
  kind: "picture";
  /** The same for each use of one picture in a document. */
  id: string;
  /** Of a cropped picture. It is the same for each use that shows the same part. */
  crop?: string;
  alt?: string;
  /** The caption is also a block of its own. */
  caption?: string;
  /** With the option `pictures`: its main colours, each with its share, the largest first. */
  colors?: { color: Color; share: number }[];
  /**
   * The lines that OCR read in it, if it is mainly text or with the option `pictures`. They are not among the page's
   * text. `[?]` stands for words that could not be read, here and in `content`.
   */
  text?: string[];
  /** That text in its shape, as listings, tables and paragraphs, if the picture is mainly text. Their boxes are on the page. */
  content?: Block[];
  /** Those of its lines that are not in its `content`, such as the title of a window. */
  labels?: string[];
  /** It has text that OCR could not read: `formula` if that looks like mathematics. */
  unread?: "text" | "formula";
  /** The words of its text that may be misread. */
  doubtful?: string[];
}

/** A figure made of the page's own shapes. Its `lines` are its labels. */
export interface Diagram extends BlockBase, DiagramGraph {
  kind: "diagram";
  /** The figure is a chart, and this is what could be read of it. */
  chart?: Chart;
}

export type TextBlock = Paragraph | Heading | ListItem;
/** Later releases may add kinds. Every kind has its text in `lines`. */
export type Block = TextBlock | Code | Formula | Table | PictureBlock | Diagram;

/** What a page shows, apart from its blocks, so that those can be checked against it. */
export interface Painted {
  /**
   * The visible words in painting order, strung together as far as they follow each other. Icons stand apart. A line
   * with `margin` lies where headers and footers do.
   */
  lines: (TextLine & { icon?: boolean; margin?: boolean })[];
  /** Some shapes look like letters that were turned into curves. */
  outlines: boolean;
  /** The page looks like a scan with a text layer. */
  overScan: boolean;
}

/** One way to read a part of a page, as the layout analysis weighed it. */
export interface Reading {
  /** Later releases may add kinds. */
  kind: "table" | "formula" | "code" | "chart" | "diagram" | "drawing" | "list" | "contents" | "prose";
  box: Box;
  /** The share of the text and ink in the box that it explains, from 0 to 1. */
  confidence: number;
  /** In words for people, such as "5 aligned columns". */
  evidence: string[];
  /** Why it lost, if it did. */
  rejected?: string;
}

/** Where a page shows a slide. */
export interface SlidePlace {
  box: Box;
  /** At which the slide's text runs, in degrees clockwise. */
  angle: number;
}

export interface PageLayout {
  number: number;
  width: number;
  height: number;
  /** In reading order. */
  blocks: Block[];
  /** In reading order, if the page is a handout's sheet, a notes page, or a slide that is displayed sideways. */
  slides?: SlidePlace[];
  /** It is made for one slide with the speaker's notes under it. */
  notesPage?: boolean;
  /** With the option `painted`: the boxes of its largest shapes, which tell two drawings apart. */
  shapes: Box[];
  /** With the option `painted`, unless the page is unreadable. */
  painted?: Painted;
  /** With the option `readings`: those that were proposed for its tables, formulas and figures. */
  readings?: Reading[];
  /** In reading order. Missing if it has none. */
  annotations?: PageAnnotation[];
  /** It has annotations, and was laid out with the option `annotations`. Its Markdown then shows them. */
  showsAnnotations?: boolean;
  /** A font's map is broken, so some of the text is not what the page shows. */
  garbled?: boolean;
  /** The page was damaged or took too long, so it has no blocks and no size. */
  unreadable?: boolean;
  /** Its text was read by OCR, with this confidence from 0 to 1. */
  ocr?: { confidence: number };
}

/** What `@pdf/ocr` puts for the words of a picture that it could not read. */
export const UNREAD_MARK = "[?]";

export function plainText(spans: readonly Span[]): string {
  return spans.length === 1 ? (spans[0] as Span).text : spans.map((span) => span.text).join("");
}

export function characterCount({ lines }: Block): number {
  return sum(lines, (line) => line.text.length);
}

/** A copy of a block that has no `content`, with its own box and those of its parts changed. */
export function withBoxesMoved(block: Block, move: (box: Box) => Box): Block {
  const moved = <T extends { box: Box }>(part: T): T => ({ ...part, box: move(part.box) });
  const copy = { ...moved(block), lines: block.lines.map(moved) };
  if (copy.kind === "code" && copy.gutter) return { ...copy, gutter: moved(copy.gutter) };
  return copy.kind === "table" ? { ...copy, cells: copy.cells.map(moved) } : copy;
}

/** The blocks, each picture followed by its `content`. */
export function withPictureContent(blocks: readonly Block[]): Block[] {
  return blocks.flatMap((block) => (block.kind === "picture" && block.content ? [block, ...block.content] : block));
}

/** 0 for a block that has no typography. */
export function fontSizeOf(block: Block): number {
  return "typography" in block ? block.typography.size : 0;
}
