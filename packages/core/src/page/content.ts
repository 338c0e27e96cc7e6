// The page model. Lengths are points, from the top left corner of the page as it is displayed.

import type { CloseUp } from "./close-up.ts";

export interface Point {
  x: number;
  y: number;
}

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** `0xRRGGBB`. */
export type Color = number;

export interface TextStyle {
  /** The font's name, without a subset prefix. Empty if it has none. */
  font: string;
  size: number;
  /** 400 is regular and 700 bold. */
  weight: number;
  italic: boolean;
  monospace: boolean;
  color: Color;
}

/** What text, shapes and pictures have in common. */
export interface Drawn {
  box: Box;
  /** Place in the painting order: a higher number lies on top. */
  order: number;
  /** Index in the page's `tags` of the innermost tag that holds it. */
  tag?: number;
  /** The producer marked it as no part of the content, as it may a header or a background. */
  artifact?: boolean;
}

export type HiddenReason = "off-page" | "clipped" | "covered" | "background" | "unpainted";

/** A word or part of one: glyphs in one style and direction, with no gap between them. */
export interface TextRun extends Drawn {
  /** In reading order, as the font's map gives it. */
  text: string;
  style: TextStyle;
  direction: "ltr" | "rtl" | "ttb";
  /** Where the baseline starts: at the left end of upright text, whatever its direction. */
  origin: Point;
  /** Of the baseline, in degrees clockwise: 0 for upright text, 90 for text that runs down the page. */
  angle: number;
  /** Along the baseline. */
  length: number;
  /** The PDF has a space character at the far end of the baseline. Many PDFs have only gaps. */
  spaceAfter: boolean;
  /** The font does not say which characters these glyphs are, so the text is a guess. */
  unmapped?: boolean;
  /** A clipping path, such as a table's cell, cuts its line off here. `length` and `box` are those of what shows. */
  cutOff?: boolean;
  /** Why nobody can see it. The text layer of a scan does not count as hidden. */
  hidden?: HiddenReason;
}

/** Connected points. Curves are flattened into several. */
export interface Subpath {
  points: Point[];
  closed: boolean;
  curved: boolean;
}

export interface Paint {
  /** Missing for a gradient or a pattern. */
  color?: Color;
  opacity: number;
  /** A fill through a soft mask or a blend mode, which lets what lies under it show whatever its opacity. */
  blended?: boolean;
  /** The same for the fills of a page that have the same pattern, such as a hatching. Only PDFium tells. */
  pattern?: number;
}

export interface Shape extends Drawn {
  /** Empty for a small, intricate shape, such as a dot or a letter of a logo: its box says enough. */
  subpaths: Subpath[];
  fill?: Paint;
  /** `dashes` are the lengths of a dashed line's dashes and gaps, in turn. Only PDFium tells them. */
  stroke?: Paint & { width: number; dashed: boolean; dashes?: number[] };
}

export interface Picture extends Drawn {
  /** The same for each use of one picture in a document. */
  id: string;
  /** Of a cropped picture: the percentages cut off at the top, right, bottom and left, such as `0 50 0 0`. */
  crop?: string;
  pixelWidth: number;
  pixelHeight: number;
}

export interface Link {
  box: Box;
  url?: string;
  page?: number;
}

/** An element of a tagged PDF's structure tree. A page lists them depth first, which is their reading order. */
export interface Tag {
  /** Such as `H1`, `P`, `LI`, `TD` or `Figure`. */
  role: string;
  /** Index of the tag that holds this one. */
  parent?: number;
  alt?: string;
}

/** A form control, or text typed onto the page as an annotation (`free-text`). */
export interface Field {
  kind: "text" | "choice" | "checkbox" | "radio" | "button" | "signature" | "free-text";
  name: string;
  /** Empty if not filled in or not ticked, and for a password. */
  value: string;
  box: Box;
}

/** A `replacement` is a strike-out with a caret. Later releases may add kinds. */
export type AnnotationKind =
  | "note"
  | "speaker-note"
  | "free-text"
  | "highlight"
  | "underline"
  | "squiggly"
  | "strike-out"
  | "replacement"
  | "insertion"
  | "shape"
  | "ink"
  | "stamp"
  | "attachment"
  | "redaction";

export interface AnnotationReply {
  author?: string;
  /** Plain text, which may have several lines. Empty if there is none. */
  comment: string;
  /** The review state that it sets, such as `Accepted` or `Rejected`. */
  state?: string;
}

/** A comment, a mark or a drawing that someone added to the page. */
export interface Annotation extends Omit<AnnotationReply, "state"> {
  kind: AnnotationKind;
  box: Box;
  /** Where it marks text, usually one box for each line. */
  areas: Box[];
  color?: Color;
  replies: AnnotationReply[];
}

export interface PageContent {
  number: number;
  width: number;
  height: number;
  /** In painting order, like shapes and pictures. */
  runs: TextRun[];
  /** Like pictures, only those on the page, with their boxes cut to what their clips leave. */
  shapes: Shape[];
  pictures: Picture[];
  links: Link[];
  tags: Tag[];
  fields: Field[];
  /** Missing if it has none. */
  annotations?: Annotation[];
  /** Only the page that a task is given has it, until that task returns. Copies of the page lack it. */
  readonly closeUp?: CloseUp;
}
