import type { Box, Color, Point } from "@pdf/core";

/** A shape with its label, a picture or icon that an arrow touches, or a label that stands by itself (`text`). */
export interface DiagramNode {
  form: "box" | "rounded" | "ellipse" | "diamond" | "other" | "picture" | "text";
  box: Box;
  /** Its label, line by line. A node that holds other things has its text as nodes of their own. */
  lines: string[];
  fill?: Color | undefined;
  outline?: Color | undefined;
  /** Its border is two lines, as an accepting state's is. */
  double?: boolean | undefined;
  /** A line runs from corner to corner, as through a null pointer. */
  struck?: boolean | undefined;
  /** Its label has a formula that could not be read for sure. */
  doubtful?: boolean | undefined;
  /** Index of the node that holds it. */
  parent?: number | undefined;
  /** Small shapes without text that fill it, counted row by row. */
  marks?: number[] | undefined;
  /** A line of prose or code that an arrow touches. It stands in a block of its own too. */
  quoted?: boolean | undefined;
}

export interface DiagramLink {
  /** Indexes of nodes. Missing for an end that touches nothing, and for both ends if either is in doubt. */
  from?: number | undefined;
  to?: number | undefined;
  /** One arrowhead is at `to`. */
  heads: 0 | 1 | 2;
  path: Point[];
  /** The word that it points at, if `to` is a line of several. */
  word?: string | undefined;
  /** Index of the text node that labels it. */
  label?: number | undefined;
  color?: Color | undefined;
  dashed: boolean;
  /** A diamond sits at `from`, as UML marks the whole of which `to` is a part. */
  diamond?: boolean | undefined;
  /** The line that hangs from a name in a sequence diagram. The arrows that meet it have that name as their end. */
  lifeline?: boolean | undefined;
}

/** A line that connects nothing: a brace along some nodes, a frame around text, or a guide such as the edge of a magnified view. */
export interface DiagramAside {
  kind: "brace" | "guide" | "frame";
  /** Indexes of the nodes that a brace spans, or whose corners a guide touches. */
  nodes: number[];
  /** Index of the node at a brace's point. */
  label?: number | undefined;
}

export interface DiagramGraph {
  nodes: DiagramNode[];
  links: DiagramLink[];
  asides?: DiagramAside[];
  /** False if nodes and links do not explain all of it, as in a chart, a circuit or an illustration. */
  complete: boolean;
  /** The main colors of its shapes. */
  colors: Color[];
  /** The usual size of its text. */
  fontSize: number;
}
