import type { Annotation, AnnotationKind } from "@pdf/core";

/** An annotation, with the page's text that it is about. */
export interface PageAnnotation extends Annotation {
  /** On one line: the text in its `areas`, or the word after which an insertion stands. Empty if there is none. */
  markedText: string;
  /** It is no annotation of the PDF, but a line that the page itself draws through a part of a listing. */
  drawn?: boolean;
}

/** What an annotation does to the text under it, as a span has it. */
export type Mark = "struck" | "highlighted";

export const MARKS: Partial<Record<AnnotationKind, Mark>> = {
  "strike-out": "struck",
  replacement: "struck",
  highlight: "highlighted",
  underline: "highlighted",
  squiggly: "highlighted",
};

type Marked = { [mark in Mark]?: boolean };

export function isMarked({ struck, highlighted }: Marked): boolean {
  return struck === true || highlighted === true;
}

export function marksOf({ struck, highlighted }: Marked): Marked {
  return { ...(struck ? { struck } : {}), ...(highlighted ? { highlighted } : {}) };
}

export function haveSameMarks(a: Marked, b: Marked): boolean {
  return !a.struck === !b.struck && !a.highlighted === !b.highlighted;
}
