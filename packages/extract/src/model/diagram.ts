import type { Box, Color, Point } from "@pdf/core";

/** A shape with its label, a picture or icon that an arrow touches, or a label that stands by itself (`text`). */
export interface DiagramNode {
  form: "box" | "rounded" | "ellipse" | "diamond" | "other" | "picture" | "text";
  box: Box;
  /** Its label, line by line. A node that holds other things has its text as nodes of their own. */
  lines: string[];
  fill?: Color | undefined;
  outline?: Color | undefined;
  /** Index of the node that holds it. */
  parent?: number | undefined;
  /** Small shapes without text that fill it, counted row by row. */
  marks?: number[] | undefined;
  /** A line of prose or code that an arrow touches. It stands in a block of its own too. */
  quoted?: boolean | undefined;
}

export interface DiagramLink {
  /** Indexes of nodes. Missing for an end that touches nothing. */
  from?: number | undefined;
  to?: number | undefined;
  /** One arrowhead is at `to`. */
  heads: 0 | 1 | 2;
  path: Point[];
  /** Index of the text node that labels it. */
  label?: number | undefined;
  color?: Color | undefined;
  dashed: boolean;
  /** A diamond sits at `from`, as UML marks the whole of which `to` is a part. */
  diamond?: boolean | undefined;
  /** The line that hangs from a name in a sequence diagram. The arrows that meet it have that name as their end. */
  lifeline?: boolean | undefined;
}

export interface DiagramGraph {
  nodes: DiagramNode[];
  links: DiagramLink[];
  /** False for a chart or an illustration, of which nodes and links are only a small part. */
  complete: boolean;
  /** The main colors of its shapes. */
  colors: Color[];
  /** The usual size of its text. */
  fontSize: number;
}
