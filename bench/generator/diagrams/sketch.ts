// A diagram before any program has drawn it. Lengths are centimetres, from the top left corner.

export interface Part {
  form: "box" | "circle" | "text" | "trapezoid";
  /** Of its middle. */
  x: number;
  y: number;
  width: number;
  height: number;
  text: string;
  /** What a reader calls it, if that is not its text: a pointer's cell goes by the value beside it. */
  name?: string;
  /** An accepting state. */
  double?: boolean;
  /** A null pointer. */
  struck?: boolean;
  /** For a trapezoid, whose `width` is that of its base. */
  topWidth?: number;
}

export interface Edge {
  from: Part;
  to: Part;
  arrow: boolean;
  label?: string;
  /** In degrees, to the left of its way. */
  bend?: number;
  /** It starts at a dot in the middle of its cell. */
  dotted?: boolean;
}

export interface Sketch {
  parts: Part[];
  edges: Edge[];
  /** The cells of each array, record or stack, in order. */
  runs: Part[][];
}

export const nameOf = ({ name, text }: Part): string => name ?? text;
